"""The layer of cues on each word, and of tables, from which the runtime makes English prosody."""

from fst.en.prosody.allophones import mbrola_machine, phone_facts
from fst.en.prosody.syllables import syllable_machine
from fst.en.prosody.weight import weight
from fst.fields import Fields
from fst.lookups import lookup
from fst.stages import constant, stage
from fst.tiers import NULL
from fst.voice_tables import pair_table, table_text
from fst.word_sets import set_of_words


def prosody_cues(fields: Fields) -> Fields:
    word = lookup("prosody.word", fields["key"], set_of_words("en/prosody/words.tsv"), NULL)
    tables = {
        "voice": pair_table("en/prosody/voice.tsv"),
        "voice.segments": table_text(row.cells[:4] for row in phone_facts().values()),
        "voice.durations": pair_table("en/prosody/durations.tsv"),
        "voice.intonation": pair_table("en/prosody/intonation.tsv"),
        "voice.tunes": pair_table("en/prosody/tunes.tsv", ("accent", "tones")),
    }
    said = [fields["said"]]
    return {
        "weight": weight(fields["tag"], fields["upos"], word),
        "syllables": stage("prosody.syllables", "word-backward", syllable_machine(), said, None),
        "mbrola": stage("mbrola", "word-backward", mbrola_machine(), said, None),
        **{name: constant(name, text) for name, text in tables.items()},
    }
