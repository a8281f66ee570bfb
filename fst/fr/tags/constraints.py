"""Rules that remove candidates outright. Each names the LIPSS rules that it comes from."""

from typing import NamedTuple

from fst.ambiguity import readings
from fst.fr.tags.roles import FINITE_VERB
from fst.fr.tags.tags import parse_tag, tag_test
from fst.patterns import NOTHING, Pattern, Predicate
from fst.rules import Rule
from fst.tiers import Tier

KEEP, REMOVE = True, False


class Constraint(NamedTuple):
    """Keeps only the tags `named`, or removes them. It never takes a word's last candidate."""

    name: str
    keeps: bool
    named: str
    example: str
    on: Predicate
    after: Pattern = NOTHING
    before: Pattern = NOTHING

    def allows(self, label: str) -> bool:
        return tag_test(self.named)(parse_tag(label)) == self.keeps

    def rule(self, candidates: Tier) -> Rule:
        target = self.on & torn(candidates, self.named)
        return Rule(
            self.name, target, self.name, after=self.after, before=self.before, example=self.example
        )


def torn(candidates: Tier, names: str) -> Predicate:
    """Matches a word that has candidates both among `names` and outside them."""
    fits = tag_test(names)
    return candidates.where(lambda label: len({fits(parse_tag(t)) for t in readings(label)}) == 2)


def constraints(role: Tier, candidates: Tier) -> list[Constraint]:
    noun_or_verb = torn(candidates, "NOUN") & torn(candidates, FINITE_VERB)
    clitic = role("article", "clitic")
    verb_group = role("subject", "ne", "reflexive")
    return [
        Constraint(
            "verb-before-inverted-subject",  # LIPSS 6
            KEEP,
            FINITE_VERB,
            "Quand <ferme/VERB>-t-elle ?",
            on=noun_or_verb,
            before=role("inverted-subject"),
        ),
        Constraint(
            "pronoun-before-inverted-verb",  # LIPSS 24
            KEEP,
            "PRON.obj",
            "<Le/PRON> cache-t-elle ?",
            on=role("article"),
            before=~clitic + role("inverted-subject"),
        ),
        Constraint(
            "preposition-before-governed-pronoun",  # LIPSS 23
            KEEP,
            "ADP",
            "Voici la règle <suivant/ADP> laquelle on joue.",
            on=role("preposition"),
            before=role("governed"),
        ),
        Constraint(
            "stressed-pronoun-ends-the-subject",  # after LIPSS 13 and 14
            KEEP,
            "PRON.stress",
            "Le chat qui vit chez <nous/PRON.stress> adore le lait.",
            on=role("clitic", "pronoun"),
            after=role("de", "plain-preposition"),
            before=role("finite", "finite-with-de", "avoir", "être"),
        ),
        Constraint(
            "pronoun-inside-verb-group",  # LIPSS 11, 15 and 26
            KEEP,
            "PRON.obj",
            "On <la/PRON> garde.",
            on=clitic,
            after=verb_group,
        ),
        Constraint(
            "no-noun-inside-verb-group",  # LIPSS 11, 12 and 15
            REMOVE,
            "NOUN ADJ ADP",
            "Je la <garde/VERB>.",
            on=torn(candidates, FINITE_VERB) & ~clitic & ~role("avoir", "être"),
            after=verb_group + clitic.star,
        ),
        Constraint(
            "no-verb-after-determiner",  # LIPSS 5
            REMOVE,
            FINITE_VERB,
            "Il monte cette <garde/NOUN>.",
            on=noun_or_verb,
            after=role("determiner"),
        ),
        Constraint(
            "no-verb-after-preposition",  # LIPSS 7
            REMOVE,
            FINITE_VERB,
            "Elle est de <garde/NOUN>.",
            on=noun_or_verb,
            after=role("de", "plain-preposition") + role("article").optional,
        ),
    ]
