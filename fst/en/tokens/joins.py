"""Joins pieces into English tokens.

`it's` is `it` and `'s`, while `don't` and `o'clock` stay whole. A compound is a token for each part
and each hyphen. A dot that ends both an abbreviation and a sentence is a token of its own.
"""

from string import ascii_letters

from fst.characters.alphabet import DIGITS
from fst.characters.joins import JOINED, neutral_joins, piece_traits
from fst.characters.traits import Definitions, traits
from fst.en.words.lexicon import abbreviations
from fst.fields import JOINS
from fst.patterns import END, START
from fst.rules import Rule, Unless, rules
from fst.strings import one_of
from fst.tiers import NULL, Tier
from fst.word_sets import members

PIECE_CLASSES = ("clitic", "prefix", "opener", "pronoun")


def _definitions() -> Definitions:
    words: dict[str, list[str]] = {}
    classes = [(word, name) for _, word, name in members("en/tokens/pieces.tsv", PIECE_CLASSES)]
    for word, name in [*classes, *((word, each.kind) for word, each in abbreviations().items())]:
        words.setdefault(name, []).extend([word, word.capitalize(), word.upper()])
    digit = one_of(DIGITS)
    marks = {"ampersand": "&", "minus": "−", "semicolon": ";", "bracket": "()", "closer": "\"'”)]"}
    return (
        piece_traits()
        | words
        | {"letter": list(ascii_letters), "three-digits": digit**3, "four-digits": digit**4}
        | {k: list(v) for k, v in marks.items()}
    )


def joins(gap: Tier, plain: Tier) -> Tier:
    piece = traits("piece", plain, _definitions)
    glued = gap("glued")
    word, digits, letter, upper = piece("word"), piece("digits"), piece("letter"), piece("upper")
    dot, hyphen, apostrophe = (glued & piece(mark) for mark in ("dot", "hyphen", "apostrophe"))
    leading = piece("hyphen", "minus", "dot")
    closers = (glued & piece("closer")).star
    exchange, line_number = (hyphen + (glued & piece(f"{n}-digits")) for n in ("three", "four"))
    sentence_opener = END | (upper & piece("opener"))
    more_dots = Unless(before=dot)
    entries = [
        *neutral_joins(gap, piece),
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
            "inner-apostrophe",
            apostrophe + (glued & word),
            JOINED,
            after=word | digits,
            example="I don<'t/don't> know.",
        ),
        Rule(
            "number",
            (glued & piece("dot", "comma", "colon", "slash")) + (glued & digits),
            JOINED,
            after=digits,
            example="It costs 1<,/1,250.75>250.75 now.",
        ),
        Rule(
            "telephone",
            exchange.optional + line_number,
            JOINED,
            after=piece("three-digits"),
            example="Call 555<-0142/555-0142> now.",
        ),
        Rule(
            "sign-or-point",
            glued & digits,
            JOINED,
            after=(START + leading) | (leading - glued),
            example="It fell to -<5/-5> today.",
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
            "initials",
            dot + (glued & letter),
            JOINED,
            after=letter,
            unless=Unless(after=apostrophe + letter),
            example="the U<.S/U.S.>. economy",
        ),
        Rule(
            "dot-of-title",
            dot,
            JOINED,
            after=piece("title"),
            before=~dot,
            example="Ask Dr<./Dr.> Jones.",
        ),
        Rule(
            "dot-before-number",
            dot,
            JOINED,
            after=piece("numbered"),
            before=digits,
            example="See fig<./fig.> 3 below.",
        ),
        Rule(
            "dot-of-abbreviation",
            dot,
            JOINED,
            after=piece("plain"),
            unless=[more_dots, Unless(before=closers + (END | upper))],
            example="Pens, paper etc<./etc.> are free.",
        ),
        Rule(
            "dot-of-initial",
            dot,
            JOINED,
            after=(letter & upper) | (letter + dot + letter),
            unless=[
                more_dots,
                Unless(before=closers + sentence_opener),
                Unless(after=piece("lower") + piece("pronoun")),
                Unless(after=(apostrophe | digits) + (glued & letter)),
            ],
            example="Ask J<./J.> Smith.",
        ),
        Rule(
            "emoticon",
            hyphen.optional + (glued & piece("bracket")),
            JOINED,
            after=piece("colon", "semicolon") - glued,
            example="Thanks :<)/:)>",
        ),
    ]
    return rules("join", entries, NULL, JOINS)
