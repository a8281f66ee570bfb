"""The fields that the runtimes know by name, and their inventories."""

from collections.abc import Callable

from fst.lookups import lookup
from fst.tiers import NULL, Tier

Fields = dict[str, Tier]
Layer = Callable[[Fields], Fields]

# The runtimes know these by their order. Any mark after `inside` starts a piece.
GAPS = ("space", "inside", "glued", "spaced", "newline", "blank-line")
JOINS = (NULL, "joined")  # `joined` glues a piece to the one before it.
SENTENCE_ENDS = (NULL, "end")  # `end` is on a sentence's last token.

MODALITIES = ("assertive", "interrogative")  # Read on a sentence's last token.
SEQUENCES = (NULL, "N", "V", "T")
BOUNDARIES = (NULL, "fm", "FI", "FM", "FT")  # From weakest to strongest.
UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)
LIAISON_STYLES = ("casual", "standard", "formal")

REQUIRED: dict[str, tuple[str, ...] | None] = {
    "gap": GAPS,
    "join": JOINS,
    "sentence": SENTENCE_ENDS,
    "key": None,
}
OPTIONAL = {"boundary": BOUNDARIES}


def user_tag(key: Tier) -> Tier:
    """An empty dictionary of tags, which a user's lexicon fills at run time."""
    return lookup("user_tag", key, {}, NULL, (NULL, *UPOS))
