"""The English grammar."""

from fst.en.chunks.layer import parse
from fst.en.phones.layer import pronunciation
from fst.en.phrasing.layer import boundaries
from fst.en.phrasing.sites import pause_sites
from fst.en.prosody.layer import prosody_cues
from fst.en.spoken.layer import spoken_forms
from fst.en.tags.layer import dictionary, tagging
from fst.en.tokens.layer import tokens
from fst.grammar import Grammar
from fst.say_as import say_as_forms

GRAMMARS = [
    Grammar(
        "en",
        [
            tokens,
            dictionary,
            tagging,
            parse,
            pause_sites,
            boundaries,
            spoken_forms,
            pronunciation,
            prosody_cues,
            say_as_forms("en"),
        ],
    ),
]
