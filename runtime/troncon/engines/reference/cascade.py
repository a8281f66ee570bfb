"""Runs a grammar's stages on a list of tokens."""

from collections.abc import Sequence
from functools import lru_cache

import pynini

from troncon.engines.interface import PHRASE
from troncon.engines.manifest import Manifest, Part, Read, Stage, parse_manifest
from troncon.engines.reference.entries import Entries
from troncon.engines.reference.factors import FactorPath
from troncon.engines.reference.paths import best, byte_labels, label_bytes, outputs
from troncon.errors import ArchiveError, InputError

Value = int | bytes  # A label's number, or a string.
Tiers = dict[str, list[Value]]
LISTED_AS = ""  # No tier has this name. Under it, Tiers holds the phrase that each token is.


class Cascade:
    def __init__(self, path: str, grammar: str) -> None:
        self._path = path
        self._entries = Entries(path)
        self.manifest_text = self._entries.manifest_text
        self.manifest: Manifest = parse_manifest(self.manifest_text, grammar)
        self._grammar = grammar
        self._overrides: dict[str, dict[Value, Value]] = {}
        self.phrases: dict[str, bytes] = {}  # How each phrase of the lexicon is listed.
        self._word = lru_cache(1 << 18)(self._apply_to_word)
        self.labels = lru_cache(None)(self._labels)

    def tier(self, name: str) -> str:
        tier = self.manifest.fields.get(name, name)
        if tier != "text" and tier not in self.manifest.stages:
            raise ArchiveError(f"{self._path}: the grammar {self._grammar} has no {name}")
        return tier

    def override(self, field: str, word: str, value: str) -> None:
        if field == PHRASE:
            self.phrases[word] = value.encode()
            return
        tier = self.tier(field)
        key = self.phrases.get(word) or self.column(self.tier("key"), {"text": [word.encode()]})[0]
        self._overrides.setdefault(tier, {})[key] = self.encode(tier, value)

    def encode(self, tier: str, value: str | None) -> Value:
        labels = self.labels(tier)
        if not labels:
            return (value or "").encode(errors="surrogatepass")
        if (value or "_") not in labels:
            raise InputError(f"{tier} has no label {value}")
        return labels.index(value or "_") + 1

    def decode(self, tier: str, value: Value) -> str | None:
        if isinstance(value, bytes):
            return value.decode(errors="replace") or None
        label = self.labels(tier)[value - 1]
        return None if label == "_" else label

    def constant(self, tier: str) -> str:
        return str(self._entries[self.manifest.stages[tier].parts[0].key].string())

    def marks(self, data: bytes) -> list[int]:
        """The split stage's mark for each byte."""
        stage = self.manifest.stages[self.tier("gap")]
        return self._best(stage, self._lattice(stage.parts[0], byte_labels(data)), len(data))

    def column(self, tier: str, known: Tiers) -> list[Value]:
        """A tier's value for each token. `known` starts with the text, and gains what is run."""
        if tier not in known:
            values = self._run(self.manifest.stages[tier], known)
            if tier in self._overrides:
                keys = self.column(self.tier("key"), known)
                names = [name or key for name, key in zip(known[LISTED_AS], keys, strict=True)]
                values = list(map(self._overrides[tier].get, names, values))
            known[tier] = values
        return known[tier]

    def weigh(self, tier: str, known: Tiers) -> list[dict[str, list[int | None]]]:
        chosen = list(map(int, self.column(tier, known)))
        factors = [
            FactorPath(self._entries[part.key], self._inputs(part, known), chosen)
            for part in self.manifest.stages[tier].parts
        ]
        return [
            {
                label: [factor.effect(token, number) for factor in factors]
                for number, label in enumerate(self.labels(tier), 1)
                if factors[0].effect(token, number) is not None
            }
            for token in range(len(chosen))
        ]

    def _run(self, stage: Stage, known: Tiers) -> list[Value]:
        count = len(known["text"])
        if stage.kind.startswith("word"):
            return [self._word(stage.name, each) for each in self._inputs(stage.parts[0], known)]
        step = -1 if stage.kind == "sentence-backward" else 1
        lattice = None
        for part in stage.parts:
            labels = [int(label) for each in self._inputs(part, known)[::step] for label in each]
            if lattice is None:
                lattice = self._lattice(part, labels)
            elif part.reads:
                other = self._lattice(part, labels).arcsort("ilabel")
                lattice = pynini.compose(lattice.rmepsilon(), other)
            else:
                lattice = pynini.compose(lattice.rmepsilon(), self._entries[part.key])
        assert lattice is not None
        return list(self._best(stage, lattice, count)[::step])

    def _apply_to_word(self, tier: str, inputs: tuple[Value, ...]) -> Value:
        stage = self.manifest.stages[tier]
        step = -1 if stage.kind == "word-backward" else 1
        labels: list[int] = []
        for value in inputs:
            labels += byte_labels(value[::step]) if isinstance(value, bytes) else [value]
        lattice = self._lattice(stage.parts[0], labels)
        if stage.labels_key:
            return self._best(stage, lattice, 1)[0]
        return label_bytes(self._best(stage, lattice, None))[::step]

    def _inputs(self, part: Part, known: Tiers) -> list[tuple[Value, ...]]:
        columns = [self._shifted(read, known) for read in part.reads]
        return list(zip(*columns, strict=True)) if columns else [()] * len(known["text"])

    def _shifted(self, read: Read, known: Tiers) -> list[Value]:
        column = self.column(read.tier, known)
        if not read.offset:
            return column
        edge = len(self.labels(read.tier)) + 1
        places = range(read.offset, read.offset + len(column))
        return [column[at] if 0 <= at < len(column) else edge for at in places]

    def _lattice(self, part: Part, labels: Sequence[int]) -> pynini.Fst:
        return outputs(labels, self._entries[part.key])

    def _best(self, stage: Stage, lattice: pynini.Fst, count: int | None) -> list[int]:
        labels = best(lattice)
        if labels is None or count not in (None, len(labels)):
            fault = "gives no result, or the wrong number of labels, for some input"
            raise ArchiveError(f"{self._path}: stage {stage.name} {fault}")
        return labels

    def _labels(self, tier: str) -> list[str]:
        key = tier != "text" and self.manifest.stages[tier].labels_key
        return [label for _, label in self._entries[key].output_symbols()][1:] if key else []
