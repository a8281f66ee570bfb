"""The rows of each open-class table, from the parsed sources."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from fst.fr.words.conjugation import conjugations
from fst.training.fr.words.fitting import Inflected, fit_nominal, fit_verb
from fst.training.fr.words.sources import Entry

Row = tuple[str, ...]
Headwords = Sequence[tuple[str, list[str]]]

KIND_OF_NAME = {"po:prn": "given-name", "po:patr": "surname", "po:npr": "other"}
GENDER_OF_TAG = {"is:mas": "m", "is:fem": "f"}
FORMS_PER_ROW = 12


def verbs(lefff: Sequence[Entry], lexique: Sequence[Entry], dicollecte: Headwords) -> Iterator[Row]:
    """A verb that Dicollecte does not describe counts as transitive, which forbids nothing."""
    uses = _verb_uses(dicollecte)
    forms = defaultdict(set)
    for entry in lefff:
        if entry.upos == "VERB" and entry.lemma.islower():
            forms[entry.lemma].add((entry.form, entry.gender))
    paradigms = {
        lemma: fit_verb(lemma, seen) for lemma, seen in forms.items() if (lemma, "") in seen
    }
    for entry in lexique:
        if entry.upos == "VERB" and entry.lemma in uses and entry.lemma not in paradigms:
            paradigms[entry.lemma] = _paradigm_by_analogy(entry.lemma, paradigms)
    for lemma, paradigm in sorted(paradigms.items()):
        if lemma.endswith(("er", "ir", "ïr", "re")) and conjugations()[paradigm].forms(lemma):
            yield lemma, paradigm, uses.get(lemma, "transitive")


def nominals(upos: str, lefff: Sequence[Entry], lexique: Sequence[Entry]) -> list[Row]:
    """Lefff's entries, and Lexique's for the forms that Lefff lacks."""
    known = {entry.form for entry in lefff if entry.upos == upos}
    extra = [entry for entry in lexique if entry.form not in known]
    attested: dict[str, set[Inflected]] = defaultdict(set)
    for entry in (*lefff, *extra):
        if entry.upos == upos and entry.form.islower() and len(entry.form) > 1:
            attested[entry.lemma.lower()].add((entry.form, entry.gender, entry.number))
    rows = {row for lemma, forms in attested.items() for row in fit_nominal(lemma, forms)}
    return sorted({(lemma, _completed(lemma, name), gender or "_") for lemma, name, gender in rows})


def adverbs(lefff: Sequence[Entry], lexique: Sequence[Entry], dicollecte: Headwords) -> list[Row]:
    """Lexique adds only adverbs in `-ment`: many of its others are tagging errors (`oseraient`)."""
    forms = {entry.form for entry in lefff if entry.upos == "ADV"}
    forms |= {e.form for e in lexique if e.upos == "ADV" and e.form.endswith("ment")}
    grammatical = {word for word, tags in dicollecte if "po:mg" in tags}
    forms |= {word for word, tags in dicollecte if "po:adv" in tags} - grammatical
    return sorted((form,) for form in forms if form.islower())


def names(lefff: Sequence[Entry], dicollecte: Headwords) -> list[Row]:
    """Lefff's hyphenated names are left out: nearly all are communes, spelled without accents."""
    rows: set[Row] = set()
    for word, tags in dicollecte:
        gender = next((GENDER_OF_TAG[tag] for tag in tags if tag in GENDER_OF_TAG), "_")
        rows |= {(word, KIND_OF_NAME[tag], gender) for tag in tags if tag in KIND_OF_NAME}
    known = {row[0] for row in rows}
    for entry in lefff:
        if entry.upos == "PROPN" and entry.form.isalpha() and entry.form not in known:
            rows.add((entry.form, "rare", "_"))
    return sorted(row for row in rows if not row[0].islower())


def frequencies(lexique: Sequence[Entry]) -> Iterator[Row]:
    """Two significant digits, with the forms of equal frequency on shared rows."""
    totals: dict[tuple[str, str], float] = defaultdict(float)
    for entry in lexique:
        totals[entry.upos, entry.form] += entry.frequency
    forms = defaultdict(list)
    for (upos, form), total in sorted(totals.items()):
        if total:
            forms[upos, -float(f"{total:.2g}")].append(form)
    for (upos, frequency), group in sorted(forms.items()):
        for start in range(0, len(group), FORMS_PER_ROW):
            yield upos, f"{-frequency:g}", " ".join(group[start : start + FORMS_PER_ROW])


def _completed(lemma: str, paradigm: str) -> str:
    """Lexique only has the forms that its corpora show; a plain singular still takes `-s`."""
    regular = lemma.isalpha() and not lemma.endswith(("s", "x", "z", "al", "au", "eu", "il", "el"))
    return "livre" if paradigm == "singular-only" and regular else paradigm


def _verb_uses(dicollecte: Headwords) -> dict[str, str]:
    """In `po:v1_itnq__a`, `t` marks a direct object and `p` a verb that is always pronominal."""
    flags: dict[str, str] = defaultdict(str)
    for word, tags in dicollecte:
        for tag in tags:
            if tag[:4] == "po:v" and tag[4:5].isdigit():
                flags[word] += tag[6:10]
    return {
        word: "transitive" if "t" in seen else "pronominal" if "p" in seen else "intransitive"
        for word, seen in flags.items()
    }


def _paradigm_by_analogy(lemma: str, paradigms: dict[str, str]) -> str:
    """The commonest paradigm among the verbs that share the longest ending with this one."""
    for start in range(len(lemma)):
        alike = [name for other, name in paradigms.items() if other.endswith(lemma[start:])]
        if alike:
            return max(sorted(set(alike)), key=alike.count)
    return "infinitive-only"
