"""Accents, durations and melody for annotated text.

>>> planner = Planner(troncon.Annotator("fr"), rate=1.2)
>>> utterances = planner.plan("Le train part à midi.")
>>> audio = planner.render("Le train part à midi.", "wav")
"""

from troncon.prosody.plan import Phone, Syllable, Utterance
from troncon.prosody.planner import Planner

__all__ = ["Phone", "Planner", "Syllable", "Utterance"]
