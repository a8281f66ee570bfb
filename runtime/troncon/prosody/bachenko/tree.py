"""The prosody tree, and the ways of joining its nodes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce

# A longer run of nodes is halved before it is joined, which bounds the height of the tree.
LONGEST_RUN = 16


@dataclass(frozen=True)
class Node:
    """A Φ phrase, or two prosodic constituents and the boundary between them."""

    label: str  # a Φ phrase's syntactic category; empty on the nodes above
    index: int  # the strength of the boundary between the children: `count`, unless repaired
    start: int  # the tokens covered are those from `start` up to `end`
    end: int
    children: tuple["Node", ...] = ()
    count: int = 1  # the nodes in this subtree

    def walk(self) -> Iterator["Node"]:
        """This node and all those under it, parents first and from left to right."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))


def join(left: Node, right: Node, at_most: int | None = None) -> Node:
    """Put two neighbours under one node, whose index is its node count or else `at_most`."""
    count = left.count + right.count + 1
    index = count if at_most is None else min(count, at_most)
    return Node("", index, left.start, right.end, (left, right), count)


def bundle(nodes: Sequence[Node]) -> Node:
    """Join from left to right: ((a b) c)."""
    if len(nodes) > LONGEST_RUN:
        half = len(nodes) // 2
        return join(bundle(nodes[:half]), bundle(nodes[half:]))
    return reduce(join, nodes)


def nest(nodes: Sequence[Node]) -> Node:
    """Join from the most deeply embedded phrase up: (a (b c))."""
    if len(nodes) > LONGEST_RUN:
        return bundle(nodes)
    return reduce(lambda right, left: join(left, right), reversed(nodes))
