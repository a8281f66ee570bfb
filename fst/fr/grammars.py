"""The French grammars. They differ in how they tag and phrase, and share the rest."""

from fst.fr.limsi import tagging as limsi
from fst.fr.limsi.chunks import chunks
from fst.fr.limsi.function_words import function_word_chunks
from fst.fr.lipss import tagging as lipss
from fst.fr.locutions import locutions
from fst.fr.phones.pronunciation import pronunciation
from fst.fr.phrasing.boundaries import phrasing
from fst.fr.prosody import prosody_cues
from fst.fr.spoken.forms import spoken_forms
from fst.fr.tagger import tagging as learned
from fst.fr.tokens.layer import tokens
from fst.grammar import Grammar

WORDS = [tokens, locutions]
SPEECH = [spoken_forms, pronunciation, prosody_cues]

FR = Grammar("fr", [*WORDS, learned.tagging, chunks, phrasing, *SPEECH])
LIMSI = Grammar("fr-limsi", [*WORDS, limsi.tagging, chunks, *SPEECH])
LIPSS = Grammar("fr-lipss", [*WORDS, lipss.tagging, chunks, *SPEECH])
FUNCTION_WORDS = Grammar(
    "fr-function-words", [*WORDS, limsi.tagging, function_word_chunks, *SPEECH]
)

GRAMMARS = [FR, LIMSI, LIPSS, FUNCTION_WORDS]
