"""JSON Lines: one record per sentence."""

import json

from troncon.sentences import Sentence

# Legal in JSON as they are, but some readers end a line at them.
_LINE_ENDS = "\x85\u2028\u2029"
_encode = json.JSONEncoder(ensure_ascii=False).encode
_TOKEN_FIELDS = ("text", "start", "end", "spoken", "tag", "upos", "sequence", "boundary")


def record_of(sentence: Sentence) -> dict[str, object]:
    fields = (*_TOKEN_FIELDS, "ipa", "liaison") if sentence.alphabet else _TOKEN_FIELDS
    tokens = [{name: getattr(token, name) for name in fields} for token in sentence.tokens]
    record: dict[str, object] = {
        "text": sentence.text,
        "start": sentence.start,
        "modality": sentence.modality,
        "tokens": tokens,
    }
    if sentence.plain is not None:
        record["plain"] = sentence.plain
        for written, token in zip(tokens, sentence.tokens, strict=True):
            if token.plain is not None:
                written["plain"] = token.plain
    if sentence.part is not None:
        record["part"] = sentence.part
    return record


def json_line(record: object) -> str:
    line = _encode(record)
    for end in _LINE_ENDS:  # many times faster than `translate`
        line = line.replace(end, f"\\u{ord(end):04x}")
    return line
