"""What each token is to a homograph near it: a full tag, and a coarser role.

They come from the fields that all French taggers give, so all the grammars share one model.
"""

from fst.ambiguity import readings
from fst.cache import once
from fst.fields import Fields
from fst.fr.tags.tags import CATEGORIES, FINITE, Tag, parse_tag, plainest_tag
from fst.stages import table
from fst.tiers import Tier

SINGULAR, PLURAL = "s", "p"

# A role by the tag with its word, by the part of speech, or by the UPOS.
_ROLES = {
    **{"PUNCT.weak:comma": "comma", "PUNCT.weak": "stop", "PUNCT.strong": "stop", "PUNCT": "mark"},
    **{"PRON.rel:qui": "qui", "PRON.rel": "that", "ADP.rel": "that", "SCONJ": "that"},
    **{"PRON.obj:le": "le", "PRON.obj": "clitic", "ADV.neg:ne": "ne"},
    **{"PRON.subj:inverted": "inverted", "PRON.obj:inverted": "inverted"},
    **{"ADP:de": "de", "CCONJ": "and", "NUM": "numeral"},
    **dict.fromkeys(("VERB.inf", "AUX.inf", "VERB.ger", "AUX.ger"), "infinitive"),
    **dict.fromkeys(("PROPN", "X", "SYM"), "name"),
    **dict.fromkeys(("ADV", "PART", "INTJ"), "adverb"),
}
# These roles end with the word's number, where it shows one.
_NUMBERED_ROLES = {
    **{"DET": "determiner", "ADJ.det": "determiner", "ADP": "preposition"},
    **{"NOUN": "noun", "PRON": "pronoun", "ADJ": "adjective"},
    **dict.fromkeys(("VERB.pp", "AUX.pp"), "participle"),
}


def tags_and_roles(fields: Fields, candidates: Tier) -> tuple[Tier, Tier]:
    part = table("homograph.part", [fields["category"], fields["upos"]], _part)
    tag = table("homograph.tag", [candidates, part], _candidate)
    return tag, table("homograph.role", [tag], _role)


def _part(category: str, upos: str) -> str:
    pairs = (pair for pair in CATEGORIES if pair[0] == upos and CATEGORIES[pair] == category)
    found = next(pairs, None)
    return (Tag(*found) if found else plainest_tag(upos)).part


def _candidate(candidates: str, part: str) -> str:
    """The word's tag in this part of speech, with the features that the word lists give it."""
    return _by_part(candidates).get(part, part)


@once
def _by_part(candidates: str) -> dict[str, str]:
    return {parse_tag(label).part: label for label in readings(candidates)}


def _role(label: str) -> str:
    """`verb` and `subject` end with a person: 3s, 3p, 1p, 2p, or 12s for je and tu."""
    tag = parse_tag(label)
    names = (tag.lexical, tag.part, tag.upos)
    if role := next((_ROLES[name] for name in names if name in _ROLES), None):
        return role
    if tag.use in (FINITE, "subj"):
        number = tag.number or SINGULAR
        person = "12" if tag.number == SINGULAR and tag.person != "3" else tag.person or "3"
        return f"{'verb' if tag.use == FINITE else 'subject'}.{person}{number}"
    role = next(_NUMBERED_ROLES[name] for name in names if name in _NUMBERED_ROLES)
    return f"{role}.{tag.number}" if tag.number else role
