"""Runs the example that each rule carries."""

import re

from troncon.engines.reference.engine import ReferenceEngine

MARK = re.compile(r"<([^<>]+?)(?:/([^<>/]+))?>")
STAND_INS = str.maketrans("⁄＜＞", "/<>")  # For what a result cannot hold.
SHOWN_FIELDS = (
    *("tag", "upos", "sequence", "boundary", "spoken"),
    *("phones", "ipa.standard", "ipa.formal", "liaison.standard"),
)


def examples_of(grammar):
    """Each example of a compiled grammar, with the stages that hold its rule."""
    stages = {}
    for tier in grammar.tiers:
        for example in tier.examples:
            key = (example.place, example.rule, example.text)
            stages.setdefault(key, []).append((tier.name, example.fired))
    return stages


def fault_of(engine: ReferenceEngine, rule, example, stages):
    """Why the example does not show its rule at work, or None."""
    data, marked, cursor = b"", [], 0
    for mark in MARK.finditer(example):
        data += example[cursor : mark.start()].encode()
        marked.append((len(data), len(data) + len(mark[1].encode()), mark[2]))
        data += mark[1].encode()
        cursor = mark.end()
    data += example[cursor:].encode()

    cascade, segmenter = engine.cascade, engine.segmenter
    marks = cascade.marks(data)
    joins = stages[0][0] in _sources(engine, "join")
    spans = (segmenter.pieces if joins else segmenter.tokens)(data, marks)
    known = segmenter.known(data, marks, spans)

    def values(name, indices):
        tier = cascade.tier(name)
        return [cascade.decode(tier, cascade.column(tier, known)[at]) or "_" for at in indices]

    for start, end, expected in marked:
        indices = [at for at, span in enumerate(spans) if span[0] < end and start < span[1]]
        word = data[start:end].decode()
        fired = [name for _, tier in stages for name in values(tier, indices)]
        if rule not in fired:
            return f"on {word!r} the rules that fire are {fired}"
        if expected is None:
            continue
        expected = expected.translate(STAND_INS)
        if joins:
            tokens = segmenter.tokens(data, marks)
            found = " ".join(data[a:b].decode() for a, b in tokens if a < end and start < b)
            if found != expected:
                return f"{word!r} is in {found!r}, not {expected!r}"
            continue
        names = _shown(engine, [tier for tier, _ in stages])
        shown = (values(name, indices) for name in names)
        if not any(expected in (found[-1], " ".join(found)) for found in shown):
            return f"{word!r} is not {expected}: { ({n: values(n, indices) for n in names}) }"
    return None


def _shown(engine, stages):
    """The tiers on which an example may give its result."""
    if stages[0] in _sources(engine, "sentence"):
        return stages
    if stages[0].startswith("spoken."):
        return ["spoken"]
    return [*stages, *(name for name in SHOWN_FIELDS if name in engine.manifest.fields)]


def _sources(engine, field):
    """The tiers that a field is made from."""
    tiers = {engine.cascade.tier(field)}
    for stage in reversed(engine.manifest.stages.values()):
        if stage.name in tiers:
            tiers |= {read.tier for part in stage.parts for read in part.reads}
    return tiers
