"""Counts over compared sentences, and the figures that they give."""

import itertools
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from troncon.engines import Column
from troncon.evaluation.comparison import Comparison, Phrasing

START = "start"  # The paper counts the start of a sentence as part of a chunk's type.
COVERING_TYPES = 18  # Section 4.1 gives the share of chunks that so many types cover.
MINOR = ("fm", "FI")

Figures = dict[str, dict[str, int | float]]


@dataclass
class Tally:
    counts: Counter[str] = field(default_factory=Counter)
    confusions: Counter[str] = field(default_factory=Counter)
    sizes: Counter[int] = field(default_factory=Counter)
    types: Counter[str] = field(default_factory=Counter)

    def add(self, comparison: Comparison) -> None:
        self.counts.update(sentences=1, tagged=len(comparison.tags))
        self.confusions.update(
            f"{expected} as {found or 'nothing'}"
            for expected, found in comparison.tags
            if expected != found
        )
        self._add_chunks(comparison.found, comparison.is_word)
        if comparison.expected:
            self._add_differences(comparison.found, comparison.expected, comparison.is_word)
        if comparison.baseline is not None:
            _, sequences, boundaries = comparison.found
            for sequence, own, other in zip(
                sequences, boundaries, comparison.baseline, strict=True
            ):
                added = own is None and other in MINOR
                self.counts.update(
                    baseline_tokens=1,
                    minor=own in MINOR,
                    removed=own in MINOR and other is None,
                    added=added,
                    added_in_nominal=added and sequence == "N",
                )

    def _add_chunks(self, phrasing: Phrasing, is_word: list[bool]) -> None:
        ends = [index for index, boundary in enumerate(phrasing.boundaries, 1) if boundary]
        for start, end in itertools.pairwise([0, *ends]):
            classes = [category for category in phrasing.categories[start:end] if category]
            self.sizes[sum(is_word[start:end])] += 1
            self.types[" + ".join(classes if start else [START, *classes])] += 1

    def _add_differences(self, found: Phrasing, expected: Phrasing, is_word: list[bool]) -> None:
        own, wanted = set(_sequences(found.sequences)), set(_sequences(expected.sequences))
        self.counts.update(found=len(own), expected=len(wanted), matched=len(own & wanted))
        for index in itertools.compress(itertools.count(), is_word):
            boundary, reference = found.boundaries[index], expected.boundaries[index]
            self.counts.update(
                compared=1,
                category=found.categories[index] != expected.categories[index],
                sequence=found.sequences[index] != expected.sequences[index],
                moved=bool(boundary) != bool(reference),
                changed=boundary != reference,
            )

    def figures(self, top: int) -> Figures:
        """By section. A float is a percentage or a mean; a section without data is left out."""
        counts, chunks = self.counts, self.sizes.total()
        right = counts["tagged"] - self.confusions.total()
        words = sum(size * count for size, count in self.sizes.items())
        covered = sum(count for _, count in self.types.most_common(COVERING_TYPES))
        sections: Figures = {
            "tags": {
                "sentences": counts["sentences"],
                "words": counts["tagged"],
                "upos_accuracy": _percent(right, counts["tagged"]),
            },
            "confusions": dict(self.confusions.most_common(top)),
            "against_reference_tags": self._against_reference() if counts["compared"] else {},
            "chunks": {
                "chunks": chunks,
                "mean_words": round(words / max(chunks, 1), 2),
                "types": len(self.types),
                "types_seen_once": sum(count == 1 for count in self.types.values()),
                f"share_of_{COVERING_TYPES}_commonest_types": _percent(covered, chunks),
            },
            "chunk_sizes": {str(size): count for size, count in sorted(self.sizes.items())},
            "chunk_types": dict(self.types.most_common(top)),
            "against_baseline": {
                "minor_boundaries": counts["minor"],
                "removed_by_baseline": counts["removed"],
                "added_by_baseline": counts["added"],
                "added_in_nominal_sequences": counts["added_in_nominal"],
            }
            if counts["baseline_tokens"]
            else {},
        }
        return {name: section for name, section in sections.items() if section}

    def _against_reference(self) -> dict[str, int | float]:
        counts, words = self.counts, self.counts["compared"]
        figures = {"words_in_wrong_class": _percent(counts["category"], words)}
        if counts["expected"]:
            figures |= {
                "sequence_precision": _percent(counts["matched"], counts["found"]),
                "sequence_recall": _percent(counts["matched"], counts["expected"]),
                "words_in_wrong_sequence": _percent(counts["sequence"], words),
            }
        return figures | {
            "words_gaining_or_losing_a_boundary": _percent(counts["moved"], words),
            "words_with_any_boundary_change": _percent(counts["changed"], words),
        }


def _sequences(labels: Column) -> Iterator[tuple[int, int, str]]:
    """Each sequence's first token, length and type."""
    start = 0
    for label, run in itertools.groupby(labels):
        length = len(list(run))
        if label:
            yield start, length, label
        start += length


def _percent(part: int, whole: int) -> float:
    return round(100 * part / whole, 2) if whole else 0.0
