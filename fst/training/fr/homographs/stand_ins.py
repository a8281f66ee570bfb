"""Makes labelled sentences from plain text, by putting a homograph in the place of a stand-in.

`tournent` can only be a verb, so `Les roues tournent` gives `Les roues couvent` with no annotator.
"""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from fst.cache import once
from fst.fr.phones.homographs.forms import SHARES, families, homographs
from fst.fr.tags.entries import DICTIONARY, parse_entry
from fst.fr.tags.tags import FINITE
from fst.training.fr.homographs.occurrences import Corpora, Occurrence, is_held_out
from fst.training.fr.tags.corpora import read_treebanks
from fst.training.fr.tags.disguises import read_entries, sure_tag

# The treebanks' news and encyclopaedia are short, and nearest to what users read.
MODERN_WEIGHT = 5
LINES_PER_CORPUS = 60_000
LINES_PER_WORD = 500
LENGTHS = range(25, 260)
MOST_PER_WORD = 80
# How often a sentence is cut down to a title that starts with the homograph.
TITLE_RATE = 0.06
VOWELS = tuple("aàâeéèêiîoôuyh")
# The words that stand before `nord` or `sud`, as they are before a vowel.
ELIDED = {"le ": "l'", "du ": "de l'", "au ": "à l'"}


class Site(NamedTuple):
    """A stand-in. `phrase_end` is where a title that started with it would end, if one can."""

    text: str
    start: int
    end: int
    phrase_end: int | None


# By stand-in, and by whether it starts with a vowel.
Sites = defaultdict[tuple[str, bool], list[Site]]


def stand_in_sentences(
    data: Path, corpora: Corpora, scale: float, seed: int
) -> Iterator[Occurrence]:
    """`scale` multiplies the families' sizes."""
    chance = random.Random(seed)
    treebanks = (each for each in read_treebanks(data, hold_out=True) if each.source != "speech")
    sites = _sites([line.text for each in treebanks for line in each.sentences], MODERN_WEIGHT)
    for lines in corpora.values():
        for key, found in _sites(sample_of(lines, scale, chance)).items():
            sites[key] += found
    yield from dict.fromkeys(_drawn(sites, scale, chance))


def _drawn(sites: Sites, scale: float, chance: random.Random) -> Iterator[Occurrence]:
    for name, family in families().items():
        forms = {form: each for form, each in homographs().items() if each.family == name}
        odds = [min(SHARES[each.frequency], SHARES["sometimes"]) for each in forms.values()]
        for form in chance.choices(list(forms), odds, k=round(family.size * scale)):
            is_other = chance.random() * 100 < SHARES[forms[form].frequency]
            stand_ins = family.other_stand_ins if is_other else family.word_stand_ins
            pools = [pool for each in stand_ins if (pool := _pool(sites, each, form))]
            if pools:
                yield substituted(chance.choice(chance.choice(pools)), form, is_other, chance)


def _named() -> set[str]:
    lists = ((*each.word_stand_ins, *each.other_stand_ins) for each in families().values())
    return {stand_in for each in lists for stand_in in each}


def sample_of(lines: Sequence[str], scale: float, chance: random.Random) -> list[str]:
    """Some lines at random, and more of those that have one of the named words."""
    usable = sorted(set(filter(_is_usable, lines)))
    chance.shuffle(usable)
    size = round(LINES_PER_CORPUS * scale)
    sample, wanted = usable[:size], dict.fromkeys(_named(), LINES_PER_WORD)
    for line in usable[size:]:
        if found := [word for word in wanted.keys() & re.findall(r"\w+", line) if wanted[word]]:
            wanted[min(found)] -= 1
            sample.append(line)
    return sample


def _is_usable(line: str) -> bool:
    is_sentence = len(line) in LENGTHS and line[0].isupper() and line.isprintable()
    return is_sentence and "=" not in line and "#" not in line and not is_held_out(line)


def _pool(sites: Sites, stand_in: str, form: str) -> list[Site]:
    """A tag's words start as the homograph does, with a vowel or not, so that elision holds."""
    return sites[stand_in, (stand_in if stand_in.islower() else form).startswith(VOWELS)]


def _sites(lines: Sequence[str], weight: int = 1) -> Sites:
    named = _named()
    sites: Sites = defaultdict(list)
    uses: Counter[str] = Counter()
    for line, seen in zip(lines, read_entries(lines), strict=True):
        phrase_end = len(line)
        for (start, end), entry in zip(seen.spans[::-1], seen.columns["entry"][::-1], strict=True):
            word, (tag, ends_phrase) = line[start:end].lower(), _described(entry)
            key = word if word in named else tag
            is_plain = line[start:end].islower() or key in (word, "PROPN") or not start
            is_wanted = key in named and (key == word or uses[word] < MOST_PER_WORD)
            if is_wanted and is_plain and word.isalpha():
                uses[word] += 1
                starts_title = key.startswith(("NOUN", "VERB.inf")) and end < phrase_end - 1
                site = Site(line, start, end, phrase_end if starts_title else None)
                sites[key, word.startswith(VOWELS)] += [site] * weight
                if key == word and tag in named:
                    sites[tag, word.startswith(VOWELS)].append(site)
            if ends_phrase:
                phrase_end = start
    return sites


@once
def _described(label: str) -> tuple[str, bool]:
    """The word's only tag, if it is a plain word with one, and whether it ends a noun phrase."""
    entry = parse_entry(label)
    tag = sure_tag(entry) if entry.origin == DICTIONARY else None
    ends_phrase = any(each.use == FINITE or each.upos == "PUNCT" for each in entry.likely)
    return (tag.inflected if tag and tag.word in ("", "before") else ""), ends_phrase


def substituted(site: Site, form: str, is_other: bool, chance: random.Random) -> Occurrence:
    before, after = site.text[: site.start], site.text[site.end :]
    if site.phrase_end and chance.random() < TITLE_RATE:
        title = form.capitalize() + site.text[site.end : site.phrase_end].rstrip()
        return Occurrence(title, 0, form, is_other)
    if form.startswith(VOWELS) and (elided := ELIDED.get(before[-3:].lower())):
        before = before[:-3] + elided if before[-4:-3] in ("", " ") else before
    word = form.capitalize() if site.text[site.start].isupper() else form
    return Occurrence(before + word + after, len(before), form, is_other)
