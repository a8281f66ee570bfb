"""A tier gives each token one value. A stage writes one tier from earlier ones.

`tier("A", "B")` and `tier.where(test)` make predicates, and `tier.at(+1)` reads a neighbour.
"""

from fst.compiler.tiers import EDGE, NULL, TEXT, Part, Read, Tier

__all__ = ["EDGE", "NULL", "TEXT", "Part", "Read", "Tier"]
