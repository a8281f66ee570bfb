"""What a capital letter says, which depends on the word and on the case of its neighbours."""

from fst.fr.tags.entries import DICTIONARY, SHAPE, parse_entry
from fst.fr.tags.open_words import NAME, RARE
from fst.fr.tags.projections import open_part
from fst.fr.tags.words import CAPITALISED
from fst.learned import Cue, Template
from fst.stages import scan, table
from fst.tiers import EDGE, Tier

LOWER, MARK, OPENER, BRACKET, FOREIGN = "lower", "mark", "opener", "bracket", "foreign"
# A common word in capitals. It shows that the capitals around it mean nothing.
SHOUTED = "shouted"

# After these shapes a common word may take a capital.
_OPENERS = (
    *("full-stop", "question", "exclamation", "ellipsis"),
    *("colon", "dash", "open-quote", "quote"),
)
_CONTENT_WORDS = {"NOUN": "noun", "ADJ": "adjective", "VERB": "verb"}
_NAME_LIKE = ("name", "unknown", "homonym", "letter", "initials")


def capitals_cue(entry: Tier, shape: Tier) -> Cue:
    """Its tier reads as in `lower, capitalised noun, name`: the word before, this, the next."""
    own = table("tag.case", [table("tag.familiarity", [entry], _familiarity), shape], _case)
    broad = table("tag.broad-case", [own], _broad_case)
    cases = scan("tag.cases", [own, broad.at(+1)], _in_context, (OPENER, False))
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
    return LOWER if shape == "lower" else MARK


def _broad_case(case: str) -> str:
    if case in (LOWER, MARK, OPENER, BRACKET, FOREIGN):
        return LOWER if case == MARK else case
    if case.startswith("capitals"):
        return "capitals" if case.endswith((*_NAME_LIKE, "rare")) else SHOUTED
    return "name" if case.endswith(_NAME_LIKE) else "capital"


def _in_context(state: tuple[str, bool], own: str, following: str) -> tuple[tuple[str, bool], str]:
    """The state is the previous token's broad case, and whether the text is being shouted."""
    previous, is_shouting = state
    broad = _broad_case(own)
    may_be_shouted = own.startswith("capitals") or own in ("letter", "capitalised function")
    if may_be_shouted and (is_shouting or following == SHOUTED):
        return (LOWER, True), f"{SHOUTED}, {SHOUTED} {own.split()[-1]}, {SHOUTED}"
    is_shouting = broad == SHOUTED or (is_shouting and own in (MARK, OPENER, BRACKET))
    following = LOWER if following in (EDGE, OPENER, BRACKET) else following
    return (broad, is_shouting), f"{previous}, {LOWER if own == MARK else own}, {following}"
