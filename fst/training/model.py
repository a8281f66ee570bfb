"""Released names: see `fst.learned`."""

from fst.learned import END, START, Cue, Memory, Model, Template, history

__all__ = ["END", "START", "Cue", "Memory", "Model", "Template", "history"]
