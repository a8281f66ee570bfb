"""The English tags: Universal Dependencies tags, split where the parse needs more."""

from collections.abc import Mapping

VERB_FORMS = ("base", "present", "s", "past", "gerund", "participle")
TAGS = (
    *("NOUN", "NOUN.plural", "PROPN", "ADJ", "ADV", "ADV.wh", "NUM"),
    *(f"VERB.{form}" for form in VERB_FORMS),
    *("AUX.modal", "AUX.finite", "AUX.base", "AUX.gerund", "AUX.participle"),
    *("DET", "PRON", "PRON.possessive", "PRON.wh", "ADP", "ADP.particle", "CCONJ", "SCONJ"),
    *("PART.to", "PART.not", "PART.genitive", "INTJ", "PUNCT", "SYM", "X"),
)
FINITE = ("VERB.present", "VERB.s", "VERB.past", "AUX.modal", "AUX.finite")


def upos_of(tag: str) -> str:
    return tag.partition(".")[0]


def treebank_tag(upos: str, features: Mapping[str, str], lemma: str, relation: str) -> str:
    """The tag of a word of the English Web Treebank."""
    if upos in ("VERB", "AUX"):
        return f"{upos}.{_verb_form(upos, features)}"
    if upos == "PART":
        return {"to": "PART.to", "'s": "PART.genitive"}.get(lemma, "PART.not")
    if upos in ("PRON", "ADV") and features.get("PronType") in ("Int", "Rel"):
        return f"{upos}.wh"
    if upos == "PRON" and features.get("Poss") and features.get("Case") == "Gen":
        return "PRON.possessive"
    if upos == "NOUN" and features.get("Number") in ("Plur", "Ptan"):
        return "NOUN.plural"
    return "ADP.particle" if (upos, relation) == ("ADP", "compound:prt") else upos


def _verb_form(upos: str, features: Mapping[str, str]) -> str:
    form, mood, tense = (features.get(name) for name in ("VerbForm", "Mood", "Tense"))
    if form in ("Ger", "Part"):
        return "participle" if tense == "Past" else "gerund"
    if form != "Fin" or mood == "Imp":
        return "base"
    if upos == "AUX":
        return "finite" if mood else "modal"
    if tense == "Past":
        return "past"
    return "s" if (features.get("Person"), features.get("Number")) == ("3", "Sing") else "present"
