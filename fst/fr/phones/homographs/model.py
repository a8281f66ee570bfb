"""The factors that weigh a homograph's two readings. docs/homographs.md describes them.

The stage gives a homograph the name of its family where the other reading wins, and null
elsewhere. So a negative cost speaks for the verb, or for the second reading.
"""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from fst.ambiguity import readings
from fst.fields import Fields
from fst.fr.phones.homographs.clauses import Surroundings, clause_tier, governor_tier
from fst.fr.phones.homographs.forms import families, form_tier, parse_form
from fst.fr.phones.homographs.roles import tags_and_roles
from fst.fr.phones.homographs.topics import evidence_tier
from fst.fr.tags.projections import inflected, lexical, part
from fst.fr.tags.words import word_tiers
from fst.learned import Cue, Model, Projection, Template, Weights, same
from fst.lookups import lookup
from fst.stages import table
from fst.tiers import EDGE, NULL, Tier

WEIGHTS = "fr/phones/homographs/weights.tsv"
FORM_FACTOR = "form"
WORD_OFFSETS = (-2, -1, +1, +2)
ROLE_PAIRS = ((-2, -1), (-1, +1), (+1, +2))
CLAUSE_VIEWS = (
    "subject verb",
    "subject verb last",
    "subject verb ahead",
    "subject verb last number ahead",
    "outer verb ahead",
    "outer verb last number",
    "last number",
)


class Context(NamedTuple):
    """The tiers that both the weights and the rules read."""

    key: Tier
    form: Tier
    candidates: Tier
    tag: Tier
    role: Tier


def context_of(fields: Fields) -> Context:
    key, candidates = fields["key"], word_tiers(fields).candidates
    return Context(key, form_tier(key), candidates, *tags_and_roles(fields, candidates))


def weighed_words(weights: Weights) -> set[str]:
    """The neighbours that have weights of their own."""
    tables = (rows for name, rows in weights.items() if name.startswith("word"))
    return {word for rows in tables for word in rows}


def homograph_model(context: Context, vocabulary: Collection[str]) -> Model:
    frequency = _templates("frequency", lambda label: parse_form(label).frequency)
    word = lookup("homograph.word", context.key, {each: each for each in vocabulary}, NULL)
    clause = [each for view in CLAUSE_VIEWS for each in _templates(view, _view(view))]
    cues = [
        Cue(FORM_FACTOR, context.form, frequency, allows=_readings),
        Cue("tag", context.tag, _templates("tag", part)),
        *(Cue(f"word{at:+}", word.at(at), _templates(f"word{at:+}", _word)) for at in WORD_OFFSETS),
        *_neighbour_cues(context),
        Cue("governor", governor_tier(context.tag), _templates("governor")),
        Cue("clause", clause_tier(context.role), clause),
        Cue("topic", evidence_tier(context.key, context.form), _topic_templates()),
    ]
    return Model("homograph.choice", [NULL, *families()], cues)


def _readings(form: str) -> set[str]:
    return {NULL, parse_form(form).family}


def _templates(name: str, context: Projection = same) -> list[Template]:
    """One table of weights for the groups, and one in which each family departs from its group."""

    def within(label: str) -> str | None:
        return label if label == EDGE else context(label)

    return [
        Template(name, within, _group),
        Template(f"{name} by family", within, _family, penalty=2),
    ]


def _group(family: str) -> str | None:
    return None if family == NULL else families()[family].group


def _family(family: str) -> str | None:
    return None if family == NULL else family


def _word(word: str) -> str | None:
    return None if word == NULL else word


def _view(names: str) -> Callable[[str], str]:
    places = [Surroundings._fields.index(name) for name in names.split()]
    return lambda label: " ".join(label.split()[place] for place in places)


def _neighbour_cues(context: Context) -> Iterator[Cue]:
    def parts(candidates: str) -> str:
        return "|".join(sorted(set(map(part, readings(candidates)))))

    ambiguity = table("homograph.ambiguity", [context.candidates], parts)
    for at in (-1, +1):
        views = [*_templates(f"part{at:+}", lexical), *_templates(f"tag{at:+}", inflected)]
        yield Cue(f"tag{at:+}", context.tag.at(at), views)
        yield Cue(f"ambiguity{at:+}", ambiguity.at(at), _templates(f"ambiguity{at:+}"))
    for left, right in ROLE_PAIRS:
        name, reads = f"roles{left:+}{right:+}", [context.role.at(left), context.role.at(right)]
        yield Cue(name, table(f"homograph.{name}", reads, "{} {}".format), _templates(name))


def _topic_templates() -> list[Template]:
    """Families that turn on meaning have few sentences, so they share what nearness is worth."""

    def cells(side: int, start: int, stop: int) -> Projection:
        return lambda label: " ".join(label.split(", ")[side].split()[start:stop]) or None

    def shared(family: str) -> str | None:
        return None if family == NULL else "any"

    return [
        template
        for side, name in enumerate(("before", "after"))
        for template in (
            Template(f"topic {name}", cells(side, 1, 2), shared, penalty=0.1),
            Template(f"topic {name} by nearness", cells(side, 1, 3), shared, penalty=0.1),
            Template(f"topic {name} by group", cells(side, 0, 3), _group, penalty=0.3),
            Template(f"topic {name} by family", cells(side, 0, 1), _family, penalty=0.3),
        )
    ]
