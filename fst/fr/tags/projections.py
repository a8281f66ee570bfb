"""Coarser views of a label, under which labels share weights."""

from fst.fr.tags.tags import parse_tag

OPEN_PARTS = ("NOUN", "ADJ", "VERB.fin", "VERB.pp", "VERB.inf", "VERB.ger", "ADV", "PROPN", "X")

# The trigram's FST grows with the cube of its alphabet, so it tells fewer parts apart.
_TRIGRAM_CLASSES = {
    **dict.fromkeys(("X", "SYM"), "PROPN"),
    **dict.fromkeys(("ADV", "PART", "INTJ"), "ADV"),
    **dict.fromkeys(("PRON.stress", "PRON.noun"), "PRON"),
    **dict.fromkeys(("ADP:de", "ADP:du", "ADP:des"), "ADP:de"),
    **{name: name for name in ("ADP", "AUX", "DET", "ADJ", "PUNCT", "PUNCT.weak")},
}


def part(label: str) -> str:
    """`VERB.fin.3s:faire` gives `VERB.fin`."""
    return parse_tag(label).part


def lexical(label: str) -> str:
    """`VERB.fin.3s:faire` gives `VERB.fin:faire`."""
    return parse_tag(label).lexical


def inflected(label: str) -> str:
    """`VERB.fin.3s:faire` gives `VERB.fin.3s`."""
    return parse_tag(label).inflected


def numbered(label: str) -> str | None:
    """`VERB.fin.3s:faire` gives `VERB.fin.s`."""
    tag = parse_tag(label)
    return f"{tag.part}.{tag.number}" if tag.number else None


def gendered(label: str) -> str | None:
    """`NOUN.fs` gives `NOUN.f`."""
    tag = parse_tag(label)
    return f"{tag.part}.{tag.gender}" if tag.gender else None


def open_part(label: str) -> str:
    """The part of speech, with the closed classes as one."""
    return part(label) if part(label) in OPEN_PARTS else "closed"


def trigram_class(label: str) -> str:
    tag = parse_tag(label)
    names = (tag.lexical, tag.part, tag.upos)
    return next((_TRIGRAM_CLASSES[name] for name in names if name in _TRIGRAM_CLASSES), tag.part)
