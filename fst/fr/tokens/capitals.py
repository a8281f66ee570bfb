"""Puts back the accents that capitals are often written without: `Etat`, `DEJA`."""

import operator

import pynini
from pynini import Fst

from fst.cache import cached
from fst.characters.alphabet import CAPITALS
from fst.characters.folding import unaccented
from fst.fr.words.open_classes import frequencies, open_readings
from fst.machines import minimized
from fst.strings import ANYTHING, either, mapping, repeated

# `MANGE` may well be `mange`. The accented word is taken only if it is this many times as frequent.
ODDS_AGAINST_AN_ACCENT = 20
# A short run of capitals is likelier an acronym than a word with under this many uses per million.
SHORT, RARE_SHORT_WORD = 4, 3.0


@cached
def accent_restorer(acronyms: list[str]) -> Fst:
    """From a word that lacks accents on its capitals to its likeliest full spelling.

    It accepts no other word, and none of `acronyms`.
    """
    frequency, kept = _frequencies(), set(acronyms)
    whole = [
        word.upper()
        for bare, word in _likeliest(frequency, 0)
        if bare.upper() not in kept and (len(word) > SHORT or frequency[word] >= RARE_SHORT_WORD)
    ]
    first = [word for _, word in _likeliest(frequency, 1)]
    heads = [word.capitalize() for word in first]
    heads += [word.upper() for word in first if not word[1:].isascii()]
    strip = mapping({capital: unaccented(capital) for capital in CAPITALS})
    return either(
        _words(whole) @ repeated(strip).optimize(),
        _words(heads) @ (strip + ANYTHING).optimize(),
    ).invert()


def _frequencies() -> dict[str, float]:
    """Of every word with no hyphen. A rare name does not count as a word."""
    found = {
        form: 0.0
        for form, readings in open_readings().items()
        if any(reading.kind != "rare" for reading in readings)
    }
    for of_upos in frequencies().values():
        for form, count in of_upos.items():
            found[form] = found.get(form, 0.0) + count
    return {form: count for form, count in found.items() if form.isalpha() and len(form) > 1}


def _likeliest(frequency: dict[str, float], letters: int) -> list[tuple[str, str]]:
    """Each spelling that has lost the accents of its first `letters`, or all, and its best word."""
    best: dict[str, str] = {}
    for word in sorted(word for word in frequency if not word[: letters or None].isascii()):
        bare = unaccented(word[:letters]) + word[letters:] if letters else unaccented(word)
        if bare not in best or frequency[word] > frequency[best[bare]]:
            best[bare] = word
    # An initial often goes without its accent, so it gets one when the counts say nothing: `Eric`.
    likelier = operator.ge if letters else operator.gt
    return [
        (bare, word)
        for bare, word in best.items()
        if bare != word
        and likelier(frequency[word], ODDS_AGAINST_AN_ACCENT * frequency.get(bare, -1))
    ]


def _words(words: list[str]) -> Fst:
    spelled = [word.replace("OEU", "ŒU").replace("oeu", "œu") for word in words]
    return minimized(pynini.string_map(sorted(spelled)))
