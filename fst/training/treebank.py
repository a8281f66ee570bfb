"""Read a CoNLL-U treebank as raw text with a label on each written word."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from conllu import Token
from conllu.exceptions import ParseException
from conllu.parser import parse_sentences, parse_token_and_metadata

from fst.errors import GrammarError

# Training does not read these columns, and parsing them would take most of the time.
_VERBATIM = dict.fromkeys(("head", "deps", "misc"), lambda cells, index: cells[index])
# What precedes the first letter of a word: the hyphens of an inverted pronoun, an apostrophe.
_LEADING_MARKS = re.compile(r"-t-|\W*(?=\w)|")


@dataclass(frozen=True)
class Word:
    """A written word. A contraction has the labels of its first part."""

    form: str
    start: int
    upos: str
    features: Mapping[str, str]
    lemma: str
    relation: str

    @property
    def anchor(self) -> int:
        """The offset that decides which token stands for this word."""
        marks = _LEADING_MARKS.match(self.form)
        return self.start + (marks.end() if marks else 0)


@dataclass(frozen=True)
class Sentence:
    text: str
    words: Sequence[Word]

    def words_of(self, spans: Sequence[tuple[int, int]]) -> list[Word | None]:
        """For each token's span, the first word anchored in it, if any."""
        anchored = {word.anchor: word for word in self.words}
        return [
            next((anchored[offset] for offset in range(start, end) if offset in anchored), None)
            for start, end in spans
        ]


def read_treebank(path: Path) -> list[Sentence]:
    """The sentences whose words can all be found, in order, in their `# text` line."""
    sentences = []
    with path.open(encoding="utf-8-sig") as stream:
        for number, block in enumerate(parse_sentences(stream), 1):
            try:
                rows = parse_token_and_metadata(block, field_parsers=_VERBATIM)
                text = rows.metadata.get("text", "")
                words = _locate(text, rows)
            except (ParseException, KeyError) as error:
                cause = f"no column {error}" if isinstance(error, KeyError) else error
                raise GrammarError(f"sentence {number}: {cause}", str(path)) from None
            if words:
                sentences.append(Sentence(text, words))
    return sentences


def _locate(text: str, rows: Sequence[Token]) -> list[Word]:
    words, cursor, covered = [], 0, 0
    for index, row in enumerate(rows):
        first, link, last = (row["id"], "", row["id"]) if isinstance(row["id"], int) else row["id"]
        if link == "." or (not link and first <= covered):
            continue
        start = text.find(row["form"], cursor)
        if start < 0:
            return []
        cursor, covered = start + len(row["form"]), last
        head = rows[index + bool(link)]
        features = head["feats"] or {}
        words.append(
            Word(row["form"], start, head["upos"], features, head["lemma"], head["deprel"])
        )
    return words
