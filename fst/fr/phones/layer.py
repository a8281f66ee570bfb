"""The layer that gives each token its phones, alone and in context."""

from fst.fields import Fields
from fst.fr.phones.citation import citation_form
from fst.fr.phones.homographs.readings import readings
from fst.fr.phones.notation import typed_phones_machine
from fst.fr.phones.sandhi import connected_speech
from fst.stages import stage
from fst.tiers import TEXT


def pronunciation(fields: Fields) -> Fields:
    pronounceable = fields["pronounceable"]
    reading, homograph = readings(fields)
    phones = citation_form(reading, pronounceable)
    return {
        "phones": phones,
        "homograph": homograph,
        "typed_phones": stage("typed_phones", "word", typed_phones_machine(), [TEXT], None),
        **connected_speech(fields, phones, pronounceable),
    }
