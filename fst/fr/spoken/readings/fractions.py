"""Readings of fractions and mixed numbers."""

from fst.fr.spoken.paraphrases import FEMININE_HALF, TAILS
from fst.fr.spoken.readings.contexts import Cue, link_to_value
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import END, Predicate
from fst.rules import Rule
from fst.tiers import Tier
from fst.word_sets import Traits

# For the examples.
_SAID = {FEMININE_HALF: "et demie", "½": "et demi", "¼": "et un quart", "¾": "et trois quarts"}
_SAID |= {"⅓": "et un tiers", "⅔": "et deux tiers"}


def mixed_number_rules(form: Traits, upos: Tier, feminine: Predicate) -> list[Rule]:
    """The fraction of `1 ½ tasse` is silent, and its noun says it: `une`, `tasse et demie`."""
    whole, unit = form("integer"), form("divisible")
    noun = (form("plain-word") & upos("NOUN")) - form("unit-sign")
    tails = {FEMININE_HALF: form("half") & feminine} | {tail: form(f"={tail}") for tail in TAILS}
    entries = [
        Rule(
            "fraction-said-later",
            form(*(f"={tail}" for tail in TAILS)),
            "silent",
            after=whole,
            before=noun | unit,
            example="ajoutez 1 <½/_> tasse",
        )
    ]
    for tail, fraction in tails.items():
        sign, said = tail[0], _SAID[tail]
        word, symbol, name = (
            ("tasse", "t", "tonne") if tail == FEMININE_HALF else ("bol", "l", "litre")
        )
        entries += [
            Rule(
                f"noun-and-{tail}",
                noun,
                f"noun-and-{tail}",
                after=whole + fraction,
                example=f"ajoutez 1 {sign} <{word}/{word} {said}>",
            ),
            Rule(
                f"one-unit-and-{tail}",
                unit,
                f"one-unit-and-{tail}",
                after=(whole & form("singular")) + fraction,
                example=f"ajoutez 1 {sign} <{symbol}/{name} {said}>",
            ),
            Rule(
                f"units-and-{tail}",
                unit,
                f"units-and-{tail}",
                after=whole + fraction,
                example=f"ajoutez 2 {sign} <{symbol}/{name}s {said}>",
            ),
        ]
    return entries


def fraction_rules(form: Traits, upos: Tier, feminine: Predicate, cue: Cue) -> list[Rule]:
    part = form("simple-fraction") - form("half")
    measure = ((form("plain-word") & upos("NOUN")) - form("ends-in-s")) | form("unit-sign")
    return [
        Rule(
            "and-a-half-feminine",
            form("half"),
            "et-demie",
            after=(form("integer") + form("hour")) | (form("integer") & feminine),
            example="à 8 h <½/et demie>",
        ),
        Rule(
            "added-fraction",
            form("simple-fraction"),
            "added-fraction",
            after=form("integer"),
            example="il a 4 <½/et demi>",
        ),
        Rule(
            "trailing-half",
            form("half"),
            "added-fraction",
            after=form("integer") + form("word", "unit-sign"),
            before=END | form(*PUNCTUATION),
            example="il a 4 ans <½/et demi>",
        ),
        Rule(
            "feminine-half", form("half") & feminine, "une-demi", example="dans <½/une demi> heure"
        ),
        Rule(
            "mark",
            form("fraction"),
            "out-of",
            after=(cue("marked") | form("marking")) + link_to_value(form),
            example="une note de <7⁄10/sept sur dix>",
        ),
        Rule(
            "part-of-elided",
            part,
            "count-d'",
            before=measure & form("vowel", "hour"),
            example="dans <3⁄4/trois quarts d'> heure",
        ),
        Rule(
            "part-of",
            part,
            "count-de",
            before=measure,
            example="ajoutez <¼/un quart de> tasse",
        ),
    ]
