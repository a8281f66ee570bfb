"""Run a job on a Dask cluster, one input file to a task.

Workers read the inputs and write the outputs themselves, so all machines must see them under the
same paths. A task is atomic, so Dask can run it again when its worker is lost.
"""

import os
import shutil
import tempfile
from collections import deque
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

from troncon.bulk.job import GrammarChoice, Job, identify
from troncon.bulk.local import LocalRun, Outcome, tell
from troncon.bulk.progress import input_size
from troncon.bulk.scheduler import ClusterError, connected, count_workers, result_of
from troncon.engines import Engine
from troncon.files.reading import BLOCK_BYTES
from troncon.files.source import Advance

_TASKS_IN_FLIGHT = 10_000  # keeps the scheduler's memory flat on millions of files


class ClusterRun:
    """A job on the workers of the scheduler at `address`. Each task uses `jobs` threads."""

    def __init__(self, job: Job, engine: Engine, jobs: int, advance: Advance, address: str):
        far = job.grammar.far and os.path.abspath(job.grammar.far)
        self._job = job._replace(grammar=job.grammar._replace(far=far))
        self._identity = identify(engine)
        self._jobs = jobs
        self._advance = advance
        self._address = address

    def to_files(self, tasks: Sequence[tuple[str, str]]) -> None:
        """Write the output of each source to its target."""
        self._run(tasks, lambda _target: None)

    def to_stream(self, sources: Sequence[str], write: Callable[[bytes], None], near: str) -> None:
        """Write the outputs in order. They pass through a hidden folder in the folder `near`."""

        def collect(part: str) -> None:
            if os.path.exists(part):  # not if its input was skipped
                with open(part, "rb") as file:
                    while block := file.read(BLOCK_BYTES) + file.readline():
                        write(block)
                os.unlink(part)

        folder = tempfile.mkdtemp(prefix=".troncon-", dir=near)
        try:
            shutil.copymode(near, folder)  # workers may run as another user
            self._run([(s, os.path.join(folder, str(n))) for n, s in enumerate(sources)], collect)
        finally:
            os.rename(folder, f"{folder}-ended")  # tasks that are still running can add no file
            shutil.rmtree(f"{folder}-ended", ignore_errors=True)

    def _run(self, tasks: Sequence[tuple[str, str]], collect: Callable[[str], None]) -> None:
        running: deque[tuple[str, str, Any]] = deque()

        def finish_oldest() -> None:
            source, target, future = running.popleft()
            tell(result_of(client, future, source), self._job.tolerant)
            collect(target)
            self._advance(input_size(source) or 0)

        with connected(self._address) as client:
            self._check_workers(client)
            for source, target in tasks:
                paths = os.path.abspath(source), os.path.abspath(target)
                # Bound here, since Dask would search plain arguments for the keys of other tasks.
                work = partial(_convert, self._job, self._identity, self._jobs, *paths)
                running.append((source, target, client.submit(work, pure=False)))
                if len(running) >= _TASKS_IN_FLIGHT:
                    finish_oldest()
            while running:
                finish_oldest()

    def _check_workers(self, client: Any) -> None:
        """Refuse to start unless all workers agree. Each task checks again, for latecomers."""
        try:
            answers = client.run(_check, self._job.grammar, self._identity, on_error="return")
        except Exception as error:
            count_workers(client)  # a lost scheduler is not their fault
            raise ClusterError(f"the workers cannot run troncon: {error}") from None
        problems = [
            f"worker {address}: {answer}"
            for address, answer in sorted(answers.items())
            if answer is not None and not isinstance(answer, OSError)  # OSError: it has left
        ]
        if problems:
            raise ClusterError("; ".join(problems))


# What follows runs on the workers.


def _convert(job: Job, identity: str, jobs: int, source: str, target: str) -> Outcome:
    engine = _open_same(job.grammar, identity)
    for path in (source, os.path.dirname(target)):
        if not os.path.lexists(path):  # not a bad input, so never skipped
            raise ClusterError(f"{path}: a worker cannot see this; use storage that all share")
    return LocalRun(job, engine, jobs).attempt(source, target, jobs)


def _check(grammar: GrammarChoice, identity: str) -> None:
    _open_same(grammar, identity)


@lru_cache(maxsize=4)
def _open_same(grammar: GrammarChoice, identity: str) -> Engine:
    """The worker's engine, if it would give the same bytes as the one known by `identity`."""
    engine = grammar.open()
    if (found := identify(engine)) != identity:
        raise ClusterError(f"a worker has {found}, but the job was started with {identity}")
    return engine
