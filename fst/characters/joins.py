"""The traits and the rules that join pieces alike in every language: addresses, runs of marks."""

from pynini import Fst

from fst.characters.alphabet import (
    CAPITALS,
    DIGITS,
    LATIN,
    SMALL_LETTERS,
    SUPERSCRIPT_DIGITS,
)
from fst.patterns import START, Pattern, Predicate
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
    "hash": "#",
    "greater": ">",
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
        "invisible": chain(),
        **{name: list(marks) for name, marks in _MARKS.items()},
        **{f"address-{part}": listed for part, listed in words.items()},
    }


def standing_apart(gap: Tier, piece: Predicate) -> Pattern:
    """Such a piece, with no other glued before it."""
    return (START + piece) | (piece - gap("glued"))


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
    colon_slash = (glued & piece("colon")) + slash
    scheme, www = piece("address-scheme") + colon_slash, piece("address-host") + dot
    domain_and_slash = name + ending + slash
    url = scheme | www | domain_and_slash

    def run(name: str, marks: tuple[str, ...], example: str) -> Rule:
        return Rule(name, glued & piece(*marks), JOINED, after=piece(*marks), example=example)

    return [
        Rule(
            "url",
            rest,
            JOINED,
            after=url,
            example="https://a.example/b<?c=2/https:⁄⁄a.example⁄b?c=2>",
        ),
        Rule(
            "scheme",
            colon_slash,
            JOINED,
            after=piece("address-scheme"),
            example="https<:/https:⁄⁄a.example>//a.example",
        ),
        Rule(
            "www",
            dot,
            JOINED,
            after=piece("address-host"),
            before=glued & name,
            example="www<./www.a.example>a.example",
        ),
        Rule(
            "mailbox",
            in_name,
            JOINED,
            after=name + in_name.star,
            before=in_name.star + at + host,
            example="a<.b/a.b@c.example>@c.example",
        ),
        Rule("mail-host", at + host, JOINED, after=name, example="a.b<@c.example/a.b@c.example>"),
        Rule(
            "file-name",
            in_name,
            JOINED,
            after=name + in_name.star,
            before=in_name.star + ending,
            example="plan<_2/plan_2.pdf>.pdf",
        ),
        Rule(
            "ending", ending + slash.optional, JOINED, after=name, example="plan_2<.pdf/plan_2.pdf>"
        ),
        run("dots", ("dot", "ellipsis"), "a.<../...>"),
        run("tone-marks", ("tone",), "a ?<!/?!>"),
        run("hyphens", ("hyphen",), "a -<-/--> b"),
        run("rule-line", ("asterisk", "underscore", "equals"), "*<**/***>"),
        run("superscripts", ("superscript",), "10¹<²/¹²>"),
        Rule(
            "or-equal",
            glued & piece("equals"),
            JOINED,
            after=piece("angle"),
            example="a ><=/＞=> b",
        ),
    ]
