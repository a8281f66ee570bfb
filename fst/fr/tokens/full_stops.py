"""Which full stops belong to an abbreviation or an initial (LIPSS, section 8.1).

A full stop that also ends the sentence stays a token of its own, which carries the boundary.
"""

from fst.characters.joins import JOINED
from fst.patterns import END, START
from fst.rules import Rule, Unless
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def full_stop_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued = gap("glued")
    dot, hyphen = glued & piece("dot"), glued & piece("hyphen")
    apostrophe = glued & piece("apostrophe")
    number, upper, lower = piece("digits"), piece("upper"), piece("lower")
    letter, opener = piece("letter"), piece("opener", "pronoun-opener")
    last_letter = piece("apostrophe", "degree", "digits", "slash", "ampersand") + (glued & letter)
    elided_initial = piece("apostrophe") + (glued & letter & upper)
    tail = glued & (letter | piece("two-letters") - opener)
    dotted = letter + dot + hyphen.optional + tail
    closing = piece("closing-quote").optional
    opening = closing + piece("hyphen", "en-dash", "opening").star
    # `Il`, `L'eau` and `Le soir` open a sentence. `L. Durand` and `Le Goff` do not.
    new_sentence = (
        opening + (upper & opener - piece("particle") - letter)
        | opening + (upper & opener & letter - piece("particle")) + ~dot
        | opening + (upper & piece("particle") & opener) + apostrophe.optional + (lower | number)
        | closing + piece("dialogue-dash") + upper
    )
    complete = (
        piece("=etc")
        | number + piece("cut-unit", "cut-count", "cut-date")
        | piece("article") + apostrophe.optional + dotted + (dot + tail).star
        | piece("cut-era", "era-word") + dot.optional + dotted
        | piece("lettered", "numbered") + (letter & upper)
        | piece("monarch") + piece("roman")
        | number + (upper & piece("unit"))
    )
    ordinal = number + (glued & piece("ordinal-ending")) | piece("roman-ordinal")
    date = number + (piece("month", "cut-date") | glued & piece("slash", "ordinal-ending"))
    return [
        Rule(
            "inner-full-stop",
            dot + hyphen.optional + tail,
            JOINED,
            after=letter | dotted,
            unless=[
                Unless(
                    after=(piece("digits", "degree", "slash") | piece("elided") + apostrophe)
                    + (glued & letter & lower)
                ),
                Unless(before=apostrophe),
            ],
            example="la S<.N.C.F>. recrute",
        ),
        Rule(
            "hyphenated-initial",
            dot + hyphen + (glued & upper),
            JOINED,
            after=letter & upper | piece("digraph"),
            example="par J<.-Chr>. Martin",
        ),
        Rule("final-full-stop", dot, NULL, before=closing + END | dot, example="des noix, etc<.>"),
        Rule(
            "title", dot, JOINED, after=piece("cut-title", "cut-lead-in"), example="cf<.> Le Monde"
        ),
        Rule(
            "full-stop-after-code",
            dot,
            NULL,
            after=last_letter,
            unless=Unless(after=elided_initial),
            example="un film en 3D<.> Paul y va",
        ),
        Rule(
            "full-stop-before-opener",
            dot,
            NULL,
            before=new_sentence,
            example="à la S.N.C.F<.> Elle y reste",
        ),
        Rule(
            "full-stop-before-capital",
            dot,
            NULL,
            after=complete,
            before=opening + upper,
            unless=Unless(after=piece("=monsieur"), before=upper),
            example="à la S.N.C.F<.> Paul y reste",
        ),
        Rule(
            "abbreviation",
            dot,
            JOINED,
            after=piece("cut-always") | dotted,
            example="des noix, etc<.> et du miel",
        ),
        Rule(
            "initial",
            dot,
            JOINED,
            after=letter & upper | piece("digraph"),
            example="un livre de G<.> Sand",
        ),
        Rule(
            "abbreviation-before-name",
            dot,
            JOINED,
            after=piece("cut-name", "cut-street", "cut-era"),
            before=upper | piece("particle", "=notre"),
            example="12 av<.> Foch",
        ),
        Rule(
            "abbreviation-before-number",
            dot,
            JOINED,
            after=piece("cut-number", "cut-date"),
            before=number | piece("roman") | (letter & upper) + dot.optional + number,
            unless=Unless(before=number + (piece("plural") - piece("not-plural"))),
            example="voir chap<.> 4",
        ),
        Rule(
            "abbreviation-after-number",
            dot,
            JOINED,
            after=number + piece("cut-unit", "cut-count", "cut-date")
            | ordinal + piece("cut-rank", "cut-date"),
            before=~(upper | number | piece("opening", "dialogue-dash")),
            example="à 10 h<.> du soir",
        ),
        Rule(
            "weekday",
            dot,
            JOINED,
            after=piece("cut-weekday"),
            before=date,
            example="le jeu<.> 4 juin",
        ),
        Rule(
            "example",
            dot,
            JOINED,
            after=(piece("=par", "open-round") | piece("=p") + dot | START) + piece("cut-example"),
            example="par ex<.> le soir",
        ),
        Rule(
            "par-exemple",
            dot,
            JOINED,
            after=piece("=p"),
            before=piece("cut-example"),
            example="p<.> ex. le soir",
        ),
    ]
