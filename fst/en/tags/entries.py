"""Looks a word up for the tagger: the tags that it may have, and what is known of it."""

from fst.en.tags.tags import TAGS, upos_of
from fst.en.words.lexicon import RANKS, TAGS_OF_READING, profiles, treebank_words
from fst.fields import UPOS
from fst.lookups import lookup
from fst.stages import word_stage
from fst.strings import ANYTHING, chain, either, label, replace
from fst.tiers import NULL, Tier
from fst.word_sets import members

UNKNOWN = "<unknown>"
IMPOSED = {f"<{upos}>": upos for upos in UPOS}  # Entries for the words of a user's lexicon.
GUESSABLE = tuple(
    tag
    for tag in TAGS
    if upos_of(tag) in ("NOUN", "PROPN", "ADJ", "VERB", "NUM", "INTJ", "PUNCT", "SYM", "X", "ADV")
    and tag not in ("ADV.wh", "VERB.present")
)
TRUSTED = 20  # A word seen this often in the treebank is never guessed to be a name.
NEIGHBOURS = 250  # So many of the commonest words count as themselves beside another word.
PIVOTS = 45  # So many ambiguous words have weights of their own for each context.


class Entries:
    """The labels of the `entry` tier: a word of the treebank, a `<profile>`, or `UNKNOWN`."""

    def __init__(self) -> None:
        self.seen = treebank_words()
        for _, word, tag in members("en/words/extra-tags.tsv", TAGS):
            self.seen.setdefault(word, {}).setdefault(tag, 0)
        self._profiles = profiles()
        self.neighbours = set(list(self.seen)[:NEIGHBOURS])
        self.pivots = set(sorted(self.seen, key=self._minority, reverse=True)[:PIVOTS])

    def tier(self, key: Tier, user_tag: Tier) -> Tier:
        """Each token's entry. A user's tag replaces the word before it is looked up."""
        kept = chain(replace(label(user_tag.labels, NULL), ""), ANYTHING)
        replaced = [
            replace(label(user_tag.labels, upos) + ANYTHING, entry)
            for entry, upos in IMPOSED.items()
        ]
        headword = word_stage("headword", either(kept, *replaced).rmepsilon(), [user_tag, key])
        labels = {word: f"<{profile}>" for word, profile in self._profiles.items()}
        labels |= {word: word for word in [*self.seen, *IMPOSED]}
        return lookup("entry", headword, labels, UNKNOWN)

    def source(self, entry: str) -> str:
        if entry in IMPOSED:
            return "user"
        return "suffix guesser" if entry == UNKNOWN else "dictionary"

    def word(self, entry: str) -> str | None:
        return entry if entry in self.seen else None

    def profile(self, entry: str) -> str:
        if entry in self.seen:
            return self._profiles.get(entry, "")
        return "" if entry == UNKNOWN or entry in IMPOSED else entry[1:-1]

    def ranks(self, entry: str) -> dict[str, str]:
        """The rank of each of the entry's open-class readings."""
        pairs = (item.partition(":") for item in self.profile(entry).split())
        return {reading: rank for reading, _, rank in pairs}

    def likely_tags(self, entry: str) -> set[str]:
        readings = (tag for reading in self.ranks(entry) for tag in TAGS_OF_READING[reading])
        return {*self.seen.get(entry, ()), *readings}

    def candidates(self, entry: str) -> list[str]:
        if entry == UNKNOWN:
            return list(GUESSABLE)
        if entry in IMPOSED:
            return [tag for tag in TAGS if upos_of(tag) == IMPOSED[entry]]
        tags = self.likely_tags(entry)
        if sum(self.seen.get(entry, {}).values()) < TRUSTED:
            tags |= {"PROPN"}
        for twins in ({"VERB.base", "VERB.present"}, {"VERB.past", "VERB.participle"}):
            tags |= twins if tags & twins else set()
        return [tag for tag in TAGS if tag in tags]

    def usual_tag(self, entry: str) -> str:
        """The commonest tag of a treebank word, or that of the main reading of another."""
        if counts := self.seen.get(entry):
            return max(counts, key=counts.__getitem__)
        if ranks := self.ranks(entry):
            return TAGS_OF_READING[min(ranks, key=lambda each: list(RANKS).index(ranks[each]))][0]
        return self.candidates(entry)[0]

    def outline(self, entry: str) -> str:
        """What a neighbour sees: a common word, or a usual tag and whether a verb may rival it."""
        if entry in self.neighbours:
            return entry
        if entry == UNKNOWN:
            return UNKNOWN
        usual, others = self.usual_tag(entry), set(map(upos_of, self.likely_tags(entry)))
        rivals = others & {"NOUN", "VERB"} - {upos_of(usual)}
        return "|".join([usual, *sorted(rivals)])

    def _minority(self, word: str) -> int:
        """How often the word has another universal tag than its commonest."""
        usual = upos_of(self.usual_tag(word))
        return sum(count for tag, count in self.seen[word].items() if upos_of(tag) != usual)
