"""The punctuation that voices trained on espeak-ng know, and how a line places each token."""

from fst.stages import table
from fst.tiers import EDGE, NULL, Tier

MARKS = {
    "comma": ",",
    "semicolon": ";",
    "colon": ":",
    "full-stop": ".",
    "exclamation": "!",
    "question": "?",
}
PAUSE = MARKS["comma"]
ASIDES = ("dash", "open-bracket", "close-bracket")  # A comma stands in for them.
CLOSERS = (EDGE, "close-quote", "quote", "close-bracket")


def voice_marks(name: str, shape: Tier) -> Tier:
    """The mark that a voice is given for each punctuation token."""

    def mark(own: str, following: str) -> str:
        if own == "ellipsis":
            return MARKS["full-stop"] if following in CLOSERS else PAUSE
        return PAUSE if own in ASIDES else MARKS.get(own, NULL)

    return table(name, [shape, shape.at(+1)], mark, (NULL, *MARKS.values()))


def spacing_of_mark(shape: str) -> str:
    """The label of the field `spacing.A` for a token that is not said."""
    return "mark" if shape in MARKS or shape == "ellipsis" else "pause"
