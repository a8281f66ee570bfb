"""The tagging layer of the grammar `fr`."""

from fst.fields import UPOS, Fields
from fst.fr.tags.entries import SUFFIX, parse_entry
from fst.fr.tags.model import WEIGHTS, tag_model
from fst.fr.tags.projections import inflected
from fst.fr.tags.tags import parse_tag
from fst.fr.tags.words import Words, word_tiers
from fst.fr.words.categories import CATEGORIES, CLOSING_QUOTE, OPENING_QUOTE
from fst.learned import learned_stage, read_weights
from fst.stages import scan, table
from fst.tiers import NULL, Tier

NUMBERS = (NULL, "s", "p")
GENDERS = (NULL, "m", "f")


def tagging(fields: Fields) -> Fields:
    words = word_tiers(fields)
    chosen = learned_stage(tag_model(words), read_weights(WEIGHTS))
    return {
        "user_tag": words.user_tag,
        "candidates": words.candidates,
        "source": _source(words),
        "tag": table("tag", [chosen], inflected),
        "upos": table("upos", [chosen], lambda label: parse_tag(label).upos, UPOS),
        "category": scan("category", [chosen, fields["gap"]], _category, (False, True), CATEGORIES),
        "number": table("number", [chosen], lambda label: parse_tag(label).number or NULL, NUMBERS),
        "gender": table("gender", [chosen], lambda label: parse_tag(label).gender or NULL, GENDERS),
    }


def _category(state: tuple[bool, bool], label: str, gap: str) -> tuple[tuple[bool, bool], str]:
    """A straight quote closes if one is open, or if it touches a word that leads into nothing."""
    is_open, is_led = state
    tag = parse_tag(label)
    if tag.word != "straight":
        return (is_open, tag.upos in ("DET", "ADP", "SCONJ") or tag.use == "open"), tag.category
    opens = not is_open and (is_led or gap != "glued")
    return (opens, opens), OPENING_QUOTE if opens else CLOSING_QUOTE


def _source(words: Words) -> Tier:
    """Where a word's candidates come from, for `troncon explain`."""

    def source(suffix: str, origin: str) -> str:
        if origin != SUFFIX:
            return origin
        return "default" if suffix == NULL else f"suffix -{suffix}"

    origin = table("tag.origin", [words.entry], lambda label: parse_entry(label).origin)
    return table("tag.source", [words.suffix, origin], source)
