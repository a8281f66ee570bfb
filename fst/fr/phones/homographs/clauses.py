"""What the clause holds on either side of a token: a subject that awaits its verb, or a verb."""

from typing import NamedTuple

from fst.fr.phones.homographs.roles import PLURAL, SINGULAR
from fst.fr.tags.tags import parse_tag
from fst.stages import scan, table
from fst.tiers import NULL, Tier

NOUN_GROUP = ("determiner", "numeral", "noun", "name", "pronoun")
COORDINATED, MIXED, EARLIER = "coordinated", "mixed", "earlier"
_NUMBER_OF_PERSON = {"3s": SINGULAR, "3p": PLURAL}


class Clause(NamedTuple):
    """The clause up to a token. A subject or a verb is a number, or a first or second person."""

    subject: str = NULL
    verb: str = NULL
    outer: str = NULL  # The subject that awaits its verb beyond a relative clause.
    last: str = NULL  # The last token: a nominal, a comma, a coordinator or something else.
    number: str = NULL  # Of the last noun.
    in_complement: bool = False


class Surroundings(NamedTuple):
    """A label of the tier `homograph.clause`."""

    subject: str
    verb: str
    outer: str
    last: str
    number: str
    ahead: str


def clause_tier(role: Tier) -> Tier:
    behind = scan("homograph.behind", [role], _behind, Clause())
    ahead = scan("homograph.ahead", [role], _ahead, NULL, backward=True)
    return table("homograph.clause", [behind, ahead], lambda *sides: " ".join(sides))


def governor_tier(tag: Tier) -> Tier:
    """The last word that is no adverb, article or clitic, and the kind of what came after it."""
    return scan("homograph.governor", [tag], _governor, ("start", NULL))


def _behind(clause: Clause, role: str) -> tuple[Clause, str]:
    return _advanced(clause, role), " ".join(clause[:-1])


def _advanced(clause: Clause, role: str) -> Clause:
    kind, _, feature = role.partition(".")
    person = _NUMBER_OF_PERSON.get(feature, feature)
    waiting = clause.subject if clause.verb == NULL else clause.outer
    outer = {COORDINATED: PLURAL}.get(waiting, waiting if waiting in (SINGULAR, PLURAL) else NULL)
    match kind:
        case "stop":
            return Clause()
        case "that":
            return Clause(outer=outer)
        case "qui":
            return Clause(clause.number, outer=outer)
        case "subject":
            return Clause(person, outer=clause.outer if clause.verb == NULL else NULL)
        case "verb":
            is_third = person in (SINGULAR, PLURAL)
            outer = clause.outer if clause.verb == NULL else NULL
            return Clause(NULL if is_third else person, person, outer, "other")
        case "comma":
            return clause._replace(last=kind, in_complement=False)
        case "and":
            return clause._replace(last=kind)
        case "preposition" | "de" | "infinitive":
            return clause._replace(last="other", number=feature or NULL, in_complement=True)
    return _with_nominal(clause, kind, feature) if kind in NOUN_GROUP else clause


def _with_nominal(clause: Clause, kind: str, number: str) -> Clause:
    starts_group = kind != "noun" or clause.last != "other"
    if not number and kind != "determiner":
        unmarked = {"numeral": PLURAL, "name": SINGULAR}.get(kind, clause.number)
        number = clause.number if clause.last == "nominal" else unmarked
    last = "other" if kind == "determiner" else "nominal"
    after = clause._replace(last=last, number=number or NULL)
    if clause.in_complement and not (kind == "determiner" and clause.last == "nominal"):
        return after
    after = after._replace(in_complement=False)
    if clause.verb not in (NULL, EARLIER):
        is_new_clause = starts_group and clause.last in ("comma", "and")
        return after._replace(subject=after.number, verb=EARLIER) if is_new_clause else after
    if clause.subject == NULL or (after.number == PLURAL and clause.last == "comma"):
        return after._replace(subject=after.number)
    if clause.last == "and":
        return after._replace(subject=COORDINATED)
    if clause.last == "comma" and clause.subject != SINGULAR:
        return after._replace(subject=MIXED)
    return after


def _ahead(verb: str, role: str) -> tuple[str, str]:
    """The number of the clause's next verb, after the first comma or coordinator before it."""
    kind, _, person = role.partition(".")
    if kind in ("stop", "that", "qui", "subject"):
        return NULL, verb
    if kind == "verb":
        return (PLURAL if person == "3p" else SINGULAR), verb
    if kind in ("comma", "and") and verb in (SINGULAR, PLURAL):
        return f"{kind}-{verb}", verb
    return verb, verb


def _governor(state: tuple[str, str], label: str) -> tuple[tuple[str, str], str]:
    tag, (governor, since) = parse_tag(label), state
    if tag.word == "le":
        since = "le"
    elif tag.part == "PRON.obj" or tag.word == "ne":
        since = "clitic"
    elif tag.upos != "ADV" and tag.word != "inverted":
        governor, since = tag.lexical, NULL
    return (governor, since), " ".join(state)
