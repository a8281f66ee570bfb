"""CoNLL-U, with the grammar's own tag as XPOS, and the sequence and the boundary in MISC."""

import re
from unicodedata import normalize

from troncon.formats.text import ONE_LINE
from troncon.sentences import Sentence

_SPACES = re.compile(r"\s{2,}")


def conllu_block(sentence: Sentence, number: int) -> str:
    """The format has no empty sentence, so one with no tokens gives nothing."""
    tokens = sentence.tokens
    text, rows = "", []
    for index, token in enumerate(tokens, 1):
        form = _form(token.text)
        last = index == len(tokens)
        glued = not last and tokens[index].start == token.end
        text += form if glued or last else f"{form} "
        notes = {
            "Boundary": token.boundary,
            "Sequence": token.sequence,
            "SpaceAfter": glued and "No",
        }
        misc = "|".join(f"{name}={value}" for name, value in notes.items() if value)
        cells = [str(index), form, "", token.upos, token.tag, "", "", "", "", misc]
        rows.append("\t".join(cell or "_" for cell in cells) + "\n")
    text = normalize("NFC", text)  # a token may start with an accent
    return f"# sent_id = {number}\n# text = {text}\n{''.join(rows)}\n" if rows else ""


def _form(text: str) -> str:
    """A token as the validator of Universal Dependencies takes it."""
    spaced = _SPACES.sub(" ", text.strip()).translate(ONE_LINE)
    return normalize("NFC", spaced).replace("\ufffd", "?") or "_"
