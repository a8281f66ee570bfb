"""Joins what only lays a text out to the nearest word, so that no later stage sees it.

A marker such as `###` or `*` joins the word after it. A ruler or an emoji joins the word before.
"""

from fst.characters.joins import JOINED
from fst.patterns import END, START, Pattern, Predicate
from fst.rules import Rule
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def marker_joins(gap: Tier, piece: Traits) -> list[Rule]:
    """Rules for the `join` tier, to stand before all others."""
    glued, spaced, new_line = gap("glued"), gap("spaced"), gap("newline", "blank-line")
    line_end = END | new_line
    invisible, hash_sign, quote = piece("invisible"), piece("hash"), piece("greater")

    def opening_a_line(sign: Predicate) -> Pattern:
        return (START + sign) | (new_line & sign)

    inner_marker = spaced & (invisible | quote | hash_sign | piece("asterisk"))
    further_markers = (inner_marker | (glued & (quote | hash_sign))).star
    marker = opening_a_line(hash_sign | invisible | piece("asterisk")) + further_markers
    marker_or_sign = opening_a_line(quote | piece("plus")) + further_markers
    stroke = piece("hyphen", "equals", "asterisk", "underscore")
    return [
        Rule(
            "hashes-of-a-heading",
            glued & hash_sign,
            JOINED,
            after=marker | marker_or_sign,
            example="#<#/## Ada> Ada",
        ),
        Rule("after-a-marker", spaced, JOINED, after=marker, example="* <12/* 12> Ada"),
        Rule(
            "after-a-marker-that-is-no-sign",
            (spaced - piece("digits")) | (glued & quote),
            JOINED,
            after=marker_or_sign,
            example="+ <Ada/+ Ada>",
        ),
        Rule(
            "closing-hashes",
            (spaced & hash_sign) + (glued & hash_sign).plus,
            JOINED,
            before=line_end,
            example="Ada <##/Ada ##>",
        ),
        Rule(
            "ruler",
            (gap("newline") & stroke) + (glued & stroke) + (glued & stroke).plus,
            JOINED,
            before=line_end,
            example="Ada\n<===/Ada\n===>",
        ),
        Rule(
            "silent-marker",
            new_line & invisible,
            NULL,
            before=spaced,
            example="Ada\n<🙂/🙂 Ada> Ada",
        ),
        Rule(
            "silent-mark-alone",
            invisible - gap("blank-line"),
            JOINED,
            example="Ada <🙂/Ada 🙂> b",
        ),
    ]


def broken_word(gap: Tier, piece: Traits, start: Predicate, example: str) -> Rule:
    """Joins the end of a word to its `start`, across a hyphen and a line end."""
    rest = (gap("glued") & piece("hyphen")) + (gap("newline") & piece("word"))
    return Rule("word-broken-at-a-line-end", rest, JOINED, after=start, example=example)
