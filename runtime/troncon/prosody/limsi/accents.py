"""Rules 4 to 11: initial (AI) and final (AF) accents."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass

from troncon.prosody.skeleton import FULL, LIGHT, MAJOR, NONE, TERMINAL, Skeleton, Word, groups

LONG_WORD = 4  # rule 9
ROOM_FOR_A_FALL = 2  # rule 16
CONTENT = (FULL, LIGHT)

Groups = Sequence[tuple[Sequence[Word], int]]
Finals = Mapping[int, int]


@dataclass(frozen=True, slots=True)
class Accents:
    """Accented syllables. `final` maps each to the strength of the boundary that it precedes."""

    initial: Set[int]
    final: Finals


def place_accents(skeleton: Skeleton) -> Accents:
    found = groups(skeleton)
    final: Finals = {**accent_content_words(skeleton.words), **accent_group_ends(found)}
    initial = accent_group_starts(found) | accent_long_words(skeleton.words)
    initial = drop_initial_after_final(initial, final)
    final = resolve_adjacent_finals(final)
    initial = merge_with_final(initial, final, skeleton.words)
    if not skeleton.cues.question:
        initial = leave_room_for_the_fall(initial, final)
    return Accents(initial, final)


def accent_content_words(words: Sequence[Word]) -> Finals:
    """Rule 4: a content word takes a final accent."""
    return {word.last: NONE for word in words if word.weight in CONTENT}


def accent_group_ends(found: Groups) -> Finals:
    """Rule 5: so does the last firm syllable of a group, even in a clitic."""
    return {words[-1].last: strength for words, strength in found}


def accent_group_starts(found: Groups) -> Set[int]:
    """Rule 6: the first content word of a group takes an initial accent."""
    initial = set()
    for words, _ in found:
        for word in words:
            if word.weight in CONTENT:
                initial.add(initial_syllable(word))
                break
    return initial


def initial_syllable(word: Word) -> int:
    """Rule 6: the first syllable, or the second if the word starts with a vowel."""
    if word.vowel_first and not opens_sentence(word) and not follows_liaison(word):
        return min(word.first + 1, word.last)
    return word.first


def opens_sentence(word: Word) -> bool:
    """Rule 7: a vowel that opens the sentence can take the accent."""
    return word.first == 0


def follows_liaison(word: Word) -> bool:
    """Rule 8: so can a vowel after a liaison."""
    return word.linked


def accent_long_words(words: Sequence[Word]) -> Set[int]:
    """Rule 9: a content word of more than four syllables takes an initial accent anywhere."""
    return {
        initial_syllable(word)
        for word in words
        if word.last - word.first >= LONG_WORD and word.weight in CONTENT
    }


def drop_initial_after_final(initial: Set[int], final: Finals) -> Set[int]:
    """Rule 10: no initial accent directly after a final one, unless a pause parts them."""
    return {syllable for syllable in initial if final.get(syllable - 1, MAJOR) >= MAJOR}


def resolve_adjacent_finals(final: Finals) -> Finals:
    """Rule 11: of two adjacent accents, keep the one before the stronger boundary, else the first.

    As in rule 10, a pause keeps both.
    """
    kept: dict[int, int] = {}
    for syllable, strength in sorted(final.items()):
        previous = kept.get(syllable - 1, MAJOR)
        if previous < MAJOR:
            if strength <= previous:
                continue
            del kept[syllable - 1]
        kept[syllable] = strength
    return kept


def merge_with_final(initial: Set[int], final: Finals, words: Sequence[Word]) -> Set[int]:
    """From the long example of 3.4: `ville` has one accent, and `été` has both on `té`."""
    if initial.isdisjoint(final):
        return initial
    monosyllables = {word.last for word in words if word.first == word.last}
    return {
        syllable
        for syllable in initial
        if syllable not in final or (syllable not in monosyllables and final[syllable] != TERMINAL)
    }


def leave_room_for_the_fall(initial: Set[int], final: Finals) -> Set[int]:
    """From two examples: `de leurs vacances.` has no initial accent, and `pour Paris.` has one.

    An initial accent just before a statement's last syllable goes if two unaccented syllables
    already part it from an earlier accent.
    """
    if not final or (clashing := max(final) - 1) not in initial:
        return initial
    earlier = [syllable for syllable in (*initial, *final) if syllable < clashing]
    if earlier and clashing - max(earlier) - 1 >= ROOM_FOR_A_FALL:
        return initial - {clashing}
    return initial
