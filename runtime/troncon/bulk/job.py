"""What is done to each input, in a form that can be sent to another machine."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

import troncon
from troncon.documents import TEXT
from troncon.documents.document import Document
from troncon.engines import Engine, Override, open_engine


class Converter(Protocol):
    """Turns the clean UTF-8 of one input into output, block by block."""

    def feed(self, block: bytes, /) -> bytes:
        """The output that this block settles."""

    def finish(self) -> bytes:
        """The output that was still held back."""


class Product(Protocol):
    """What a command makes of text. It is picklable, and its repr names all its settings."""

    @property
    def format(self) -> str:
        """`text`, `jsonl`, or another name that also serves as the suffix of its files."""

    @property
    def lines(self) -> bool:
        """Whether each line is one sentence."""

    @property
    def is_prose(self) -> bool:
        """Whether spaces may stand for its line ends, as between sentences."""

    def start(self, engine: Engine, jobs: int) -> Converter:
        """A converter for one input."""

    def convert_each(self, engine: Engine, texts: Sequence[bytes], jobs: int) -> list[bytes]:
        """The output for each of many short texts, each taken as an input of its own."""

    def convert_document(self, engine: Engine, document: Document, jobs: int) -> Iterator[bytes]:
        """The output for an input that is not plain text."""


class GrammarChoice(NamedTuple):
    """The arguments of `open_engine`."""

    grammar: str
    far: str | None
    kind: str
    overrides: tuple[Override, ...]

    def open(self) -> Engine:
        """Load the archive."""
        return open_engine(self.grammar, self.far, self.kind, self.overrides)


class Job(NamedTuple):
    """Everything but the input that decides the bytes of an output."""

    grammar: GrammarChoice
    product: Product
    encoding: str | None = None
    tolerant: bool = False
    field: str | None = None  # inputs are records or rows with their text in this field
    output_field: str = ""
    input_format: str = TEXT  # of each input, or with `field`, of each record's text

    @property
    def suffix(self) -> str:
        """The end of an output file's name."""
        name = "jsonl" if self.field is not None else self.product.format
        return ".txt" if name == "text" else f".{name}"


def identify(engine: Engine) -> str:
    """Equal for two engines, on two machines or on two days, that give the same results."""
    return f"troncon {troncon.__version__} with archive {engine.checksum}"
