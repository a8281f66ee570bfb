"""Run a job on this machine.

A large input is shared between the engine's threads. Small inputs have too little text for that,
so several are converted at once instead.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from itertools import groupby
from typing import NamedTuple

from troncon.bulk.conversion import convert
from troncon.bulk.job import Job
from troncon.bulk.progress import input_size
from troncon.engines import Engine
from troncon.files.messages import ReadError, Report, report
from troncon.files.source import Advance
from troncon.files.writing import open_output

_SMALL_FILE_BYTES = 1 << 17

Write = Callable[[bytes], None]


class Outcome(NamedTuple):
    """What became of one input on another thread or machine, to be told in the input's order."""

    output: bytes
    messages: list[str]
    failure: str | None


class LocalRun:
    """A job, its engine, and how many threads it may use."""

    def __init__(self, job: Job, engine: Engine, jobs: int, advance: Advance | None = None):
        self._job = job
        self._engine = engine
        self._jobs = jobs
        self._advance = advance

    def to_stream(self, sources: Sequence[str], write: Write) -> None:
        """Write the outputs of all inputs, one after the other."""
        with self._overlapped(write, self._jobs) as overlapped:
            self._run([(source, None) for source in sources], overlapped)

    def to_files(self, tasks: Sequence[tuple[str, str]]) -> None:
        """Write the output of each source to its target."""
        self._run(tasks, _no_stream)

    def attempt(self, source: str, target: str | None, jobs: int = 1) -> Outcome:
        """Convert one input, holding back its messages, and its output if it has no target."""
        blocks: list[bytes] = []
        messages: list[str] = []
        failure = None
        try:
            self._convert(source, target, blocks.append, jobs, messages.append)
        except ReadError as error:
            failure = str(error)
        return Outcome(b"".join(blocks), messages, failure)

    def _run(self, tasks: Sequence[tuple[str, str | None]], write: Write) -> None:
        pooled = self._jobs > 1 and len(tasks) > 1
        for small, group in groupby(tasks, lambda task: pooled and _is_small(task[0])):
            if small:
                from troncon.bulk.overlap import ordered_map

                outcomes = ordered_map(lambda task: self.attempt(*task), group, self._jobs)
                with closing(outcomes):
                    for outcome in outcomes:
                        write(outcome.output)
                        tell(outcome, self._job.tolerant)
                continue
            for source, target in group:
                try:
                    self._convert(source, target, write, self._jobs, report)
                except ReadError as error:
                    tell(Outcome(b"", [], str(error)), self._job.tolerant)

    def _convert(
        self, source: str, target: str | None, write: Write, jobs: int, notify: Report
    ) -> None:
        blocks = convert(self._job, self._engine, source, jobs, notify, self._advance)
        destination = nullcontext(write) if target is None else self._open(target, jobs)
        with closing(blocks), destination as write_block:
            for block in blocks:
                write_block(block)

    @contextmanager
    def _open(self, target: str, jobs: int) -> Iterator[Write]:
        with (
            open_output(target, durable=True) as output,
            self._overlapped(output.write, jobs) as write,
        ):
            yield write

    @staticmethod
    def _overlapped(write: Write, jobs: int) -> AbstractContextManager[Write]:
        if jobs == 1:
            return nullcontext(write)
        from troncon.bulk.overlap import write_behind

        return write_behind(write)


def tell(outcome: Outcome, tolerant: bool) -> None:
    """Report an input's messages. Its failure ends the run unless the job is tolerant."""
    for message in outcome.messages:
        report(message)
    if outcome.failure is not None:
        if not tolerant:
            raise ReadError(outcome.failure)
        report(f"{outcome.failure}; file skipped")


def _is_small(path: str) -> bool:
    size = input_size(path)
    return size is not None and size <= _SMALL_FILE_BYTES


def _no_stream(_block: bytes) -> None:
    """Outputs that have a target leave nothing for the stream."""
