"""The rule notation: named entries, each with its example, compiled to a bimachine."""

from __future__ import annotations

import dataclasses
import inspect
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import cast

from fst.compiler.bimachine import Context, compile_bimachine
from fst.compiler.cache import ROOT
from fst.compiler.tiers import NULL, Example, Tier
from fst.errors import GrammarError
from fst.patterns import NOTHING, Pattern, Predicate
from fst.stages import stage, table


def _caller() -> str:
    """The line of the grammar on which a rule is being written."""
    frame = inspect.currentframe()
    while frame and frame.f_back and frame.f_globals["__name__"] in (__name__, "fst.ambiguity"):
        frame = frame.f_back
    return f"{os.path.relpath(frame.f_code.co_filename, ROOT)}:{frame.f_lineno}" if frame else ""


@dataclass(frozen=True)
class Unless:
    """A context in which a rule does not apply to a token."""

    after: Pattern = NOTHING
    before: Pattern = NOTHING


@dataclass(frozen=True)
class Rule:
    """Give the label `to` to every token of `target`, where it stands `after` and `before` these.

    In a stage that edits a tier, `to` may be a function of the token's label. The rule then
    applies only to a label that it changes.

    In `example`, `<word>` marks where the rule must fire, and `<word/X>` adds that the stage's
    label, or the word's tag, upos, sequence, boundary or spoken form, must be X.
    """

    name: str
    target: Pattern
    to: str | Callable[[str], str]
    _: KW_ONLY
    example: str
    after: Pattern = NOTHING
    before: Pattern = NOTHING
    unless: Unless | Sequence[Unless] = ()
    place: str = field(default_factory=_caller)

    def result(self, label: str) -> str:
        return self.to if isinstance(self.to, str) else self.to(label)


def own_output(labels: Iterable[str]) -> Tier:
    """Stands for a rule stage's own output, which `after` may read. Pass it as `own`."""
    return Tier("own", tuple(labels))


def rules(
    name: str,
    entries: Sequence[Rule],
    default: str | Tier,
    labels: Iterable[str] | None = None,
    *,
    own: Tier | None = None,
) -> Tier:
    """Give each token the result of the first rule that matches there.

    Other tokens get `default`: a label, or their label on a tier, which the stage then edits. The
    tier `<name>.rule` names the rule that fired.
    """
    _check(entries, default, own)
    edited = default if isinstance(default, Tier) else None
    if own is not None:
        labels = own.inventory
    output = Tier(name, tuple(_reachable(entries, default) if labels is None else labels))
    for rule in entries:
        if isinstance(rule.to, str) and rule.to not in output.inventory:
            raise GrammarError(f"rule {rule.name}: {name} has no label {rule.to!r}", rule.place)

    by_name = {rule.name: rule for rule in entries}
    fired = _fired(name, entries, default, own)
    if edited is None:
        results = {NULL: str(default)} | {rule.name: str(rule.to) for rule in entries}
        result = table(name, [fired], results.__getitem__, output.labels)
    else:
        result = table(
            name,
            [edited, fired],
            lambda label, rule: label if rule == NULL else by_name[rule].result(label),
            output.labels,
        )
    examples = [Example(rule.name, rule.example, fired.name, rule.place) for rule in entries]
    return dataclasses.replace(result, examples=tuple(examples))


def _fired(name: str, entries: Sequence[Rule], default: str | Tier, own: Tier | None) -> Tier:
    """The three FSTs that find each token's rule: classify, look ahead, decide."""
    outcomes = [default, *(rule.to for rule in entries)]
    feedback = (own, [own.number(str(outcome)) for outcome in outcomes]) if own else None
    contexts = [_contexts(rule, default) for rule in entries]
    bimachine = compile_bimachine(name, contexts, feedback)
    tiers = {tier.name: tier for rule in contexts for each in rule for tier in each.tiers()}
    reads = [cast(Tier, tiers[read]) for read in bimachine.reads]
    kind = stage(f"{name}.kind", "word", bimachine.classify, reads, _count(bimachine.kinds))
    ahead = stage(
        f"{name}.ahead", "sentence-backward", bimachine.look, [kind], _count(bimachine.aheads)
    )
    names = [NULL, *(rule.name for rule in entries)]
    return stage(f"{name}.rule", "sentence", bimachine.decide, [ahead, kind], names)


def _contexts(rule: Rule, default: str | Tier) -> list[Context]:
    """Where the rule matches, then where it must not."""
    target = rule.target
    if isinstance(target, Predicate) and isinstance(default, Tier) and callable(rule.to):
        target &= default.where(lambda label: rule.result(label) != label)
    exceptions = [rule.unless] if isinstance(rule.unless, Unless) else rule.unless
    return [
        Context(rule.after, target, rule.before),
        *(Context(each.after, target, each.before) for each in exceptions),
    ]


def _reachable(entries: Sequence[Rule], default: str | Tier) -> list[str]:
    """Every label that the rules can give, however often they are applied."""
    labels = list(default.inventory) if isinstance(default, Tier) else [default]
    seen = set(labels)
    for label in labels:
        for result in (rule.result(label) for rule in entries):
            if result not in seen:
                seen.add(result)
                labels.append(result)
    return labels


def _check(entries: Sequence[Rule], default: str | Tier, own: Tier | None) -> None:
    names = {NULL}
    for rule in entries:
        faults = {
            "has the name of an earlier rule": rule.name in names,
            "needs a <marked> word in its example": not {"<", ">"} <= set(rule.example),
            "edits labels, so the stage's default must be a tier and the target one token": (
                callable(rule.to)
                and not (isinstance(default, Tier) and isinstance(rule.target, Predicate))
            ),
            "reads the stage's own output, so the default must be a label": (
                own is not None and isinstance(default, Tier)
            ),
            "may read the stage's own output only in `after`": any(
                own in Context(NOTHING, each.target, each.before).tiers()
                for each in _contexts(rule, NULL)
            ),
        }
        for fault, found in faults.items():
            if found:
                raise GrammarError(f"rule {rule.name} {fault}", rule.place)
        names.add(rule.name)


def _count(size: int) -> list[str]:
    return [str(number) for number in range(1, size + 1)]
