"""The distributional analysis of LIPSS (section 8.3.2): its rules, applied pass after pass."""

import bisect
import dataclasses
import itertools
import re

from fst.fr.papers.lipss import noun_rules, other_rules, verb_rules
from fst.fr.papers.lipss.words import Words
from fst.rules import Rule, rules
from fst.stages import table
from fst.tiers import Part, Read, Tier

PASSES = 3
# One bimachine for all the rules would be too large, so a pass is several stages. Each fires at
# most one rule per word, and reads what the stage before has left. These rules open them.
FIRST_RULES = (1, 5, 10, 16, 21, 26, 32)


def distributional_rules(word: Words) -> list[list[Rule]]:
    """By stage, in the order of their numbers. The two whose number is taken come last."""
    numbered = [
        *noun_rules.left_neighbours_of_nouns(word),
        *noun_rules.limits_of_noun_groups(word),
        *verb_rules.verbs_after_w_words(word),
        *verb_rules.w_words_before_verbs(word),
        *other_rules.single_words(word),
    ]
    stages = itertools.groupby(
        sorted(numbered, key=_number), key=lambda rule: bisect.bisect(FIRST_RULES, _number(rule))
    )
    return [*(list(stage) for _, stage in stages), verb_rules.limits_of_verb_groups(word)]


def _number(rule: Rule) -> int:
    return int(re.split(r"\D", rule.name)[0])


def disambiguated(word: Words, passes: int = PASSES) -> Tier:
    """The readings that the rules leave. All passes share their FSTs."""
    labels = _classes(word)
    first = start = table("lipss.pass0", [word.classes], str, labels)
    for index in range(len(FIRST_RULES) + 1):
        entries = distributional_rules(dataclasses.replace(word, classes=first))[index]
        first = rules(f"lipss.pass1.from-{entries[0].name.split('-')[0]}", entries, first, labels)
    result = first
    for number in range(2, passes + 1):
        result = _copy(first, f"lipss.pass{number}", "lipss.pass1", {start: result})
    return result


def _classes(word: Words) -> list[str]:
    """Every ambiguity class that the rules can leave."""
    entries = list(itertools.chain(*distributional_rules(word)))
    labels = list(word.classes.inventory)
    for label in labels:
        labels += [
            new for new in dict.fromkeys(r.result(label) for r in entries) if new not in labels
        ]
    return labels


def _copy(tier: Tier, name: str, old_name: str, copies: dict[Tier, Tier]) -> Tier:
    """The stages whose names start with `old_name`, renamed, and reading `copies` instead."""
    if tier not in copies and tier.name.startswith(old_name):
        new_name = name + tier.name.removeprefix(old_name)
        (part,) = tier.parts
        reads = [Read(_copy(each.tier, name, old_name, copies), each.offset) for each in part.reads]
        parts = (Part(new_name, part.machine, tuple(reads)),)
        examples = tuple(
            dataclasses.replace(each, fired=name + each.fired.removeprefix(old_name))
            for each in tier.examples
        )
        copies[tier] = Tier(new_name, tier.labels, tier.kind, parts, examples)
    return copies.get(tier, tier)
