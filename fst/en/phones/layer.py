"""The layer that gives each English token its phones, alone and in context."""

from fst.en.phones import notation
from fst.en.phones.citation import citation_form
from fst.en.phones.homographs.model import homograph_readings
from fst.en.phones.joints import connected_speech
from fst.en.phones.readings import function_words, readings
from fst.en.phones.voices.layer import voice_alphabets
from fst.fields import LIAISON_STYLES, Fields
from fst.lookups import lookup
from fst.stages import stage
from fst.tiers import NULL, TEXT


def pronunciation(fields: Fields) -> Fields:
    word = function_words(fields["key"])
    reading = readings(fields, word, homograph_readings(fields))
    phones = citation_form(reading, fields["pronounceable"])
    alone = stage("phones.alone", "word", notation.coding_machine(), [phones], None)
    connected = connected_speech(fields, word, alone)
    said = connected.said
    alphabets = {
        name: stage(name, "word-backward", notation.transcription_machine(name), [said], None)
        for name in notation.STRESS_MARKS
    }
    alphabets["arpabet"] = stage("arpabet", "word", notation.arpabet_machine(), [said], None)
    # English has no liaison, so one tier serves every style.
    styled = alphabets | {"liaison": lookup("liaison", fields["key"], {}, NULL)}
    return {
        "phones": phones,
        "said": said,
        "typed_phones": stage(
            "typed_phones", "word", notation.typed_phones_machine(), [TEXT], None
        ),
        **{f"{name}.{style}": tier for name, tier in styled.items() for style in LIAISON_STYLES},
        **voice_alphabets(fields, reading, connected),
    }
