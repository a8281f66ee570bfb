"""JSON Lines with prosody: a sentence's record, and its syllables and any phrases."""

from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Any

from troncon.formats.jsonl import json_line, record_of
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker

if TYPE_CHECKING:
    from troncon.prosody.bachenko import Phrasing


def frame(_speaker: Speaker) -> tuple[str, str]:
    return "", ""


def sentence(utterance: Utterance, speaker: Speaker) -> str:
    said = utterance.sentence
    record = record_of(replace(said, alphabet="ipa") if speaker.stress_voice else said)
    record["syllables"] = [
        {
            "ipa": syllable.ipa,
            "token": syllable.token,
            "accent": syllable.accent,
            "movements": syllable.movements,
            "tone": syllable.tone,
            "pause_ms": syllable.pause_ms,
            "phones": [{"ipa": p.ipa, "ms": p.ms, "f0": p.f0} for p in syllable.phones],
        }
        for syllable in utterance.syllables
    ]
    if phrasing := utterance._detail.phrasing:
        record["phrases"] = [asdict(phrase) for phrase in phrasing.phrases]
        if speaker.settings.phrasing == "bachenko":
            _add_tree(record, phrasing)
    return json_line(record) + "\n"


def _add_tree(record: dict[str, Any], phrasing: "Phrasing") -> None:
    from troncon.prosody.bachenko import tree_record

    for token, juncture in zip(record["tokens"], phrasing.junctures, strict=True):
        token["boundary_index"] = juncture.index
        token["boundary_level"] = juncture.level
        token["adjoined"] = juncture.adjoined
    record["tree"] = tree_record(phrasing.tree)
