"""Runs a job on one input."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing

from troncon.bulk.job import Converter, Job
from troncon.documents import TEXT
from troncon.documents.opening import open_input
from troncon.engines import Engine
from troncon.engines.streams import Renderer
from troncon.errors import InputError
from troncon.files.lines import whole_lines
from troncon.files.messages import ReadError, Report
from troncon.files.reading import BLOCK_BYTES
from troncon.files.source import Advance, display_name

_TEXT_BLOCK_BYTES = BLOCK_BYTES // 2  # a batch of the engine
# JSON Lines is thirty times the size of its input, and the output of a few blocks is held at once.
_VERBOSE_BLOCK_BYTES = BLOCK_BYTES // 8
_LEAST_SHARE_BYTES = 1 << 14  # enough to pay for a thread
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
            size=jobs
            * (_TEXT_BLOCK_BYTES if job.product.format == "text" else _VERBOSE_BLOCK_BYTES),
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
    if job.field is None:
        converter = job.product.start(engine, jobs)
        # CoNLL-U numbers its sentences, so each block waits for the last.
        if jobs > 1 and isinstance(converter, Renderer) and job.product.format != "conllu":
            yield from _feed_side_by_side(converter, blocks, jobs)
            return
    if jobs > 1:
        from troncon.bulk.overlap import read_ahead

        blocks = read_ahead(blocks)
    with closing(blocks):
        if job.field is None:
            yield from _feed(converter, blocks)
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


def _feed_side_by_side(
    renderer: Renderer, blocks: Generator[bytes, None, None], jobs: int
) -> Iterator[bytes]:
    """Each thread takes the next share when it is free, so none waits for another."""
    from troncon.bulk.overlap import staggered

    def shares() -> Generator[bytes, None, None]:
        with closing(blocks):
            for block in blocks:
                size = max(len(block) // jobs + 1, _LEAST_SHARE_BYTES)
                yield from (block[start : start + size] for start in range(0, len(block), size))
                if renderer.pending_bytes > _LINE_BYTES:
                    yield b""  # reports an overlong line now, not when more input comes

    yield from staggered(renderer.plan, shares(), jobs)
    yield renderer.finish()
