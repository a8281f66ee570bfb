"""FSTs made arc by arc, and frozen for a stage."""

from fst.compiler.machines import Arc, explore, from_arcs, frozen, minimized

__all__ = ["Arc", "explore", "from_arcs", "frozen", "minimized"]
