"""Runs a job on one input."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing

from troncon.bulk.job import Converter, Job
from troncon.documents import TEXT
from troncon.documents.opening import open_input
from troncon.engines import Engine
from troncon.errors import InputError
from troncon.files.lines import whole_lines
from troncon.files.messages import ReadError, Report
from troncon.files.reading import BLOCK_BYTES
from troncon.files.source import Advance, display_name

# JSON Lines is thirty times the size of its input, and the output of a few blocks is held at once.
_VERBOSE_BLOCK_BYTES = BLOCK_BYTES // 8
_LINE_BYTES = 1 << 20  # the engine refuses a longer line


def convert(
    job: Job, engine: Engine, path: str, jobs: int, notify: Report, advance: Advance | None = None
) -> Generator[bytes, None, None]:
    """The output for one input, block by block. An error names the input."""
    name = display_name(path)
    try:
        with open_input(
            path,
            job.input_format if job.field is None else TEXT,
            job.encoding,
            tolerant=job.tolerant,
            size=jobs * (BLOCK_BYTES if job.product.format == "text" else _VERBOSE_BLOCK_BYTES),
            notify=notify,
            advance=advance,
        ) as opened:
            if opened.format == TEXT:
                yield from _convert_text(job, engine, opened.blocks(), jobs, name, notify)
            else:
                yield from job.product.convert_document(engine, opened.document(), jobs)
    except ReadError:
        raise
    except InputError as error:
        raise ReadError(f"{name}: {error}") from None


def _convert_text(
    job: Job, engine: Engine, text: Iterable[bytes], jobs: int, name: str, notify: Report
) -> Iterator[bytes]:
    blocks = (block for block in text)
    if job.tolerant and job.product.lines and job.field is None:
        blocks = _without_overlong_lines(blocks, name, notify)
    if jobs > 1:
        from troncon.bulk.overlap import read_ahead

        blocks = read_ahead(blocks)
    with closing(blocks):
        if job.field is None:
            yield from _feed(job.product.start(engine, jobs), blocks)
        else:
            from troncon.bulk.records import RecordFile

            yield from RecordFile(job, engine, jobs, name, notify).convert(blocks)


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
