"""Threads that keep the engine busy while files are read and written. Order is always kept."""

import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from queue import Empty, Queue, SimpleQueue
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
_Outcome = SimpleQueue[bytes | BaseException]


def read_ahead(items: Generator[Item, None, None], most: int = 1) -> Generator[Item, None, None]:
    """The same items and the same exception, made by a thread that keeps up to `most` ready."""
    queue: Queue[Item | BaseException | None] = Queue(maxsize=most)
    abandoned = threading.Event()

    def produce() -> None:
        try:
            for item in items:
                queue.put(item)
                if abandoned.is_set():
                    items.close()
                    return
            queue.put(None)
        except BaseException as error:
            queue.put(error)

    # A daemon, because it may be waiting on a pipe that never ends when the command stops.
    threading.Thread(target=produce, daemon=True).start()
    try:
        while (item := queue.get()) is not None:
            if isinstance(item, BaseException):
                raise item
            yield item
    finally:
        abandoned.set()
        with suppress(Empty):
            queue.get_nowait()  # makes room for the thread's last put


def staggered(
    plan: Callable[[Item], Callable[[], bytes]], items: Generator[Item, None, None], threads: int
) -> Generator[bytes, None, None]:
    """`plan(item)()` for each item. Plans are made in turn, and run side by side.

    At most `threads` are being made or run. A result never waits for a later item.
    """
    free = threading.Semaphore(threads)
    stopped = threading.Event()

    def run(work: Callable[[], bytes], outcome: _Outcome) -> None:
        try:
            outcome.put(work())
        except BaseException as error:
            outcome.put(error)
        finally:
            free.release()

    def start_each() -> Generator[_Outcome, None, None]:
        with closing(items):
            for item in items:
                outcome = _Outcome()
                with ExitStack() as unless_started:
                    unless_started.enter_context(free)
                    if stopped.is_set():
                        return
                    threading.Thread(target=run, args=(plan(item), outcome), daemon=False).start()
                    unless_started.pop_all()
                yield outcome

    try:
        with closing(read_ahead(start_each(), 2 * threads)) as outcomes:
            for outcome in outcomes:
                if isinstance(result := outcome.get(), BaseException):
                    raise result
                yield result
    finally:  # No thread may still be in the engine when the interpreter ends.
        stopped.set()
        for _ in range(threads):
            free.acquire()
        free.release()


@contextmanager
def write_behind(write: Callable[[bytes], None]) -> Iterator[Callable[[bytes], None]]:
    """A `write` that returns at once. A failure is raised by a later call, or on leaving."""
    queue: Queue[bytes | None] = Queue(maxsize=1)
    failures: list[Exception] = []

    def consume() -> None:
        while (block := queue.get()) is not None:
            try:
                if not failures:
                    write(block)
            except Exception as error:
                failures.append(error)

    def enqueue(block: bytes) -> None:
        if failures:
            raise failures[0]
        queue.put(block)

    def drain() -> None:
        queue.put(None)
        writer.join()

    # A daemon that an interrupt does not wait for, because no one may be reading its pipe.
    writer = threading.Thread(target=consume, daemon=True)
    writer.start()
    try:
        yield enqueue
    except Exception:
        drain()
        raise
    drain()
    if failures:
        raise failures[0]


def ordered_map(
    function: Callable[[Item], Result], items: Iterable[Item], threads: int
) -> Generator[Result, None, None]:
    """`map` on several threads. Unlike Executor.map, it holds only a few results at a time."""
    from concurrent.futures import Future, ThreadPoolExecutor

    pool = ThreadPoolExecutor(threads)
    running: deque[Future[Result]] = deque()
    try:
        for item in items:
            running.append(pool.submit(function, item))
            if len(running) > 2 * threads:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
