"""Readings of numbers that name and do not count."""

from fst.characters.paraphrases import USUAL
from fst.fr.spoken.readings.contexts import Cue, counted, named_street
from fst.patterns import START
from fst.rules import Rule, Unless
from fst.tiers import Tier
from fst.word_sets import Traits


def telephone_rules(form: Traits, cue: Cue) -> list[Rule]:
    area, quantity = form("area-code"), Unless(before=counted(form))
    area_code = area | (form("=(") + area + form("=)"))
    local_number = form("local-number") | (area + form("four-digits"))
    return [
        Rule(
            "canadian-telephone",
            area_code + local_number,
            "digit-by-digit",
            unless=quantity,
            example="au <514/cinq un quatre> <555-0142/cinq cinq cinq zéro un quatre deux>",
        ),
        Rule(
            "local-telephone",
            form("local-number"),
            "digit-by-digit",
            after=(form("dialling") + form("article")) | (form("telephone") + form("=:").optional),
            example="composez le <555-2140/cinq cinq cinq deux un quatre zéro>",
        ),
        Rule(
            "short-telephone",
            form("four-digits"),
            "in-groups",
            after=form("dialling") + form("singular-article"),
            unless=Unless(before=form("integer")),
            example="composez le <3949/trente-neuf quarante-neuf>",
        ),
        Rule(
            "trunk-prefix",
            form("=0"),
            "silent",
            after=form("integer") + form("=("),
            before=form("=)") + form("integer"),
            example="au +41 (<0/_>)21 345 67 89",
        ),
        Rule(
            "code",
            form("long-number"),
            "in-groups",
            after=cue("coded", "telephone") + form("=:").optional,
            unless=quantity,
            example="le dossier <481516/quarante-huit quinze seize>",
        ),
    ]


def reference_rules(form: Traits, upos: Tier, cue: Cue) -> list[Rule]:
    dotted = form("dotted")
    earlier_numbers = (dotted + form("to", "comma")).star
    product = (upos("PROPN") & form("upper")) | form("mixed")
    return [
        Rule(
            "version",
            dotted,
            "version",
            after=(cue("versioned") | form("abbreviation-number")) + earlier_numbers,
            unless=Unless(before=form("unit-sign", "rate") - form("letter")),
            example="la version <3.10/trois point dix>",
        ),
        Rule(
            "version-of-a-product",
            dotted - form("dotted-thousands", "date"),
            "version",
            after=product | form("date-word"),
            unless=Unless(before=counted(form)),
            example="sous Firefox <3.6/trois point six>",
        ),
        Rule(
            "numbered-heading",
            dotted,
            "version",
            after=START,
            before=form("capitalised") - form("unit-sign"),
            example="<2.4/deux point quatre> Résultats",
        ),
        Rule(
            "verse",
            form("with-colon"),
            "side-by-side",
            after=form("scripture") & form("upper"),
            example="selon Jean <3:16/trois seize>",
        ),
        Rule(
            "first-house",
            form("one"),
            USUAL,
            before=named_street(form),
            example="il habite <1/un> rue Hugo",
        ),
        Rule(
            "houses",
            form("range"),
            "side-by-side",
            before=form("comma").optional + named_street(form),
            example="au <12-14/douze quatorze> rue Hugo",
        ),
    ]
