"""A progress bar for long work, on a terminal only."""

import os
import sys
import time
from _thread import allocate_lock
from collections.abc import Sequence
from typing import TYPE_CHECKING, Never

from troncon.files.source import STANDARD_STREAM

if TYPE_CHECKING:
    from tqdm import tqdm

_DELAY = 1.0  # seconds of work before the bar is worth its import


class Progress:
    """Counts the input bytes read, compressed ones for gzip, from any thread."""

    def __init__(self, paths: Sequence[str], results_on_terminal: bool = False) -> None:
        typed = STANDARD_STREAM in paths and os.isatty(0)
        self._wanted = os.isatty(2) and not results_on_terminal and not typed
        self._paths = paths
        self._due = time.monotonic() + _DELAY
        self._done = 0
        self._bar: tqdm[Never] | None = None
        self._lock = allocate_lock()

    def advance(self, size: int) -> None:
        """Count `size` more bytes."""
        with self._lock:
            self._done += size
            if self._bar is not None:
                self._bar.update(size)
            elif self._wanted and time.monotonic() >= self._due:
                self._open_bar()

    def close(self) -> None:
        """Leave the bar in its last state."""
        with self._lock:
            self._wanted = False
            if self._bar is not None:
                self._bar.close()

    def _open_bar(self) -> None:
        from tqdm import tqdm

        sizes = [input_size(path) for path in self._paths]
        total = None if None in sizes else sum(size or 0 for size in sizes)
        self._bar = tqdm(
            total=total, initial=self._done, unit="B", unit_scale=True, file=sys.stderr
        )


def input_size(path: str) -> int | None:
    """The size of a regular file, or None for a pipe, a device or a file that is gone."""
    return os.path.getsize(path) if path != STANDARD_STREAM and os.path.isfile(path) else None
