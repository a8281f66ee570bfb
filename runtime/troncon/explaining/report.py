"""Writes a trace for a reader."""

from collections.abc import Collection, Iterator, Sequence

from troncon.explaining.trace import NULL, Contest, Decision, Firing, Trace

CANDIDATES, SOURCE = "candidates", "source"
# A field `F_reason` says why F has its value where no named rule does.
REASON_SUFFIX = "_reason"

FACTORS_NAMED = 4
_HEADING = 12


def report(trace: Trace, words: Collection[str], tables: bool) -> Iterator[str]:
    """The sentence, then each token that is among `words`, or all if there are none."""
    yield str(trace.sentence)
    for index, token in enumerate(trace.sentence.tokens):
        if words and token.text.casefold() not in words:
            continue
        yield ""
        yield _printable(token.text)
        cells = {name: column[index] for name, column in trace.columns.items()}
        if candidates := cells.get(CANDIDATES):
            source = f"  ({cells[SOURCE]})" if cells.get(SOURCE) else ""
            yield f"  {CANDIDATES:{_HEADING - 1}} {candidates.replace('|', ' ')}{source}"
        for decision in trace.decisions[index]:
            yield from _decision(decision, cells.get(decision.field + REASON_SUFFIX), tables)


def _printable(text: str) -> str:
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def _decision(decision: Decision, reason: str | None, tables: bool) -> Iterator[str]:
    lines = [f"because {reason}"] if reason else []
    barring = {
        reading
        for step in decision.steps
        if isinstance(step, Contest)
        for reading in _barred(step).values()
    }
    for step in decision.steps:
        if isinstance(step, Contest):
            lines += _contest(step, tables)
        elif step.rule not in barring:
            lines.append(_firing(step, decision.value))
    if lines or decision.value != NULL:
        value = "none" if decision.value == NULL else _printable(decision.value)
        yield f"  {decision.field:{_HEADING - 1}} {value}"
        yield from (f"  {'':{_HEADING}}{line}" for line in lines)


def _firing(firing: Firing, value: str) -> str:
    before, after = (firing.before or "").split("|"), firing.after.split("|")
    if set(after) < set(before):
        return f"rule {firing.rule} removes {' '.join(tag for tag in before if tag not in after)}"
    if firing.before not in (None, NULL, firing.after):
        return f"rule {firing.rule} turns {firing.before} into {firing.after}"
    if firing.after in (value, firing.rule):
        return f"rule {firing.rule}"
    return f"rule {firing.rule} gives {firing.stage} = {firing.after}"


def _barred(contest: Contest) -> dict[str, str]:
    """For each candidate that a factor rules out, what the factor read, or else its name."""
    causes = [
        factor if reading in ("", NULL) else reading
        for factor, reading in zip(contest.factors, contest.readings, strict=True)
    ]
    return {
        label: causes[list(weights).index(None)]
        for label, weights in contest.weights.items()
        if None in weights
    }


def _contest(contest: Contest, tables: bool) -> Iterator[str]:
    barred = _barred(contest)
    for cause in dict.fromkeys(barred.values()):
        labels = (_name(label) for label in barred if barred[label] == cause)
        yield f"rule {cause} removes {' '.join(labels)}"
    weights = {
        label: [weight or 0 for weight in row]
        for label, row in contest.weights.items()
        if label not in barred
    }
    rivals = sorted(set(weights) - {contest.winner}, key=lambda label: (sum(weights[label]), label))
    if rivals and tables:
        yield from _table(contest, {label: weights[label] for label in (contest.winner, *rivals)})
        return
    for rival in rivals:
        gaps = [a - b for a, b in zip(weights[rival], weights[contest.winner], strict=True)]
        ranked = sorted(zip(gaps, contest.factors, strict=True), key=lambda pair: -abs(pair[0]))
        causes = ", ".join(f"{factor} {gap:+}" for gap, factor in ranked[:FACTORS_NAMED] if gap)
        yield f"{_name(rival)} would cost {sum(gaps):+}: {causes or 'a tie'}"


def _table(contest: Contest, weights: dict[str, list[int]]) -> Iterator[str]:
    """A row for each factor, and a column for each candidate, the winner first."""
    rows: list[Sequence[str]] = [
        ["", *map(_name, weights), "reads"],
        *(
            [factor, *(str(row[index]) for row in weights.values()), contest.readings[index]]
            for index, factor in enumerate(contest.factors)
        ),
        ["total", *(str(sum(row)) for row in weights.values()), ""],
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *numbers, last in rows:
        aligned = map(str.rjust, numbers, widths[1:])
        yield "  ".join([first.ljust(widths[0]), *aligned, last]).rstrip()


def _name(label: str) -> str:
    return "none" if label == NULL else label
