"""Chooses each word's reading: its category, or the second pronunciation of a homograph.

The tagger decides by default. It is trained on text where one reading of a homograph is far
commoner than the other, so rules overrule it wherever the neighbours leave no doubt.
"""

from fst.fields import Fields
from fst.fr.phones.alphabet import NAME, READINGS, SECOND, VERB, WORD
from fst.fr.phones.homographs.cues import NOT_HOMOGRAPHS, Cues
from fst.fr.phones.homographs.meaning_rules import by_meaning
from fst.fr.phones.homographs.neighbour_rules import by_neighbours, short_words
from fst.fr.phones.homographs.quantifier_rules import plus_and_tous
from fst.fr.phones.homographs.subject_rules import by_subject, two_verbs
from fst.rules import rules
from fst.stages import table
from fst.tiers import NULL, Tier


def readings(fields: Fields) -> tuple[Tier, Tier]:
    """Each token's reading, and whether its spelling has more than one."""
    cues = Cues(fields)
    reading = table("homograph.tagged", [fields["upos"], cues.families], _tagged, READINGS)
    for name, entries in (
        ("homograph.subject", by_subject(cues)),
        ("homograph.two-verbs", two_verbs(cues)),
        ("homograph.short", short_words(cues)),
        ("homograph.neighbours", by_neighbours(cues)),
        ("homograph.meaning", by_meaning(cues)),
        ("phones.reading", plus_and_tous(cues)),
    ):
        reading = rules(name, entries, reading, READINGS)
    homograph = table(
        "homograph",
        [cues.families],
        lambda family: NULL if family in NOT_HOMOGRAPHS else "yes",
    )
    return reading, homograph


def _tagged(upos: str, family: str) -> str:
    if family in (VERB, WORD):
        return family
    if family == "est" and upos != "PROPN":
        return VERB  # The rules find the east more surely than the tagger does.
    if family == "pressent":
        return SECOND  # Of its two verbs, presser is much the commoner.
    return {"VERB": VERB, "AUX": VERB, "PROPN": NAME}.get(upos, WORD)
