"""Regular patterns over tokens: `tag("DET") + tag("ADJ").star + (tag("NOUN") & ~word("est"))`.

A `Predicate` tests one token, and combines with `&`, `|`, `-` and `~`. Any `Pattern` combines with
`+` and `|`, and repeats with `.optional`, `.star`, `.plus` and `.repeat(least, most)`.
"""

from fst.compiler.expressions import ANY, END, NOTHING, START, Pattern, Predicate

__all__ = ["ANY", "END", "NOTHING", "START", "Pattern", "Predicate"]
