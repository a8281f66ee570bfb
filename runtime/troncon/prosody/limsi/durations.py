"""Rule 20 and Table 4: lengthening and pauses."""

from troncon.prosody.limsi.accents import Accents
from troncon.prosody.skeleton import INTERMEDIATE, MAJOR, MINOR, TERMINAL, Skeleton

# Table 4: a factor and a pause in ms, for a long sentence and for a short one.
SHORT_SENTENCE = 10
IN_LONG = {MINOR: (1.5, 0), INTERMEDIATE: (1.9, 0), MAJOR: (1.9, 250), TERMINAL: (2.1, 500)}
IN_SHORT = {MINOR: (1.15, 0), INTERMEDIATE: (1.5, 0), MAJOR: (1.5, 150), TERMINAL: (2.1, 500)}


def lengthen_and_pause(skeleton: Skeleton, accents: Accents) -> tuple[list[float], list[float]]:
    """Rule 20: the duration of each syllable, and the pause after it.

    An accent with no boundary takes the table's default row, that of a minor boundary.
    """
    shapes = skeleton.shapes
    table = IN_LONG if len(shapes) > SHORT_SENTENCE else IN_SHORT
    rows = dict.fromkeys(accents.initial, MINOR)
    rows.update((syllable, strength or MINOR) for syllable, strength in accents.final.items())
    pauses = [0.0] * len(shapes)
    for syllable, strength in enumerate(skeleton.boundaries):
        if strength:
            pauses[syllable] = table[strength][1]
            after_firm = syllable not in rows and accents.final.get(syllable - 1) == strength
            if not (after_firm and skeleton.boundaries[syllable - 1] != strength):
                rows[syllable] = strength
    durations = [shape.unaccented_ms for shape in shapes]
    for syllable, row in rows.items():
        durations[syllable] *= table[row][0]
    return durations, pauses
