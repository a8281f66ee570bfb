"""The LIPSS analysis of verb forms (section 8.2.2.2).

A hypothesis replaces a word's ending, and holds if the result is in a lexicon: `jouera` gives the
infinitive `jouer`, and `boivent` the primary tense `boit`. Hypotheses are composed with the
lexicons and determinised, so that one walk through the word finds all that hold.
"""

from collections import defaultdict
from collections.abc import Iterator

import pynini

from fst.ambiguity import ambiguity_class
from fst.cache import cached
from fst.fr.papers.lipss.readings import VERB, listed_readings
from fst.lookups import UNLISTED
from fst.machines import Arc, from_arcs, frozen
from fst.strings import ANYTHING, NUL, any_label, one_of
from fst.tables import read_table
from fst.tiers import NULL
from fst.word_sets import read_sets

REGULAR, IRREGULAR = "regular-verb", "irregular-verb"
PRIMARY_TENSES = ("present", "future", "past", "present-participle", "past-participle")
NO_LETTER = "-"

# Each is an arc that follows a form's last byte, until the arcs of a state become one label.
FINDINGS = {name: NUL + number for number, name in enumerate((REGULAR, IRREGULAR, *VERB), 1)}

Endings = list[tuple[str, str]]


@cached
def verb_analyser() -> tuple[bytes, list[str]]:
    """The FST from a word to its label, such as `regular-verb|third`, and the labels."""
    accepted = [
        forms + any_label([FINDINGS[kind], FINDINGS[reading]])
        for kind, analyses in ((REGULAR, _regular_forms()), (IRREGULAR, _irregular_forms()))
        for reading, forms in analyses
    ]
    return _labelled(pynini.union(*accepted).optimize())


def _regular_forms() -> Iterator[tuple[str, pynini.Fst]]:
    """Each reading, with the forms of the first and second groups that have it."""
    infinitives = [
        row["lemma"]
        for row in read_table("fr/words/open/verbs.tsv", ["lemma", "paradigm", "use"])
        if row["paradigm"] == "finir" or (row["lemma"].endswith("er") and row["lemma"] != "aller")
    ]
    lexicon = _preimage(_stem_variants(), _prefixes("regular") + one_of(infinitives))
    endings: dict[str, Endings] = defaultdict(list)
    for row in read_table(
        "fr/papers/lipss/regular-endings.tsv", ["ending", "infinitive", "readings"]
    ):
        for reading in listed_readings(row, row["readings"]):
            endings[reading].append((row["ending"], row["infinitive"]))
    for reading, pairs in endings.items():
        yield reading, _preimage(pynini.string_map(pairs), lexicon)


def _stem_variants() -> pynini.Fst:
    """From the infinitive that an ending suggests to the true one: `appeller` to `appeler`.

    No variant asks which ending the word had, so `appèle` and `commenca` pass too.
    """
    spellings = [("geer", "ger"), ("çer", "cer"), ("eller", "eler"), ("etter", "eter")]
    spellings += [("ier", "yer"), ("", "")]
    consonant = one_of("bcçdfghjklmnpqrstvz") | one_of(["gu", "qu"])
    open_e = pynini.cross("è", one_of("ée")) + pynini.closure(consonant, 1, 2) + "er"
    return pynini.string_map(spellings) | open_e


def _irregular_forms() -> Iterator[tuple[str, pynini.Fst]]:
    """Each reading, with the forms that have it by derivation from one primary tense."""
    lexicons = _primary_tenses()
    endings: dict[tuple[str, str], Endings] = defaultdict(list)
    columns = ["ending", "replacement", "tense", "readings"]
    for row in read_table("fr/papers/lipss/irregular-endings.tsv", columns):
        pair = row["ending"].strip(NO_LETTER), row["replacement"].strip(NO_LETTER)
        for reading in listed_readings(row, row["readings"]):
            endings[reading, row.one_of("tense", PRIMARY_TENSES)].append(pair)
    for (reading, tense), pairs in endings.items():
        yield reading, _preimage(pynini.string_map(pairs), lexicons[tense])


def _primary_tenses() -> dict[str, pynini.Fst]:
    rows = read_table("fr/papers/lipss/primary-tenses.tsv", PRIMARY_TENSES, ["beginnings"])
    return {
        tense: _prefixes("irregular")
        + one_of(
            beginning + row[tense]
            for row in rows
            for beginning in ["", *row["beginnings"].split()]
            if row[tense] != NO_LETTER
        )
        for tense in PRIMARY_TENSES
    }


def _prefixes(kind: str) -> pynini.Fst:
    """Accepts nothing, or one prefix of this kind of verb."""
    return one_of(["", *read_sets("fr/papers/lipss/prefixes.tsv")[kind]])


def _preimage(endings: pynini.Fst, lexicon: pynini.Fst) -> pynini.Fst:
    """The words that are in `lexicon` once `endings` has rewritten their end."""
    hypotheses = (ANYTHING + endings).optimize()
    return pynini.compose(hypotheses, lexicon.optimize()).project("input").optimize()


def _labelled(forms: pynini.Fst) -> tuple[bytes, list[str]]:
    """Turn each state's findings into one output label, and give `NULL` to all other words."""
    others, end, first = 1, 2, 3
    arcs: list[Arc] = [(0, 0, 0, 0, first + forms.start()), (0, 0, 1, UNLISTED, others)]
    arcs += [(others, byte, 0, 0, others) for byte in range(1, NUL + 1)]
    numbers = {NULL: 1}
    for state in forms.states():
        targets = {arc.ilabel: first + arc.nextstate for arc in forms.arcs(state)}
        arcs += [(first + state, byte, 0, 0, to) for byte, to in targets.items() if byte <= NUL]
        if found := [name for name, marker in FINDINGS.items() if marker in targets]:
            number = numbers.setdefault(ambiguity_class(found), len(numbers) + 1)
            arcs.append((first + state, 0, number, 0, end))
    return frozen(from_arcs(arcs, [others, end])), list(numbers)
