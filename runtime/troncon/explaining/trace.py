"""Follows a field back through the stages that made it, token by token."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from troncon.documents.document import Document
from troncon.documents.sentences import read_sentences
from troncon.engines import Analysis, Column, Engine
from troncon.engines.manifest import Manifest, Part, Stage
from troncon.errors import ArchiveError
from troncon.sentences import Sentence, sentence_of

NULL = "_"
EDGE = "<edge>"
# A stage of rules `S` names the rule that fired on the tier `S.rule`.
RULE_SUFFIX = ".rule"
# These are decided on pieces and paragraphs, before there is a sentence to explain.
SEGMENTING_FIELDS = ("join", "sentence")
SENTENCE_FIELDS = ("modality", "text", "tag", "upos", "sequence", "boundary")


class Firing(NamedTuple):
    """A rule that fired. `before` is the label that it edited, if its stage edits a tier."""

    stage: str
    rule: str
    before: str | None
    after: str


class Contest(NamedTuple):
    """A weighted choice: what each factor read, and its weight for each candidate."""

    stage: str
    winner: str
    factors: list[str]
    readings: list[str]
    weights: Mapping[str, Sequence[int | None]]


class Decision(NamedTuple):
    field: str
    value: str
    steps: list[Firing | Contest]


class Trace(NamedTuple):
    """A sentence, each token's decisions, and the columns that were asked for beside them."""

    sentence: Sentence
    decisions: list[list[Decision]]
    columns: Mapping[str, Column]


class Tracer:
    """Explains `fields` in order. A stage counts for the first of them that depends on it."""

    def __init__(self, engine: Engine, fields: Sequence[str], also: Iterable[str] = ()) -> None:
        self._engine = engine
        manifest = engine.manifest
        self._steps: dict[str, list[Stage]] = {}
        claimed = _ancestors(manifest, SEGMENTING_FIELDS)
        for field in fields:
            if manifest.fields.get(field, field) not in manifest.stages:
                known = ", ".join(manifest.fields)
                raise ArchiveError(f"{engine.grammar} has no field {field} (it has: {known})")
            own = _ancestors(manifest, [field]) - claimed
            claimed |= own
            self._steps[field] = [
                stage
                for stage in manifest.stages.values()
                if stage.name in own and (stage.kind == "choice" or _rule_tier(stage))
            ]
        stages = [stage for steps in self._steps.values() for stage in steps]
        read = [read.tier for stage in stages for part in stage.parts for read in part.reads]
        names = [*SENTENCE_FIELDS, *fields, *also, *(stage.name for stage in stages), *read]
        self._names = list(dict.fromkeys(names))

    def trace(self, document: Document, lines: bool) -> Iterator[Trace]:
        for read in read_sentences(self._engine, document, self._names, lines):
            if read.analysis.spans:
                yield self._trace(read.analysis)

    def _trace(self, analysis: Analysis) -> Trace:
        columns = dict(zip(self._names, analysis.columns, strict=True))
        shown = analysis._replace(columns=[columns[name] for name in SENTENCE_FIELDS])
        decisions: list[list[Decision]] = [[] for _ in analysis.spans]
        for field, stages in self._steps.items():
            steps = [
                self._contests(stage, analysis, columns)
                if stage.kind == "choice"
                else _firings(stage, columns)
                for stage in stages
            ]
            for index, value in enumerate(columns[field]):
                taken = [step for each in steps if (step := each[index])]
                decisions[index].append(Decision(field, value or NULL, taken))
        return Trace(sentence_of(shown, None), decisions, columns)

    def _contests(
        self, stage: Stage, analysis: Analysis, columns: Mapping[str, Column]
    ) -> Sequence[Contest | None]:
        factors = [part.name for part in stage.parts]
        weighed = self._engine.weigh(analysis.text, analysis.spans, stage.name)
        contests = []
        for index, weights in enumerate(weighed):
            readings = [_reading(part, columns, index) for part in stage.parts]
            winner = columns[stage.name][index] or NULL
            contest = Contest(stage.name, winner, factors, readings, weights)
            contests.append(contest if len(weights) > 1 and winner in weights else None)
        return contests


def _ancestors(manifest: Manifest, names: Iterable[str]) -> set[str]:
    """The tiers that these fields are made from, their own included."""
    tiers = {manifest.fields.get(name, name) for name in names}
    for stage in reversed(manifest.stages.values()):
        if stage.name in tiers:
            tiers |= {read.tier for part in stage.parts for read in part.reads}
    return tiers


def _rule_tier(stage: Stage) -> str | None:
    name = stage.name + RULE_SUFFIX
    return name if any(read.tier == name for read in stage.parts[0].reads) else None


def _firings(stage: Stage, columns: Mapping[str, Column]) -> Sequence[Firing | None]:
    fired = stage.name + RULE_SUFFIX
    edited = [columns[read.tier] for read in stage.parts[0].reads if read.tier != fired]
    firings: list[Firing | None] = []
    for index, (rule, after) in enumerate(zip(columns[fired], columns[stage.name], strict=True)):
        before = edited[0][index] or NULL if edited else None
        firings.append(Firing(stage.name, rule, before, after or NULL) if rule else None)
    return firings


def _reading(part: Part, columns: Mapping[str, Column], index: int) -> str:
    if not part.reads:
        return ""
    tier, offset = part.reads[0]
    column = columns[tier]
    return column[index + offset] or NULL if 0 <= index + offset < len(column) else EDGE
