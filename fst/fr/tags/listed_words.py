"""The entries that take precedence over the open classes.

They are for function words, for words whose tags the tagger amends, and for the words that the
treebanks show often enough to have weights of their own.
"""

import re
import unicodedata
from collections.abc import Container

from fst.cache import cached
from fst.fr.tags.entries import DICTIONARY, RAREST, Entry, merged, rarity
from fst.fr.tags.open_words import UNSEEN, open_entries
from fst.fr.tags.tags import CATEGORIES, FINITE, Tag, parse_tag
from fst.fr.words import categories
from fst.fr.words.closed_classes import closed_readings
from fst.fr.words.open_classes import frequencies
from fst.fr.words.reading import Reading
from fst.tables import Row, read_table

VOCABULARY = "fr/tags/words.tsv"

INVERTED = "inverted"
_USES = {(upos, category): use for (upos, use), category in reversed(CATEGORIES.items())}


@cached
def listed_entries() -> dict[str, str]:
    closed = _closed_tags()
    changes = read_table("fr/tags/readings.tsv", ["forms", "changes"])
    vocabulary = read_table(VOCABULARY, ["form"], ["tags"])
    changed = [form for row in changes for form in row["forms"].split()]
    forms = sorted({*closed, *changed, *(row["form"] for row in vocabulary)})
    spellings = [*forms, *map(_without_accents, forms)]
    found = list(open_entries(spellings))
    opened = {form: entry for form, entry, _ in found}
    tags = {form: dict(opened[form].rarities) if form in opened else {} for form in forms}
    counts, open_counts = frequencies(), {form: count + UNSEEN for form, _, count in found}
    for form, own in closed.items():
        ratio = sum(counts[upos].get(form, 0) for upos in counts) / open_counts.get(form, 1)
        tags[form] = _beside_function_word(tags[form], own, rarity(max(ratio, 1)))
    for row in vocabulary:
        for label in row["tags"].split():
            tags[row["form"]].setdefault(_tag(row, label), 0)
    for row in changes:
        for form in row["forms"].split():
            tags[form] = _changed(tags[form], row)
    anchors = _anchors()
    entries = {}
    for form, ranks in tags.items():
        anchored = {
            tag._replace(word=anchors.get((tag.part, form), tag.word)): rank
            for tag, rank in ranks.items()
        }
        if anchored:
            traits = opened[form].traits if form in opened else ()
            entries[form] = str(Entry(DICTIONARY, anchored, traits, form))
    return _unaccented(entries, opened) | entries


def _beside_function_word(ranks: dict[Tag, int], own: list[Tag], handicap: int) -> dict[Tag, int]:
    """A function word's own tags, and its open ones, which are rarer by `handicap`."""
    parts = {tag.part for tag in own} | {tag.upos for tag in own if tag.use == "neg"}
    others = {tag: min(rank + handicap, RAREST) for tag, rank in ranks.items()}
    return {tag: others[tag] for tag in others if tag.part not in parts} | dict.fromkeys(own, 0)


def _unaccented(entries: dict[str, str], words: Container[str]) -> dict[str, str]:
    """`etre` and `deja` have the entries of `être` and `déjà`, as no word is spelled so."""
    bare = {_without_accents(form): entry for form, entry in entries.items()}
    return {form: entry for form, entry in bare.items() if form not in words}


def _without_accents(form: str) -> str:
    letters = unicodedata.normalize("NFD", form)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _tag(row: Row, label: str) -> Tag:
    try:
        return parse_tag(label)
    except ValueError as error:
        raise row.error(str(error)) from None


def _changed(ranks: dict[Tag, int], row: Row) -> dict[Tag, int]:
    for change in row["changes"].split():
        found = re.fullmatch(rf"([+-])([^/]+)(?:/([0-{RAREST}]))?", change)
        if not found:
            raise row.error(f"{change!r} must read +TAG, +TAG/RARITY or -PART")
        tag = _tag(row, found[2])
        ranks = {other: rank for other, rank in ranks.items() if other.part != tag.part}
        if found[1] == "+":
            ranks[tag] = int(found[3] or 0)
    return ranks


def _anchors() -> dict[tuple[str, str], str]:
    rows = read_table("fr/tags/anchors.tsv", ["part", "name", "forms"])
    return {
        (_tag(row, row["part"]).part, form): row["name"]
        for row in rows
        for form in row["forms"].split()
    }


def _closed_tags() -> dict[str, list[Tag]]:
    """Function words, and the forms that they take after a hyphen: `-il`, `-t-on`, `-là`."""
    found: dict[str, list[Tag]] = {}
    for form, readings in closed_readings().items():
        for reading in readings:
            tag = _closed_tag(reading)
            found.setdefault(form, []).append(tag)
            is_object = form in ("moi", "toi")
            if tag.use in ("subj", "obj") or is_object or reading.kind == "deictic":
                inverted = tag._replace(use="obj" if is_object else tag.use, word=INVERTED)
                if tag.use != "subj":
                    inverted = inverted._replace(person="", gender="", number="")
                found.setdefault(f"-{form}", []).append(inverted)
                if tag.use == "subj":
                    found.setdefault(f"-t-{form}", []).append(inverted)
    return {
        form: [
            merged(tag for tag in tags if tag.part == part)
            for part in sorted({tag.part for tag in tags})
        ]
        for form, tags in found.items()
    }


def _closed_tag(reading: Reading) -> Tag:
    """Only what a verb or a noun must agree with is kept of the features."""
    if reading.category == categories.VERB:
        return Tag("VERB", FINITE, word="voici")
    use = _USES[reading.upos, reading.category]
    if use == "subj":
        return Tag(reading.upos, use, reading.person, "", reading.number)
    if reading.upos in ("DET", "ADP"):
        return Tag(reading.upos, use, "", reading.gender, reading.number)
    if reading.upos in ("PRON", "NUM") and use in ("", "noun"):
        return Tag(reading.upos, use, number=reading.number)
    return Tag(reading.upos, use)
