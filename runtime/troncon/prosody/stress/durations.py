"""Klatt's rules: a phone lasts its least duration, and a share of the rest of its inherent one."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from troncon.prosody.plan import Phone
from troncon.prosody.stress.accents import Tune
from troncon.prosody.stress.syllables import PlacedSyllable
from troncon.prosody.stress_voice import MAIN_STRESS, StressShape, StressVoice
from troncon.prosody.timing import AUDIBLE_MS, Timing
from troncon.prosody.voice import VOWEL

APPROXIMANTS, SONORANTS = ("liquid", "glide"), ("liquid", "nasal")
LOWEST_LENGTHENED_LEVEL = 2  # a lower boundary has only its tone


class Context(NamedTuple):
    """All that the rules see around a syllable. A phone across a phrase's edge is None."""

    opens_word: bool
    ends_word: bool
    ends_phrase: bool
    before_pause: bool
    nuclear: bool
    after_vowel: bool | None
    next_kind: str | None


def timings(
    syllables: Sequence[PlacedSyllable], tunes: Sequence[Tune], voice: StressVoice, rate: float
) -> list[Timing]:
    found = []
    after_vowel = None
    for tune in tunes:
        nuclear = tune.nuclear
        is_strong = tune.phrase.level >= LOWEST_LENGTHENED_LEVEL or bool(tune.pause_ms)
        for place in tune.span:
            shape, _, opens_word, ends_word = syllables[place]
            final = place == len(syllables) - 1 or (is_strong and place == tune.span[-1])
            following = None if final else syllables[place + 1].shape.phones[0].kind
            paused = final and bool(tune.pause_ms)
            context = Context(
                opens_word, ends_word, final, paused, place == nuclear, after_vowel, following
            )
            found.append(_timing(shape, context, voice, rate))
            after_vowel = None if final else shape.phones[-1].kind == VOWEL
    return found


@lru_cache(32768)
def _timing(shape: StressShape, context: Context, voice: StressVoice, rate: float) -> Timing:
    factors = voice.durations
    lengths = []
    for index, phone in enumerate(shape.phones):
        share = _postvocalic(shape, index, context, factors)
        for rule in (*_position(shape, index, context), *_neighbours(shape, index, context)):
            share *= factors[rule]
        least = phone.least_ms * (1 if shape.stress else factors["unstressed-least"])
        lengths.append(max(AUDIBLE_MS, round((least + (phone.inherent_ms - least) * share) / rate)))
    phones = tuple(Phone(p.ipa, ms, ()) for p, ms in zip(shape.phones, lengths, strict=True))
    nucleus = shape.nucleus
    return Timing(phones, nucleus, sum(lengths[:nucleus]), lengths[nucleus], sum(lengths))


def _position(shape: StressShape, index: int, context: Context) -> Iterator[str]:
    """Rules 2 to 8: the phone's place in its phrase and word, and its stress."""
    kind, unstressed = shape.phones[index].kind, shape.stress != MAIN_STRESS
    if index >= shape.nucleus and context.before_pause:
        yield "before-pause"
    if index == shape.nucleus:
        is_medial = not (context.opens_word or context.ends_word)
        applies = {
            "inside-phrase": not context.ends_phrase,
            "inside-word": not context.ends_word,
            "polysyllable": not (context.opens_word and context.ends_word),
            "unstressed-medial" if is_medial else "unstressed": unstressed,
            "nuclear": context.nuclear,
        }
    else:
        in_onset = index < shape.nucleus
        leads_in = in_onset and kind in APPROXIMANTS
        applies = {
            "phrase-final-sonorant": context.ends_phrase and not in_onset and kind in SONORANTS,
            "later-consonant": index > 0 or not context.opens_word,
            "unstressed-approximant" if leads_in else "unstressed": unstressed,
        }
    yield from (rule for rule, holds in applies.items() if holds)


def _postvocalic(
    shape: StressShape, index: int, context: Context, factors: Mapping[str, float]
) -> float:
    """Rule 9. An obstruent acts on the vowel through a sonorant, and on that sonorant too."""
    kinds = [phone.kind for phone in shape.phones[index:]]
    if not context.ends_word and context.next_kind:
        kinds.append(context.next_kind)
    own, *later = kinds
    if index == shape.nucleus:
        skips = len(later) > 1 and later[0] in SONORANTS and later[1] not in SONORANTS
        cause = later[skips] if later else "nothing"
    elif index == shape.nucleus + 1 and own in SONORANTS and later:
        cause = later[0]
    else:
        return 1.0
    effect = factors.get(f"before.{cause}", 1.0) - 1
    return 1 + effect * (1 if context.ends_phrase else factors["before.inside-phrase"])


def _neighbours(shape: StressShape, index: int, context: Context) -> Iterator[str]:
    """Rule 10, which reaches across words."""
    vowels = [
        context.after_vowel,
        *(phone.kind == VOWEL for phone in shape.phones),
        None if context.next_kind is None else context.next_kind == VOWEL,
    ]
    before, is_vowel, after = vowels[index : index + 3]
    if is_vowel:
        if after:
            yield "vowel-before-vowel"
        if before:
            yield "vowel-after-vowel"
    elif consonants := [before, after].count(False):
        yield "cluster-middle" if consonants == 2 else "cluster-edge"
