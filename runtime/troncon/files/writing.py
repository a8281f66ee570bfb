"""Write results so that a file under its final name is always whole."""

import io
import os
import select
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

from troncon.files.messages import WriteError, cause
from troncon.files.source import GZIP_WINDOW, STANDARD_STREAM, display_name

_GZIP_LEVEL = 3  # level 6 saves a sixth of the space and takes three times as long
_PARTIAL_SUFFIX = ".troncon-part"


class Output:
    """An unbuffered destination, so that a reader on a pipe gets each result at once."""

    def __init__(self, name: str, file: io.FileIO, compress: bool = False) -> None:
        self._name = name
        self._file = file
        self._compressor = None
        if compress:
            import zlib

            # zlib's header holds no name and no date, so equal results give equal files.
            self._compressor = zlib.compressobj(_GZIP_LEVEL, wbits=GZIP_WINDOW)

    def write(self, block: bytes) -> None:
        """Write all of `block`."""
        self._write_all(self._compressor.compress(block) if self._compressor else block)

    def isatty(self) -> bool:
        """Whether a person is looking at the output."""
        return self._file.isatty()

    def can_rewind(self) -> bool:
        """Asked before any write: whether this is the start of a plain file."""
        return not self._compressor and self._file.seekable() and self._file.tell() == 0

    def write_at(self, offset: int, block: bytes) -> None:
        """Write a header again, now that its lengths are known."""
        self._file.seek(offset)
        self._write_all(block)
        self._file.seek(0, os.SEEK_END)

    def end(self) -> None:
        """Write what the compressor still holds."""
        if self._compressor:
            self._write_all(self._compressor.flush())

    def _write_all(self, block: bytes) -> None:
        rest = memoryview(block)
        with _writing(self._name):
            while rest:
                if (written := self._file.write(rest)) is None:  # a pipe in non-blocking mode
                    select.select([], [self._file], [])
                else:
                    rest = rest[written:]


@contextmanager
def open_output(
    path: str | None, inputs: Iterable[str] = (), *, durable: bool = False
) -> Iterator[Output]:
    """Open `path`, or standard output for None or `-`. A name that ends in `.gz` is compressed.

    A file is written under a hidden name and renamed if the block ends without an exception.
    With `durable`, it reaches the disk first, and so is whole even after a power cut.
    """
    path = path or STANDARD_STREAM
    refuse_to_overwrite([path], inputs)
    name = "standard output" if path == STANDARD_STREAM else path
    with _open_whole(path, name, durable) as file:
        output = Output(name, file, compress=path.endswith(".gz"))
        yield output
        output.end()


def refuse_to_overwrite(outputs: Iterable[str], inputs: Iterable[str]) -> None:
    """Raise WriteError if an output is one of the inputs, under any name or redirection."""
    taken = {identity for path in outputs if (identity := _identity(path, 1))}
    for path in inputs if taken else ():
        if _identity(path, 0) in taken:
            raise WriteError(
                f"{display_name(path)}: refusing to overwrite an input with the output"
            )


def is_partial(name: str) -> bool:
    """Whether a file's name is that of an unfinished output."""
    return name.startswith(".") and name.endswith(_PARTIAL_SUFFIX)


def _identity(path: str, standard_descriptor: int) -> tuple[int, int] | None:
    try:
        status = os.stat(standard_descriptor if path == STANDARD_STREAM else path)
    except OSError:
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


@contextmanager
def _open_whole(path: str, name: str, durable: bool) -> Iterator[io.FileIO]:
    standard = path in (STANDARD_STREAM, "/dev/stdout")
    if standard or (os.path.exists(path) and not os.path.isfile(path)):
        # A device or a named pipe must stay what it is, and has no half-written state.
        with _writing(name):
            file = io.FileIO(1 if standard else path, "w", closefd=not standard)
        with file:
            yield file
        return
    if not os.path.basename(path):
        raise WriteError(f"{name}: cannot write: this names a folder")
    target = os.path.realpath(path)  # write through a symbolic link
    partial = os.path.join(os.path.dirname(target), f".{os.urandom(8).hex()}{_PARTIAL_SUFFIX}")
    with _writing(name):
        file = io.FileIO(partial, "x")
    try:
        with suppress(OSError):  # a file that is replaced keeps its permissions
            os.chmod(partial, stat.S_IMODE(os.stat(target).st_mode))
        yield file
        with _writing(name):
            if durable:
                os.fsync(file.fileno())
            file.close()
            os.replace(partial, target)
    except BaseException:
        with suppress(OSError):
            file.close()
        with suppress(OSError):
            os.unlink(partial)
        raise


@contextmanager
def _writing(name: str) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise WriteError(f"{name}: cannot write: {cause(error)}") from None
