"""How its neighbours make a token be read. The first rule that matches wins."""

from fst.characters.traits import Traits
from fst.fr.spoken.agreement import FEMININE
from fst.fr.spoken.paraphrases import CURRENCIES, READINGS, USUAL
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import END, NOTHING, START, Pattern, Predicate
from fst.rules import Rule, Unless, rules
from fst.tiers import Tier

AMOUNTS = ("integer", "year", "decimal", "range", "fraction")


def reading_tier(form: Traits, agreement: Tier) -> Tier:
    feminine = agreement(FEMININE) & form("one", "half", "ends-in-one", "bare-first")
    entries = [*_money(form), *_dates(form), *_abbreviations(form), *_romans(form), *_units(form)]
    entries += [*_numbers(form, feminine), *_symbols(form), *_letters(form)]
    return rules("spoken.reading", entries, USUAL, READINGS)


def _money(form: Traits) -> list[Rule]:
    """A sum with cents, or with its sign first, is said whole on the number."""
    number = form("integer", "year", "decimal")
    names = [f"currency-{sign}" for sign in CURRENCIES]
    sayable = form("integer", "year") | form("cents")
    no_number = START | ~(form(*AMOUNTS) | form("scale"))
    entries = []
    for sign, name in zip(CURRENCIES, names, strict=True):
        first = no_number + form(name)
        entries += [
            Rule(
                f"cents-{sign}",
                form("cents"),
                f"sum-{sign}",
                before=form(name),
                example=f"il doit <4,20> {sign}",
            ),
            Rule(
                f"sign-first-{sign}",
                sayable,
                f"sum-{sign}",
                after=first,
                unless=Unless(before=form("scale")),
                example=f"il doit {sign} <15>",
            ),
            Rule(
                f"sign-first-scale-{sign}",
                form("scale"),
                f"sum-{sign}",
                after=first + number,
                example=f"il doit {sign} 3 <millions>",
            ),
        ]
    return [
        *entries,
        Rule(
            "currency-said-before",
            form(*names),
            "silent",
            after=form("cents"),
            example="il doit 4,20 <€>",
        ),
        Rule(
            "currency-said-after",
            form(*names),
            "silent",
            after=no_number,
            before=sayable | number + form("scale"),
            example="il doit <$>15",
        ),
    ]


def _dates(form: Traits) -> list[Rule]:
    month = form("month", "abbreviation-date", "cut-date")
    day = form("day") | form("ordinal")
    hour = form("integer") + form("hour")
    return [
        Rule(
            "day-of-month",
            form("day", "days"),
            "day",
            before=month | form("to") + form("day") + month,
            example="le <1/premier> juin",
        ),
        Rule(
            "day-and-month",
            form("day-and-month"),
            "day-and-month",
            after=form("date-word", "weekday", "abbreviation-weekday"),
            example="fermé le <15⁄08/quinze août> au soir",
        ),
        Rule(
            "month-after-day",
            form("abbreviation-date", "cut-date"),
            "abbreviation-date",
            after=day,
            example="le 4 <sept./septembre> au soir",
        ),
        Rule(
            "month-before-year",
            form("abbreviation-date"),
            "abbreviation-date",
            before=form("year"),
            example="en <oct./octobre> 2010",
        ),
        Rule(
            "minutes",
            form("two-digits"),
            "minutes",
            after=hour,
            unless=Unless(before=form("unit-sign")),
            example="à 9 h <05/cinq>",
        ),
    ]


def _abbreviations(form: Traits) -> list[Rule]:
    number = form("integer", "year", "decimal", "range", "roman", "code") | form("small-roman")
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
            unless=[
                Unless(after=form(*AMOUNTS) | form("lettered")),
                Unless(before=form("capitals", "lower") - form("=de")),
            ],
            example="selon <Me/maître> Roy",
        ),
        rule(
            "street",
            "au 3 <bd/boulevard> de Lyon",
            before=form("upper", "=de", "=des", "=d'", "before-name"),
        ),
        rule("weekday", "le <sam./samedi> 4 juin", before=form(*AMOUNTS) | form("date", "ordinal")),
        rule("example", "par <ex./exemple> ici", after=form("=par", "=(")),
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
        rule("number", "voir <p./page> 12", before=number),
        rule("count", "un livre de 200 <p./pages> en tout", after=form(*AMOUNTS)),
        rule("rank", "au XIXe <s./siècle> déjà", after=form("ordinal")),
        at_the_end("always", "ouvert à 9 h <env/environ>."),
        at_the_end("title", "bonjour <MM/messieurs>."),
        at_the_end("count", "un livre de 200 <p/pages>.", form(*AMOUNTS)),
        at_the_end("rank", "bâti au XIXe <s/siècle>.", form("ordinal")),
    ]


