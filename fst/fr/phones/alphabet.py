"""The symbols of the strings that pass from one pronunciation stage to the next.

Each word ends with the mark of its category, and phones that are already settled stand in
brackets: `six euros` goes from `six0 euros0` through `[siz]0 euros0` to `siz øʁo`.
"""

from fst.rewrites import Alphabet

LETTERS = "abcdefghijklmnopqrstuvwxyzàâäçéèêëîïñôöùûü'"
SEPARATORS = " -"

WORD = "word"
VERB = "verb"
NAME = "name"
SECOND = "second"  # The second reading of a homograph that category does not settle.
READINGS = (WORD, VERB, NAME, SECOND)
ORIGINS = ("english", "german", "latin")  # `latin` covers Italian, Spanish and transliterations.
MARKS = {category: str(number) for number, category in enumerate((*READINGS, *ORIGINS))}

ORAL_VOWELS = ("i", "e", "ɛ", "a", "ɔ", "o", "u", "y", "ø", "œ", "ə")
NASAL_VOWELS = ("ɛ̃", "ɑ̃", "ɔ̃", "œ̃")
VOWELS = (*ORAL_VOWELS, *NASAL_VOWELS)
GLIDES = ("j", "w", "ɥ")
LIQUIDS = ("l", "ʁ")
CLUSTER_HEADS = ("p", "t", "k", "b", "d", "ɡ", "f", "v")  # These can share an onset with a liquid.
CONSONANTS = (*CLUSTER_HEADS, "s", "ʃ", "z", "ʒ", "m", "n", "ɲ", "ŋ", *LIQUIDS)
PHONES = (*VOWELS, *GLIDES, *CONSONANTS)
PHONE_CHARACTERS = "".join(sorted(set("".join(PHONES))))

ALPHABET = Alphabet(LETTERS, SEPARATORS, MARKS, PHONE_CHARACTERS)
