"""Audio that is written as it is made: WAV, and through libsndfile FLAC, Ogg Vorbis and MP3."""

import os
import struct
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import TYPE_CHECKING

from troncon.errors import Error
from troncon.files.messages import WriteError
from troncon.files.writing import Output

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

AUDIO_FORMATS = ("wav", "flac", "ogg", "mp3")
MOST_WAV_BYTES = 2**32 - 64  # the header counts them in 32 bits
TOO_LONG_FOR_WAV = "the speech is too long for a WAV file (4 GB): divide the text"

_UNKNOWN_LENGTH = 2**31 - 4096  # players read on to the end of a pipe
_FULL_SCALE = 32767
_BLOCK = 1 << 15  # samples: libvorbis takes a whole write on its stack
_FOREIGN_SUFFIXES = ("aac", "m4a", "m4b", "mp4", "opus", "webm", "wma")

Write = Callable[["NDArray[np.float32]"], None]


def format_of(path: str | None) -> str:
    """As the name ends, or else WAV."""
    suffix = (path or "").lower().removesuffix(".gz").rpartition(".")[2]
    if suffix in _FOREIGN_SUFFIXES:
        raise WriteError(f"{path}: cannot write {suffix}: use {', '.join(AUDIO_FORMATS)}")
    return suffix if suffix in AUDIO_FORMATS else "wav"


def audio_writer(output: Output, format: str, sample_rate: int) -> AbstractContextManager[Write]:
    """A function that writes mono samples between -1 and 1."""
    return _wav(output, sample_rate) if format == "wav" else _coded(output, format, sample_rate)


@contextmanager
def _wav(output: Output, sample_rate: int) -> Iterator[Write]:
    """The `wave` module must know the length first, or be able to go back."""
    length = 0

    def header(size: int) -> bytes:
        shape = struct.pack("<IHHIIHH", 16, 1, 1, sample_rate, 2 * sample_rate, 2, 16)
        sizes = struct.pack("<I", 36 + size), struct.pack("<I", size)
        return b"RIFF%sWAVEfmt %sdata%s" % (sizes[0], shape, sizes[1])

    def write(samples: "NDArray[np.float32]") -> None:
        nonlocal length
        length += 2 * samples.size
        if is_file and length > MOST_WAV_BYTES:
            raise Error(TOO_LONG_FOR_WAV)
        output.write((samples * _FULL_SCALE).round().astype("<i2").tobytes())

    is_file = output.can_rewind()
    output.write(header(_UNKNOWN_LENGTH))
    yield write
    if is_file:
        output.write_at(0, header(length))


@contextmanager
def _coded(output: Output, format: str, sample_rate: int) -> Iterator[Write]:
    try:
        import numpy as np
        import soundfile
    except (ImportError, OSError):
        raise Error(f"{format} needs soundfile: pip install 'troncon[voices]'") from None

    def write(samples: "NDArray[np.float32]") -> None:
        for start in range(0, samples.size, _BLOCK):
            file.write(samples[start : start + _BLOCK])
            sink.pass_on()

    sink = _Sink(output)
    # With no length in its header, an MP3's is worked out from its bit rate.
    steady = {"bitrate_mode": "CONSTANT", "compression_level": 0.6} if format == "mp3" else {}
    try:
        with soundfile.SoundFile(sink, "w", sample_rate, 1, format=format, **steady) as file:
            yield write
            if not file.frames:  # the header comes only with a first sample
                write(np.zeros(1, np.float32))
    except soundfile.LibsndfileError as error:
        raise WriteError(f"cannot write {format}: {error.error_string}") from None
    sink.pass_on()


class _Sink:
    """A file for libsndfile. Writes wait for `pass_on`, as the library would lose their errors."""

    def __init__(self, output: Output) -> None:
        self._output = output
        self._can_rewind = output.can_rewind()
        self._writes: list[tuple[int | None, bytes]] = []  # None is the end
        self._position = self._length = 0

    def tell(self) -> int:
        return self._position

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._position = offset + (0, self._position, self._length)[whence]
        return self._position

    def write(self, block: bytes) -> int:
        self._writes.append(
            (self._position if self._position < self._length else None, bytes(block))
        )
        self._position += len(block)
        self._length = max(self._length, self._position)
        return len(block)

    def pass_on(self) -> None:
        """A pipe keeps its first header, which says that the length is unknown."""
        for offset, block in self._writes:
            if offset is None:
                self._output.write(block)
            elif self._can_rewind:
                self._output.write_at(offset, block)
        self._writes.clear()
