"""Readings of abbreviations."""

from fst.characters.paraphrases import USUAL
from fst.fr.spoken.readings.contexts import named_street
from fst.fr.spoken.traits import AMOUNTS
from fst.patterns import END, NOTHING, Pattern
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def abbreviation_rules(form: Traits) -> list[Rule]:
    figure = form("integer", "year", "decimal", "range", "roman", "small-roman", "code", "ordinal")
    lettered_number = form("initials", "letter") + form("integer", "year", "range")
    name = form("upper") - form("letter", "roman")
    stop = form("full-stop", "ellipsis")

    def rule(use: str, example: str, after: Pattern = NOTHING, before: Pattern = NOTHING) -> Rule:
        name = f"abbreviation-{use}"
        return Rule(name, form(name), name, after=after, before=before, example=example)

    def at_the_end(use: str, example: str, after: Pattern = NOTHING) -> Rule:
        target = form(f"cut-{use}")
        return Rule(
            f"final-{use}", target, f"abbreviation-{use}", after=after, before=stop, example=example
        )

    return [
        Rule(
            "middle-initial",
            form("=M."),
            USUAL,
            after=form("initials") - form("=M."),
            example="par J. <M./M> Roy",
        ),
        Rule("monsieur", form("=M."), "monsieur", example="<M./monsieur> et Mme Roy"),
        rule(
            "era",
            "en 44 <av./avant> notre ère",
            before=form("abbreviation-christ", "cut-christ", "=notre"),
        ),
        Rule(
            "christ",
            form("abbreviation-christ", "cut-christ"),
            "abbreviation-christ",
            after=form("abbreviation-era", "era-word"),
            example="en 800 après <J.-C./Jésus-Christ> il règne",
        ),
        Rule(
            "abbreviation-name",
            form("abbreviation-name"),
            "abbreviation-name",
            before=name | form("=de"),
            unless=Unless(after=form(*AMOUNTS) | form("lettered")),
            example="selon <Me/maître> Roy",
        ),
        Rule(
            "comic-book",
            form("=bd"),
            USUAL,
            after=form("feminine-article"),
            example="une <bd/B D> de Bretécher",
        ),
        rule(
            "street",
            "au 3 <bd/boulevard> de Lyon",
            before=form("upper", "=de", "=des", "=d'", "before-name"),
        ),
        rule(
            "bearing",
            "au 10, rue Sherbrooke <O./Ouest>, à Montréal",
            after=named_street(form) + form("upper").optional,
            before=END | form("comma", "full-stop"),
        ),
        rule("example", "par <ex./exemple> ici", after=form("=par", "=(", "=p.")),
        Rule(
            "example-colon",
            form("abbreviation-example"),
            "abbreviation-example",
            before=form("=:"),
            example="<Ex./exemple> : un chat",
        ),
        Rule(
            "par-exemple",
            form("abbreviation-number"),
            "per",
            before=form("abbreviation-example"),
            example="<p./par> ex. ici",
        ),
        Rule(
            "pour-cent",
            form("=p."),
            "pour",
            after=form(*AMOUNTS) - form("year"),
            before=form("=100"),
            example="un taux de 4 <p./pour> 100",
        ),
        rule("label", "au <bât./bâtiment> B", before=figure | form("single-letter")),
        rule("number", "voir <p./page> 12", before=figure | lettered_number),
        rule("count", "un livre de 200 <p./pages> en tout", after=form(*AMOUNTS)),
        rule("rank", "au XIXe <s./siècle> déjà", after=form("ordinal")),
        Rule(
            "final-always",
            form("cut-always") - form("unit-sign"),
            "abbreviation-always",
            before=stop,
            example="ouvert à 9 h <env/environ>.",
        ),
        Rule(
            "final-always-or-unit",
            form("cut-always"),
            "abbreviation-always",
            before=stop,
            unless=Unless(after=form(*AMOUNTS, "time", "numeral")),
            example="il faut 3 ans <min/minimum>.",
        ),
        at_the_end("title", "bonjour <MM/messieurs>."),
        at_the_end("count", "un livre de 200 <p/pages>.", form(*AMOUNTS)),
        at_the_end("rank", "bâti au XIXe <s/siècle>.", form("ordinal")),
    ]
