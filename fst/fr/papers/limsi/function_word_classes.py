"""The closed part of the LIMSI dictionary: function words, and clitics after a hyphen."""

from collections.abc import Mapping

from fst.ambiguity import readings
from fst.fr.papers.limsi.tags import by_preference, family
from fst.fr.words import categories
from fst.fr.words.closed_classes import closed_readings
from fst.fr.words.reading import Reading
from fst.tables import read_table
from fst.word_sets import read_sets

TAG_OF_CATEGORY = {
    categories.SUBJECT_PRONOUN: "subject",
    categories.OBJECT_PRONOUN: "object",
    categories.STRESSED_PRONOUN: "stressed",
    categories.NOUN: "nominal-pronoun",
    categories.VERB: "presentative",
}
INVERTED = {
    "subject": "inverted-subject",
    "object": "inverted-object",
    "stressed": "inverted-object",
}


def function_word_classes(content_words: Mapping[str, str]) -> dict[str, str]:
    """Each function word's ambiguity class, with the readings that it has as a content word."""
    closed = closed_readings()
    found = {form: [_tag(reading) for reading in each] for form, each in closed.items()}
    for form, own in list(found.items()):
        clitic = [INVERTED[tag] for tag in own if tag in INVERTED]
        if any(reading.kind == "deictic" for reading in closed[form]):
            clitic = ["deictic"]
        if clitic:
            found[f"-{form}"] = found[f"-t-{form}"] = clitic
        if any(each.kind == "interrogative" and each.upos == "DET" for each in closed[form]):
            own.append("pronoun")  # `quel est…`
        if form in content_words:
            own += [tag for tag in readings(content_words[form]) if _adds_to_function_word(tag)]
    found |= {form: ["deictic"] for form in read_sets("fr/papers/limsi/word_sets.tsv")["deictic"]}
    for row in read_table("fr/papers/limsi/function_word_nouns.tsv", ["form"]):
        if row["form"] not in found:
            raise row.error(f"{row['form']} is in no table of words/closed")
        found[row["form"]].append("noun")
    return {form: by_preference(own) for form, own in found.items()}


def _tag(reading: Reading) -> str:
    if reading.kind == "partitive":  # `du` and `de` are always prepositions
        return "partitive" if reading.number == "p" else "preposition"
    if reading.kind == "predeterminer":
        return "predeterminer"
    return TAG_OF_CATEGORY.get(reading.category, reading.category)


def _adds_to_function_word(tag: str) -> bool:
    """The closed tables already say which function words are nouns or adverbs."""
    return family(tag) not in ("noun", "adjective", "adverb", "name")
