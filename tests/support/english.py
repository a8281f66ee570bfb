"""Runs the built English archive."""

from functools import cache

from troncon.engines import open_engine
from troncon.engines.streams import analyses
from troncon.prosody import bachenko


@cache
def english_engine(kind="native"):
    return open_engine("en", kind=kind)


def columns_of(text, *names, kind="native"):
    """The named fields of one line of text, and its tokens as `text`."""
    (line,) = analyses(english_engine(kind), f"{text}\n", names, lines=True)
    words = [line.text[start:end] for start, end in line.spans]
    return {"text": words, **dict(zip(names, line.columns, strict=True))}


def value_of(text, word, name):
    columns = columns_of(text, name)
    return columns[name][columns["text"].index(word)]


def phrased(text):
    """The tokens of a sentence, and its Bell Labs phrasing."""
    columns = columns_of(text, *bachenko.FIELDS)
    return columns["text"], bachenko.phrase(columns)


def indexed(text):
    """The sentence with each boundary's index: `The kettle 3 boiled .`"""
    words, phrasing = phrased(text)
    pairs = zip(words, phrasing.junctures, strict=True)
    return " ".join(f"{word} {gap.index}" if gap.index else word for word, gap in pairs)
