"""An approximate syntactic tree over clitic groups, from the junctions that the archive marks.

The tree is implicit: each gap between two clitic groups has a rank, and a constituent divides at
its highest gap.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from troncon.prosody.skeleton import FULL, MAJOR, STRENGTHS, Cues

# Values of the `junction` cue, from the tightest to the loosest.
JUNCTIONS = ("word", "modifier", "complement", "inner-predicate", "relative", "predicate", "clause")
RANKS = {name: rank for rank, name in enumerate(JUNCTIONS)}
PUNCTUATION = len(JUNCTIONS)
ENCLITIC = "enclitic"  # no gap at all: the word leans on the one before it
# A verb takes its complements one by one, [[V NP] PP]. All else nests to the right, [N [de N]].
LEFT_BRANCHING = (RANKS["complement"], RANKS["word"])


@dataclass(frozen=True, slots=True)
class CliticGroup:
    """Function words and the content word after them."""

    last_token: int
    syllables: int
    rank: int  # of the gap before it


@dataclass(frozen=True, slots=True)
class Unit:
    """A largest constituent within the threshold, or a single clitic group over it."""

    last_token: int
    syllables: int
    rank: int  # of the gap before it
    reach: int  # the last token of the smallest constituent in which it is not first


def clitic_groups(cues: Cues, syllables: Sequence[int]) -> list[list[CliticGroup]]:
    """The clitic groups of each stretch between punctuation marks."""
    stretches: list[list[CliticGroup]] = [[]]
    last, count, rank, closed = 0, 0, PUNCTUATION, False
    for token, size in enumerate(syllables):
        junction = RANKS.get(cues.junction[token] or "", 0)
        if cues.syllables[token]:
            enclitic = cues.junction[token] == ENCLITIC
            # A pronoun can end a group too (`avec lui`), where the grammar ends a chunk on it.
            if count and not enclitic and (closed or (junction and cues.boundary[last])):
                stretches[-1].append(CliticGroup(last, count, rank))
                count, rank = 0, 0
            if not count:
                rank = max(rank, junction)
            last, count = token, count + size
            closed = cues.weight[token] == FULL or (enclitic and closed)
        elif count and STRENGTHS[cues.boundary[token]] >= MAJOR:
            stretches[-1].append(CliticGroup(last, count, rank))
            stretches.append([])
            count, rank = 0, PUNCTUATION
    if count:
        stretches[-1].append(CliticGroup(last, count, rank))
    return [stretch for stretch in stretches if stretch]


def units(stretch: Sequence[CliticGroup], threshold: float) -> list[Unit]:
    """Go down from the root, dividing each constituent that has more syllables than `threshold`."""
    found = []
    pending = [(stretch, stretch[-1].last_token)]
    while pending:
        constituent, reach = pending.pop()
        size = sum(group.syllables for group in constituent)
        if size <= threshold or len(constituent) == 1:
            found.append(Unit(constituent[-1].last_token, size, constituent[0].rank, reach))
            continue
        rank = max(group.rank for group in constituent[1:])
        cuts = [0, *(i for i, group in enumerate(constituent) if i and group.rank == rank)]
        children = [constituent[a:b] for a, b in zip(cuts, [*cuts[1:], None], strict=True)]
        pending += reversed(_nest(children, rank, reach, threshold))
    return found


Child = tuple[Sequence[CliticGroup], int]


def _nest(
    children: list[Sequence[CliticGroup]], rank: int, reach: int, threshold: float
) -> list[Child]:
    """Unfold a chain of equal gaps at once. Its innermost links stay whole while they fit."""
    leftward = rank in LEFT_BRANCHING
    inward = children if leftward else children[::-1]
    whole, size = 0, 0
    for child in inward:
        size += sum(group.syllables for group in child)
        if size > threshold:
            break
        whole += 1
    if whole > 1:
        inner = children[:whole] if leftward else children[-whole:]
        joined = [group for child in inner for group in child]
        children = [joined, *children[whole:]] if leftward else [*children[:-whole], joined]
    end = children[-1][-1].last_token
    return [
        (child, reach if index == 0 else child[-1].last_token if leftward else end)
        for index, child in enumerate(children)
    ]
