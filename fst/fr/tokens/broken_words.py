"""What the word lists say of a word that is broken at a line end."""

from collections import defaultdict

from fst.cache import cached
from fst.fr.words.lexicon import readings
from fst.fr.words.open_classes import frequencies

LEAST_FREQUENCY = 0.1  # Per million words.


def spellings() -> set[str]:
    """Every form, also as it is written with `œ`. Of names, only those with a hyphen are needed."""
    forms = {
        form
        for form, found in readings().items()
        if "-" in form or any(reading.upos != "PROPN" for reading in found)
    }
    return forms | {form.replace("oe", "œ") for form in forms}


@cached
def stems(pronouns: list[str]) -> list[str]:
    """The starts of words that end like a pronoun, as `par` of `parle`, unless likelier a verb."""
    counts = frequencies()
    as_stem: dict[str, float] = defaultdict(float)
    for of_upos in counts.values():
        for form, count in of_upos.items():
            for pronoun in pronouns:
                if form.endswith(pronoun) and form.isalpha():
                    as_stem[form.removesuffix(pronoun)] += count

    def as_verb(stem: str) -> float:
        return sum(counts.get(upos, {}).get(stem, 0.0) for upos in ("VERB", "AUX"))

    return sorted(
        stem
        for stem, count in as_stem.items()
        if len(stem) > 1 and count >= max(LEAST_FREQUENCY, as_verb(stem))
    )
