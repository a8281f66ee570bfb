"""The alphabet `espeak`. Words, readings and liaisons are ours, and only their notation changes."""

from fst.characters.traits import Definitions, first_trait
from fst.characters.voice_marks import spacing_of_mark, voice_marks
from fst.fields import LIAISON_STYLES, Fields
from fst.fr.phones.espeak.stress import first_part_tier, form_tier, stress_machine, stress_tier
from fst.fr.phones.espeak.symbols import respelled, spelling_tier
from fst.fr.tokens.shapes import WORDS
from fst.stages import stage, table
from fst.strings import ANYTHING, BYTE, chain, without
from fst.tiers import NULL, Tier

SILENT = "silent"


def espeak_alphabet(fields: Fields) -> Fields:
    key, shape, pronounceable = fields["key"], fields["shape"], fields["pronounceable"]
    silent = first_trait("espeak.silent", fields["phones"], _silences, (NULL, SILENT))
    mark = voice_marks("espeak.mark", shape)
    stress = stress_tier(key, fields["upos"], mark)
    spelling, first_part = spelling_tier(pronounceable), first_part_tier(pronounceable)
    given = {"spacing.espeak": _spacing(key, shape, silent)}
    for style in LIAISON_STYLES:
        name, liaison = f"espeak.{style}", fields[f"liaison.{style}"]
        form = form_tier(f"{name}.form", stress, liaison, mark, silent)
        symbols = respelled(name, spelling, fields[f"ipa.{style}"])
        given[name] = stage(name, "word", stress_machine(), [form, first_part, symbols], None)
        given[f"liaison.{name}"] = liaison
    return given


def _silences() -> Definitions:
    return {SILENT: chain(), NULL: ANYTHING}


def _spacing(key: Tier, shape: Tier, silent: Tier) -> Tier:
    """An elided word holds on to whatever follows. A figure or a sign stands apart: `10%`."""

    def spacing(shape: str, elision: str, silent: str) -> str:
        if silent == SILENT:
            return spacing_of_mark(shape)
        return elision if shape in WORDS else "apart"

    elision = first_trait("espeak.elision", key, _elisions, (NULL, "right"))
    return table("spacing.espeak", [shape, elision, silent], spacing)


def _elisions() -> Definitions:
    return {"right": chain(without(BYTE, "-"), ANYTHING, "'"), NULL: ANYTHING}
