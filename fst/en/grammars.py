"""The English grammar."""

from fst.en.parse.layer import parse
from fst.en.pauses import boundaries
from fst.en.sites import pause_sites
from fst.en.spoken import spoken_forms
from fst.en.tagging import dictionary, tagging
from fst.en.tokens import tokens
from fst.grammar import Grammar

GRAMMARS = [
    Grammar("en", [tokens, dictionary, tagging, parse, pause_sites, boundaries, spoken_forms]),
]
