"""Threads that keep the engine busy while files are read and written. Order is always kept."""

import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from queue import Empty, Queue
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")


def read_ahead(items: Generator[bytes, None, None]) -> Generator[bytes, None, None]:
    """The same items and the same exception, made by a thread that stays one or two items ahead."""
    queue: Queue[bytes | BaseException | None] = Queue(maxsize=1)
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