def _romans(form: Traits) -> list[Rule]:
    roman, century = form("small-roman"), form("century")
    other_century = form("to") + (form("ordinal") | form("miscased-ordinal"))
    return [
        Rule(
            "century",
            roman | form("miscased-ordinal"),
            "ordinal",
            before=form("=°").optional + century | other_century + century,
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
            example="au 3<°> étage",
        ),
        Rule(
            "item-sign",
            form("=°"),
            "silent",
            after=form("integer"),
            before=form("=)", "capitalised"),
            unless=Unless(
                after=~form(*PUNCTUATION) + form("integer") | form("open-bracket") + form("integer")
            ),
            example="1<°>) Lire",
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
            form("any-roman") - form("letter") | roman,
            "roman",
            after=form("numbered", "abbreviation-number"),
            unless=Unless(after=form("capitals"), before=form("capitals")),
            example="au chapitre <V/cinq>",
        ),
        Rule(
            "heading-number", roman,
            "roman",
            after=START,
            before=END | form("full-stop", "dash", "close-bracket"),
            example="<V/cinq>",
        ),
        Rule("anger", form("=Ire"), "word", after=START, example="<Ire> et rancune"),
    ]


def _units(form: Traits) -> list[Rule]:
    amount = form(*AMOUNTS)
    unit = form("unit-sign", "rate")
    power = form("superscript").optional
    return [
        Rule(
            "letter-after-number",
            unit & form("letter"),
            USUAL,
            after=form("year") | form("lettered", "numbered", "coded") + amount,
            example="au bâtiment 3 <F/F>",
        ),
        Rule(
            "capital-a-after-number",
            form("=A"),
            USUAL,
            after=amount,
            before=form("word") - form("=de") | amount,
            example="IL EN A 3 <A/à> LYON",
        ),
        Rule(
            "unit-after-millions",
            unit,
            "of-units",
            after=form("millions", "scale", "scale-unit"),
            example="3 millions <€/d'euros>",
        ),
        Rule(
            "one-unit",
            unit,
            "one-unit",
            after=form("singular") - form("dotted-thousands") | form("simple-fraction"),
            example="ajoutez 1,5 <l/litre>",
        ),
        Rule(
            "units",
            unit,
            "units",
            after=amount + power | form("code") & form("dimensions") | form("time"),
            example="ajoutez 3 <l/litres>",
        ),
        Rule(
            "units-after-numeral",
            unit - form("letter") - form("wordlike-unit"),
            "units",
            after=form("numeral"),
            example="à dix <m/mètres>",
        ),
        Rule(
            "unit-after-slash",
            unit,
            "one-unit",
            after=form("word", "unit-sign") + form("=/"),
            unless=Unless(after=form("letter", "capitals") + form("=/")),
            example="3 repas/<j/jour>",
        ),
        Rule(
            "unit-after-article",
            form("free-unit"),
            "one-unit",
            after=form("singular-article"),
            example="le prix au <kg/kilogramme>",
        ),
    ]


