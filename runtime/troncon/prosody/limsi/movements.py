"""Rules 12 to 19 and Table 2: from accents to the nine movements and the plateau."""

from collections.abc import Sequence

from troncon.prosody.limsi.accents import ROOM_FOR_A_FALL, Accents
from troncon.prosody.score import ABOVE, BELOW, BETWEEN, END, LOWER, START, UPPER, Mark
from troncon.prosody.skeleton import INTERMEDIATE, MAJOR, TERMINAL, Skeleton

CLOSE = 2  # rules 12 to 14: "less than two syllables" between an initial and a final accent
PLATEAU_AFTER = 2  # rule 19
LATE_RISES = ("R1", "R3")

# Where each movement ends. The paper's figure is lost: the places follow its long example, and
# the levels its remark that movements end on, between, above or below the two lines.
ENDS = {
    mark.label: mark
    for mark in (
        Mark(90, ABOVE, "R1"),
        Mark(50, UPPER, "R2"),
        Mark(90, UPPER, "R3"),
        Mark(90, UPPER, "R4"),
        Mark(90, ABOVE, "R4+"),
        Mark(20, BETWEEN, "R5"),
        Mark(END, LOWER, "F"),
        Mark(90, BELOW, "F-"),
        Mark(30, BELOW, "F3"),
        Mark(END, LOWER, "D"),
    )
}


def initial_rise(gap_to_final: int) -> str:
    """Rule 12. A gap counts the syllables between two accents."""
    return "R5" if gap_to_final < CLOSE else "R2"


def minor_rise(after_close_initial: bool) -> str:
    """Rule 13."""
    return "R4" if after_close_initial else "R3"


def major_rise(after_close_initial: bool) -> str:
    """Rule 14."""
    return "R4+" if after_close_initial else "R1"


def return_to_baseline(gap: int) -> list[str]:
    """Rule 15: a fall covers the syllables between a rise and what follows."""
    return ["F"] * gap


def statement_fall(gap_from_rise: int | None) -> str:
    """Rule 16. With no rise to start from, the fall is the one on the last syllable."""
    return "F3" if gap_from_rise is None or gap_from_rise >= ROOM_FOR_A_FALL else "F-"


def question_rise() -> str:
    """Rule 17."""
    return "R1"


def last_initial_rise() -> str:
    """Rule 18 as Table 3 applies it. The text says R5, but by rule 15 that needs R4 or R4+."""
    return "R2"


def insert_plateau(falls: list[str], rise: str) -> list[str]:
    """Rule 19. As in `de ma ville`, two syllables are enough before a late rise."""
    if len(falls) > PLATEAU_AFTER or (len(falls) == PLATEAU_AFTER and rise in LATE_RISES):
        return [*falls[:-1], "D"]
    return falls


def choose_movements(skeleton: Skeleton, accents: Accents) -> list[tuple[str, ...]]:
    """The movements on each syllable. One that covers several syllables is on each of them."""
    boundaries = skeleton.boundaries
    movements: list[tuple[str, ...]] = []
    previous = None  # the last movement of an accent
    for syllable, movement in _accent_movements(accents, skeleton.cues.question):
        if syllable < len(movements):
            movements[-1] += (movement,)
        else:
            approach = _approach(previous, movement, syllable - len(movements))
            touches = not approach and previous not in (None, "R5") and movement[0] == "R"
            if touches and boundaries[syllable - 1] < MAJOR:
                movements[-1] += ("F",)
            movements += [(step,) for step in approach]
            movements.append((movement,))
        previous = movement if movement[0] == "R" else None
        # A schwa or a consonant between the accent and a pause prolongs the movement.
        while accents.final.get(syllable, 0) >= MAJOR and boundaries[len(movements) - 1] < MAJOR:
            movements.append((movement,))
    return movements + [("D",)] * (len(boundaries) - len(movements))


def _accent_movements(accents: Accents, question: bool) -> list[tuple[int, str]]:
    """Each accent's syllable and movement, in order."""
    events = sorted([(s, False) for s in accents.initial] + [(s, True) for s in accents.final])
    chosen: list[tuple[int, str]] = []
    last, previous = 0, "D"
    for index, (syllable, is_final) in enumerate(events, 1):
        if not is_final:
            following, ends_word = events[index] if index < len(events) else (syllable, False)
            if not ends_word:
                movement = initial_rise(CLOSE)
            elif accents.final[following] == TERMINAL:
                movement = last_initial_rise()
            else:
                movement = initial_rise(following - syllable - 1)
        elif (strength := accents.final[syllable]) < INTERMEDIATE:
            movement = minor_rise(previous == "R5")
        elif strength < TERMINAL:
            movement = major_rise(previous == "R5")
        elif question and index == len(events):
            movement = question_rise()
        else:
            movement = statement_fall(syllable - last - 1 if previous[0] == "R" else None)
        chosen.append((syllable, movement))
        last, previous = syllable, movement
    return chosen


def _approach(rise: str | None, movement: str, gap: int) -> list[str]:
    """What the unaccented syllables do between a rise, if there was one, and `movement`."""
    if rise is None:
        return ["D"] * gap
    if rise == "R5" or movement == "F-":
        return [movement] * gap
    if movement == "F3":
        return return_to_baseline(gap)
    return insert_plateau(return_to_baseline(gap), movement)


def turning_points(
    movements: Sequence[tuple[str, ...]], boundaries: Sequence[int]
) -> list[tuple[Mark, ...]]:
    """Mark where each movement ends, and both ends of each stretch between pauses."""
    marks = []
    opens = True
    for index, (here, boundary) in enumerate(zip(movements, boundaries, strict=True), 1):
        closes = boundary >= MAJOR
        goes_on = not closes and movements[index][0] == here[-1]
        ends = [ENDS[movement] for movement in (here[:-1] if goes_on else here)]
        if opens:
            ends.insert(0, Mark(START, BETWEEN if here[0][0] == "F" else LOWER, ""))
        if closes and ends[-1].percent != END:
            ends.append(Mark(END, ends[-1].level, ends[-1].label))
        marks.append(tuple(ends))
        opens = closes
    return marks
