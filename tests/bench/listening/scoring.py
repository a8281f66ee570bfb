"""Word error rates, with figures written alike on both sides, and their intervals."""

import re
import unicodedata

import jiwer
import numpy as np
from num2words import num2words
from whisper_normalizer.english import EnglishTextNormalizer

RESAMPLINGS = 10_000
OPENING_CHARACTERS = 16
english_words = EnglishTextNormalizer()

# What Whisper writes now in short and now in full.
FRENCH_SHORT_FORMS = {
    "m": "monsieur", "mr": "monsieur", "mme": "madame", "mlle": "mademoiselle", "dr": "docteur",
    "mgr": "monseigneur", "st": "saint", "km": "kilomètres", "kg": "kilogrammes",
    "mg": "milligrammes", "ml": "millilitres", "cm": "centimètres", "h": "heures",
    "etc": "et cetera", "%": "pour cent", "pourcent": "pour cent", "€": "euros", "$": "dollars",
    "°": "degrés",
}  # fmt: skip
ROMAN = {"I": 1, "V": 5, "X": 10}


def french_words(text: str) -> str:
    def roman(found: re.Match[str]) -> str:
        values = [ROMAN[letter] for letter in found[0]]
        return str(sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True)))

    text = re.sub(r"\b(?:[IVX]{2,}|[IVX](?=er?\b))(?=(?:er?|ème)?\b)", roman, text)
    text = unicodedata.normalize("NFKC", text).lower().replace("œ", "oe")
    text = re.sub(r"(?<=\d)[ .](?=\d{3}\b)", "", text)
    text = re.sub(r"(?<=\d)[,.](?=\d)", " virgule ", text)
    text = re.sub(r"(?<=\d) ?m\b", " mètres", text)
    text = re.sub(
        r"(\d+)(?:er|ère|e|ème)\b", lambda n: num2words(n[1], lang="fr", to="ordinal"), text
    )
    text = re.sub(r"\d+", lambda n: f" {num2words(n[0], lang='fr')} ", text)
    return " ".join(FRENCH_SHORT_FORMS.get(word, word) for word in re.findall(r"\w+|[%€$°]", text))


def first_pass(heard: str) -> str:
    """In a short window, Whisper sometimes writes the sentence again and again."""
    again = heard.find(heard[:OPENING_CHARACTERS], OPENING_CHARACTERS)
    return heard[:again] if again > 0 else heard


def errors(text: str, heard: str, language: str) -> tuple[int, int]:
    """The wrong words, and all the words. A sentence is at most wholly wrong."""
    words = {"en": english_words, "fr": french_words}[language]
    found = jiwer.process_words(words(text), words(first_pass(heard)))
    total = found.hits + found.substitutions + found.deletions
    return min(found.substitutions + found.deletions + found.insertions, total), total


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
