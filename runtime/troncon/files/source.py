"""The bytes of a file, a pipe or a gzip stream, read without waiting for more than is needed."""

import io
import os
import select
import stat
from collections.abc import Callable
from typing import IO, Protocol

from troncon.files.messages import ReadError, cause

STANDARD_STREAM = "-"
GZIP_MAGIC = b"\x1f\x8b"
GZIP_WINDOW = 31  # how zlib is asked for the gzip format
_COMPRESSED_BLOCK = 1 << 16

Advance = Callable[[int], object]


def display_name(path: str) -> str:
    """How messages name an input."""
    return "standard input" if path == STANDARD_STREAM else path


class Source(Protocol):
    """A stream of bytes that may stall, as a pipe does."""

    def read(self, size: int) -> bytes:
        """Up to `size` bytes, waiting only if none has arrived. Empty at the end."""

    def ready(self, patience: float) -> bool:
        """Whether more input, or the end, is there within `patience` seconds."""


class FileSource:
    """A file or standard input. `advance` hears how many bytes each read took from it."""

    def __init__(self, path: str, advance: Advance | None = None) -> None:
        self._name = display_name(path)
        self._advance = advance
        self._ended = False  # a terminal gives its end only once
        self._unreported = 0
        standard = path == STANDARD_STREAM
        try:
            self._file = io.FileIO(0 if standard else path, closefd=not standard)
        except OSError as error:
            raise ReadError(f"{self._name}: {cause(error)}") from None
        self._stalls = not stat.S_ISREG(os.fstat(self._file.fileno()).st_mode)

    def read(self, size: int) -> bytes:
        parts = [self._read_once(size)]
        missing = size - len(parts[0])
        while self._stalls and missing and not self._ended and self.ready(0):
            parts.append(self._read_once(missing))
            missing -= len(parts[-1])
        if self._advance:
            self._advance(size - missing)
        return b"".join(parts)

    def ready(self, patience: float | None) -> bool:
        if self._ended or not self._stalls:
            return True
        # Windows can poll only sockets.
        return os.name == "posix" and bool(select.select([self._file], [], [], patience)[0])

    def random_access(self) -> IO[bytes] | None:
        """The file itself, unless it is a stream. It then counts as read once it is closed."""
        if self._stalls:
            return None
        self._unreported = os.fstat(self._file.fileno()).st_size - self._file.tell()
        return self._file

    def close(self) -> None:
        self._file.close()
        if self._advance and self._unreported:
            self._advance(self._unreported)

    def _read_once(self, size: int) -> bytes:
        if self._ended:
            return b""
        try:
            while (block := self._file.read(size)) is None:  # a pipe left in non-blocking mode
                self.ready(None)
        except OSError as error:
            raise ReadError(f"{self._name}: {cause(error)}") from None
        self._ended = not block
        return block


class StreamSource:
    """An open file that never stalls."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file

    def read(self, size: int) -> bytes:
        return self._file.read(size)

    def ready(self, patience: float) -> bool:
        return True

    def random_access(self) -> IO[bytes]:
        return self._file


class GzipSource:
    """The content of a gzip stream of one or more members, whose first bytes were `head`.

    The gzip module would wait for a full buffer, so this drives zlib itself.
    """

    def __init__(self, name: str, head: bytes, source: Source) -> None:
        import zlib

        self._name = name
        self._source = source
        self._compressed = head
        self._member = zlib.decompressobj(GZIP_WINDOW)

    def read(self, size: int) -> bytes:
        parts = [self._inflate(size)]
        missing = size - len(parts[0])
        while missing and parts[-1] and self.ready(0):
            parts.append(self._inflate(missing))
            missing -= len(parts[-1])
        return b"".join(parts)

    def ready(self, patience: float) -> bool:
        return bool(self._compressed) or self._source.ready(patience)

    def _inflate(self, size: int) -> bytes:
        import zlib

        while True:
            if self._member.eof:
                self._compressed = self._compressed.lstrip(b"\0")  # tapes pad with zeros
                if self._compressed:
                    self._member = zlib.decompressobj(GZIP_WINDOW)
            if not self._member.eof:
                try:
                    block = self._member.decompress(self._compressed, size)
                except zlib.error as error:
                    raise ReadError(f"{self._name}: the gzip data is corrupt ({error})") from None
                member = self._member
                self._compressed = member.unused_data if member.eof else member.unconsumed_tail
                if block:
                    return block
            if not self._compressed:
                self._compressed = self._source.read(_COMPRESSED_BLOCK)
            if not self._compressed:
                if self._member.eof:
                    return b""
                raise ReadError(f"{self._name}: the gzip data is cut short")
