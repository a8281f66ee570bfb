"""The predicates on words and their neighbours with which homographs are told apart.

All that is known of a token is merged into one label, its traits, so that the rules need not
provide for impossible tokens such as a plural verb spelled `le`.
"""

from collections import defaultdict

from fst.cache import cached
from fst.fields import Fields
from fst.fr.phones.alphabet import VERB, WORD
from fst.fr.phones.exceptions import homograph_rows
from fst.fr.words import categories
from fst.fr.words.open_classes import open_readings
from fst.lookups import dictionary_machine, suffix_lookup
from fst.patterns import ANY, END, START, Predicate
from fst.stages import scan, stage, table
from fst.tiers import NULL, Tier
from fst.word_sets import AND, Traits, read_sets, word_sets

FAMILY_ENDINGS = ("ent", "tions")
NOT_HOMOGRAPHS = (NULL, VERB, WORD)
FAMILIES = (
    *NOT_HOMOGRAPHS,
    *FAMILY_ENDINGS,
    *("two-verbs", "pressent", "er", "fier", "je-tu", "il", "est", "os", "plus", "tous"),
    *("fils", "jet", "pub", "punch", "cassis", "lacs", "forte", "chat"),
)
ENDINGS = {"s": "plural", "aux": "plural", "ées": "feminine+plural", "ies": "feminine+plural"}
VERB_ENDINGS = {"ent": "in-ent", "ment": NULL, "tions": "plural+in-tions"}
TRAIT_OF_CATEGORY = {
    categories.NOUN: "noun",
    categories.ADJECTIVE: "adjective",
    categories.PARTICIPLE: "participle",
    categories.INFINITIVE: "infinitive",
    categories.VERB: "finite",
    categories.AUXILIARY: "finite",
    categories.ADVERB: "adverb",
    categories.NEGATION: "adverb",
    categories.NUMERAL: "numeral",
    categories.SUBORDINATOR: "linker",
    categories.RELATIVE: "linker",
    categories.COORDINATOR: "coordinator",
    **dict.fromkeys(categories.PUNCTUATION, "punctuation"),
}
TRAIT_OF_SET = {
    **dict.fromkeys(("degree", "pas", "non", "suits"), "adverb"),
    **dict.fromkeys(("prenominal", "prenominal-plural"), "adjective"),
    **dict.fromkeys(("oriented", "kosher", "governs-infinitive", "invariable"), "noun"),
    **dict.fromkeys(("qui", "que"), "linker"),
    "et": "coordinator",
    "number": "numeral",
}
TRAITS_OF_FAMILY = {
    "est": ("copula",),
    "plus": ("degree", "adverb"),
    "tous": ("several",),
    **dict.fromkeys(("fils", "os", "jet", "pub", "punch", "cassis"), ("noun",)),
    "forte": ("adjective",),
    "tions": ("noun", "plural"),
}
# The tagger says which of these words are finite.
VERB_SETS = {"copula", "avoir", "modal", "often-negated"}


class Cues:
    def __init__(self, fields: Fields) -> None:
        key = fields["key"]
        self.families = stage("homograph.family", "word", _family_machine(), [key], FAMILIES)
        listed = word_sets("homograph.word", key, read_sets("fr/phones/homograph_words.tsv")).tier
        ending = suffix_lookup("homograph.ending", key, ENDINGS | VERB_ENDINGS, NULL, stem=2)
        tagged = table("homograph.class", [fields["category"], fields["upos"], ending], _tagged)
        self._traits = Traits(table("homograph.traits", [listed, tagged, self.families], _traits))
        self._topics = word_sets("homograph.topic", key, read_sets("fr/phones/topics.tsv")).tier
        self._topic_before = _nearest("homograph.topic-before", self._topics, backward=False)
        self._topic_after = _nearest("homograph.topic-after", self._topics, backward=True)

        word = self.word
        self.verb = word("finite", "participle", "infinitive")
        self.determiner = word("singular-determiner", "other-determiner", "plural-determiner")
        self.article = word("le", "l'", "la-les")
        clitic = self.article | word("ne", "reflexive", "y", "en", "lui", "nous", "vous")
        self.clitics = clitic.star
        self.opening = START | word("punctuation", "linker", "coordinator")
        self.closing = END | word("punctuation")
        self.in_subject = ANY - word("finite", "linker", "punctuation")

    def word(self, *traits: str) -> Predicate:
        """Matches a token with any of these traits: a set of words, a class or an ending."""
        return self._traits(*traits)

    def family(self, *families: str) -> Predicate:
        return self.word(*(f"family:{family}" for family in families))

    def topic(self, *topics: str) -> Predicate:
        """Matches a token whose nearest topic word, on either side, is of these topics."""
        return self._topic_before(*topics) | self._topic_after(*topics)

    def topic_word(self, *topics: str) -> Predicate:
        return self._topics(*topics)


def _tagged(category: str, upos: str, ending: str) -> str:
    trait = "name" if upos == "PROPN" else TRAIT_OF_CATEGORY.get(category, NULL)
    if ending == VERB_ENDINGS["tions"] and trait == "finite":
        return "finite+in-tions"
    inflected = trait in ("noun", "adjective", "participle") and ending != NULL
    verbal = trait == "finite" and ending == VERB_ENDINGS["ent"]
    return trait + AND + ending if inflected or verbal else trait


def _traits(listed: str, tagged: str, family: str) -> str:
    """The tag of a homograph is not trusted, unless it says that a short word is a verb."""
    finite = ["finite"] if tagged.startswith("finite") else []
    if family not in NOT_HOMOGRAPHS:
        given = TRAITS_OF_FAMILY.get(family, ())
        trusted = finite if family in ("est", "je-tu", "il") else []
        return AND.join([f"family:{family}", *given, *trusted])
    if listed == NULL:
        return tagged
    sets = listed.split(AND)
    implied = [TRAIT_OF_SET[name] for name in sets if name in TRAIT_OF_SET]
    return AND.join([*sets, *implied, *(finite if VERB_SETS & set(sets) else [])])


@cached
def _family_machine() -> bytes:
    """Gives a homograph its family, and any other word in -ent or -tions its only reading."""
    kinds = defaultdict(set)
    for form, readings in open_readings().items():
        for reading in readings if form.endswith(FAMILY_ENDINGS) else ():
            if reading.upos != "PROPN":
                kinds[form].add(VERB if reading.upos in ("VERB", "AUX") else WORD)
    families = {
        form: min(found) if len(found) == 1 else next(filter(form.endswith, FAMILY_ENDINGS))
        for form, found in kinds.items()
    }
    families |= {row["form"]: row.one_of("family", FAMILIES) for row in homograph_rows()}
    written = {family: f"[{number}]" for number, family in enumerate(FAMILIES, 1)}
    pairs = {form: written[family] for form, family in families.items()}
    return dictionary_machine("homograph.family", pairs, written[NULL])


def _nearest(name: str, topics: Tier, *, backward: bool) -> Tier:
    def step(nearest: str, topic: str) -> tuple[str, str]:
        return (nearest if topic == NULL else topic), nearest

    return scan(name, [topics], step, NULL, topics.inventory, backward=backward)
