"""MBROLA's input: a line per phone, with its duration and its pairs of percent and hertz."""

from troncon.formats.printable import one_line
from troncon.prosody.plan import Phone, Utterance
from troncon.prosody.settings import Speaker

# A diphone voice needs a silence before the first phone.
OPENING_SILENCE_MS = 50
LONGEST_COMMENT = 200


def frame(speaker: Speaker) -> tuple[str, str]:
    speaker.phones("pho")
    return f"_ {OPENING_SILENCE_MS}\n", ""


def sentence(utterance: Utterance, speaker: Speaker) -> str:
    if not utterance.syllables:
        return ""
    facts = speaker.phones("pho").phones
    # `;;` would start a command.
    lines = [f"; {one_line(utterance.sentence.text, LONGEST_COMMENT).lstrip('; ')}"]
    for syllable in utterance.syllables:
        for phone in syllable.phones:
            symbols = facts[phone.ipa].mbrola
            if len(symbols) > 1:
                lines += _split(phone, symbols)
                continue
            line = f"{symbols[0]} {phone.ms}"
            for percent, hertz in phone.f0:
                line += f" {percent} {hertz:.1f}"
            lines.append(line)
        if syllable.pause_ms:
            lines.append(f"_ {syllable.pause_ms}")
    return "\n".join(lines) + "\n"


def _split(phone: Phone, symbols: tuple[str, ...]) -> list[str]:
    """A phone that the voices lack is several of theirs, of equal length."""
    count = len(symbols)
    return [
        f"{symbol} {(phone.ms + index) // count}"
        + "".join(
            f" {percent * count - 100 * index} {hertz}"
            for percent, hertz in phone.f0
            if min(percent * count // 100, count - 1) == index
        )
        for index, symbol in enumerate(symbols)
    ]
