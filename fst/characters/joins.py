"""The traits and the rules that join pieces alike in every language: addresses, runs of marks."""

from pynini import Fst

from fst.characters.alphabet import (
    CAPITALS,
    DIGITS,
    EMOJI,
    LATIN,
    SMALL_LETTERS,
    SUPERSCRIPT_DIGITS,
)
from fst.rules import Rule
from fst.strings import ANYTHING, chain, one_of, repeated
from fst.tiers import Tier
from fst.word_sets import Traits, read_sets

JOINED = "joined"
_MARKS = {
    "dot": ".",
    "comma": ",",
    "colon": ":",
    "hyphen": "-",
    "apostrophe": "'",
    "slash": "/",
    "at": "@",
    "plus": "+",
    "equals": "=",
    "angle": "<>",
    "underscore": "_",
    "asterisk": "*",
    "ellipsis": "…",
    "tone": "?!",
    "superscript": SUPERSCRIPT_DIGITS + "⁻",
    "in-address": "./-_~:?#@&+=%",
}


def piece_traits() -> dict[str, Fst | list[str]]:
    """What `neutral_joins` asks of a normalised piece. A language adds its own traits."""
    words = read_sets("addresses.tsv", ("scheme", "host", "ending"))
    return {
        "word": repeated(one_of(LATIN), 1),
        "lower": one_of(SMALL_LETTERS) + ANYTHING,
        "upper": one_of(CAPITALS) + ANYTHING,
        "digits": repeated(one_of(DIGITS), 1),
        "emoji": one_of(EMOJI) + ANYTHING,
        "invisible": chain(),
        **{name: list(marks) for name, marks in _MARKS.items()},
        **{f"address-{part}": listed for part, listed in words.items()},
    }


def neutral_joins(gap: Tier, piece: Traits) -> list[Rule]:
    """Rules for the `join` tier, to stand before a language's own."""
    glued = gap("glued")
    name = piece("word", "digits")
    dot, slash = glued & piece("dot"), glued & piece("slash")
    inside = glued & piece("word", "digits", "in-address")
    rest = inside.star + (glued & name | slash)
    in_name = glued & (name | piece("dot", "hyphen", "underscore", "plus"))
    at, ending = glued & piece("at"), dot + (glued & piece("address-ending"))
    host = (glued & name) + in_name.star + dot + (glued & piece("word"))
    url = (
        piece("address-scheme") + (glued & piece("colon")) + slash
        | piece("address-host") + dot
        | name + ending + slash
    )

    def run(name: str, marks: tuple[str, ...], example: str) -> Rule:
        return Rule(name, glued & piece(*marks), JOINED, after=piece(*marks), example=example)

    return [
        Rule("url", rest, JOINED, after=url, example="https://a.example/b<?c=2>"),
        Rule(
            "scheme",
            (glued & piece("colon")) + slash,
            JOINED,
            after=piece("address-scheme"),
            example="https<:/>/a.example",
        ),
        Rule(
            "www",
            dot,
            JOINED,
            after=piece("address-host"),
            before=glued & name,
            example="www<.>a.example",
        ),
        Rule(
            "mailbox",
            in_name,
            JOINED,
            after=name + in_name.star,
            before=in_name.star + at + host,
            example="a<.b>@c.example",
        ),
        Rule("mail-host", at + host, JOINED, after=name, example="a.b<@c.example>"),
        Rule(
            "file-name",
            in_name,
            JOINED,
            after=name + in_name.star,
            before=in_name.star + ending,
            example="plan<_2>.pdf",
        ),
        Rule("ending", ending + slash.optional, JOINED, after=name, example="plan_2<.pdf>"),
        Rule(
            "invisible-alone",
            piece("invisible") - gap("blank-line"),
            JOINED,
            example="a <\u200b> b",
        ),
        run("dots", ("dot", "ellipsis"), "a.<..>"),
        run("tone-marks", ("tone",), "a ?<!>"),
        run("hyphens", ("hyphen",), "a -<-> b"),
        run("rule-line", ("asterisk", "underscore", "equals"), "*<**>"),
        run("superscripts", ("superscript",), "10¹<²>"),
        run("emoji", ("emoji",), "👍<🏽>"),
        Rule("or-equal", glued & piece("equals"), JOINED, after=piece("angle"), example="a ><=> b"),
    ]
