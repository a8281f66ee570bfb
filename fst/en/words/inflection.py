"""The regular inflections of English."""

import re

CONSONANT_Y = re.compile(r"[^aeiou]y$")
SIBILANT = re.compile(r"(s|x|z|ch|sh)$")


def regular_forms(lemma: str, category: str) -> list[str]:
    """The inflected forms of a regular word: `carry`, verb gives carries, carried, carrying."""
    if category == "noun":
        return [with_s(lemma)]
    if category == "verb":
        return [with_s(lemma), with_e(lemma) + "d", _with_ing(lemma)]
    return []


def with_s(lemma: str) -> str:
    if CONSONANT_Y.search(lemma):
        return lemma[:-1] + "ies"
    return lemma + ("es" if SIBILANT.search(lemma) else "s")


def with_e(lemma: str) -> str:
    """The stem of -ed, -er and -est, with its e."""
    if CONSONANT_Y.search(lemma):
        return lemma[:-1] + "ie"
    return lemma.removesuffix("e") + "e"


def _with_ing(lemma: str) -> str:
    silent_e = re.search(r"..e$", lemma) and not lemma.endswith(("ee", "oe", "ye"))
    return (lemma[:-1] if silent_e else lemma) + "ing"


def reading(lemma: str, category: str, form: str) -> str:
    """Which form of its lemma a word is: `took`, of the verb `take`, is `verb-ed`."""
    if form == lemma or category not in ("noun", "verb"):
        return category
    if category == "noun":
        return "noun-s"
    if form.endswith("ing"):
        return "verb-ing"
    return "verb-s" if form.endswith("s") else "verb-ed"
