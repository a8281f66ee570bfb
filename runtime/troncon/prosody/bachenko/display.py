"""The prosody tree as text and as a JSON-ready record."""

from collections.abc import Iterator, Sequence

from troncon.prosody.bachenko.tree import Node


def format_tree(tree: Node | None, words: Sequence[str]) -> str:
    """Draw the tree, one node a line, given the text of each token.

    Φ-3
    ├─ NP  The kettle
    └─ VP  boiled .
    """
    return "\n".join(_lines(tree, words, "", "")) if tree else ""


def _lines(node: Node, words: Sequence[str], branch: str, trunk: str) -> Iterator[str]:
    if not node.children:
        yield f"{branch}{node.label}  {' '.join(words[node.start : node.end])}"
        return
    repair = f" (lowered from {node.count})" if node.index < node.count else ""
    yield f"{branch}Φ-{node.index}{repair}"
    left, right = node.children
    yield from _lines(left, words, f"{trunk}├─ ", f"{trunk}│  ")
    yield from _lines(right, words, f"{trunk}└─ ", f"{trunk}   ")


def tree_record(tree: Node | None) -> dict[str, object] | None:
    """Nested dictionaries: a Φ phrase has a `label`, a node above has `index` and `children`."""
    if tree is None:
        return None
    span = {"start": tree.start, "end": tree.end}
    if not tree.children:
        return {"label": tree.label, **span}
    children = [tree_record(child) for child in tree.children]
    return {"index": tree.index, "count": tree.count, **span, "children": children}
