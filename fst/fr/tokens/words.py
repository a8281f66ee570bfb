"""Joins in words: inclusive forms, inversions, compounds and elisions."""

from fst.characters.joins import JOINED, standing_apart
from fst.characters.markers import broken_word
from fst.patterns import END
from fst.rules import Rule, Unless
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def inclusive_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued = gap("glued")
    word = piece("word") - piece("letter")
    ending, s = glued & piece("feminine-ending"), glued & piece("=s")
    mark = glued & piece("dot", "hyphen")
    bracketed = (glued & piece("open-round")) + ending + (glued & piece("close-round"))
    ending_and_plural = mark + ending + mark + s
    ending_that_is_no_word = mark + (glued & piece("safe-ending") & piece("lower"))
    return [
        Rule(
            "inclusive-middle-dot",
            ((glued & piece("middle-dot")) + ending).plus,
            JOINED,
            after=word,
            example="nos voisin<·e·s/voisin·e·s>",
        ),
        Rule(
            "inclusive-full-stop",
            ending_and_plural | ending_that_is_no_word,
            JOINED,
            after=word,
            example="nos voisin<.e.s/voisin.e.s>",
        ),
        Rule(
            "inclusive-brackets",
            bracketed.plus + s.optional,
            JOINED,
            after=word,
            example="nos voisin<(e)s/voisin(e)s>",
        ),
    ]


def inversion_joins(gap: Tier, piece: Traits) -> list[Rule]:
    """A hyphen starts a token if only pronouns follow it: `donne-le-moi`, not `Bar-le-Duc`."""
    glued, wrapped = gap("glued"), gap("glued", "newline")
    hyphen, apostrophe = glued & piece("hyphen"), glued & piece("apostrophe")
    t, pronoun = wrapped & piece("=t"), wrapped & piece("inverted")
    pronoun -= piece("particle") & piece("upper") & piece("two-letters")  # Paris-Le Mans
    # After a line end, `qu'` is likelier the rest of `lorsqu'`.
    elided = piece("elided") & (glued | (wrapped & piece("letter")))
    euphonic_t, elided_pronoun = t + hyphen, elided + apostrophe
    clitic = (euphonic_t | elided_pronoun).optional + pronoun
    trailing_hyphen = hyphen + (END | ~(wrapped & piece("word")))
    word_end = END | ~hyphen | trailing_hyphen
    object_pronoun = standing_apart(gap, piece("object"))
    return [
        broken_word(gap, piece, piece("stem"), "il par<-\nle/par-\nle>"),
        Rule(
            "euphonic-t",
            hyphen,
            JOINED,
            after=piece("=t"),
            before=pronoun,
            example="viendra-t<-/-t-elle>elle ?",
        ),
        Rule(
            "noun-with-pronoun",
            hyphen,
            JOINED,
            after=piece("noun-host"),
            before=wrapped & piece("stressed"),
            unless=[
                Unless(after=object_pronoun + piece("noun-host")),
                Unless(before=pronoun + piece("=compte")),
            ],
            example="un rendez<-/rendez-vous>vous",
        ),
        Rule(
            "inverted-pronoun",
            hyphen,
            NULL,
            before=clitic + (hyphen + clitic).star + word_end,
            example="<rends-le-moi/rends -le -moi>",
        ),
        Rule(
            "misspelled-question",
            hyphen,
            NULL,
            after=piece("=est") + (hyphen + pronoun).optional,
            before=(pronoun + hyphen).optional + (glued & piece("=que")),
            example="est<-ce/-ce><-que/-que> tu dors ?",
        ),
        Rule(
            "pointing-particle",
            hyphen,
            NULL,
            before=(wrapped & piece("pointer")) + word_end,
            unless=Unless(after=piece("pointer-host")),
            example="ce <soir-là/soir -là>",
        ),
    ]


def compound_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, wrapped = gap("glued"), gap("glued", "newline")
    hyphen, apostrophe = glued & piece("hyphen"), glued & piece("apostrophe")
    part, word, elided = piece("word", "digits"), glued & piece("word"), piece("elided")
    capital = piece("upper") & piece("letter")
    measure = piece("digits") + (glued & piece("unit"))
    temperature = piece("degree") + (glued & piece("thermometer"))
    return [
        Rule(
            "range-of-measures",
            hyphen + (glued & piece("digits")),
            NULL,
            after=measure | temperature,
            example="de 5<kg-10/kg - 10>kg",
        ),
        Rule(
            "compound",
            hyphen + (wrapped & part),
            JOINED,
            after=part,
            example="un ouvre<-boîte/ouvre-boîte>",
        ),
        Rule(
            "hanging-prefix",
            hyphen,
            JOINED,
            after=piece("word"),
            before=piece("coordinator") - glued,
            example="les soins pré<-/pré-> et postnataux",
        ),
        Rule(
            "c-est-a-dire",
            apostrophe + (glued & piece("=est")),
            JOINED,
            after=elided,
            before=hyphen + piece("=à") + hyphen + piece("=dire"),
            example="c<'est/c'est-à-dire>-à-dire",
        ),
        Rule(
            "unsplit-elision",
            apostrophe + (glued & piece("unsplit-tail")),
            JOINED,
            after=piece("unsplit-head"),
            example="une presqu<'île/presqu'île>",
        ),
        Rule(
            "elision-in-compound",
            apostrophe + (word - piece("inverted")),
            JOINED,
            after=part + hyphen + (wrapped & piece("particle")),
            example="la main-d<'œuvre/main-d'œuvre>",
        ),
        Rule(
            "apostrophe-in-name",
            apostrophe + (glued & piece("consonant-capital")),
            JOINED,
            after=capital,
            example="à N<'Djamena/N'Djamena>",
        ),
        Rule(
            "elision",
            apostrophe,
            JOINED,
            after=elided,
            unless=Unless(after=capital, before=END | ~(glued | piece("word"))),
            example="<l'eau/l' eau>",
        ),
        Rule(
            "apostrophe-in-word",
            apostrophe + word,
            JOINED,
            after=piece("word") - elided,
            example="un prud<'homme/prud'homme>",
        ),
    ]
