"""What prosody needs to know of French: cues on each word, and tables of phones and estimates."""

from collections.abc import Mapping

from fst.fields import Fields
from fst.fr.prosody.emphasis import emphasis
from fst.fr.prosody.junction import junction
from fst.fr.prosody.weight import weight
from fst.lookups import lookup
from fst.stages import constant
from fst.tables import read_table
from fst.tiers import NULL
from fst.voice_tables import pair_table, table_text
from fst.word_sets import set_of_words

PHONE_COLUMNS = ("ipa", "class", "mbrola", "espeak", "rhapsodie")


def prosody_cues(fields: Fields) -> Fields:
    entries = set_of_words("fr/prosody/words.tsv")
    word = lookup("prosody.word", fields["key"], entries, NULL)
    return {
        "weight": weight(fields["category"], fields["upos"], word),
        "junction": junction(fields["category"], fields["sequence"], word),
        "emphasis": emphasis(fields["category"], fields["shape"], word),
        "voice": constant("voice", pair_table("fr/prosody/voice.tsv")),
        "voice.phones": constant("voice.phones", phone_table(phone_durations())),
        "voice.estimates": constant("voice.estimates", pair_table("fr/prosody/estimates.tsv")),
    }


def phone_durations() -> dict[str, tuple[float, float]]:
    rows = read_table("fr/prosody/durations.tsv", ("ipa", "mean", "deviation"))
    return {row["ipa"]: (row.integer("mean"), row.integer("deviation")) for row in rows}


def phone_table(durations: Mapping[str, tuple[float, float]]) -> str:
    """Each phone's class and symbols, joined with its mean duration and deviation."""
    return table_text(
        [*row.cells[:4], *map(str, durations[row.one_of("ipa", durations)])]
        for row in read_table("fr/prosody/phones.tsv", PHONE_COLUMNS)
    )
