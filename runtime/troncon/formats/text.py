"""The text format: a line of bracketed sequences, or a line of phones."""

from collections.abc import Iterator, Sequence

from troncon.tokens import Token

# Tabs, and all that some reader takes for a line end.
ONE_LINE = str.maketrans(dict.fromkeys("\t\n\v\f\r\x1c\x1d\x1e\x85\u2028\u2029", " "))
_ESCAPED = ONE_LINE | str.maketrans({mark: f"\\{mark}" for mark in "()#\\"})
_PAUSE_MARKS = {"sampa": "||"}
_PHONE_GAPS = {"arpabet": " "}  # Where phones are spaced, two spaces part words.
# The labels of a field `spacing.ALPHABET`, beside `apart`.
LEFT, RIGHT, MARK, PAUSE = "left", "right", "mark", "pause"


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
    """Phones, with `|` at a minor boundary and `‖` at any stronger one. A liaison hides a `|`."""
    pause, gap = _PAUSE_MARKS.get(alphabet, "‖"), _PHONE_GAPS.get(alphabet, "")
    words: list[str] = []
    mark, spoken_end = "", -1
    for token in tokens:
        if token.ipa:
            phones = token.ipa.translate(ONE_LINE)
            if mark:
                words.append(mark)
            elif token.start == spoken_end:
                phones = words.pop() + gap + phones
            elif words:
                phones = gap + phones
            words.append(phones)
            mark, spoken_end = "", token.end
        linked = token.boundary == "fm" and token.liaison
        if token.boundary and words and mark != pause and not linked:
            mark = "|" if token.boundary == "fm" else pause
    return " ".join([*words, mark] if mark else words)


def voice_line(tokens: Sequence[Token], spacing: Sequence[str | None]) -> str:
    """Phones and punctuation, as a neural voice takes them."""
    parts = (space + (tokens[index].ipa or "") for index, space in written_tokens(tokens, spacing))
    return "".join(parts).translate(ONE_LINE)


def written_tokens(
    tokens: Sequence[Token], spacing: Sequence[str | None]
) -> Iterator[tuple[int, str]]:
    """The index of each token that a voice's line shows, and the space before it."""
    last = pause = None
    for index, (token, label) in enumerate(zip(tokens, spacing, strict=True)):
        if not token.ipa:
            continue
        if last is None:
            if label not in (MARK, PAUSE):
                last = index
                yield index, ""
        elif label == PAUSE:
            if pause is None and spacing[last] not in (MARK, RIGHT):
                pause = index
        elif label == MARK:
            if spacing[last] != MARK or tokens[last].ipa != token.ipa:
                yield index, ""
            last, pause = index, None
        else:
            touches = not label and not spacing[last] and tokens[last].end == token.start
            glued = pause is None and (touches or label == LEFT or spacing[last] == RIGHT)
            if pause is not None:
                yield pause, ""
            yield index, "" if glued else " "
            last, pause = index, None
