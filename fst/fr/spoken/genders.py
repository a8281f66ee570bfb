"""The gender of nouns and adjectives, as a table of endings drawn from the word lists."""

from collections import Counter

from fst.cache import cached
from fst.fr.words.open_classes import open_readings
from fst.fr.words.reading import Reading

MASCULINE, FEMININE, EITHER = "masculine", "feminine", "either"
# A noun of one gender that is also an adjective of both: `critique`, `superbe`.
MASCULINE_OR_ADJECTIVE, FEMININE_OR_ADJECTIVE = "masculine-or-adjective", "feminine-or-adjective"
GENDERS = (MASCULINE, FEMININE, EITHER, MASCULINE_OR_ADJECTIVE, FEMININE_OR_ADJECTIVE)


def _gender(readings: list[Reading]) -> str:
    genders = {reading.gender for reading in readings}
    return (
        {"m": MASCULINE, "f": FEMININE}.get(genders.pop(), EITHER) if len(genders) == 1 else EITHER
    )


@cached
def gender_endings(mostly_feminine: list[str]) -> dict[str, str]:
    """The fewest endings whose longest match gives each attested word its gender.

    They also serve for rarer words.
    """
    words = {}
    for form, readings in open_readings().items():
        nouns = [each for each in readings if each.upos == "NOUN"]
        adjectives = [each for each in readings if each.upos == "ADJ"]
        participles = [each for each in readings if each.upos == "VERB" and each.gender]
        nominal = nouns or adjectives or participles
        if not any(reading.frequency for reading in nominal):
            continue
        gender = _gender(nominal)
        if any(noun.lemma in mostly_feminine for noun in nouns):
            gender = FEMININE
        if gender != EITHER and adjectives and _gender(adjectives) == EITHER:
            gender += "-or-adjective"
        words[form] = gender
    endings: dict[str, str] = {}
    _choose(words, sorted(words), 0, MASCULINE, endings)
    return endings


def _choose(
    genders: dict[str, str], words: list[str], length: int, inherited: str, endings: dict[str, str]
) -> None:
    """Settle the words that share their last `length` letters."""
    ending = words[0][-length:] if length else ""
    counts = Counter(genders[word] for word in words)
    best = max(counts, key=lambda gender: (counts[gender], gender == inherited))
    gender = genders.get(ending, best) if length else inherited
    if gender != inherited:
        endings[ending] = gender
    if len(counts) > 1:
        longer: dict[str, list[str]] = {}
        for word in words:
            if len(word) > length:
                longer.setdefault(word[-length - 1], []).append(word)
        for group in longer.values():
            _choose(genders, group, length + 1, gender, endings)
