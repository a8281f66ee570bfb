"""From a sentence's tokens to its syllables."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from troncon.engines import Column
from troncon.prosody.stress_voice import StressShape, StressVoice

if TYPE_CHECKING:
    from troncon.prosody.bachenko import ProsodicPhrase


class PlacedSyllable(NamedTuple):
    shape: StressShape
    token: int
    opens_word: bool
    ends_word: bool


def syllabify(
    field: Column, glued: Sequence[bool], phrases: Sequence["ProsodicPhrase"], voice: StressVoice
) -> list[PlacedSyllable]:
    """A clitic with no vowel, such as `'s`, closes the syllable before it."""
    after_pause = {phrase.end for phrase in phrases if phrase.pause_ms}
    found: list[PlacedSyllable] = []
    leans = False  # whether all since the last syllable is written without a space
    for token, syllables in enumerate(field):
        leans = leans and glued[token] and token not in after_pause
        for word in voice.words(syllables or ""):
            if leans and not word[0].has_vowel:
                found[-1] = found[-1]._replace(shape=voice.joined(found[-1].shape, word[0]))
            else:
                found += [
                    PlacedSyllable(shape, token, index == 0, index == len(word) - 1)
                    for index, shape in enumerate(word)
                ]
            leans = True
    return found
