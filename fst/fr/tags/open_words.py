"""The entries of the open classes. Nothing here reads the tables of function words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from statistics import fmean

from fst.cache import cached, once
from fst.fr.tags.entries import DICTIONARY, Entry, merged, rarities
from fst.fr.tags.tags import FINITE, INFINITIVE, PAST_PARTICIPLE, PRESENT_PARTICIPLE, Tag
from fst.fr.words.open_classes import open_readings
from fst.fr.words.reading import Reading
from fst.lookups import lookup
from fst.stages import stage
from fst.tables import read_table
from fst.tiers import NULL, TEXT, Tier

# Frequencies are per million words. A reading that Lexique never met gets this much,
UNSEEN = 0.03
# and every reading gets this share of its lemma's frequency, divided among the lemma's forms.
LEMMA_SHARE = 0.05
# A reading this many times rarer than another, and never met, is not worth a candidate.
NEGLIGIBLE = 2000
RARE_WORD = 0.5

NAME, RARE, INTRANSITIVE = "name", "rare", "intransitive"


@once
def word_classes(role: str) -> dict[tuple[str, str], str]:
    """By UPOS and lemma: the class that is kept in the `tag`, or as a `trait` of the entry."""
    rows = read_table("fr/tags/open-classes.tsv", ["class", "role", "upos", "lemmas"])
    return {
        (row["upos"], lemma): row["class"]
        for row in rows
        if row.one_of("role", ("tag", "trait")) == role
        for lemma in row["lemmas"].split()
    }


def open_tag(reading: Reading, classes: Mapping[tuple[str, str], str]) -> Tag:
    word = classes.get(("VERB" if reading.mood else reading.upos, reading.lemma), "")
    if reading.mood == "infinitive":
        return Tag(reading.upos, INFINITIVE, word=word)
    if reading.mood == "participle" and reading.tense == "present":
        return Tag(reading.upos, PRESENT_PARTICIPLE, word=word)
    if reading.mood == "participle":
        return Tag(reading.upos, PAST_PARTICIPLE, "", reading.gender, reading.number, word)
    if reading.mood:
        # First and second persons singular are mostly spelled alike.
        person = "" if reading.number == "s" and reading.person != "3" else reading.person
        return Tag(reading.upos, FINITE, person, "", reading.number, word)
    return Tag(reading.upos, "", "", reading.gender, reading.number, word)


def open_entries(forms: Sequence[str] | None = None) -> Iterator[tuple[str, Entry, float]]:
    """Each form, or each of `forms` that is listed, with its entry and its frequency."""
    readings = open_readings()
    classes, trait_classes = word_classes("tag"), word_classes("trait")
    means = _mean_frequencies(readings.values())
    for form in readings if forms is None else filter(readings.__contains__, forms):
        common = [each for each in readings[form] if each.upos != "PROPN"]
        traits = {NAME for each in readings[form] if each.upos == "PROPN" and each.kind != "rare"}
        if not common:
            if traits:
                yield form, Entry(DICTIONARY, {Tag("PROPN"): 0}), 0.0
            continue
        groups: dict[tuple[str, ...], list[Tag]] = {}
        weights: dict[tuple[str, ...], float] = {}
        top = max(each.frequency for each in common)
        for each in common:
            lemma = (each.upos, each.lemma)
            weight = each.frequency + UNSEEN + LEMMA_SHARE * means[lemma]
            if each.frequency or weight * NEGLIGIBLE > top:
                tag = open_tag(each, classes)
                key = (tag.upos, tag.use, tag.word)
                groups.setdefault(key, []).append(tag)
                weights[key] = max(weight, weights.get(key, 0))
                if lemma in trait_classes:
                    traits.add(trait_classes[lemma])
        verbs = [each for each in common if each.mood]
        if top and verbs and all(each.intransitive for each in verbs):
            traits.add(INTRANSITIVE)
        if top < RARE_WORD and len(verbs) < len(common):
            traits.add(RARE)
        ranks = rarities({merged(tags): weights[key] for key, tags in groups.items()})
        # Before an infinitive, the treebanks take `faire` as an auxiliary.
        ranks |= {tag._replace(upos="AUX"): ranks[tag] for tag in ranks if tag.word == "faire"}
        yield form, Entry(DICTIONARY, ranks, tuple(sorted(traits))), top


def _mean_frequencies(forms: Iterable[Sequence[Reading]]) -> dict[tuple[str, str], float]:
    """By UPOS and lemma, over the lemma's forms."""
    found: defaultdict[tuple[str, str], list[float]] = defaultdict(list)
    for readings in forms:
        for lemma, frequency in {(r.upos, r.lemma): r.frequency for r in readings}.items():
            found[lemma].append(frequency)
    return {lemma: fmean(frequencies) for lemma, frequencies in found.items()}


def open_dictionary(key: Tier) -> Tier:
    """Each word's entry, or null."""
    machine, labels = _dictionary("tag.open")
    return stage("tag.open", "word", machine, [key], labels)


@cached
def _dictionary(name: str) -> tuple[bytes, tuple[str, ...]]:
    built = lookup(name, TEXT, {form: str(entry) for form, entry, _ in open_entries()}, NULL)
    return built.parts[0].machine, built.inventory
