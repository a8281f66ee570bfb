"""Readings of Roman numerals, ranks and capitals."""

import re

from fst.fr.spoken.readings.contexts import Cue
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import END, NOTHING, START, Pattern, Predicate
from fst.rules import Rule, Unless
from fst.tiers import Tier
from fst.word_sets import Traits


def roman_rules(form: Traits, cue: Cue) -> list[Rule]:
    roman, century = form("small-roman"), form("century")
    other_century = form("to") + (form("ordinal") | form("miscased-ordinal"))
    return [
        Rule(
            "century",
            roman | form("miscased-ordinal"),
            "ordinal",
            before=(form("=°").optional | other_century) + century,
            example="au <XVI/seizième> siècle",
        ),
        Rule(
            "king",
            roman,
            "king",
            after=form("monarch") & form("upper"),
            example="sous Charles <X/dix>",
        ),
        Rule(
            "queen",
            roman,
            "queen",
            after=form("queen") & form("upper"),
            example="sous Élisabeth <I/première>",
        ),
        Rule(
            "numbered",
            (form("any-roman") - form("letter")) | roman,
            "roman",
            after=cue("numbered") | form("abbreviation-number"),
            unless=Unless(after=form("capitals"), before=form("capitals")),
            example="au chapitre <V/cinq>",
        ),
        Rule(
            "heading-number",
            roman,
            "roman",
            after=START,
            before=END | form("full-stop", "dash", "close-bracket"),
            example="<V/cinq>",
        ),
        Rule("anger", form("=Ire"), "word", after=START, example="<Ire/Ire> et rancune"),
    ]


def degree_sign_rules(form: Traits) -> list[Rule]:
    """Where `°` is an ordinal's ending. It is silent, and the number says it."""
    number, degree = form("integer"), form("=°")
    mark = form(*PUNCTUATION) - form("open-bracket")
    item = form("=)", "capitalised") - form("of-degrees", "unit-sign")

    def pair(
        name: str, figure: Predicate, reading: str, after: Pattern, before: Pattern, example: str
    ) -> list[Rule]:
        start, marked, end = re.split("(<.*>)°", example)
        sign = f"{start}{marked[1:].partition('/')[0]}<°/_>{end}"
        return [
            Rule(name, figure, reading, after=after, before=degree + before, example=example),
            Rule(
                f"{name}-sign", degree, "silent", after=after + figure, before=before, example=sign
            ),
        ]

    return [
        *pair(
            "rank",
            number | form("small-roman"),
            "ordinal",
            after=NOTHING,
            before=form("century", "ranked", "month"),
            example="au <3/troisième>° étage",
        ),
        *pair(
            "clause",
            number,
            "ordinal",
            after=form("date-word"),
            before=form("=de", "=des", "before-name", "=et"),
            example="au <2/deuxième>° de l'article",
        ),
        *pair(
            "item",
            number,
            "item-number",
            after=START | mark,
            before=item,
            example="<2/deuxièmement>°) Lire",
        ),
        *pair(
            "first-item-in-a-sentence",
            form("one"),
            "item-number",
            after=form("colon"),
            before=form("lower"),
            example="il faut : <1/premièrement>° lire",
        ),
        *pair(
            "next-item-in-a-sentence",
            number,
            "item-number",
            after=form("semicolon"),
            before=form("article"),
            example="le pain ; <2/deuxièmement>° le vin",
        ),
    ]


def capital_rules(form: Traits, upos: Tier) -> list[Rule]:
    capitals = form("capitals")
    article = form("singular-article", "before-name", "article") - capitals
    return [
        Rule("verb-a", form("=A") & upos("AUX", "VERB"), "word", example="<A/a>-t-il fini ?"),
        Rule(
            "letter-a",
            form("=A"),
            "spelled",
            after=form("lower") | form("lettered"),
            example="le point <A/A>",
        ),
        Rule(
            "final-letter-a",
            form("=A"),
            "spelled",
            before=END | (form(*PUNCTUATION, "=/") - form("open-quote")),
            example="RÉPONSE <A/A>.",
        ),
        Rule(
            "number-and-letter",
            form("number-and-e"),
            "spelled",
            after=form("lettered"),
            example="au hall <3E/trois E>",
        ),
        Rule(
            "pronoun-y",
            form("=Y"),
            "word",
            before=form("word"),
            unless=Unless(after=form("lower")),
            example="<Y/y> a-t-il du pain ?",
        ),
        Rule(
            "acronym-like-a-word",
            form("word-or-acronym") & capitals,
            "spelled",
            after=article | form("capitalised", "unit"),
            unless=Unless(before=capitals),
            example="le <CE/C E> paie",
        ),
    ]
