"""Readings of abbreviations, Roman numerals and capitals."""

from fst.fr.spoken.paraphrases import USUAL
from fst.fr.spoken.traits import AMOUNTS
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import END, NOTHING, START, Pattern
from fst.rules import Rule, Unless
from fst.tiers import Tier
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
        rule("weekday", "le <sam./samedi> 4 juin", before=form(*AMOUNTS) | form("date", "ordinal")),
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


def roman_rules(form: Traits) -> list[Rule]:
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
            "degree-as-ordinal",
            form("integer"),
            "ordinal",
            before=form("=°") + form("century", "ranked"),
            example="au <3/troisième>° étage",
        ),
        Rule(
            "ordinal-sign",
            form("=°"),
            "silent",
            after=roman | form("integer"),
            before=form("century", "ranked"),
            example="au 3<°/_> étage",
        ),
        Rule(
            "item-sign",
            form("=°"),
            "silent",
            after=form("integer"),
            before=form("=)", "capitalised"),
            unless=Unless(after=(~form(*PUNCTUATION) | form("open-bracket")) + form("integer")),
            example="1<°/_>) Lire",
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
            after=form("numbered", "abbreviation-number"),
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
