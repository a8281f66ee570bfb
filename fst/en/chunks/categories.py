"""Gives each token the category that the parse works with, from its tag and its word."""

from collections import defaultdict
from functools import reduce
from operator import add, or_

from fst.en.tags.tags import upos_of
from fst.lookups import lookup
from fst.patterns import ANY, START, Pattern
from fst.rules import Rule, Unless, rules
from fst.stages import table
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import set_of_words

DETERMINERS = ("article", "determiner")
PRONOUNS = ("subject-pronoun", "object-pronoun", "pronoun", "nominal")
PREPOSITIONS = ("of", "short-preposition", "preposition")
FINITE_AUXILIARIES = ("finite-auxiliary", "finite-be")
AUXILIARIES = (*FINITE_AUXILIARIES, "auxiliary", "gerund-auxiliary")
VERBS = ("finite", "past", "base", "gerund", "participle")
FINITE_VERBS = (*FINITE_AUXILIARIES, "finite", "past")
ADVERBS = ("adverb", "degree", "focus", "not")
LINKS = ("complementizer", "for", "subordinator", "relative", "wh", "wh-adverbial", "conjunction")
MARKS = ("comma", "stop", "quote", "hyphen")
CATEGORIES = (
    *(*DETERMINERS, "number", "adjective", "noun", "genitive", "time", *PRONOUNS),
    *(*PREPOSITIONS, "particle", "to", *AUXILIARIES, *VERBS),
    *(*ADVERBS, "sentence-adverb", *LINKS, *MARKS),
)

OF_TAG = {
    "ADJ": "adjective",
    "ADP": "preposition",
    "ADP.particle": "particle",
    "ADV": "adverb",
    "ADV.wh": "wh",
    "AUX.base": "auxiliary",
    "AUX.finite": "finite-auxiliary",
    "AUX.gerund": "gerund-auxiliary",
    "AUX.modal": "finite-auxiliary",
    "AUX.participle": "auxiliary",
    "CCONJ": "conjunction",
    "DET": "determiner",
    "INTJ": "sentence-adverb",
    "NUM": "number",
    "PART.genitive": "genitive",
    "PART.not": "not",
    "PART.to": "to",
    "PRON": "nominal",
    "PRON.possessive": "article",
    "PRON.wh": "wh",
    "SCONJ": "subordinator",
    "VERB.base": "base",
    "VERB.gerund": "gerund",
    "VERB.participle": "participle",
    "VERB.past": "past",
    "VERB.present": "finite",
    "VERB.s": "finite",
}
# For each class of word-classes.tsv, the category that it gives under a tag or a universal tag.
OF_WORD_CLASS = {
    "article": {"DET": "article"},
    "subject-pronoun": {"PRON": "subject-pronoun"},
    "object-pronoun": {"PRON.possessive": "article", "PRON": "object-pronoun"},
    "pronoun": {"PRON": "pronoun"},
    "strong-possessive": {"PRON": "nominal"},
    "relative": {"PRON": "relative", "DET": "relative"},
    "wh-determiner": {"DET": "wh"},
    "wh-adverbial": {"ADV": "wh-adverbial", "SCONJ": "wh-adverbial"},
    "that": {"SCONJ": "complementizer", "PRON.wh": "relative"},
    "whether": {"SCONJ": "wh"},
    "of": {"ADP": "of", "SCONJ": "of"},
    "short-preposition": {"ADP": "short-preposition"},
    "for": {"ADP": "short-preposition", "SCONJ": "for"},
    "short-particle": {"ADP.particle": "particle", "ADP": "short-preposition"},
    "particle": {"ADV": "particle"},
    "focus": {"ADV": "focus"},
    "degree": {"ADV.wh": "wh", "ADV": "degree"},
    "sentence-adverb": {"ADV": "sentence-adverb"},
    "time": {"NOUN": "time", "ADV": "time"},
    "time-determiner": {},
    "period": {},
    "quantity": {},
    "do-or-have": {},
    "be": {"AUX.finite": "finite-be"},
}
OF_SIGN = {
    **dict.fromkeys(["comma", "bracket", "dash"], "comma"),
    **dict.fromkeys(["colon", "terminal", "ellipsis"], "stop"),
    **dict.fromkeys(["opening", "closing"], "quote"),
    "hyphen": "hyphen",
}
LOCUTION_EXAMPLES = {
    "preposition": "We left <because of/preposition> the rain.",
    "subordinator": "Call me <as soon as/subordinator> you land.",
    "sentence-adverb": "It works, <of course/sentence-adverb>.",
    "adverb": "They came <at last/adverb>.",
}


def word_classes(key: Tier) -> Tier:
    entries = set_of_words("en/words/word-classes.tsv", OF_WORD_CLASS)
    return lookup("word_class", key, entries, NULL, (NULL, *OF_WORD_CLASS))


def locutions(key: Tier) -> Tier:
    """The category of the expression that a token is part of."""
    expressions = defaultdict(list)
    for row in read_table("en/chunks/locutions.tsv", ["category", "expression"]):
        expressions[row.one_of("category", LOCUTION_EXAMPLES)].append(row["expression"].split())
    words = {word: word for listed in expressions.values() for each in listed for word in each}
    word = lookup("locution_word", key, words, NULL)
    entries = []
    for category, listed in expressions.items():
        patterns: list[Pattern] = [reduce(add, map(word, each)) for each in listed]
        target, example = reduce(or_, patterns), LOCUTION_EXAMPLES[category]
        entries.append(Rule(f"{category}-locution", target, category, example=example))
    return rules("locution", entries, NULL, (NULL, *LOCUTION_EXAMPLES))


