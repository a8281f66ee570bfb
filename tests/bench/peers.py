"""Prints the seconds that a peer's library takes on standard input, its loading left out."""

import ctypes
import sys
import time


def spacy_tagger():
    import spacy

    others = ["parser", "senter", "ner", "lemmatizer"]
    pipeline = spacy.load("fr_core_news_md", exclude=others)
    return lambda paragraphs: [token.pos for text in pipeline.pipe(paragraphs) for token in text]


def espeak_phonemizer():
    import espeakng_loader

    retrieval, utf8, ipa = 1, 1, 2
    library = ctypes.CDLL(espeakng_loader.get_library_path())
    library.espeak_Initialize(retrieval, 0, espeakng_loader.get_data_path().encode(), 0)
    if library.espeak_SetVoiceByName(b"fr"):
        raise SystemExit("espeak-ng has no French voice")

    def phonemize(paragraphs):
        for paragraph in paragraphs:
            text = ctypes.create_string_buffer(paragraph.encode())
            rest = ctypes.c_void_p(ctypes.addressof(text))
            while rest.value:  # Each call reads one clause.
                library.espeak_TextToPhonemes(ctypes.byref(rest), utf8, ipa)

    return phonemize


if __name__ == "__main__":
    work = {"spacy": spacy_tagger, "espeak": espeak_phonemizer}[sys.argv[1]]()
    paragraphs = sys.stdin.read().split("\n\n")
    started = time.perf_counter()
    work(paragraphs)
    print(time.perf_counter() - started)
