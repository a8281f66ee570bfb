"""Fit an alphabet's symbols to those that a model has."""

import unicodedata

from troncon.files.messages import Report
from troncon.voices.models.interface import Model

# What may stand for a symbol, from the nearest. A mark that only colours a phone can go.
STAND_INS = {
    "g": ["ɡ"], "ɡ": ["g"], "ɹ": ["r"], "r": ["ɹ", "ʁ"], "ʁ": ["ʀ", "r"], "ʀ": ["ʁ"],
    "ɚ": ["əɹ", "ə"], "ɝ": ["ɜɹ", "ɜ"], "ɜ": ["ə"], "ɐ": ["ə"], "ᵊ": ["ə"], "ᵻ": ["ɪ"],
    "ɒ": ["ɔ", "ɑ"], "ɑ": ["a"], "ɾ": ["t"], "ʔ": ["t"], "ɫ": ["l"], "ɬ": ["l"], "ʍ": ["w"],
    "ɥ": ["y", "w"], "ɲ": ["nj"], "ŋ": ["n"], "x": ["k"], "ç": ["ʃ"], "ʲ": ["j"],
    "ʤ": ["dʒ"], "ʧ": ["tʃ"], "ˌ": [""], "ː": [""], "\u0329": [""], "\u0361": [""],
    "—": [","], "…": ["."], "(": [","], ")": [","], ";": [","], ":": [","], "!": ["."],
    "“": ['"', ""], "”": ['"', ""],
}  # fmt: skip


class Fitting(dict[int, str]):
    """A table for `str.translate`. It tells of each symbol that the model lacks, once."""

    def __init__(self, model: Model, notify: Report) -> None:
        super().__init__()
        self._model = model
        self._notify = notify

    def __missing__(self, code: int) -> str:
        symbol, model = chr(code), self._model
        choices = [model.respellings.get(symbol, symbol), unicodedata.normalize("NFD", symbol)]
        known = [
            choice
            for choice in [*choices, *STAND_INS.get(symbol, ())]
            if all(each in model.symbols for each in choice)
        ]
        self[code] = known[0] if known else ""
        if not known or known[0] not in choices:
            fate = f"{self[code]!r} stands for it" if self[code] else "it is left out"
            self._notify(f"the voice {model.name} has no symbol {symbol!r} (U+{code:04X}): {fate}")
        return self[code]
