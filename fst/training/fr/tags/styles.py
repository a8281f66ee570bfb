"""Rewrites sentences in styles that the treebanks hardly show: capitals, titles, headlines."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import takewhile

from fst.training.fr.tags.corpora import Corpus
from fst.training.treebank import Sentence, Word

SMALL_WORDS = ("DET", "ADP", "CCONJ", "SCONJ", "PRON")
IN_NOUN_PHRASE = ("NOUN", "ADJ", "ADP", "DET", "PROPN", "NUM", "CCONJ")
SHORTEST_PHRASE = 2

Style = Callable[[Sentence], Sentence | None]


def in_capitals(sentence: Sentence) -> Sentence | None:
    upper = sentence.text.upper()
    return Sentence(upper, sentence.words) if len(upper) == len(sentence.text) else None


def in_start_case(sentence: Sentence) -> Sentence:
    """`Le Chat Dort Sur Le Toit`."""
    return _capitalised(sentence, list(sentence.words))


def in_title_case(sentence: Sentence) -> Sentence:
    """`Le Chat Dort sur le Toit`."""
    return _capitalised(sentence, [word for word in sentence.words if word.upos not in SMALL_WORDS])


def as_headline(sentence: Sentence) -> Sentence | None:
    """Without the first article and the last stop: `Incendie dans un dépôt`."""
    first, *words = sentence.words
    if first.upos != "DET" or not words or words[0].upos not in ("NOUN", "ADJ"):
        return None
    return _excerpt(sentence, words[:-1] if words[-1].form == "." else words)


def as_caption(sentence: Sentence) -> Sentence | None:
    """The last noun phrase that follows an article, with no verb: `Vue du port`."""
    for at in reversed(range(1, len(sentence.words))):
        if sentence.words[at - 1].upos == "DET" and sentence.words[at].upos in ("NOUN", "ADJ"):
            words = list(takewhile(lambda word: word.upos in IN_NOUN_PHRASE, sentence.words[at:]))
            if len(words) >= SHORTEST_PHRASE and words[-1].upos not in SMALL_WORDS:
                return _excerpt(sentence, words)
    return None


# Each style, and one in how many sentences it is tried on.
STYLES: dict[Style, int] = {
    in_capitals: 6,
    in_start_case: 7,
    in_title_case: 5,
    as_headline: 3,
    as_caption: 2,
}


def restyled(corpus: Corpus) -> Iterator[Corpus]:
    for number, (style, step) in enumerate(STYLES.items()):
        sentences = list(filter(None, map(style, corpus.sentences[number::step])))
        yield corpus._replace(importance=corpus.importance / 2, sentences=sentences)


def _capitalised(sentence: Sentence, words: list[Word]) -> Sentence:
    letters = list(sentence.text)
    for word in words:
        if len(capital := letters[word.start].upper()) == 1:
            letters[word.start] = capital
    return Sentence("".join(letters), sentence.words)


def _excerpt(sentence: Sentence, words: list[Word]) -> Sentence:
    start = words[0].start
    moved = [replace(word, start=word.start - start) for word in words]
    return _capitalised(Sentence(sentence.text[start : words[-1].end], moved), moved[:1])
