"""Ordered rewrite rules over the letters of a word, such as letter-to-sound rules."""

from collections.abc import Callable

from fst.cache import cached
from fst.compiler.passes import passes
from fst.compiler.rewriting import CLOSE, OPEN, Alphabet, Rewrite, Rewriter
from fst.stages import stage
from fst.tiers import Tier

__all__ = ["CLOSE", "OPEN", "Alphabet", "Rewrite", "rewritten"]

Rewrites = Callable[[], list[Rewrite]]


def rewritten(name: str, words: Tier, rules: Rewrites, alphabet: Alphabet, kept: str) -> Tier:
    """Apply the first rule that matches at each place. Of other symbols, only `kept` are copied."""
    backward, forward = _passes(name, rules, alphabet, kept)
    if backward:
        words = stage(f"{name}.ahead", "word-backward", backward, [words], None)
    return stage(name, "word", forward, [words], None)


@cached
def _passes(
    name: str, rules: Rewrites, alphabet: Alphabet, kept: str
) -> tuple[bytes | None, bytes]:
    return passes(name, Rewriter(rules(), alphabet), kept)
