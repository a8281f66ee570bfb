"""Finding the paradigms that account for a lemma's attested forms."""

from fst.fr.words.conjugation import conjugations
from fst.fr.words.declension import Declension, declensions

Inflected = tuple[str, str, str]  # form, gender, number; either feature may be unknown

# A generated form that no source lists costs this much, against 1 for a listed form that is missed.
UNATTESTED_COST = 0.25
# `déplaire` leans towards the paradigm of `plaire`.
DERIVED_BONUS = 1.2


def fit_verb(lemma: str, forms: set[tuple[str, str]]) -> str:
    """The paradigm closest to the forms, each given with its gender; the earlier one on a tie."""

    def score(name: str) -> float:
        generated = {(form, cell.gender) for form, cell in conjugations()[name].forms(lemma)}
        fit = len(generated & forms) - UNATTESTED_COST * len(generated - forms)
        return fit + DERIVED_BONUS * lemma.endswith(name)

    if lemma in conjugations():
        return lemma
    return max((name for name, one in conjugations().items() if one.forms(lemma)), key=score)


def fit_nominal(lemma: str, attested: set[Inflected]) -> list[tuple[str, str, str]]:
    """Rows of lemma, paradigm and gender that cover the forms. Odd forms get rows of their own."""
    genders = sorted({gender for _, gender, _ in attested}, reverse=True)
    options = [
        (paradigm, gender)
        for paradigm in declensions().values()
        if lemma.endswith(paradigm.ending)
        for gender in ([""] if paradigm.has_feminine else genders)
    ]
    chosen, left = [], set(attested)
    while left:
        (_, covered), paradigm, gender = max(
            ((_fit(one, lemma, gender, attested, left), one, gender) for one, gender in options),
            key=lambda option: option[0][0],
        )
        if not covered:
            break
        chosen.append((lemma, paradigm.name, gender))
        left -= covered
    odd = {"s": "singular-only", "p": "plural-only", "": "prix"}
    return chosen + [(form, odd[number], gender) for form, gender, number in sorted(left)]


def _fit(
    paradigm: Declension, lemma: str, gender: str, attested: set[Inflected], left: set[Inflected]
) -> tuple[float, set[Inflected]]:
    """The score of a paradigm and the forms that it newly covers. It may invent no form."""
    covered: set[Inflected] = set()
    for form, own_gender, number in paradigm.forms(lemma, gender):
        matches = attested & {(form, g, n) for g in (own_gender, "") for n in (number, "")}
        if not matches:
            return 0, set()
        covered |= matches & left
    return len(covered), covered
