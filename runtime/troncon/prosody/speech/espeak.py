"""The little of libespeak-ng that `speak` needs. The library has one global state."""

import atexit
import ctypes
import os
import shutil
import tempfile
import threading
from functools import cache
from typing import Any, NamedTuple

import espeakng_loader
import numpy as np
from numpy.typing import NDArray

from troncon.errors import Error

SAMPLE_RATE = 22050
NORMAL_WORDS_PER_MINUTE = 175
WORDS_PER_MINUTE = (80, 400)

# From speak_lib.h.
SYNCHRONOUS, PHONEME_EVENTS, DO_NOT_EXIT = 2, 0x1, 0x8000
UTF8, SSML, PHONEMES = 0x1, 0x10, 0x100
LIST_END, PHONEME = 0, 7
RATE, PITCH, RANGE = 1, 3, 4
DEFAULT = 50
LONGEST_DATA_PATH = 120  # The library keeps it in 160 bytes, and adds the names of its files.

Samples = NDArray[np.int16]


class Speech(NamedTuple):
    samples: Samples
    phones: list[tuple[str, int]]  # each symbol and its first sample


class _Event(ctypes.Structure):
    _fields_ = (
        ("type", ctypes.c_int),
        ("identifier", ctypes.c_uint),
        ("text_position", ctypes.c_int),
        ("length", ctypes.c_int),
        ("audio_position", ctypes.c_int),
        ("sample", ctypes.c_int),
        ("user_data", ctypes.c_void_p),
        ("name", ctypes.c_char * 8),
    )


_Callback = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_int, ctypes.POINTER(_Event))
_lock = threading.Lock()


@cache
def _library() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(espeakng_loader.get_library_path())
    except OSError as error:
        raise Error(f"libespeak-ng does not load: {error}") from None
    data = espeakng_loader.get_data_path()
    path = os.fsencode(_under_a_short_path(data))
    if library.espeak_Initialize(SYNCHRONOUS, 0, path, PHONEME_EVENTS | DO_NOT_EXIT) != SAMPLE_RATE:
        raise Error(f"libespeak-ng cannot read its data in {data}")
    return library


def _under_a_short_path(data: str) -> str:
    """The folder itself, or a link to it that lasts as long as the process."""
    if len(os.fsencode(data)) <= LONGEST_DATA_PATH:
        return data
    is_short = len(os.fsencode(tempfile.gettempdir())) <= LONGEST_DATA_PATH // 2
    folder = tempfile.mkdtemp(dir=None if is_short or not os.path.isdir("/tmp") else "/tmp")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    path = os.path.join(folder, os.path.basename(data))
    try:
        os.symlink(data, path, target_is_directory=True)
    except OSError:  # Windows keeps links for administrators
        shutil.copytree(data, path)
    return path


def _say(text: str, voice: str, flags: int, rate: float, pitch: int, pitch_range: int) -> Speech:
    blocks: list[bytes] = []
    phones: list[tuple[str, int]] = []

    def receive(samples: int | None, count: int, events: Any) -> int:
        if samples and count > 0:
            blocks.append(ctypes.string_at(samples, 2 * count))
        for event in events:
            if event.type == LIST_END:
                break
            if event.type == PHONEME:
                phones.append((event.name.decode(errors="replace"), event.sample))
        return 0

    callback, data = _Callback(receive), text.encode()
    speed = round(np.clip(NORMAL_WORDS_PER_MINUTE * rate, *WORDS_PER_MINUTE))
    with _lock:
        library = _library()
        if library.espeak_SetVoiceByName(voice.encode()):
            raise Error(f"espeak-ng has no voice {voice!r}")
        for parameter, value in ((RATE, speed), (PITCH, pitch), (RANGE, pitch_range)):
            library.espeak_SetParameter(parameter, value, 0)
        library.espeak_SetSynthCallback(callback)
        size = ctypes.c_size_t(len(data) + 1)
        if status := library.espeak_Synth(data, size, 0, 0, 0, flags | UTF8, None, None):
            raise Error(f"espeak-ng failed with status {status}")
    return Speech(np.frombuffer(b"".join(blocks), np.int16), phones)


def say_phones(symbols: str, voice: str, rate: float, pitch: int) -> Speech:
    """Say espeak's own phone symbols on one note. `pitch` is on its scale, from 0 to 99."""
    return _say(f"[[{symbols}]]", voice, PHONEMES, rate, pitch, 0)


def say_ssml(document: str, voice: str) -> Samples:
    # The library reads `[[` as the start of phones only with the flag for them.
    return _say(document, voice, SSML, 1.0, DEFAULT, DEFAULT).samples
