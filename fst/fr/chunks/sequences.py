"""Cuts a sentence into nominal, verbal and transjunctive sequences (LIMSI section 2.2).

A word stays in the current sequence if Table 1 allows it there. Otherwise it opens the first of
transjunctive, nominal and verbal that does.
"""

from fst.fields import SEQUENCES, Fields
from fst.fr.words import categories as c
from fst.lookups import lookup
from fst.patterns import Pattern
from fst.rules import Rule, own_output, rules
from fst.tiers import NULL, Tier
from fst.word_sets import set_of_words

# Table 1. Numerals and interjections, which it does not name, go with the default tag: noun.
TRANSJUNCTIVE = (
    *(c.PREPOSITION, c.COORDINATOR, c.SUBORDINATOR, c.RELATIVE, c.ADVERB),
    *(c.WEAK_PUNCTUATION, c.OPENING_BRACKET, c.CLOSING_BRACKET),
)
NOMINAL = (c.NOUN, c.ADJECTIVE, c.DETERMINER, c.NUMERAL, c.INTERJECTION, c.PARTICIPLE, c.ADVERB)
VERBAL = (
    *(c.VERB, c.AUXILIARY, c.INFINITIVE, c.NEGATION, c.PARTICIPLE, c.ADVERB),
    *(*c.PERSONAL_PRONOUNS, c.PRONOUN),
)


def sequences(fields: Fields) -> Tier:
    category = fields["category"]
    sequence = own_output(SEQUENCES)
    word = lookup("chunks.negation", fields["key"], set_of_words("fr/chunks/words.tsv"), NULL)
    # An opening quote goes with the word after it.
    quotes = category(c.OPENING_QUOTE).star
    closing = category(c.CLOSING_QUOTE)
    transjunctive = quotes + category(*TRANSJUNCTIVE)
    nominal = quotes + category(*NOMINAL)
    verbal = quotes + category(*VERBAL)

    table_1 = [
        *_linking_locutions(fields, quotes),
        Rule(
            "adverb-of-adjective",
            quotes + (category(c.ADVERB, c.NEGATION) - word("verb-negation")),
            "N",
            before=category(c.ADJECTIVE),
            example="elle semble <très/N> heureuse",
        ),
        Rule(
            "continue-transjunctive",
            transjunctive | closing,
            "T",
            after=sequence("T"),
            example="et <souvent/T> il pleut",
        ),
        Rule(
            "continue-nominal",
            nominal | closing,
            "N",
            after=sequence("N"),
            example="une lettre <envoyée/N> hier",
        ),
        Rule(
            "continue-verbal",
            verbal | closing,
            "V",
            after=sequence("V"),
            example="elle est <partie/V> hier",
        ),
        Rule("open-transjunctive", transjunctive, "T", example="<Souvent/T> il pleut"),
        Rule("open-nominal", nominal, "N", example="il prend <un/N> café"),
        Rule("open-verbal", verbal, "V", example="le chien <ne/V> dort pas"),
    ]
    return rules("chunks.sequence", table_1, NULL, own=sequence)


def _linking_locutions(fields: Fields, quotes: Pattern) -> list[Rule]:
    """`près de` is a preposition, though `près` alone would stay with the words before it."""
    if "locution_part" not in fields:
        return []
    part = fields["locution_part"]
    first = part("first-preposition", "first-conjunction")
    last = part("last-preposition", "last-conjunction")
    locution = quotes + first + part("inside").star + last
    return [Rule("linking-locution", locution, "T", example="il habite <près/T> de Lyon")]
