"""MBROLA's input: a line per phone, with its duration and its pairs of percent and hertz."""

from collections.abc import Iterator

from troncon.formats.printable import one_line
from troncon.prosody.plan import Phone, Utterance
from troncon.prosody.settings import Speaker

# A diphone voice needs a silence before the first phone.
OPENING_SILENCE_MS = 50
LONGEST_COMMENT = 200
SILENCE = "_"
GLIDES = ("j", "w", "H")  # in SAMPA. Two in a row are one long glide.

Line = tuple[str, int, tuple[tuple[int, float], ...]]


def frame(speaker: Speaker) -> tuple[str, str]:
    speaker.require_phones("pho")
    return f"{SILENCE} {OPENING_SILENCE_MS}\n", ""


def sentence(utterance: Utterance, speaker: Speaker) -> str:
    if not utterance.syllables:
        return ""
    spellings = _spellings(utterance, speaker)
    opening_ms = utterance.syllables[0].start_ms
    lines: list[Line] = [(SILENCE, opening_ms, ())] if opening_ms else []
    for syllable in utterance.syllables:
        for phone in syllable.phones:
            symbols = next(spellings)
            if len(symbols) > 1:
                lines += _split(phone, symbols)
            elif symbols[0] in GLIDES and lines and lines[-1][0] == symbols[0]:
                lines[-1] = _lengthened(lines[-1], phone)
            else:
                lines.append((symbols[0], phone.ms, phone.f0))
        if syllable.pause_ms:
            lines.append((SILENCE, syllable.pause_ms, ()))
    # `;;` would start a command.
    text = f"; {one_line(utterance.sentence.text, LONGEST_COMMENT).lstrip('; ')}"
    for symbol, ms, targets in lines:
        text += f"\n{symbol} {ms}"
        for percent, hertz in targets:
            text += f" {percent} {hertz:.1f}"
    return text + "\n"


def _spellings(utterance: Utterance, speaker: Speaker) -> Iterator[tuple[str, ...]]:
    """The voice's symbols for each phone in turn."""
    if speaker.voice is None:
        return ((symbol,) for symbol in utterance._detail.mbrola)
    facts = speaker.voice.phones
    return (facts[phone.ipa].mbrola for each in utterance.syllables for phone in each.phones)


def _split(phone: Phone, symbols: tuple[str, ...]) -> list[Line]:
    """A phone that the voices lack is several of theirs, of equal length."""
    count = len(symbols)
    return [
        (
            symbol,
            (phone.ms + index) // count,
            tuple(
                (percent * count - 100 * index, hertz)
                for percent, hertz in phone.f0
                if min(percent * count // 100, count - 1) == index
            ),
        )
        for index, symbol in enumerate(symbols)
    ]


def _lengthened(line: Line, phone: Phone) -> Line:
    symbol, ms, targets = line
    total = ms + phone.ms
    moved = {round(percent * ms / total): hertz for percent, hertz in targets}
    moved |= {round((100 * ms + at * phone.ms) / total): hertz for at, hertz in phone.f0}
    return symbol, total, tuple(moved.items())
