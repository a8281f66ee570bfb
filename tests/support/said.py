"""Prosody's input written by hand, so that a test of one rule depends on no grammar.

A token is its `syllables` field, then `*` for a full word or `+` for a light one, `‿` for a
liaison, and `/` before a junction or an emphasis. `#fm` and `#FI` follow a word. `,`, `.` and `?`
are punctuation.
"""

from functools import cache

from fst.fr.prosody.layer import phone_durations, phone_table
from fst.voice_tables import pair_table
from troncon import Sentence, Token
from troncon.prosody import limsi
from troncon.prosody.contour import perform
from troncon.prosody.fipsvox import melody
from troncon.prosody.plan import Detail, Utterance
from troncon.prosody.settings import Settings, Speaker
from troncon.prosody.skeleton import Cues, Skeleton, syllabify
from troncon.prosody.voice import Voice

PUNCTUATION = {",": "FM", ".": "FT", "?": "FT"}
WEIGHTS = {"*": "full", "+": "light"}
EMPHASES = {"aside", "cleft", "topic"}


@cache
def french() -> Voice:
    return Voice(phone_table(phone_durations()), pair_table("fr/prosody/estimates.tsv"))


def speaker(**settings) -> Speaker:
    return Speaker("fr", "fr-FR", "fr", Settings(**settings), french())


def cues(notation: str) -> Cues:
    rows = []
    for item in notation.split():
        if item.startswith("#"):
            rows[-1][1] = item[1:]
        elif item in PUNCTUATION:
            rows.append([None, PUNCTUATION[item], None, None, None, None])
        else:
            word, *marks = item.split("/")
            rows.append(
                [
                    word.rstrip("*+‿"),
                    None,
                    word.rstrip("*+‿")[-1] if "‿" in word else None,
                    next((name for sign, name in WEIGHTS.items() if sign in word), None),
                    next((mark for mark in marks if mark in EMPHASES), None),
                    next((mark for mark in marks if mark not in EMPHASES), None),
                ]
            )
    return Cues(*zip(*rows, strict=True), question=notation.endswith("?"))


def skeleton(notation: str) -> Skeleton:
    return syllabify(cues(notation), french())


def utterance(notation: str, text: str, **settings) -> Utterance:
    """`text` has one word per token, separated by spaces."""
    frame, chosen = skeleton(notation), Settings(**settings)
    if chosen.melody == "limsi":
        score = limsi.compose(frame)
    else:
        score = melody.compose(frame, french(), chosen.rate)
    syllables, targets, bands = perform(frame, score, french(), chosen)
    tokens, start = [], 0
    given = zip(frame.cues.syllables, frame.cues.boundary, frame.cues.liaison, strict=True)
    for word, (phones, boundary, liaison) in zip(text.split(" "), given, strict=True):
        ipa, end = phones and phones.replace(".", ""), start + len(word)
        tokens.append(Token(word, start, end, ipa and word, *[None] * 3, boundary, ipa, liaison))
        start = end + 1
    sentence = Sentence(text, 0, "assertive", tuple(tokens), "ipa")
    detail = Detail(targets, bands, tuple(frame.phone_counts), (None,) * len(tokens))
    return Utterance(sentence, syllables, detail)
