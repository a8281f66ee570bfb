"""The French grammars. They differ in how they tag and phrase, and share the rest."""

from fst.fr.chunks.layer import chunks
from fst.fr.papers.limsi import tagging as limsi
from fst.fr.papers.limsi.function_words import function_word_chunks
from fst.fr.papers.lipss import tagging as lipss
from fst.fr.phones.espeak.layer import espeak_alphabet
from fst.fr.phones.layer import pronunciation
from fst.fr.phrasing.layer import phrasing
from fst.fr.prosody.layer import prosody_cues
from fst.fr.spoken.layer import numerals_of, spoken_forms
from fst.fr.tags import layer as learned
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.grammar import Grammar
from fst.say_as import say_as_forms

WORDS = [tokens, locutions]
SPEECH = [spoken_forms, pronunciation, espeak_alphabet, prosody_cues, say_as_forms("fr")]
REGIONS = {"fr-be": numerals_of("be"), "fr-ch": numerals_of("ch")}

FR = Grammar("fr", [*WORDS, learned.tagging, chunks, phrasing, *SPEECH], REGIONS)
LIMSI = Grammar("fr-limsi", [*WORDS, limsi.tagging, chunks, *SPEECH])
LIPSS = Grammar("fr-lipss", [*WORDS, lipss.tagging, chunks, *SPEECH])
FUNCTION_WORDS = Grammar(
    "fr-function-words", [*WORDS, limsi.tagging, function_word_chunks, *SPEECH]
)

GRAMMARS = [FR, LIMSI, LIPSS, FUNCTION_WORDS]
