"""The English tagger."""
