"""The product of `annotate` and `phonemize`: a format that the engine writes itself."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from troncon.documents.document import Document
from troncon.engines import Engine, Layout
from troncon.engines.streams import Renderer


class Rendering(NamedTuple):
    """Sentences, or with `lines` the lines, written in `layout`."""

    layout: Layout
    lines: bool

    @property
    def format(self) -> str:
        return self.layout.format

    @property
    def is_prose(self) -> bool:
        return self.format == "text"

    def start(self, engine: Engine, jobs: int) -> Renderer:
        return Renderer(engine, self.layout, lines=self.lines, jobs=jobs)

    def convert_each(self, engine: Engine, texts: Sequence[bytes], jobs: int) -> list[bytes]:
        return engine.render_each(texts, self.layout, self.lines, jobs)

    def convert_document(self, engine: Engine, document: Document, jobs: int) -> Iterator[bytes]:
        from troncon.documents.rendering import render

        return render(engine, document, self.layout, self.lines, jobs)
