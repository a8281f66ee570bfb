"""Joins pieces into English tokens.

`it's` is `it` and `'s`, while `don't` and `o'clock` stay whole. A compound is a token for each part
and each hyphen. A dot that ends both an abbreviation and a sentence is a token of its own.
"""

from fst.characters.joins import JOINED, neutral_joins
from fst.characters.markers import broken_word, marker_joins
from fst.en.tokens.full_stops import full_stop_joins
from fst.fields import JOINS
from fst.patterns import START, Pattern, Predicate
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def joins(gap: Tier, piece: Traits) -> Tier:
    groups = (marker_joins, neutral_joins, _word_joins, _figure_joins, full_stop_joins)
    return rules("join", [rule for group in groups for rule in group(gap, piece)], NULL, JOINS)


def _word_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, word, digits, upper = gap("glued"), piece("word"), piece("digits"), piece("upper")
    hyphen, apostrophe, slash = (glued & piece(mark) for mark in ("hyphen", "apostrophe", "slash"))
    return [
        broken_word(gap, piece, word, "a per<-\nson/per-\nson>"),
        Rule(
            "letters-and-digits",
            glued & (word | digits),
            JOINED,
            after=word | digits,
            example="the 21<st/21st> day",
        ),
        Rule(
            "before-clitic",
            apostrophe,
            NULL,
            before=glued & piece("clitic"),
            example="It<'/'s>s late.",
        ),
        Rule(
            "clitic-apart",
            glued & piece("clitic"),
            JOINED,
            after=piece("apostrophe"),
            unless=Unless(before=apostrophe),
            example="the dog '<s/'s> bowl",
        ),
        Rule(
            "inner-apostrophe",
            apostrophe + (glued & word),
            JOINED,
            after=word | digits,
            example="I don<'t/don't> know.",
        ),
        Rule(
            "prefix",
            hyphen + (glued & word),
            JOINED,
            after=piece("prefix"),
            example="an e<-mail/e-mail>",
        ),
        Rule(
            "ampersand",
            (glued & piece("ampersand")) + (glued & upper),
            JOINED,
            after=upper,
            example="the R<&D/R&D> budget",
        ),
        Rule(
            "emoticon",
            hyphen.optional + (glued & piece("bracket")),
            JOINED,
            after=piece("colon", "semicolon") - glued,
            example="Thanks :<)/:)>",
        ),
        Rule(
            "slash-in-shorthand",
            slash + (glued & piece("shorthand-end")),
            JOINED,
            after=piece("shorthand-start") - glued,
            example="tea w</o/w⁄o> milk",
        ),
        Rule(
            "with",
            slash,
            JOINED,
            after=piece("with") - glued,
            before=~glued,
            example="tea w<//w⁄> milk",
        ),
    ]


def _figure_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, digits, dot = gap("glued"), piece("digits"), piece("dot")
    hyphen, sign = glued & piece("hyphen"), piece("hyphen", "minus")
    group = hyphen + (glued & digits)
    lead_in = piece("bracket-opening", "equals", "currency", "angle")

    def starting(mark: Predicate) -> Pattern:
        return (START + mark) | (mark - glued) | (lead_in + mark)

    return [
        Rule(
            "number",
            (glued & piece("dot", "comma", "colon", "slash")) + (glued & digits),
            JOINED,
            after=digits,
            example="It costs 1<,/1,250.75>250.75 now.",
        ),
        Rule(
            "groups-of-digits",
            group + group,
            JOINED,
            after=digits,
            example="It was on 2019<-11/2019-11-30>-30.",
        ),
        Rule(
            "spaced-thousands",
            (gap("spaced") & piece("three-digits")).star + (gap("spaced") & piece("thousand")),
            JOINED,
            after=piece("short-number"),
            example="It has 2 <500 000/2 500 000> users.",
        ),
        Rule(
            "telephone",
            hyphen + (glued & piece("four-digits")),
            JOINED,
            after=piece("three-digits"),
            unless=Unless(after=piece("currency", "comma", "dot") + (glued & digits)),
            example="Call 555<-0142/555-0142> now.",
        ),
        Rule(
            "toll-free",
            hyphen + (glued & piece("toll-free")),
            JOINED,
            after=piece("one"),
            before=hyphen,
            example="Call 1<-800/1-800>-FLOWERS.",
        ),
        Rule(
            "sign-or-point",
            glued & digits,
            JOINED,
            after=starting(sign | dot) | (sign + (glued & dot)),
            example="It fell to -<5/-5> today.",
        ),
        Rule(
            "point-after-sign",
            glued & dot,
            JOINED,
            after=starting(sign),
            before=glued & digits,
            example="It fell to -<./-.5>5 today.",
        ),
        Rule(
            "dollar-of-a-country",
            glued & piece("dollar"),
            JOINED,
            after=piece("dollar-country") & piece("upper"),
            example="It cost US<$/US$>5.",
        ),
        Rule(
            "scale-of-degrees",
            glued & piece("temperature"),
            JOINED,
            after=piece("degree"),
            example="It is 20°<C/°C>.",
        ),
        Rule(
            "square-or-cube",
            glued & piece("power"),
            JOINED,
            after=piece("raised-unit"),
            example="It covers 5 km<²/km²>.",
        ),
    ]
