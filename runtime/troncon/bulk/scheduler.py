"""The connection to a Dask scheduler. No wait is endless, and a loss is told in one line."""

import logging
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from troncon.bulk.local import Outcome
from troncon.errors import Error

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 60  # for a first worker, or for one to replace the last
_ANSWER_SECONDS = 30
_POLL_SECONDS = 5
_CLOSE_SECONDS = 2
_RESUME = "with --out-dir, the same command resumes"


class ClusterError(Error):
    """The cluster cannot be reached, or cannot do the job as this machine would."""


class _LostError(Exception):
    """What became of the scheduler. `connected` adds its address."""


@contextmanager
def connected(address: str) -> Iterator[Any]:
    """A client of a scheduler that has a worker."""
    distributed = _import_distributed()
    with _without_dask_logs():
        try:
            client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise ClusterError(f"{address}: no Dask scheduler answers: {error}") from None
        # A wait that timed out leaves a task, which asyncio would report whenever it is collected.
        client.loop.asyncio_loop.set_exception_handler(lambda *_: None)
        try:
            try:
                _wait_for_worker(client)
                yield client
            except (Error, _LostError):
                raise
            except Exception:
                count_workers(client)  # Dask tells of a lost scheduler in many ways
                raise
        except _LostError as loss:
            raise ClusterError(f"{address}: the scheduler {loss}; {_RESUME}") from None
        finally:
            with suppress(Exception):
                client.close(timeout=_CLOSE_SECONDS)


def count_workers(client: Any) -> int:
    """This also proves that the scheduler is there."""
    try:
        if client.status == "running":
            return len(client.nthreads(callback_timeout=_ANSWER_SECONDS))
    except Exception as error:
        # A connection that cannot be opened in time is an OSError, caused by the timeout.
        is_silent = isinstance(error, TimeoutError) or isinstance(error.__cause__, TimeoutError)
        if is_silent and client.status == "running":
            raise _LostError(f"has not answered for {_ANSWER_SECONDS} s") from None
    raise _LostError("closed the connection")


def result_of(client: Any, future: Any, source: str) -> Outcome:
    """Wait for a task for as long as the cluster could finish it."""
    while True:
        try:
            outcome: Outcome = future.result(timeout=_POLL_SECONDS)
            return outcome
        except Error:
            raise
        except Exception as error:
            if not isinstance(error, TimeoutError) or future.status == "error":
                count_workers(client)
                raise ClusterError(f"{source}: the cluster failed: {error!r}") from None
        _wait_for_worker(client)


def _import_distributed() -> Any:
    try:
        import distributed
    except ImportError:
        raise ClusterError("--scheduler needs Dask: pip install 'troncon[cluster]'") from None
    return distributed


def _wait_for_worker(client: Any) -> None:
    deadline = time.monotonic() + _WORKER_SECONDS
    while not count_workers(client):
        if time.monotonic() > deadline:
            raise _LostError(f"has had no worker for {_WORKER_SECONDS} s")
        time.sleep(0.2)


@contextmanager
def _without_dask_logs() -> Iterator[None]:
    """Dask's client logs a traceback for each thing that a lost connection breaks."""
    loggers = [
        logging.getLogger(name)
        for name in ("distributed", "distributed.client", "tornado.application")
    ]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)
