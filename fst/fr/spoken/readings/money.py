"""Readings of sums of money."""

from fst.fr.spoken.paraphrases import of
from fst.fr.spoken.traits import AMOUNTS
from fst.fr.tokens.tables import cents, units
from fst.patterns import START
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def money_rules(form: Traits) -> list[Rule]:
    """A sum with cents, or with its sign first, is said whole on the number."""
    number = form("integer", "year", "decimal")
    names = [f"currency-{sign}" for sign in cents()]
    sayable = form("integer", "year") | form("cents")
    no_number = START | ~(form(*AMOUNTS) | form("scale"))
    entries = []
    for sign, name in zip(cents(), names, strict=True):
        first, plural = no_number + (form(name) - form("trailing-currency")), units()[sign].plural
        entries += [
            Rule(
                f"cents-{sign}",
                form("cents"),
                f"sum-{sign}",
                before=form(name),
                example=f"il doit <4,20/quatre {plural} vingt> {sign}",
            ),
            Rule(
                f"sign-first-{sign}",
                sayable,
                f"sum-{sign}",
                after=first,
                unless=Unless(before=form("scale")),
                example=f"il doit {sign} <15/quinze {plural}>",
            ),
            Rule(
                f"sign-first-scale-{sign}",
                form("scale"),
                f"sum-{sign}",
                after=first + number,
                example=f"il doit {sign} 3 <millions/millions {of(plural)}>",
            ),
        ]
    return [
        *entries,
        Rule(
            "currency-said-before",
            form(*names),
            "silent",
            after=form("cents"),
            example="il doit 4,20 <€/_>",
        ),
        Rule(
            "currency-said-after",
            form(*names) - form("trailing-currency"),
            "silent",
            after=no_number,
            before=sayable | (number + form("scale")),
            example="il doit <$/_>15",
        ),
    ]
