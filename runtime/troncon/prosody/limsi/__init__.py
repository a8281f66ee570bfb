"""The melody of LIMSI (Boula de Mareüil et al., 2001), sections 3.3 to 3.5."""

from troncon.prosody.limsi.accents import place_accents
from troncon.prosody.limsi.durations import lengthen_and_pause
from troncon.prosody.limsi.movements import choose_movements, turning_points
from troncon.prosody.score import FINAL, INITIAL, PLAIN, Score
from troncon.prosody.skeleton import Skeleton


def compose(skeleton: Skeleton) -> Score:
    accents = place_accents(skeleton)
    movements = choose_movements(skeleton, accents)
    count = len(movements)
    labels: list[str | None] = [None] * count
    for syllable in accents.initial:
        labels[syllable] = INITIAL
    for syllable in accents.final:
        labels[syllable] = FINAL
    durations, pauses = lengthen_and_pause(skeleton, accents)
    marks = turning_points(movements, skeleton.boundaries)
    return Score(labels, movements, [None] * count, marks, [PLAIN] * count, durations, pauses)
