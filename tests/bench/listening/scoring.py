"""Word error rates and their intervals."""

from itertools import groupby

import jiwer
import numpy as np

from tests.bench.listening.normalising import english_words, french_words

RESAMPLINGS = 10_000
OPENING_CHARACTERS = 16


def first_pass(heard: str) -> str:
    """In a short window, Whisper sometimes writes the sentence again and again."""
    again = heard.find(heard[:OPENING_CHARACTERS], OPENING_CHARACTERS)
    return heard[:again] if again > 0 else heard


def errors(text: str, heard: str, language: str) -> tuple[int, int]:
    """The wrong words, and all the words. A sentence is at most wholly wrong."""
    words = {"en": english_words, "fr": french_words}[language]
    wanted, found = words(text).split(), words(first_pass(heard)).split()
    wrong = 0
    (chunks,) = jiwer.process_words(" ".join(wanted), " ".join(found)).alignments
    for is_equal, run in groupby(chunks, lambda chunk: chunk.type == "equal"):
        stretch = list(run)
        own = wanted[stretch[0].ref_start_idx : stretch[-1].ref_end_idx]
        other = found[stretch[0].hyp_start_idx : stretch[-1].hyp_end_idx]
        if not is_equal and "".join(own) != "".join(other):  # Spaces are not heard: `U S`, `US`.
            wrong += max(len(own), len(other))
    return min(wrong, len(wanted)), len(wanted)


def compare(counts: list[tuple[int, int, int]]) -> str:
    """From each sentence's words and its errors on both sides. Paired bootstrap, at 95 %."""
    table = np.array(counts)
    picks = np.random.default_rng(0).integers(len(table), size=(RESAMPLINGS, len(table)))
    sums = np.vstack([table.sum(axis=0), table[picks].sum(axis=1)])
    usual, ours = 100 * sums[:, 1] / sums[:, 0], 100 * sums[:, 2] / sums[:, 0]

    def cell(values, style: str) -> str:
        low, high = np.percentile(values[1:], [2.5, 97.5])
        return f"{values[0]:{style}} ({low:{style}} to {high:{style}})"

    change = 100 * (sums[:, 2] - sums[:, 1]) / np.maximum(sums[:, 1], 1)
    cells = [cell(usual, ".1f"), cell(ours, ".1f"), cell(change, "+.0f")]
    return " | ".join([str(len(table)), str(sums[0, 0]), *cells])
