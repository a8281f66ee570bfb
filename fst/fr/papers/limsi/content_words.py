"""The open part of the LIMSI dictionary: verb forms, adverbs and prenominal adjectives.

It lists no nouns, but marks the entries that are also nouns or adjectives (section 2.1).
"""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence

from fst.cache import cached
from fst.fr.papers.limsi import tags
from fst.fr.words.open_classes import frequencies, open_readings
from fst.fr.words.reading import Reading
from fst.tables import read_table

VERBS = 3000  # The most frequent ones; suffixes guess the rest.

# The paper settles its ambiguities on a corpus. These are shares of a form's uses in Lexique.
LEAST_SHARE_OF_PRENOMINAL = 0.3
LEAST_SHARE_OF_ADVERB = 0.3
LEAST_SHARE_OF_CONJUGATED = 0.15  # Below this a form is a noun first and a verb second.
LEAST_SHARE_OF_NON_FINITE = 0.5
LEAST_SHARE_OF_NOUN = 0.002  # Below this a form is not marked as a noun at all.
UNSEEN = 0.005  # The frequency of a reading that Lexique never met.


@cached
def content_words() -> dict[str, str]:
    """Each form's ambiguity class."""
    readings, counts = open_readings(), frequencies()
    verbs = _frequent_verbs(readings)
    prenominal = _prenominal_lemmas(readings)
    entries = {}
    for form, found in readings.items():
        listed = [each for each in found if each.mood and each.lemma in verbs]
        listed.sort(key=lambda each: verbs[each.lemma])
        before_noun = [each for each in found if each.upos == "ADJ" and each.lemma in prenominal]
        if listed or before_noun or any(each.upos == "ADV" for each in found):
            label = _entry(found, listed, before_noun, shares(form, found, counts))
            if label:
                entries[form] = label
    return entries


def shares(
    form: str, found: Sequence[Reading], counts: Mapping[str, Mapping[str, float]]
) -> Counter[str]:
    """How a form's uses divide between parts of speech, auxiliaries counting as verbs."""
    uses = {reading.upos: UNSEEN for reading in found if reading.upos not in ("PROPN", "AUX")}
    for upos, by_form in counts.items():
        if form in by_form:
            key = "VERB" if upos == "AUX" else upos
            uses[key] = uses.get(key, 0) + by_form[form]
    return Counter({upos: count / sum(uses.values()) for upos, count in uses.items()})


def _entry(
    found: Sequence[Reading],
    verbs: Sequence[Reading],
    prenominal: Sequence[Reading],
    share: Counter[str],
) -> str:
    listed = []
    if prenominal and share["ADJ"] >= LEAST_SHARE_OF_PRENOMINAL:
        numbers = {reading.number for reading in prenominal}
        listed.append(f"prenominal.{numbers.pop()}" if len(numbers) == 1 else "prenominal")
    known = {reading.upos for reading in found}
    if "ADV" in known and (share["ADV"] >= LEAST_SHARE_OF_ADVERB or known == {"ADV"}):
        listed.append("adverb")
    verbal = list(verb_tags(verbs))
    if not listed and not verbal:
        return ""
    nominal = []
    if share["NOUN"] + share["ADJ"] >= LEAST_SHARE_OF_NOUN and known & {"NOUN", "ADJ"}:
        adjective = share["ADJ"] > share["NOUN"] and not listed
        nominal.append("adjective" if adjective else "noun")
    conjugated = bool(verbal) and tags.family(verbal[0]) in tags.CONJUGATED
    least = LEAST_SHARE_OF_CONJUGATED if conjugated else LEAST_SHARE_OF_NON_FINITE
    content = [*verbal, *nominal] if share["VERB"] >= least else [*nominal, *verbal]
    name = ["name"] if any(reading.kind == "given-name" for reading in found) else []
    return tags.by_preference([*listed, *content, *name])


def verb_tags(readings: Sequence[Reading]) -> Iterator[str]:
    """A form's verb tags, from readings that list the most frequent verb first.

    Only that verb's third person comes before a participle: `fait`, but not `pris` or `prise`.
    """
    auxiliary = any(reading.upos == "AUX" for reading in readings)
    only_auxiliary = any(reading.lemma == "être" for reading in readings)
    intransitive = all(reading.intransitive for reading in readings) and not auxiliary
    marks = f".{tags.INTRANSITIVE}" if intransitive else ""
    persons = _persons([reading for reading in readings if reading.person])
    conjugated = [f"auxiliary.{persons}"] * auxiliary + [f"verb.{persons}{marks}"] * (
        not only_auxiliary
    )
    leads = any(each.person == "3" and each.lemma == readings[0].lemma for each in readings)
    if leads:
        yield from conjugated
    for mood, tense, family in (
        ("infinitive", "", "infinitive"),
        ("participle", "present", "gerund"),
        ("participle", "past", "participle"),
    ):
        if any((reading.mood, reading.tense) == (mood, tense) for reading in readings):
            serves = auxiliary and (only_auxiliary or family != "participle")
            yield f"{family}.{tags.AUXILIARY}" if serves else family + marks * (tense != "past")
    if persons and not leads:
        yield from conjugated


def _persons(readings: Sequence[Reading]) -> str:
    """Such as `13s`. An imperative counts only where the form is nothing else."""
    stated = [reading for reading in readings if reading.mood != "imperative"] or readings
    groups = (
        ("".join(sorted({each.person for each in stated if each.number == number})), number)
        for number in "sp"
    )
    return ".".join(persons + number for persons, number in groups if persons)


def _frequent_verbs(readings: Mapping[str, Sequence[Reading]]) -> dict[str, int]:
    """Their ranks. A shared form counts for neither verb, or `suivre` would profit from `suis`."""
    totals: dict[str, float] = {}
    for found in readings.values():
        verbs = {each.lemma: each.frequency for each in found if each.upos == "VERB"}
        if len(verbs) == 1:
            lemma, frequency = verbs.popitem()
            totals[lemma] = totals.get(lemma, 0) + frequency
    ranked = sorted(totals, key=lambda lemma: (-totals[lemma], lemma))
    return {lemma: rank for rank, lemma in enumerate(ranked[:VERBS])}


def _prenominal_lemmas(readings: Mapping[str, Sequence[Reading]]) -> Collection[str]:
    lemmas = set()
    for row in read_table("fr/papers/limsi/prenominal_adjectives.tsv", ["lemmas"]):
        for lemma in row["lemmas"].split():
            if not any(each.upos == "ADJ" for each in readings.get(lemma, ())):
                raise row.error(f"{lemma} is not an adjective of words/open/adjectives.tsv")
            lemmas.add(lemma)
    return lemmas
