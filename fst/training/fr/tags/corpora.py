"""The training text, and which of the tagger's labels each reference word admits."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from fst.errors import GrammarError
from fst.fields import UPOS
from fst.fr.tags.tags import (
    CATEGORIES,
    FINITE,
    INFINITIVE,
    PAST_PARTICIPLE,
    PRESENT_PARTICIPLE,
    Tag,
)
from fst.tables import read_table
from fst.training.treebank import Sentence, Word, read_treebank

GSD, SEQUOIA_DEV = "treebanks/fr_gsd-ud-dev.conllu", "treebanks/fr_sequoia-ud-dev.conllu"
FIFTHS_KEPT = {GSD: 4, SEQUOIA_DEV: 0}
NOVELS = "text/fr-novels.txt"
EXAMPLES = "fr/tags/examples.txt"
EXAMPLE_IMPORTANCE = 2.0
# In the place of a UPOS: all that a homograph's pronunciation tells of its tag.
VERBAL, NOT_VERBAL = "verbal", "not verbal"

# Each treebank's source and importance. GSD is small and the most varied, so it counts more.
TREEBANKS = {
    GSD: ("", 1.6),
    "treebanks/fr_sequoia-ud-train.conllu": ("", 1.0),
    SEQUOIA_DEV: ("", 1.0),
    "treebanks/fr_fqb-*.conllu": ("questions", 0.6),
    "treebanks/fr_parisstories-*.conllu": ("speech", 0.4),
    "rhapsodie/*.conllu": ("speech", 0.4),
}

_PRONOUN_USES = {
    **dict.fromkeys(("nsubj", "subj", "expl:subj"), "subj"),
    **dict.fromkeys(("obj", "iobj", "expl", "comp:obj", "comp:obl"), "obj"),
    **dict.fromkeys(("obl", "nmod", "dislocated", "conj", "appos", "root", "comp"), "stress"),
}


class Corpus(NamedTuple):
    """`source` is empty for the corpora whose conventions the shipped weights follow."""

    source: str
    importance: float
    sentences: list[Sentence]


def read_treebanks(data: Path, hold_out: bool) -> list[Corpus]:
    """The treebanks. `hold_out` leaves out the last fifth of GSD and Sequoia's dev set."""
    corpora = []
    for pattern, (source, importance) in TREEBANKS.items():
        paths = sorted(data.glob(pattern))
        if not paths:
            raise GrammarError("no such corpus", str(data / pattern))
        sentences = [sentence for path in paths for sentence in read_treebank(path)]
        kept = sentences[: _first_held_out(pattern, sentences)] if hold_out else sentences
        corpora.append(Corpus(source, importance, kept))
    return corpora


def read_held_out(data: Path) -> dict[str, list[Sentence]]:
    """By treebank: the sentences that measure the tagger."""
    treebanks = {path: read_treebank(data / path) for path in (GSD, SEQUOIA_DEV)}
    return {path: each[_first_held_out(path, each) :] for path, each in treebanks.items()}


def _first_held_out(path: str, sentences: list[Sentence]) -> int:
    return len(sentences) * FIFTHS_KEPT.get(path, 5) // 5


def read_novels(data: Path) -> list[str]:
    """A paragraph a line."""
    return [line for line in (data / NOVELS).read_text(encoding="utf-8").splitlines() if line]


def read_examples() -> Corpus:
    """The project's own sentences, in which `<ferme/VERB>` or `<nous/PRON.obj>` labels a word."""
    sentences = []
    for row in read_table(EXAMPLES, ["sentence"]):
        text, *pieces = re.split(r"<([^<>/]+)/([^<>]+)>", row["sentence"])
        words = []
        for form, label, rest in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
            upos, _, use = label.partition(".")
            if upos not in UPOS or (use and (upos, use) not in CATEGORIES):
                raise row.error(f"{label!r} is neither a UPOS nor a part of speech")
            words.append(labelled_word(form, len(text), Tag(upos, use)))
            text += form + rest
        sentences.append(Sentence(text, words))
    return Corpus("", EXAMPLE_IMPORTANCE, sentences)


def labelled_word(form: str, start: int, tag: Tag) -> Word:
    return Word(form, start, tag.upos, {"Use": tag.use}, lemma="", relation="")


def admitted(word: Word, candidates: Iterable[Tag]) -> list[Tag]:
    """The candidates with the word's UPOS, narrowed to its use where the reference tells it."""
    if word.upos in (VERBAL, NOT_VERBAL):
        return [tag for tag in candidates if (tag.upos in ("VERB", "AUX")) == (word.upos == VERBAL)]
    same = [tag for tag in candidates if tag.upos == word.upos]
    use = _use(word)
    return [tag for tag in same if tag.use == use] or same


def _use(word: Word) -> str | None:
    if "Use" in word.features:
        return word.features["Use"] or None
    if word.upos == "PRON":
        relation = word.relation.partition("@")[0]
        return _PRONOUN_USES.get(relation) or _PRONOUN_USES.get(relation.partition(":")[0])
    form = word.features.get("VerbForm", "")
    if form == "Part":
        return PRESENT_PARTICIPLE if word.form.lower().endswith("ant") else PAST_PARTICIPLE
    return {"Fin": FINITE, "Inf": INFINITIVE}.get(form)
