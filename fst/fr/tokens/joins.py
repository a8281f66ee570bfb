"""The `join` tier: which pieces make one token. Tokens follow Universal Dependencies.

A rule marks each piece that is glued to the one before it. The first rule that matches wins.
"""

from fst.characters.joins import JOINED, neutral_joins
from fst.characters.markers import marker_joins
from fst.fields import JOINS
from fst.fr.tokens.codes import unit_and_code_joins
from fst.fr.tokens.figures import number_joins, time_joins
from fst.fr.tokens.full_stops import calendar_joins, full_stop_joins
from fst.fr.tokens.words import compound_joins, inclusive_joins, inversion_joins
from fst.rules import rules
from fst.stages import table
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def join_tier(gap: Tier, piece: Traits) -> Tier:
    """Three sets of rules decide apart, since one stage with them all would be far larger."""
    groups = {
        "join-words": (number_joins, time_joins, inclusive_joins, inversion_joins, compound_joins),
        "join-codes": (marker_joins, neutral_joins, unit_and_code_joins),
        "join-stops": (full_stop_joins, calendar_joins),
    }
    verdicts = [
        rules(name, [rule for group in each for rule in group(gap, piece)], NULL, JOINS)
        for name, each in groups.items()
    ]
    return table("join", verdicts, lambda *labels: JOINED if JOINED in labels else NULL, JOINS)
