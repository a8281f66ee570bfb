"""What a capital letter says, which depends on the word and on the case of its neighbours."""

from typing import NamedTuple

from fst.fr.tags.entries import DICTIONARY, SHAPE, parse_entry
from fst.fr.tags.open_words import NAME, RARE
from fst.fr.tags.projections import open_part
from fst.fr.tags.words import CAPITALISED
from fst.learned import Cue, Template
from fst.stages import scan, table
from fst.tiers import Tier

LOWER, MARK, OPENER, BRACKET, FOREIGN = "lower", "mark", "opener", "bracket", "foreign"
# A common word in capitals. It shows that the capitals around it mean nothing.
SHOUTED = "shouted"
# A sentence is in Title Case if it has this many common words with a capital, and none without.
TITLED, FEWEST_TITLED = "titled", 2
PLAIN = "plain"  # A noun, an adjective or a verb in lower case.

# After these shapes a common word may take a capital.
_OPENERS = (
    *("full-stop", "question", "exclamation", "ellipsis"),
    *("colon", "dash", "open-quote", "quote"),
)
_CONTENT_WORDS = {"NOUN": "noun", "ADJ": "adjective", "VERB": "verb"}
_NAME_LIKE = ("name", "unknown", "homonym", "letter", "initials")


class _Side(NamedTuple):
    """On one side of a token: its neighbour's broad case, and how many words suggest a title."""

    neighbour: str
    titled: int | None = 0  # None once a plain word shows that this is no title.
    is_shouting: bool = False


def capitals_cue(entry: Tier, shape: Tier) -> Cue:
    """Its tier reads as in `lower, capitalised noun, name`: the word before, this, the next."""
    own = table("tag.case", [table("tag.familiarity", [entry], _familiarity), shape], _case)
    ahead = scan("tag.cases-ahead", [own], _ahead, _Side(LOWER), backward=True)
    cases = scan("tag.cases", [own, ahead], _in_context, _Side(OPENER))
    templates = [
        Template("case", lambda label: label.split(", ")[1], open_part),
        Template("case after", lambda label: label.rpartition(", ")[0], open_part, by_source=True),
        Template("case before", lambda label: label.partition(", ")[2], open_part),
        Template("case between", label=open_part),
    ]
    return Cue("capitals", cases, templates)


def _familiarity(label: str) -> str:
    entry = parse_entry(label)
    if entry.origin != DICTIONARY:
        return "function" if entry.origin == SHAPE else "unknown"
    upos = min(entry.rarities, key=lambda tag: (entry.rarities[tag], tag)).upos
    if upos not in _CONTENT_WORDS:
        return "name" if upos in ("PROPN", "X") else "function"
    if NAME in entry.traits:
        return "homonym"
    return "rare" if RARE in entry.traits else _CONTENT_WORDS[upos]


def _case(familiarity: str, shape: str) -> str:
    if shape in CAPITALISED:
        return f"{shape} {familiarity}" if shape in ("capitalised", "capitals") else shape
    if shape in _OPENERS:
        return OPENER
    if shape == "open-bracket":
        return BRACKET
    if familiarity in ("unknown", "name"):
        return FOREIGN
    if shape != "lower":
        return MARK
    return LOWER if familiarity == "function" else PLAIN


def _broad_case(case: str) -> str:
    if case in (LOWER, PLAIN, MARK, OPENER, BRACKET, FOREIGN):
        return LOWER if case in (PLAIN, MARK) else case
    if case.startswith("capitals"):
        return "capitals" if case.endswith((*_NAME_LIKE, "rare")) else SHOUTED
    return "name" if case.endswith(_NAME_LIKE) else "capital"


def _counted(titled: int | None, case: str) -> int | None:
    if titled is None or case == PLAIN:
        return None
    shape, _, familiarity = case.partition(" ")
    is_titled = shape == "capitalised" and familiarity in _CONTENT_WORDS.values()
    return min(titled + is_titled, FEWEST_TITLED)


def _ahead(side: _Side, own: str) -> tuple[_Side, str]:
    broad = _broad_case(own)
    neighbour = LOWER if broad in (OPENER, BRACKET) else broad
    return _Side(neighbour, _counted(side.titled, own)), f"{side.neighbour} {side.titled}"


def _in_context(before: _Side, own: str, ahead: str) -> tuple[_Side, str]:
    following, titled_ahead = ahead.split()
    broad, titled = _broad_case(own), _counted(before.titled, own)
    may_be_shouted = own.startswith("capitals") or own in ("letter", "capitalised function")
    if may_be_shouted and (before.is_shouting or following == SHOUTED):
        return _Side(LOWER, titled, True), f"{SHOUTED}, {SHOUTED} {own.split()[-1]}, {SHOUTED}"
    is_shouting = broad == SHOUTED or (before.is_shouting and own in (MARK, OPENER, BRACKET))
    count = titled + int(titled_ahead) if titled is not None and titled_ahead.isdigit() else 0
    if count >= FEWEST_TITLED and own.startswith("capitalised"):
        own = own.replace("capitalised", TITLED)
        sides = ["name" if each == "name" else TITLED for each in (before.neighbour, following)]
    else:
        own, sides = LOWER if own in (MARK, PLAIN) else own, [before.neighbour, following]
    return _Side(broad, titled, is_shouting), f"{sides[0]}, {own}, {sides[1]}"
