"""What is done to each input, in a form that can be sent to another machine."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import closing
from typing import NamedTuple, Protocol

import troncon
from troncon.engines import Engine, Override, open_engine
from troncon.errors import InputError
from troncon.files.lines import whole_lines
from troncon.files.messages import ReadError, Report
from troncon.files.reading import BLOCK_BYTES, read_blocks
from troncon.files.source import Advance, display_name

# JSON Lines is thirty times the size of its input, and the output of a few blocks is held at once.
_VERBOSE_BLOCK_BYTES = BLOCK_BYTES // 8
_LINE_BYTES = 1 << 20  # the engine refuses a longer line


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

    def start(self, engine: Engine, jobs: int) -> Converter:
        """A converter for one input."""

    def convert_each(self, engine: Engine, texts: Sequence[bytes], jobs: int) -> list[bytes]:
        """The output for each of many short texts, each taken as an input of its own."""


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
    field: str | None = None  # inputs are JSON Lines manifests with their text in this field
    output_field: str = ""

    @property
    def suffix(self) -> str:
        """The end of an output file's name."""
        name = "jsonl" if self.field is not None else self.product.format
        return ".txt" if name == "text" else f".{name}"

    def convert(
        self, engine: Engine, path: str, jobs: int, notify: Report, advance: Advance | None = None
    ) -> Generator[bytes, None, None]:
        """The output for one input, block by block. An error names the input."""
        name = display_name(path)
        blocks = read_blocks(
            path,
            self.encoding,
            tolerant=self.tolerant,
            size=jobs * (BLOCK_BYTES if self.product.format == "text" else _VERBOSE_BLOCK_BYTES),
            notify=notify,
            advance=advance,
        )
        if self.tolerant and self.product.lines and self.field is None:
            blocks = _without_overlong_lines(blocks, name, notify)
        if jobs > 1:
            from troncon.bulk.overlap import read_ahead

            blocks = read_ahead(blocks)
        try:
            with closing(blocks):
                if self.field is None:
                    yield from _feed(self.product.start(engine, jobs), blocks)
                else:
                    from troncon.bulk.manifest import Manifest

                    yield from Manifest(self, engine, jobs, name, notify).convert(blocks)
        except ReadError:
            raise
        except InputError as error:
            raise ReadError(f"{name}: {error}") from None


def identify(engine: Engine) -> str:
    """Equal for two engines, on two machines or on two days, that give the same results."""
    return f"troncon {troncon.__version__} with archive {engine.checksum}"


def _without_overlong_lines(
    blocks: Iterable[bytes], name: str, notify: Report
) -> Generator[bytes, None, None]:
    """Empty such lines rather than drop them, so that each line still gives one record."""

    def complain(number: int) -> None:
        notify(f"{name}: line {number} is longer than 1 MiB; read as an empty line")

    for lines in whole_lines(blocks, _LINE_BYTES, complain):
        yield b"\n".join([*lines, b""])


def _feed(converter: Converter, blocks: Iterable[bytes]) -> Iterator[bytes]:
    for block in blocks:
        if output := converter.feed(block):
            yield output
            yield converter.feed(b"")  # reports an overlong line now, not when more input comes
    yield converter.finish()
