"""Prints the seconds that a library takes on standard input, its loading left out."""

import ctypes
import sys
import time

CALL_CHARACTERS = 100_000  # How much text a Python program hands over at once: about a chapter.


def espeak_phonemizer(voice):
    import espeakng_loader

    retrieval, utf8, ipa = 1, 1, 2
    library = ctypes.CDLL(espeakng_loader.get_library_path())
    library.espeak_Initialize(retrieval, 0, espeakng_loader.get_data_path().encode(), 0)
    if library.espeak_SetVoiceByName(voice.encode()):
        raise SystemExit(f"espeak-ng has no voice {voice}")

    def phonemize(text):
        buffer = ctypes.create_string_buffer(text.encode())
        rest = ctypes.c_void_p(ctypes.addressof(buffer))
        while rest.value:  # Each call reads one clause.
            library.espeak_TextToPhonemes(ctypes.byref(rest), utf8, ipa)

    return phonemize


def python_call(result):
    import troncon

    annotator = troncon.Annotator("fr")
    if result == "tokens":
        return annotator.phonemize
    return lambda text: annotator.render(text, alphabet="ipa")


def calls(text):
    start = 0
    while start < len(text):
        end = text.find("\n", start + CALL_CHARACTERS) + 1 or len(text)
        yield text[start:end]
        start = end


if __name__ == "__main__":
    work = {"espeak": espeak_phonemizer, "python": python_call}[sys.argv[1]](sys.argv[2])
    texts = list(calls(sys.stdin.read()))
    started = time.perf_counter()
    for each in texts:
        work(each)
    print(time.perf_counter() - started)
