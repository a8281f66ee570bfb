"""Makes training examples out of untagged text.

The treebanks hold few homographs, and almost no fiction. But a word with one plausible tag needs
no annotator: put a homograph or a made-up word of the same tag in its place, and the sentence
shows in which contexts that tag is the right one. The other words stay unlabelled.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate

from fst.fields import Fields
from fst.fr.tags.entries import DICTIONARY, RARITY_STEP, Entry, parse_entry
from fst.fr.tags.projections import OPEN_PARTS
from fst.fr.tags.tags import Tag
from fst.fr.tags.words import word_tiers
from fst.fr.tokens import layer
from fst.tiers import NULL
from fst.training.features import Observation, read_fields
from fst.training.fr.tags.corpora import labelled_word
from fst.training.treebank import Sentence

# A word's tag is taken as sure when every other is at least this rare.
SURE = 4
# How many homographs are put in for each that the text already has.
HOMOGRAPH_RATE = 1.0
MADE_UP_RATE = 0.04
# No French word starts so, and the ending that the guesser reads is left as it was.
MADE_UP_PREFIX = "zr"
SHORTEST_MADE_UP = 6

Token = tuple[str, Entry]


def read_entries(lines: Sequence[str]) -> list[Observation]:
    """The columns are `entry` and `sentence`."""

    def entries(fields: Fields) -> Fields:
        return {"entry": word_tiers(fields).entry}

    return read_fields([layer.tokens, entries], ["entry", "sentence"], lines)


def disguised_sentences(
    paragraphs: Sequence[str], observations: Sequence[Observation], seed: int
) -> Iterator[Sentence]:
    """The sentences in which a word was replaced. `read_entries` gives the observations."""
    sentences = [
        each for pair in zip(paragraphs, observations, strict=True) for each in _sentences(*pair)
    ]
    disguiser = Disguiser((token for _, tokens in sentences for token in tokens), seed)
    for gaps, tokens in sentences:
        changes, text, words = disguiser.disguise(tokens), "", []
        for position, (gap, (form, _)) in enumerate(zip(gaps, tokens, strict=True)):
            text += gap
            if position in changes:
                form, tag = changes[position]
                words.append(labelled_word(form, len(text), tag))
            text += form
        if words:
            yield Sentence(text, words)


def _sentences(paragraph: str, seen: Observation) -> Iterator[tuple[list[str], list[Token]]]:
    """For each sentence: the blanks before each token, and the tokens."""
    gaps, tokens, cursor = [], [], 0
    columns = zip(seen.spans, seen.columns["entry"], seen.columns["sentence"], strict=True)
    for (start, end), entry, ending in columns:
        gaps.append(paragraph[cursor:start])
        tokens.append((paragraph[start:end], parse_entry(entry)))
        cursor = end
        if ending != NULL or end == seen.spans[-1][1]:
            yield gaps, tokens
            gaps, tokens = [], []


def _is_content_word(token: Token) -> bool:
    form, entry = token
    is_open = all(tag.part in OPEN_PARTS for tag in entry.rarities)
    return form.isalpha() and form.islower() and entry.origin == DICTIONARY and is_open


def sure_tag(entry: Entry) -> Tag | None:
    plausible = [tag for tag, rank in entry.rarities.items() if rank < SURE]
    return plausible[0] if len(plausible) == 1 else None


def _is_homograph(entry: Entry) -> bool:
    """Whether a participle is an adjective is a convention, which only the treebanks can teach."""
    parts = {tag.part for tag in entry.rarities}
    return len(parts) > 1 and not {"ADJ", "VERB.pp"} <= parts


class Disguiser:
    """Draws each tag's homographs as often as the text itself is expected to use them so."""

    def __init__(self, tokens: Iterable[Token], seed: int) -> None:
        self._random = random.Random(seed)
        sure: Counter[Tag | None] = Counter()
        shares: defaultdict[Tag, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
        for form, entry in filter(_is_content_word, tokens):
            sure[sure_tag(entry)] += 1
            if _is_homograph(entry) and not sure_tag(entry):
                odds = {tag: RARITY_STEP**-rank for tag, rank in entry.rarities.items()}
                for tag in odds:
                    shares[tag][form] += odds[tag] / sum(odds.values())
        self._pools = {
            tag: (list(forms), list(accumulate(forms.values())))
            for tag, forms in shares.items()
            if sure[tag]
        }
        self._rates = {
            tag: HOMOGRAPH_RATE * totals[-1] / sure[tag] for tag, (_, totals) in self._pools.items()
        }

    def disguise(self, sentence: Sequence[Token]) -> dict[int, tuple[str, Tag]]:
        """By position: the form to put there, and its tag."""
        changes = {}
        for position, (form, entry) in enumerate(sentence):
            tag = sure_tag(entry) if _is_content_word((form, entry)) else None
            if tag is None or tag.upos in ("PROPN", "X"):
                continue
            if self._random.random() < self._rates.get(tag, 0):
                forms, totals = self._pools[tag]
                changes[position] = (self._random.choices(forms, cum_weights=totals)[0], tag)
            elif len(form) >= SHORTEST_MADE_UP and self._random.random() < MADE_UP_RATE:
                changes[position] = (MADE_UP_PREFIX + form, tag)
        return changes
