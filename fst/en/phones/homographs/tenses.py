"""`read`, whose tense the tagger often misses though its auxiliary or its subject settles it."""

from fst.fields import Fields
from fst.lookups import lookup
from fst.rules import Rule
from fst.tiers import NULL, Tier
from fst.word_sets import set_of_words


def governors(key: Tier) -> Tier:
    return lookup("homograph.class", key, set_of_words("en/phones/homographs/governors.tsv"), NULL)


def tense_rules(fields: Fields) -> list[Rule]:
    tag, word = fields["tag"], governors(fields["key"])
    adverbs = tag("ADV", "PART.not").star
    before_the_verb = adverbs + tag("PRON").optional + adverbs
    return [
        Rule(
            "read-in-the-infinitive",
            word("read"),
            NULL,
            after=(word("do") | tag("AUX.modal", "PART.to")) + before_the_verb,
            example="Did she ever <read/ˈɹid> it?",
        ),
        Rule(
            "read-as-a-participle",
            word("read"),
            "past",
            after=(word("have", "be") | (word("'s") & tag("AUX.finite"))) + before_the_verb,
            example="Have you <read/ˈɹɛd> it?",
        ),
        Rule(
            "read-without-its-s",
            word("read"),
            "past",
            after=word("he") + adverbs,
            example="He also <read/ˈɹɛd> it.",
        ),
    ]
