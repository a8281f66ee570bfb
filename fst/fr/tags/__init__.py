"""The default French tagger: a wide lexicon, a guesser, constraints and learned weights."""