def _numbers(form: Traits, feminine: Predicate) -> list[Rule]:
    noun = form("lower") & form("ends-in-s") - form("not-plural", "unit-sign", "=des")
    link = form("=de", "=:").optional
    return [
        Rule(
            "and-a-half-feminine",
            form("half"),
            "et-demie",
            after=form("integer") + form("hour") | form("integer") & feminine,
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
            "feminine-half", form("half") & feminine, "une-demi", example="dans <½/une demi> heure"
        ),
        Rule("feminine", feminine, "feminine", example="il lit <61/soixante et une> pages"),
        Rule(
            "millions-elided",
            form("millions"),
            "count-d'",
            before=noun & form("vowel"),
            example="<2 000 000/deux millions d'> habitants",
        ),
        Rule(
            "millions",
            form("millions"),
            "count-de",
            before=noun,
            example="<2 000 000/deux millions de> voix",
        ),
        Rule(
            "code",
            form("long-number"),
            "in-groups",
            after=form("coded") + link,
            example="le dossier <481516/quarante-huit quinze seize>",
        ),
        Rule(
            "version",
            form("dotted"),
            "version",
            after=form("versioned"),
            example="la version <3.10/trois point dix>",
        ),
        Rule(
            "between",
            form("range"),
            "between",
            after=form("=entre"),
            example="entre <5-6/cinq et six> jours",
        ),
        Rule(
            "named-span",
            form("range") | form("two-years"),
            "side-by-side",
            after=form("spanned") + (form("=de", "coded")).optional,
            example="la guerre de <14-18/quatorze dix-huit>",
        ),
        Rule("short-span", form("short-span"), "side-by-side", example="en <1971-72>"),
        Rule(
            "mark",
            form("fraction"),
            "out-of",
            after=form("marked") + link,
            example="une note de <7⁄10/sept sur dix>",
        ),
    ]


def _symbols(form: Traits) -> list[Rule]:
    amount = form(*AMOUNTS)
    measure = amount + form("unit-sign").optional | form("time")
    superscript, dash = form("superscript"), form("short-dash")
    base = form("integer", "decimal") - form("ten") | form("variable")
    return [
        Rule(
            "over",
            form("=/"),
            "over",
            after=measure,
            before=amount | form("time"),
            example="ouvert 7j<⁄/sur>7",
        ),
        Rule(
            "per",
            form("=/"),
            "per",
            before=form("period", "unit-sign") - form("letter"),
            after=form("word", "unit-sign") | amount,
            example="20 €<⁄/par>mois",
        ),
        Rule(
            "times",
            form("cross", "=*"),
            "times",
            after=measure,
            before=amount,
            example="soit 3 <x/fois> 4",
        ),
        Rule(
            "minus",
            dash,
            "minus",
            after=amount,
            before=amount + form("=="),
            example="9 <-/moins> 4 = 5",
        ),
        Rule(
            "range-dash",
            dash,
            "to",
            after=amount + form("unit-sign") | form("time", "year"),
            before=amount + form("unit-sign") | form("time", "year"),
            example="de 9h <-/à> 12h",
        ),
        Rule(
            "spaced-range",
            dash,
            "to",
            after=form("word") + form("integer", "decimal"),
            before=form("integer", "decimal")
            + (form("unit-sign") | form("lower") & form("ends-in-s")),
            example="pour les 10 <-/à> 15 ans",
        ),
        Rule("about", form("=~"), "about", before=amount, example="<~/environ>40 ans"),
        Rule("number-sign", form("=#"), "number-sign", before=amount, example="le <#/numéro>1"),
        Rule(
            "hashtag",
            form("=#"),
            "hashtag",
            after=form("word"),
            before=form("word"),
            example="avec <#/hashtag>vacances",
        ),
        Rule("squared", form("=²"), "squared", after=base, example="soit 5<²/au carré>"),
        Rule("cubed", form("=³"), "cubed", after=base, example="soit x<³/au cube>"),
        Rule(
            "exponent",
            superscript,
            "exponent",
            after=form("integer", "decimal") | form("variable", "times-ten"),
            example="soit 10<⁻⁶/puissance moins six>",
        ),
        Rule("address", form("url"), "address", example="voir <a.org/a point org>"),
        Rule(
            "other-script",
            form("foreign") - form("sayable"),
            "as-written",
            example="il dit <да/да>",
        ),
    ]


def _letters(form: Traits) -> list[Rule]:
    capitals = form("capitals")
    return [
        Rule("verb-a", form("=A"), "word", before=form("inverted"), example="<A/a>-t-il fini ?"),
        Rule(
            "verb-a-after-subject",
            form("=A"),
            "word",
            after=form("subject"),
            example="ELLE <A/a> FINI",
        ),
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
            before=END | form(*PUNCTUATION) - form("open-quote"),
            example="RÉPONSE <A/A>.",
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
            after=form("singular-article", "before-name", "article") - capitals
            | form("capitalised"),
            unless=Unless(before=capitals),
            example="le <CE/C E> paie",
        ),
    ]
