"""A user's table of words: their tags, spoken forms and phones.

What a word's key is, how a spoken form is read and which phones exist are all asked of the grammar.
"""

import os
import re
import unicodedata
import warnings
from collections.abc import Iterator
from contextlib import suppress

from troncon.engines import Column, Engine, Override, Position, Span, open_engine
from troncon.engines.interface import PHRASE, VERBATIM
from troncon.errors import InputError
from troncon.files.lexicon_table import BadRow, Row, read_rows
from troncon.files.messages import Report

_TOKEN_BYTES = 1024  # the engine makes no longer token
_INTRODUCERS = ("ADP", "SCONJ")  # A phrase that ends in one is one: `parce que`, `in front of`.
# Slashes, brackets, length, syllable marks and ties, which dictionaries print.
_DECORATION = re.compile(r"[/\\\[\]ːˑ:.‿\u035c\u0361]")
_STRESS = re.compile("[ˈˌ'’]")  # Dropped too, unless the grammar reads it.
_UNKNOWN_PHONE = "?"


def read_overrides(
    path: str | os.PathLike[str], engine: Engine, notify: Report = warnings.warn
) -> list[Override]:
    """What the table overrides in the grammar of `engine`, which has no overrides itself."""
    name = os.fspath(path)
    found: dict[tuple[str, str], tuple[str, Row]] = {}
    phrases: dict[str, str] = {}
    for row in read_rows(name, notify):
        try:
            key, is_phrase = _listed_as(engine, row.word)
            if is_phrase:
                phrases[row.word] = key
            for field, value in _values(engine, row):
                earlier_value, earlier = found.setdefault((field, key), (value, row))
                if earlier_value != value:
                    raise BadRow(
                        f"{row.word!r} contradicts {earlier.word!r} on line {earlier.line}"
                    )
        except BadRow as problem:
            raise InputError(f"{name}: line {row.line}: {problem}") from None
    given = [(field, row.word, value) for (field, _), (value, row) in found.items()]
    words = [override for override in given if override[1] not in phrases]
    if phrases and words:
        engine = open_engine(engine.grammar, engine.path, overrides=words)
    for key, word in {key: word for word, key in phrases.items()}.items():
        read = _read_word_by_word(engine, word, respelled=("spoken", key) in found)
        given += [(field, word, value) for field, value in read if (field, key) not in found]
    return [*((PHRASE, word, key) for word, key in phrases.items()), *given]


def _listed_as(engine: Engine, word: str) -> tuple[str, bool]:
    """The word as lexicons know it, and whether it is a phrase: several tokens, or verbatim."""
    if len(word.encode()) > _TOKEN_BYTES:
        raise BadRow(f"the word is longer than {_TOKEN_BYTES} bytes")
    # The grammar may leave a symbol out of the key, as it does an emoji.
    symbols = [char for char in word if unicodedata.category(char) == "So"]
    if not all(engine.columns(each, [(0, len(each))], ["key"])[0][0] for each in (word, *symbols)):
        return VERBATIM + word, True
    # A word follows it, since a dot at the very end is the sentence's and not an abbreviation's.
    spans, keys = _read(engine, f"{word} x", "key")
    alone = _read(engine, word, "key") if spans[-1][0] < len(word) else (spans[:-1], keys[:-1])
    return _joined(*alone), len(alone[0]) > 1


def _read_word_by_word(engine: Engine, phrase: str, respelled: bool) -> Iterator[tuple[str, str]]:
    """What a phrase's own tokens give, so that listing it changes only what its rows say."""
    fields = engine.manifest.fields
    if "user_tag" in fields:
        *tags, _ = _read(engine, f"{phrase} x", "upos")[1]
        if tags and tags[-1] in _INTRODUCERS and "VERB" not in tags:
            yield "user_tag", str(tags[-1])
    if respelled:
        return
    yield "spoken", _words(engine, phrase, "spoken")
    if "pronounceable" in fields:
        yield "pronounceable", _words(engine, phrase, "pronounceable")
    if "phones" in fields and "typed_phones" in fields and "ipa.standard" in fields:
        with suppress(BadRow):  # It is silent, and so are the phones of its spoken form.
            yield "phones", typed_phones(engine, _joined(*_read(engine, phrase, "ipa.standard")))


def _joined(spans: list[Span], values: Column) -> str:
    """The tokens' values, with a space between two that do not touch."""
    text, reached = "", None
    for (start, end), value in zip(spans, values, strict=True):
        if value:
            text += value if reached in (None, start) else f" {value}"
            reached = end
    return text


def _values(engine: Engine, row: Row) -> Iterator[tuple[str, str]]:
    fields = engine.manifest.fields
    for cell, what, field in ((row.tag, "tags", "user_tag"), (row.ipa, "phones", "phones")):
        if cell and field not in fields:
            raise BadRow(f"the grammar {engine.grammar} takes no {what}")
    if row.tag:
        tags = [label for label in engine.labels("user_tag") if label != "_"]
        if row.tag.upper() not in tags:
            raise BadRow(
                f"{row.tag!r} is not a tag: the tags are {' '.join(tags)}"
                " (with no header, the columns are word, tag, spoken, ipa)"
            )
        yield "user_tag", row.tag.upper()
    if row.spoken:
        yield "spoken", row.spoken
        if "pronounceable" in fields:
            words = _words(engine, row.spoken, "pronounceable")
            if not words and not row.ipa:
                raise BadRow(f"the spoken form {row.spoken!r} has nothing to pronounce")
            yield "pronounceable", words
    if row.ipa:
        yield "phones", typed_phones(engine, row.ipa)


def typed_phones(engine: Engine, ipa: str) -> str:
    """The grammar's phones for IPA as people type it, or an InputError."""

    def read(symbols: str) -> str:
        return engine.columns(symbols, [(0, len(symbols))], ["typed_phones"])[0][0] or ""

    bare = _DECORATION.sub("", unicodedata.normalize("NFD", ipa))
    if _STRESS.search(bare) and _UNKNOWN_PHONE in read("ˈ"):
        bare = _STRESS.sub("", bare)
    typed = bare.replace("-", " ").split()
    words = list(map(read, typed))
    for symbols, phones in zip(typed, words, strict=True):
        if _UNKNOWN_PHONE in phones:
            end = next(n for n in range(len(symbols)) if _UNKNOWN_PHONE in read(symbols[: n + 1]))
            start = end - 1 if end and unicodedata.combining(symbols[end]) else end
            symbol = unicodedata.normalize("NFC", symbols[start : end + 1])
            hint = ": save the table as UTF-8, which can hold IPA" if symbol == "?" else ""
            raise BadRow(f"{symbol!r} in {ipa!r} is not an IPA phone of {engine.grammar}{hint}")
    if not any(words):
        raise BadRow(f"{ipa!r} has no phone")
    return " ".join(filter(None, words))


def _words(engine: Engine, text: str, field: str) -> str:
    """The tokens' values as words. An elided one leans on the next."""
    return " ".join(filter(None, _read(engine, text, field)[1])).replace("' ", "'")


def _read(engine: Engine, text: str, field: str) -> tuple[list[Span], Column]:
    (sentence,), _, _ = engine.analyse(text.encode(), [field], True, True, Position())
    return sentence.spans, sentence.columns[0]
