"""Stage (iii): the prosody-phrasing rules, which build the tree one clause at a time."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from troncon.prosody.bachenko.parse import ParsedToken
from troncon.prosody.bachenko.phrases import Phi
from troncon.prosody.bachenko.tree import LONGEST_RUN, Node, bundle, join, nest

NO_BOUNDARY = 1  # the index of a lone Φ phrase
INSIDE_PREVIOUS = ("noun-complement", "conjunct")
# After the verb, an inverted subject or the rest of a split verb group counts as a complement.
ARGUMENTS = ("complement", "bare-complement", "subject", "predicate")


@dataclass(frozen=True)
class Constituent:
    """A finished subtree and its function in the clause."""

    node: Node
    function: str


@dataclass
class Clause:
    """A clause's Φ phrases and embedded clauses, in order."""

    function: str
    parts: list["Constituent | Clause"] = field(default_factory=list)


def prosody_tree(tokens: Sequence[ParsedToken], phrases: Sequence[Phi]) -> Node | None:
    """The tree over a sentence's Φ phrases, or None if it has none."""
    trees = [tree for clause in _clauses(tokens, phrases) if (tree := _clause_tree(clause))]
    return bundle(trees) if trees else None


def _clauses(tokens: Sequence[ParsedToken], phrases: Sequence[Phi]) -> list[Clause]:
    """The top-level clauses. Each Φ phrase goes into the clause that holds its head."""
    by_head = {phi.head: phi for phi in phrases}
    top: list[Clause] = []
    open_clauses: list[Clause] = []
    for place, token in enumerate(tokens):
        del open_clauses[token.depth + (not token.clause) :]
        while len(open_clauses) <= token.depth:
            clause = Clause(token.clause if len(open_clauses) == token.depth else "adjunct")
            if open_clauses:
                open_clauses[-1].parts.append(clause)
            else:
                top.append(clause)
            open_clauses.append(clause)
        if phi := by_head.get(place):
            open_clauses[-1].parts.append(_leaf(tokens, phi))
    return top


def _leaf(tokens: Sequence[ParsedToken], phi: Phi) -> Constituent:
    """A complement that its verb adjoins to stands for the verb."""
    head = tokens[phi.head]
    if head.function == "complement":
        leaning = tokens[phi.start : phi.head]
        head = next((token for token in leaning if token.function == "predicate"), head)
    return Constituent(Node(head.phrase, NO_BOUNDARY, phi.start, phi.end), head.function)


def _clause_tree(clause: Clause) -> Node | None:
    """Embedded clauses first, then grouping, balancing, and bundling of what is left."""
    parts: list[Constituent] = []
    for part in clause.parts:
        if isinstance(part, Constituent):
            parts.append(part)
        elif embedded := _clause_tree(part):
            parts.append(Constituent(embedded, part.function))
    if not parts:
        return None
    parts = _group(parts)
    functions = [part.function for part in parts]
    if "predicate" not in functions:
        return bundle([part.node for part in parts])

    verb = functions.index("predicate")
    first = functions.index("subject") if "subject" in functions[:verb] else verb
    last = max(place for place, function in enumerate(functions) if function in ARGUMENTS)
    core = _balance(parts[first:verb], parts[verb].node, parts[verb + 1 : last + 1])
    if first:
        core = join(bundle([part.node for part in parts[:first]]), core)
    return _attach(core, parts[last + 1 :])


def _group(parts: Sequence[Constituent]) -> list[Constituent]:
    """Rule (b): the Φ phrases under one NP or PP become one constituent."""
    runs: list[list[Constituent]] = []
    for part in parts:
        if runs and part.function in INSIDE_PREVIOUS:
            runs[-1].append(part)
        else:
            runs.append([part])
    return [Constituent(nest([part.node for part in run]), run[0].function) for run in runs]


def _balance(subject: Sequence[Constituent], verb: Node, after: Sequence[Constituent]) -> Node:
    """Rule (a): the verb goes with its subject if the two are shorter than its complement.

    Of several complements, all but the last stay with the verb either way.
    """
    if not subject:
        return _attach(verb, after)
    left = bundle([part.node for part in subject])
    if left.count + verb.count < sum(part.node.count for part in after):
        return _attach(join(left, _attach(verb, after[:-1])), after[-1:])
    return join(left, _attach(verb, after))


def _attach(node: Node, parts: Sequence[Constituent]) -> Node:
    """Rule (c) from the verb on: bundle from left to right, with the paper's two repairs."""
    if len(parts) > LONGEST_RUN:
        half = len(parts) // 2
        return join(_attach(node, parts[:half]), _attach(parts[half].node, parts[half + 1 :]))
    for part in parts:
        node = join(node, part.node, at_most=_repaired_index(part))
    return node


def _repaired_index(part: Constituent) -> int | None:
    if part.function == "bare-complement":
        return NO_BOUNDARY
    if part.function == "modifier":
        # As strong as if the modifier were joined to the one Φ phrase before it.
        return part.node.count + 2
    return None
