"""The text format: a line of bracketed sequences, or a line of phones."""

from collections.abc import Sequence

from troncon.tokens import Token

# Tabs, and all that some reader takes for a line end.
ONE_LINE = str.maketrans(dict.fromkeys("\t\n\v\f\r\x1c\x1d\x1e\x85\u2028\u2029", " "))
_ESCAPED = ONE_LINE | str.maketrans({mark: f"\\{mark}" for mark in "()#\\"})
_PAUSE_MARKS = {"ipa": "‖", "sampa": "||"}


def chunk_line(tokens: Sequence[Token]) -> str:
    """`(Il est arrivé)SV #fm (à)ST (Paris)SN . #FT`"""
    words: list[str] = []
    continues = False
    for index, token in enumerate(tokens):
        word = token.text.translate(_ESCAPED)
        if token.sequence and not continues:
            word = f"({word}"
        if continues and token.start == tokens[index - 1].end:
            word = words.pop() + word
        following = tokens[index + 1].sequence if index + 1 < len(tokens) else None
        continues = bool(token.sequence) and token.sequence == following and not token.boundary
        if token.sequence and not continues:
            word += f")S{token.sequence}"
        words.append(f"{word} #{token.boundary}" if token.boundary else word)
    return " ".join(words)


def phone_line(tokens: Sequence[Token], alphabet: str) -> str:
    """Phones, with `|` at a minor boundary and `‖` at any stronger one."""
    pause = _PAUSE_MARKS[alphabet]
    words: list[str] = []
    mark, spoken_end = "", -1
    for token in tokens:
        if token.ipa:
            phones = token.ipa.translate(ONE_LINE)
            if mark:
                words.append(mark)
            elif token.start == spoken_end:
                phones = words.pop() + phones
            words.append(phones)
            mark, spoken_end = "", token.end
        if token.boundary and words and mark != pause:
            mark = "|" if token.boundary == "fm" else pause
    return " ".join([*words, mark] if mark else words)
