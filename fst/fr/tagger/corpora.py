"""The training text, and which of the tagger's labels each reference word admits."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fst.errors import GrammarError
from fst.fr.tagger.tags import FINITE, INFINITIVE, PAST_PARTICIPLE, PRESENT_PARTICIPLE, Tag
from fst.training.treebank import Sentence, Word, read_treebank


class Corpus(NamedTuple):
    """`source` is empty for the corpora whose conventions the shipped weights follow."""

    name: str
    source: str
    importance: float
    sentences: list[Sentence]


GSD, SEQUOIA_DEV = "treebanks/fr_gsd-ud-dev.conllu", "treebanks/fr_sequoia-ud-dev.conllu"
GSD_FIFTHS_KEPT = 4

# Files, source and importance.
FILES = {
    "gsd": (GSD, "", 1.6),
    "sequoia": ("treebanks/fr_sequoia-ud-train.conllu", "", 1.0),
    "sequoia-dev": (SEQUOIA_DEV, "", 1.0),
    "fqb": ("treebanks/fr_fqb-*.conllu", "questions", 0.6),
    "parisstories": ("treebanks/fr_parisstories-*.conllu", "speech", 0.4),
    "rhapsodie": ("rhapsodie/*.conllu", "speech", 0.4),
}

_PRONOUN_USES = {
    **dict.fromkeys(("nsubj", "subj"), "subj"),
    **dict.fromkeys(("obj", "iobj", "expl", "comp:obj", "comp:obl"), "obj"),
    **dict.fromkeys(("obl", "nmod", "dislocated", "conj", "appos", "root", "comp"), "stress"),
}


def read_corpora(data: Path, hold_out: bool) -> tuple[list[Corpus], list[Corpus]]:
    """The corpora to train on, and those held out: the last fifth of GSD, and Sequoia's dev set."""
    corpora = {corpus.name: corpus for corpus in _corpora(data)}
    if not hold_out:
        return list(corpora.values()), []
    gsd = corpora["gsd"]
    cut = len(gsd.sentences) * GSD_FIFTHS_KEPT // 5
    corpora["gsd"] = gsd._replace(sentences=gsd.sentences[:cut])
    held = [gsd._replace(sentences=gsd.sentences[cut:]), corpora.pop("sequoia-dev")]
    return list(corpora.values()), held


def _corpora(data: Path) -> Iterator[Corpus]:
    for name, (pattern, source, importance) in FILES.items():
        paths = sorted(data.glob(pattern))
        if not paths:
            raise GrammarError("no such corpus", str(data / pattern))
        yield Corpus(name, source, importance, [s for path in paths for s in read_treebank(path)])


def admitted(word: Word, candidates: list[Tag]) -> list[Tag]:
    """The candidates with the word's UPOS, narrowed to its use where the reference tells it."""
    same = [tag for tag in candidates if tag.upos == word.upos]
    use = _use(word)
    return [tag for tag in same if tag.use == use] or same


def _use(word: Word) -> str | None:
    if word.upos == "PRON":
        relation = "subj" if word.relation == "expl:subj" else word.relation.partition("@")[0]
        return _PRONOUN_USES.get(relation) or _PRONOUN_USES.get(relation.partition(":")[0])
    form = word.features.get("VerbForm", "")
    if form == "Part":
        return PRESENT_PARTICIPLE if word.form.lower().endswith("ant") else PAST_PARTICIPLE
    return {"Fin": FINITE, "Inf": INFINITIVE}.get(form)
