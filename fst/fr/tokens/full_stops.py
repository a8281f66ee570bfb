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
    tail = glued & (letter | (piece("two-letters") - opener))
    dotted = letter + dot + hyphen.optional + tail
    closing = piece("closing-quote").optional
    opening = closing + piece("hyphen", "en-dash", "opening").star
    capital, particle = letter & upper, piece("particle")
    initial = capital | piece("digraph")
    elision = piece("elided") + apostrophe
    small_last_letter = (piece("digits", "degree", "slash") | elision) + (glued & letter & lower)
    plural = piece("plural") - piece("not-plural")
    no_day = ~piece("digits", "ordinal-ending")
    sept_as_a_number = Unless(after=no_day + piece("also-a-word"), before=~piece("four-digits"))
    lettered_number = capital + dot.optional + number

    # `Il`, `L'eau` and `Le soir` open a sentence. `L. Durand` and `Le Goff` do not.
    sure_opener = (upper & opener) - particle
    opening_word, opening_letter = sure_opener - letter, (sure_opener & letter) + ~dot
    opening_article = (upper & opener & particle) + apostrophe.optional + (lower | number)
    reply = closing + piece("dialogue-dash") + upper
    new_sentence = (opening + (opening_word | opening_letter | opening_article)) | reply

    # What no name follows, so that a capital after it opens a sentence.
    marks = (dot | hyphen).repeat(0, 2)
    of_a_size = marks + piece("=à") + marks + piece("spoon-size")
    measured = piece("digits", "fraction-sign") + piece("cut-unit", "cut-count", "cut-date")
    counted = measured | (piece("spoon") + of_a_size)
    acronym = piece("article") + apostrophe.optional + dotted + (dot + tail).star
    era = piece("cut-era", "era-word") + dot.optional + dotted
    named_by_letter = piece("lettered", "numbered") + capital
    monarch, measure = piece("monarch") + piece("roman"), number + (upper & piece("unit"))
    complete = piece("=etc") | counted | acronym | era | named_by_letter | monarch | measure

    ordinal = (number + (glued & piece("ordinal-ending"))) | piece("roman-ordinal")
    ranked = ordinal + piece("cut-rank", "cut-date")
    return [
        Rule(
            "spoonful",
            of_a_size,
            JOINED,
            after=piece("spoon"),
            unless=Unless(before=apostrophe),
            example="2 c<. à s/c. à s.>. de sucre",
        ),
        Rule(
            "spoon",
            dot,
            JOINED,
            after=piece("spoon"),
            before=piece("=à"),
            example="une c<./c.> à thé",
        ),
        Rule(
            "inner-full-stop",
            dot + hyphen.optional + tail,
            JOINED,
            after=letter | dotted,
            unless=[
                Unless(after=small_last_letter),
                Unless(before=apostrophe),
            ],
            example="la S<.N.C.F/S.N.C.F.>. recrute",
        ),
        Rule(
            "hyphenated-initial",
            dot + hyphen + (glued & upper),
            JOINED,
            after=initial,
            example="par J<.-Chr/J.-Chr.>. Martin",
        ),
        Rule(
            "final-full-stop",
            dot,
            NULL,
            before=(closing + END) | dot,
            example="des noix, <etc./etc .>",
        ),
        Rule(
            "title",
            dot,
            JOINED,
            after=piece("cut-title", "cut-lead-in"),
            example="cf<./cf.> Le Monde",
        ),
        Rule(
            "full-stop-after-code",
            dot,
            NULL,
            after=last_letter,
            unless=Unless(after=elided_initial),
            example="un film en <3D./3D .> Paul y va",
        ),
        Rule(
            "full-stop-before-opener",
            dot,
            NULL,
            before=new_sentence,
            unless=Unless(after=piece("cut-label"), before=capital + (END | ~(lower | apostrophe))),
            example="à la <S.N.C.F./S.N.C.F .> Elle y reste",
        ),
        Rule(
            "full-stop-before-capital",
            dot,
            NULL,
            after=complete,
            before=opening + upper,
            unless=Unless(after=piece("=monsieur"), before=upper),
            example="à la <S.N.C.F./S.N.C.F .> Paul y reste",
        ),
        Rule(
            "abbreviation",
            dot,
            JOINED,
            after=piece("cut-always") | dotted,
            example="des noix, etc<./etc.> et du miel",
        ),
        Rule(
            "initial",
            dot,
            JOINED,
            after=initial,
            example="un livre de G<./G.> Sand",
        ),
        Rule(
            "abbreviation-before-name",
            dot,
            JOINED,
            after=piece("cut-name", "cut-street", "cut-era"),
            before=upper | piece("particle", "=notre"),
            example="12 av<./av.> Foch",
        ),
        Rule(
            "abbreviation-before-number",
            dot,
            JOINED,
            after=piece("cut-number", "cut-label", "cut-date"),
            before=number | piece("roman") | lettered_number,
            unless=[Unless(before=number + plural), sept_as_a_number],
            example="voir chap<./chap.> 4",
        ),
        Rule(
            "currency-before-number",
            dot,
            JOINED,
            after=piece("cut-money"),
            before=number,
            unless=Unless(after=number + piece("cut-money"), before=number + plural),
            example="il paie Fr<./Fr.> 12.50",
        ),
        Rule(
            "abbreviation-before-letter",
            dot,
            JOINED,
            after=piece("cut-label"),
            before=letter,
            unless=Unless(before=letter + apostrophe),
            example="au bât<./bât.> B",
        ),
        Rule(
            "abbreviation-after-number",
            dot,
            JOINED,
            after=counted | ranked,
            before=~(upper | number | piece("opening", "dialogue-dash")),
            example="à 10 h<./h.> du soir",
        ),
        Rule(
            "example",
            dot,
            JOINED,
            after=(piece("=par", "open-round") | (piece("=p") + dot) | START)
            + piece("cut-example"),
            example="par ex<./ex.> le soir",
        ),
        Rule(
            "par-exemple",
            dot,
            JOINED,
            after=piece("=p"),
            before=piece("cut-example"),
            example="p<./p.> ex. le soir",
        ),
    ]


def calendar_joins(gap: Tier, piece: Traits) -> list[Rule]:
    """Short days and months keep their full stop, unless `mer` or `sept` is the word."""
    glued, number = gap("glued"), piece("digits")
    dot, short = glued & piece("dot"), piece("cut-weekday", "cut-date")
    day_or_month = short | piece("weekday", "month")
    link = piece("calendar-link") + piece("article").optional
    sentence_goes_on = ~piece("upper", "opening", "dot")
    date = number + (piece("month", "cut-date") | (glued & piece("slash", "ordinal-ending")))
    return [
        Rule(
            "weekday",
            dot,
            JOINED,
            after=piece("cut-weekday"),
            before=date,
            example="le jeu<./jeu.> 4 juin",
        ),
        Rule(
            "first-of-two-days",
            dot,
            JOINED,
            after=short,
            before=link + day_or_month,
            example="du mer<./mer.> au samedi",
        ),
        Rule(
            "last-of-two-days",
            dot,
            JOINED,
            after=day_or_month + dot.optional + link + short,
            before=sentence_goes_on,
            example="du lundi au jeu<./jeu.> inclus",
        ),
        Rule(
            "short-day",
            dot,
            JOINED,
            after=(short & piece("lower")) - piece("also-a-word"),
            before=sentence_goes_on,
            example="ouvert le sam<./sam.> matin",
        ),
    ]
