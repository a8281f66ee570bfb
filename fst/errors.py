"""The error of a bad rule or row."""

from fst.compiler.errors import GrammarError

__all__ = ["GrammarError"]
