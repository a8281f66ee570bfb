"""Readings of abbreviations, Roman numerals and capitals."""

from fst.characters.paraphrases import USUAL
from fst.en.spoken.readings.contexts import Contexts
from fst.patterns import START
from fst.rules import Rule, Unless


def abbreviation_rules(c: Contexts) -> list[Rule]:
    form = c.form
    numbered = form("short-numbered")
    return [
        Rule("address", form("address"), "address", example="Write to <a@b.org/A at B dot org>."),
        Rule(
            "no-before-a-last-number",
            form("=no"),
            "numbered",
            after=form("=,", "upper"),
            before=form("integer") + c.stop,
            example="Play Symphony <No/number> 5.",
        ),
        Rule(
            "abbreviation-before-number",
            numbered - (form("wordlike") - form("=pp")),
            "numbered",
            before=form("amount", "roman"),
            example="See <pp/pages> 3 and 4.",
        ),
        Rule(
            "title-in-capitals",
            (form("short-title") & form("capitals")) - form("state"),
            "title",
            before=form("capitals"),
            example="ASK <MR/Mister> LEE",
        ),
    ]


def roman_rules(c: Contexts) -> list[Rule]:
    form = c.form
    roman, numeral, monarch = form("roman"), form("long-roman"), form("monarch")
    name = form("upper") - form("capitals")
    pronoun = form("=I")
    surname = form("initial").optional + name + form("=,").optional
    return [
        Rule(
            "pronoun-after-name",
            pronoun,
            USUAL,
            after=(c.verb + monarch) | (form("numbered") & form("lower")),
            before=c.verb | (form("clitic") - form("='s")),
            example="That is the part <I/I> like.",
        ),
        Rule(
            "numbered",
            (roman - form("crosses", "big-letter")) | (form("small-roman") - form("variable")),
            "roman",
            after=form("numbered"),
            unless=Unless(before=form("clitic") - form("='s")),
            example="Read Chapter <IV/four> now.",
        ),
        Rule(
            "item-in-brackets",
            form("small-roman") - form("variable", "=i"),
            "roman",
            before=form("=)"),
            example="See (<iv/four>) below.",
        ),
        Rule(
            "monarch",
            form("low-roman"),
            "the ordinal",
            after=monarch | (form("sovereign") + name),
            example="Then Elizabeth <II/the second> spoke.",
        ),
        Rule(
            "generation",
            form("generation"),
            "the ordinal",
            after=form("monarch", "given-name") + surname.optional,
            example="Ask John Smith <III/the third>.",
        ),
        Rule(
            "ordinal-after-the",
            numeral,
            "ordinal",
            after=monarch + form("=the"),
            example="Then Henry the <VIII/eighth> spoke.",
        ),
        Rule(
            "century",
            numeral,
            "ordinal",
            before=form("century"),
            example="It is from the <XIX/nineteenth> century.",
        ),
        Rule(
            "numeral-after-name",
            numeral - form("crosses"),
            "roman",
            after=name - c.determiner,
            unless=Unless(after=START + name, before=c.noun_ahead),
            example="We saw Rocky <IV/four>.",
        ),
    ]


def capital_rules(c: Contexts) -> list[Rule]:
    form = c.form
    capitals, either = form("capitals"), form("word-or-acronym")
    capital_a = form("=a") & form("upper")
    shouted = capitals | form("=I") | capital_a
    return [
        Rule(
            "word-before-capitals",
            either,
            "word",
            before=(shouted + capitals) | form("function-word") | (form("clitic") + capitals),
            example="<IT/it> IS LATE",
        ),
        Rule(
            "word-after-capitals",
            either,
            "word",
            after=((START | shouted) + capitals) | form("function-word", "=I"),
            unless=Unless(after=form("=the")),
            example="PLEASE HELP <US/us>",
        ),
        Rule(
            "letter-a",
            form("=a"),
            "letters",
            before=c.stop | form("==", "plus", "link", "='s", "=/"),
            example="Choose (<a/A>) or (b).",
        ),
        Rule(
            "letter-after-its-noun",
            capital_a,
            "letters",
            after=form("lower", "numbered", "lettered", "figure", "=&"),
            example="Take vitamin <A/A> daily.",
        ),
        Rule(
            "capital-article",
            capital_a,
            "word",
            before=~c.glued,
            unless=Unless(before=c.finite_verb),
            example="<A/a> cat came in.",
        ),
    ]
