"""Marks for slow functions: `@cached` keeps a result on disk, and `@once` for one build."""

from fst.compiler.cache import cached, once

__all__ = ["cached", "once"]
