"""What spacing and capitals settle: the side of a straight quote, and proper names."""

from fst.ambiguity import Forbid, Select
from fst.fields import Fields
from fst.fr.papers.limsi.predicates import VERB_FORMS, Words
from fst.fr.words import categories
from fst.patterns import ANY, START
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier


def typography(fields: Fields) -> Tier:
    classes = fields["candidates"]
    classes = rules("limsi.quotes", _quotes(Words(classes), fields["gap"]), classes)
    return rules("limsi.names", _names(Words(classes), fields), classes)


def _quotes(words: Words, gap: Tier) -> list[Rule]:
    straight = words.may_be(categories.OPENING_QUOTE) & words.may_be(categories.CLOSING_QUOTE)
    mark = words.are(*categories.PUNCTUATION)
    paired = (~straight | straight + (~straight).star + straight).star
    return [
        Select(
            "quote-touching-the-next-word-opens",
            categories.OPENING_QUOTE,
            before=gap("glued") - mark,
            example='il dit <"/opening-quote>non"',
        ),
        Select(
            "unpaired-spaced-quote-opens",
            categories.OPENING_QUOTE,
            on=~gap("glued"),
            after=START + paired,
            before=ANY,
            example='il dit <"/opening-quote> non "',
        ),
    ]


def _names(words: Words, fields: Fields) -> list[Rule]:
    shape = fields["shape"]
    content_word = fields["function_word"](NULL) & fields["user_tag"](NULL)
    inside = ~words.are(*categories.PUNCTUATION) | shape("comma", "open-bracket")
    # Marks, numbers, `À` and `L'` do not show whether a line is in capitals.
    caseless = ~shape("lower", "capitals") - (shape("capitalised") & content_word)
    capitals_before = shape("capitals") + caseless.star
    capitals_after = caseless.star + shape("capitals")
    return [
        Forbid(
            "capitals-after-capitals-are-no-name",
            "name",
            on=shape("capitals"),
            after=capitals_before,
            example="LE <JARDIN/NOUN>",
        ),
        Forbid(
            "capitals-before-capitals-are-no-name",
            "name",
            on=shape("capitals"),
            before=capitals_after,
            example="<JARDIN/NOUN> FERMÉ",
        ),
        Rule(
            "capital-inside-a-sentence-is-a-name",
            shape("capitalised", "letter") & content_word,
            "name",
            after=inside,
            unless=Unless(after=capitals_before, before=capitals_after),
            example="je connais <Lavoie/PROPN> et <Boucher/PROPN>",
        ),
        Select(
            "given-name",
            "name",
            on=words.may_be(*VERB_FORMS) & fields["source"]("dictionary"),
            unless=Unless(before=words.are("inverted-subject", "inverted-object")),
            example="<Rose/PROPN> dort",
        ),
        Rule(
            "capital-a-without-its-accent",
            shape("letter") & words.are("auxiliary") & content_word,
            "preposition",
            after=START | ~inside,
            unless=Unless(before=words.are("inverted-subject")),
            example="<A/ADP> midi, tout dort",
        ),
    ]
