"""Asks espeak-ng how it writes a text. Only its output is used, to learn its conventions."""

import ctypes
import ctypes.util
import re

SYNCHRONOUS, UTF8, IPA = 2, 1, 2  # Constants of its `speak_lib.h`.
LANGUAGE_SWITCH = re.compile(r"\([a-z-]+\)")


class Espeak:
    """Its library, which Piper calls too. That holds one voice at a time: use one of these."""

    def __init__(self, voice: str) -> None:
        path = ctypes.util.find_library("espeak-ng")
        if path is None:
            raise OSError("espeak-ng is not installed")
        self._library = ctypes.CDLL(path)
        self._library.espeak_TextToPhonemes.restype = ctypes.c_char_p
        self._library.espeak_Initialize(SYNCHRONOUS, 0, None, 0)
        if self._library.espeak_SetVoiceByName(voice.encode()):
            raise OSError(f"espeak-ng has no voice {voice}")

    def words(self, text: str) -> list[str]:
        data = text.encode()
        unread, clauses = ctypes.c_char_p(data), []
        while unread.value:
            clauses.append(self._library.espeak_TextToPhonemes(ctypes.byref(unread), UTF8, IPA))
        return LANGUAGE_SWITCH.sub("", b" ".join(clauses).decode()).split()
