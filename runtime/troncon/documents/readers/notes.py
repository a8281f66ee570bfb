"""Tell a note call from an exponent or an ending, by the text of a link or of a `<sup>`."""

import re
from collections.abc import Mapping

from troncon.documents.readers.entities import Run
from troncon.documents.transcript import Transcript

RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")

_LONGEST_CALL = 12
_SIGN = r"(?:\d{1,4}|[a-z]|[ivx]{1,5}|[*†‡§↩↑^\ufe0e\ufe0f]++)(?!\w)"
_CALL = re.compile(rf"(?:[\[(]?{_SIGN}[\])]?,?\s?)+")
_NAMES_A_NOTE = re.compile(r"(?i)note|ftn|\bfn|_edn")
_EXPONENT = re.compile(r"[-+−]?\d+")
_FIGURES = re.compile(r"[\[(]?\d+(?:\s?[,–-]\s?\d+)*[\])]?|[*†‡]+")
# A number that is no year, a variable, a unit or a bracket.
_TAKES_A_POWER = re.compile(r"(?:(?<![^\W\d])[^\W\d]{1,2}|(?<!\d)\d{1,3}|\))\Z")
_TAKES_A_DEGREE_SIGN = re.compile(r"(?:\d|\b[nN])\Z")


class ShortSpan:
    """Holds the text of the element at `depth` until its end shows what it is."""

    def __init__(self, transcript: Transcript, depth: int) -> None:
        self.depth = depth
        self._transcript = transcript
        self._runs: list[Run] = []
        self._text = ""
        self._raised = self._linked = self._to_a_note = False

    def enter(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "sup":
            self._raised = self._raised or not self._text.strip(" [(")
        elif "#" in (href := attributes["href"]):
            self._linked = True
            names = f"{href.partition('#')[2]} {attributes.get('class', '')}"
            self._to_a_note = bool(_NAMES_A_NOTE.search(names))

    def hold(self, text: str, start: int, end: int | None) -> bool:
        """False once the text is too long for a call."""
        self._runs.append((text, start, end))
        self._text += text
        return len(self._text.strip()) <= _LONGEST_CALL

    def release(self) -> None:
        for run in self._runs:
            self._transcript.say(*run)

    def close(self) -> None:
        text, transcript = self._text.strip(), self._transcript
        before = "" if transcript.is_spaced else transcript.tail
        set_off = self._raised or self._to_a_note or not text[:1].isalnum()
        is_call = bool(self._linked and set_off and _CALL.fullmatch(text))
        if not is_call and self._raised:
            if _EXPONENT.fullmatch(text) and _TAKES_A_POWER.search(before):
                self._runs = [(run.translate(RAISED), start, end) for run, start, end in self._runs]
            elif text == "o" and _TAKES_A_DEGREE_SIGN.search(before):
                self._runs = [(run.replace("o", "°"), start, end) for run, start, end in self._runs]
            else:
                is_call = bool(transcript.tail and _FIGURES.fullmatch(text))
        if not is_call:
            return self.release()
        if self._text != text:
            transcript.space()
        transcript.apart()
