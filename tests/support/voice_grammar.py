"""The small grammar with a voice's alphabet, in which a word is said as it is spelled."""

from fst.compiler.archive import write_archive
from fst.grammar import Grammar
from fst.lookups import lookup, respelling
from fst.stages import constant
from support.small_grammar import layer

MARKS = {mark: mark for mark in ",.?!"} | {"(": ",", ")": ",", "«": "“", "»": "”", "*": "", "#": ""}
SPACING = {"(": "pause", ")": "pause", "«": "right", "%": "apart", "ci": "left"}


def voice_layer(fields):
    key = fields["key"]
    symbols = respelling("symbols", key, MARKS | {"%": "pursan", "'": "j"})
    spacing = lookup("spacing", key, dict.fromkeys(",.?!»", "mark") | SPACING, "_")
    found = {"voice": constant("voice", "language\tfr\nespeak\tfr\n")}
    for alphabet in ("espeak", "homemade"):
        found |= {f"{alphabet}.standard": symbols, f"spacing.{alphabet}": spacing}
    return found


def write_voice_archive(folder):
    path = folder / "voice.far"
    write_archive(path, [Grammar("small", [layer, voice_layer]).compile()])
    return path