def _lexical_category(tag: str, word_class: str, sign: str, locution: str) -> str:
    if sign in OF_SIGN and tag != "PART.genitive":
        return OF_SIGN[sign]
    if tag == "PUNCT":
        return "quote"
    if locution != NULL:
        return locution
    special = OF_WORD_CLASS.get(word_class, {})
    return special.get(tag) or special.get(upos_of(tag)) or OF_TAG.get(tag, "noun")


def categories(tag: Tier, word_class: Tier, sign: Tier, locution: Tier) -> Tier:
    """Each token's category, once its neighbours have had their say."""
    is_ = table(
        "lexical_category", [tag, word_class, sign, locution], _lexical_category, CATEGORIES
    )
    hyphen = is_("hyphen")
    more_parts = (hyphen + ANY).plus
    prenominal = is_(*DETERMINERS, "number", "adjective", "genitive")
    noun_ahead = is_("adjective", "gerund").star + is_("noun")
    noun_phrase = (prenominal | is_("noun")).plus | is_(*PRONOUNS)
    adverbs, finite, definite = is_(*ADVERBS).star, is_(*FINITE_VERBS), is_("article", "genitive")
    first_parts = (ANY + hyphen).plus
    subject = noun_phrase + (is_(*PREPOSITIONS) + noun_phrase).star
    up_to_verb = (~is_(*FINITE_VERBS, "comma", "stop")).star
    verb_group = finite + is_(*ADVERBS, *VERBS, *AUXILIARIES).star
    fronted_clause = START + is_("subordinator", "wh-adverbial") + up_to_verb + verb_group
    entries = [
        Rule(
            "compound-after-determiner",
            is_("finite", "base"),
            "noun",
            after=definite + first_parts,
            example="The film is a must-<see/noun>.",
        ),
        Rule(
            "first-part-of-a-verb",
            ~hyphen,
            "adverb",
            before=more_parts.optional + hyphen + is_("finite", "base"),
            unless=Unless(after=definite + first_parts.optional),
            example="They will <double/adverb>-check it.",
        ),
        Rule(
            "first-part",
            ~hyphen,
            "adjective",
            before=hyphen,
            example="a <left/adjective>-hand drive",
        ),
        Rule(
            "last-part-as-adjective",
            is_("past", "gerund", "participle", *ADVERBS),
            "adjective",
            after=hyphen,
            example="a well-<written/adjective> letter",
        ),
        Rule(
            "last-part-as-noun",
            ~is_("adjective", "finite", "base", *MARKS),
            "noun",
            after=hyphen,
            example="We need a follow-<up/noun>.",
        ),
        Rule(
            "verb-as-adjective",
            is_("past", "gerund", "participle"),
            "adjective",
            after=is_("article", "adjective", "genitive") + adverbs,
            before=noun_ahead,
            unless=Unless(after=is_(*AUXILIARIES) + adverbs + is_("adjective")),
            example="We found a <locked/adjective> door.",
        ),
        Rule(
            "participle-after-preposition",
            is_("participle", "past") + is_("gerund").star,
            "adjective",
            after=is_(*PREPOSITIONS),
            before=noun_ahead,
            example="He deals in <stolen/adjective> goods.",
        ),
        Rule(
            "preposition-before-relative",
            is_(*PREPOSITIONS),
            "relative",
            before=is_("relative"),
            example="the house <in/relative> which we live",
        ),
        Rule(
            "preposition-before-gerund",
            is_("subordinator", "for"),
            "preposition",
            before=adverbs + is_("gerund", "gerund-auxiliary"),
            example="He left <without/preposition> paying.",
        ),
        Rule(
            "for-before-infinitive",
            word_class("for"),
            "for",
            before=noun_phrase + is_("to"),
            example="We waited <for/for> her to answer.",
        ),
        Rule(
            "time-phrase",
            word_class("time-determiner") + word_class("period"),
            "time",
            unless=[
                Unless(after=definite),
                Unless(before=is_("noun", "genitive", "of")),
            ],
            example="It rained <last night/time>.",
        ),
        Rule(
            "inverted-do-or-have",
            word_class("do-or-have") & is_("finite", "past"),
            "finite-auxiliary",
            after=START + is_("wh", "wh-adverbial", "quote").optional,
            before=noun_phrase + adverbs + is_("base", "participle"),
            example="<Did/finite-auxiliary> the children agree?",
        ),
        Rule(
            "quantity-as-pronoun",
            is_("adjective") & word_class("quantity", "degree"),
            "noun",
            before=is_("of", *FINITE_VERBS),
            example="<Many/noun> of them agreed.",
        ),
        # With no comma after a fronted clause, the main clause needs the noun phrase as subject.
        Rule(
            "particle-before-subject",
            is_(*PREPOSITIONS) & word_class("particle", "short-particle"),
            "particle",
            after=fronted_clause,
            before=subject + finite,
            example="If the lamp is <on/particle> the door is locked.",
        ),
        Rule(
            "stranded-preposition",
            is_(*PREPOSITIONS),
            "particle",
            before=is_(*FINITE_VERBS, "comma", "stop", "subject-pronoun", "to"),
            unless=[Unless(after=is_(*PREPOSITIONS)), Unless(before=is_("past") + noun_ahead)],
            example="The firm I work <for/particle> has closed.",
        ),
    ]
    return rules("category", entries, is_, CATEGORIES)
