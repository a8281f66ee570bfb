"""Which dots belong to an abbreviation or an initial, and so end no sentence."""

from fst.characters.joins import JOINED
from fst.patterns import END
from fst.rules import Rule, Unless
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def full_stop_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, digits, upper = gap("glued"), piece("digits"), piece("upper")
    dot, apostrophe = glued & piece("dot"), glued & piece("apostrophe")
    letter, initial = piece("letter"), piece("letter", "initial")
    closers = (glued & piece("closer")).star
    opener = (upper & piece("opener")) + (END | ~dot)
    new_sentence = closers + (END | (piece("quote").optional + opener))
    more_dots, sure = Unless(before=dot), ~piece("wordlike")
    unit = piece("unit") | (digits + piece("wordlike-unit"))
    return [
        Rule(
            "initials",
            dot + (glued & initial),
            JOINED,
            after=initial,
            unless=Unless(after=apostrophe + letter),
            example="the U<.S/U.S.>. economy",
        ),
        Rule(
            "dot-after-ordinal",
            dot,
            NULL,
            after=digits + (glued & piece("street", "title")),
            example="He came 1st<./.> Tom came last.",
        ),
        Rule(
            "street-at-the-end",
            dot,
            NULL,
            after=piece("street") | (piece("title") & piece("capitals")),
            before=new_sentence,
            example="She lives on Elm St<./.> He does not.",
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
            after=piece("numbered", "month", "weekday", "dotted-currency"),
            before=digits | piece("numeral"),
            example="See fig<./fig.> 3 below.",
        ),
        Rule(
            "dot-before-year",
            dot,
            JOINED,
            after=piece("dated"),
            before=piece("three-digits", "four-digits"),
            example="It was built c<./c.> 1850.",
        ),
        Rule(
            "dot-inside-a-sentence",
            dot,
            JOINED,
            after=unit | (piece("month", "weekday", "street", "name", "plain") & (upper | sure)),
            before=piece("lower", "comma", "hyphen", "month"),
            example="It is 5 ft<./ft.> tall.",
        ),
        Rule(
            "dot-in-a-name",
            dot,
            JOINED,
            after=(piece("name", "street") & upper) | (piece("month", "weekday") & sure),
            unless=[more_dots, Unless(before=new_sentence)],
            example="It is a Warner Bros<./Bros.> Pictures film.",
        ),
        Rule(
            "dot-of-abbreviation",
            dot,
            JOINED,
            after=unit | piece("plain") | (piece("name", "street") & sure),
            unless=[more_dots, Unless(before=closers + (END | (piece("quote").optional + upper)))],
            example="Kim et al<./al.> (2020) agree.",
        ),
        Rule(
            "dot-of-initial",
            dot,
            JOINED,
            after=(letter & upper) | (initial + dot + initial),
            unless=[
                more_dots,
                Unless(before=new_sentence),
                Unless(after=piece("lower") + piece("pronoun")),
                Unless(after=(apostrophe | digits | piece("degree")) + (glued & letter)),
            ],
            example="Ask J<./J.> Smith.",
        ),
    ]
