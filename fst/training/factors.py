"""A released name: see `fst.learned`."""

from fst.learned import learned_stage

__all__ = ["learned_stage"]
