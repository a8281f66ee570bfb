"""Gives each token its candidate tags: from the dictionary, a suffix, its shape, or `noun`."""

from fst.ambiguity import ambiguity_class, readings
from fst.fields import Fields, user_tag
from fst.fr.papers.limsi import tags
from fst.fr.papers.limsi.content_words import content_words
from fst.fr.papers.limsi.function_word_classes import function_word_classes
from fst.fr.papers.limsi.suffixes import CLASS_OF_GUESS, DEFAULT, SHORTEST_STEM, suffix_rules
from fst.fr.words import categories
from fst.lookups import lookup, suffix_lookup
from fst.stages import table
from fst.tiers import NULL

# Tokens that are not looked up.
CLASS_OF_SHAPE = {
    **dict.fromkeys(("integer", "decimal", "fraction"), "numeral"),
    **dict.fromkeys(("year", "range", "date", "time", "roman"), "date"),
    **dict.fromkeys(("initials", "mixed", "code"), "name"),
    **dict.fromkeys(("unit", "symbol", "emoji", "url"), "symbol"),
    "foreign": "foreign",
    "ordinal": "prenominal",
    **dict.fromkeys(("comma", "semicolon", "colon", "dash"), categories.WEAK_PUNCTUATION),
    **dict.fromkeys(
        ("full-stop", "question", "exclamation", "ellipsis"), categories.STRONG_PUNCTUATION
    ),
    "open-bracket": categories.OPENING_BRACKET,
    "close-bracket": categories.CLOSING_BRACKET,
    "open-quote": categories.OPENING_QUOTE,
    "close-quote": categories.CLOSING_QUOTE,
    "quote": ambiguity_class([categories.CLOSING_QUOTE, categories.OPENING_QUOTE]),
}
CAPITALS = ("capitalised", "capitals", "letter")
# What a user's UPOS means for a word that has no such reading.
TAG_OF_UPOS = {
    **{family.upos: name for name, family in reversed(tags.FAMILIES.items())},
    "ADJ": "adjective",
    "DET": "determiner",
    "PRON": "pronoun",
    "VERB": "verb",
}


def dictionary(fields: Fields) -> Fields:
    """The fields `candidates`, `source` and `user_tag`, and the tier of function words."""
    key, shape = fields["key"], fields["shape"]
    open_entries, guesses = content_words(), suffix_rules()
    content = lookup("limsi.content_word", key, open_entries, NULL)
    function = lookup("limsi.function_word", key, function_word_classes(open_entries), NULL)
    entry = table("limsi.entry", [content, function], lambda c, f: c if f == NULL else f)
    listed = table("limsi.listed", [entry], lambda label: label if label == NULL else "listed")
    endings = {ending: f"-{ending}" for ending in guesses}
    suffix = suffix_lookup("limsi.suffix", key, endings, NULL, stem=SHORTEST_STEM)
    guess = table("limsi.guess", [suffix], lambda ending: guesses.get(ending[1:], DEFAULT))
    form = table("limsi.form", [shape], _form)
    found = table("limsi.found", [entry, form, guess], _candidates)
    user = user_tag(key)
    origin = table("limsi.origin", [form, user, listed], _origin)
    return {
        "candidates": table("limsi.candidates", [found, user], _obeying),
        "source": table("limsi.source", [suffix, origin], _source),
        "user_tag": user,
        "function_word": function,
    }


def _form(shape: str) -> str:
    """The shape's own class, or else the word's case."""
    return CLASS_OF_SHAPE.get(shape, shape if shape in CAPITALS else "lower")


def _candidates(entry: str, form: str, guess: str) -> str:
    """Only a capitalised word may be a name, and it is one where it would default to a noun."""
    if form == "lower":
        if entry == NULL:
            return CLASS_OF_GUESS[guess]
        return ambiguity_class(tag for tag in readings(entry) if tag != "name")
    if form not in CAPITALS:
        return entry if form == "symbol" and entry != NULL else form
    if entry != NULL:
        return entry
    if form == "capitals":  # an acronym, unless the words around it are in capitals too
        return f"name|{CLASS_OF_GUESS[guess]}"
    return "name" if guess == DEFAULT or form != "capitalised" else f"{CLASS_OF_GUESS[guess]}|name"


def _obeying(candidates: str, user: str) -> str:
    if user == NULL:
        return candidates
    kept = ambiguity_class(tag for tag in readings(candidates) if tags.upos(tag) == user)
    return kept or TAG_OF_UPOS[user]


def _origin(form: str, user: str, listed: str) -> str:
    if user != NULL:
        return "user lexicon"
    if listed != NULL and form in ("lower", "symbol", *CAPITALS):
        return "dictionary"
    return "suffix" if form in ("lower", "capitalised") else "shape"


def _source(suffix: str, origin: str) -> str:
    if origin != "suffix":
        return origin
    return "default" if suffix == NULL else f"suffix {suffix}"
