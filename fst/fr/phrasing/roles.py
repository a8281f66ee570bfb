"""Gives each token its role in phrasing: its category, refined by its word and its locution."""

from fst.fields import Fields
from fst.fr.words import categories
from fst.fr.words.locutions import FIRST, INSIDE, KINDS
from fst.lookups import lookup
from fst.stages import table
from fst.tables import read_table
from fst.tiers import NULL, Tier

NAME = "name"
IN_LOCUTION = "in-locution"
# The first word of a locution says what is coming. The last one stands for the whole.
OPENS = {kind: f"opens-{kind}" for kind in KINDS}
ROLE_OF_KIND = {"conjunction": categories.SUBORDINATOR}

LISTED_ROLES = (
    *("de", "à", "et", "que", "ne", "demonstrative", "ambivalent", "inverted"),
    *("degree", "connective", "modal", "light-verb", "focus", "circumstance"),
)
PREPOSITIONS = (categories.PREPOSITION, "de", "à", "circumstance")
ROLES = (*categories.CATEGORIES, *LISTED_ROLES, NAME, IN_LOCUTION, *OPENS.values())

NAME_SHAPES = ("capitalised", "capitals", "initials", "roman")


def roles(fields: Fields) -> Tier:
    """A word's `claim` is a role and the categories in which it holds: `et:coordinator`."""
    listed = lookup("phrasing.listed", fields["key"], _claims(), NULL)
    claim = table(
        "phrasing.claim",
        [listed, fields["shape"]],
        lambda found, shape: f"{NAME}:noun" if found == NULL and shape in NAME_SHAPES else found,
    )
    return table(
        "phrasing.role", [fields["category"], claim, fields["locution_part"]], _role, ROLES
    )


def _claims() -> dict[str, str]:
    claims: dict[str, str] = {}
    for row in read_table("fr/phrasing/roles.tsv", ["role", "categories", "words"]):
        holds_in = row["categories"].split()
        if unknown := sorted(set(holds_in) - set(categories.CATEGORIES)):
            raise row.error(f"unknown category {unknown[0]!r}")
        for word in row["words"].split():
            if word in claims:
                raise row.error(f"{word} is listed twice")
            claims[word] = ":".join([row.one_of("role", ROLES), *holds_in])
    return claims


def _role(category: str, claim: str, part: str) -> str:
    place, _, kind = part.partition("-")
    if place == FIRST:
        return OPENS[kind]
    if place == INSIDE:
        return IN_LOCUTION
    if kind:
        return ROLE_OF_KIND.get(kind, kind)
    role, *holds_in = claim.split(":")
    return role if category in holds_in else category
