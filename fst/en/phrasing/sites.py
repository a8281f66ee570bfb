"""Finds where an English pause is possible, and which boundary punctuation carries."""

from fst.en.tokens.shapes import PAUSING_SIGNS
from fst.fields import BOUNDARIES, Fields
from fst.stages import table
from fst.tiers import EDGE, NULL

# What may follow a token, by its site: the boundary with no pause, and the boundary with one.
SITES = {
    "closed": (NULL, None),  # inside a written word, or before punctuation
    "bare": (NULL, "FI"),
    "comma": ("fm", "FI"),
    "bracket": (None, "FI"),
    "dash": (None, "FI"),
    "ellipsis": (None, "FI"),
    "colon": (None, "FM"),
    "terminal": (None, "FM"),
    "end": (None, "FT"),
}


def pause_sites(fields: Fields) -> Fields:
    """The layer that finds where a pause is possible."""
    sign, constituent = fields["sign"], fields["constituent"]
    own = table(
        "own_site", [constituent, sign, fields["ending"], fields["gap"].at(+1)], _own_site, SITES
    )
    site = table("site", [own, sign.at(-1), sign, sign.at(+1)], _site, SITES)
    mark = table("mark", [own, sign], _mark, BOUNDARIES)
    return {"site": site, "mark": mark}


def _own_site(constituent: str, sign: str, ending: str, gap_after: str) -> str:
    if constituent == "end" and sign in ("terminal", "ellipsis"):
        return "end"
    if gap_after == EDGE and ending == "open":
        return "end"
    if sign in PAUSING_SIGNS:
        return "closed" if constituent == "end" and ending != "open" else sign
    return "closed" if gap_after in ("glued", EDGE) else "bare"


def _site(own: str, before: str, sign: str, after: str) -> str:
    beside_a_mark = after in PAUSING_SIGNS or (sign == "closing" and before in PAUSING_SIGNS)
    return "closed" if own == "bare" and (beside_a_mark or after == "clitic") else own


def _mark(site: str, sign: str) -> str:
    """The boundary that punctuation carries, whatever the weights say."""
    return (SITES[site][1] or NULL) if sign in PAUSING_SIGNS else NULL
