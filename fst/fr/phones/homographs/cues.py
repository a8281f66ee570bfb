"""The tests on a token with which the homograph rules are written.

A token's tag and word are merged into one label, so that the rules need not provide for impossible
tokens such as a plural verb spelled `le`.
"""

from fst.fr.phones.homographs.model import Context
from fst.fr.tags.entries import parse_entry
from fst.fr.tags.listed_words import listed_entries
from fst.fr.tags.tags import parse_tag, tag_test
from fst.lookups import lookup, suffix_lookup
from fst.patterns import END, START, Predicate
from fst.stages import table
from fst.tiers import NULL
from fst.word_sets import read_sets

# Words with these endings make a set of their own, unless they are homographs.
ENDINGS = {"ent": "-ent", "tions": "-tions", "ment": NULL, "vent": NULL}
CONTENT_WORD = "dictionary NOUN ADJ ADV VERB.fin"


class Cues:
    def __init__(self, context: Context) -> None:
        self._sets = read_sets("fr/phones/homographs/words.tsv")
        words = {word: word for each in self._sets.values() for word in each}
        self._sets |= {ending: [ending] for ending in ENDINGS.values()}
        listed = lookup("homograph.listed", context.key, words, NULL)
        ending = suffix_lookup("homograph.ending", context.key, ENDINGS, NULL, stem=2)
        word = table("homograph.named", [listed, context.form, ending], _named)
        entries = listed_entries()
        self._tokens = table(
            "homograph.token",
            [context.tag, word],
            lambda tag, word: f"{_feasible(tag, word, entries)} {word}",
        )
        self.finite = self.tagged("VERB.fin AUX.fin")
        self.clitics = self.tagged("PRON.obj ADV.neg:ne").star
        self.pause = self.tagged("PUNCT")
        self.linker = self.tagged("SCONJ PRON.rel ADP.rel")
        self.opening = START | self.pause | self.linker | self.tagged("CCONJ")
        self.closing = END | self.pause

    def word(self, *sets: str) -> Predicate:
        """Matches a word of one of these sets of words.tsv."""
        words = {word for name in sets for word in self._sets[name]}
        return self._tokens.where(lambda label: label.split()[1] in words)

    def tagged(self, names: str) -> Predicate:
        """Matches a token whose tag fits one of `names`, such as `ADJ VERB.pp`."""
        return self._tokens.where(lambda label: tag_test(names)(parse_tag(label.split()[0])))

    def inflected(self, feature: str) -> Predicate:
        """Matches a token whose form shows this gender or number."""
        return self._tokens.where(lambda label: feature in parse_tag(label.split()[0]).agreement)


def _named(word: str, form: str, ending: str) -> str:
    return ending if word == form == NULL else word


def _feasible(label: str, word: str, entries: dict[str, str]) -> str:
    """A named word keeps to its own tags."""
    if word == NULL:
        return label
    entry = parse_entry(entries.get(word, CONTENT_WORD))
    fitting = (tag for tag in entry.rarities if tag.part == parse_tag(label).part)
    return str(next(fitting, entry.likely[0]))
