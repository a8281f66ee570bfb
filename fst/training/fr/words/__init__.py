"""Regenerates lexicon/fr/words/open from Lefff, Lexique and Dicollecte."""
