"""Keep CoNLL-U sentence ids unique when the outputs of several inputs share one file."""

import re
from collections.abc import Callable
from itertools import count

# Starts with a literal, which is many times faster to search for than `^`.
_SENTENCE_ID = re.compile(rb"# sent_id = (?<![^\n]# sent_id = )\d+")


def renumbered(write: Callable[[bytes], None]) -> Callable[[bytes], None]:
    """A `write` for blocks of whole lines that numbers their sentences from 1."""
    numbers = count(1)
    return lambda block: write(_SENTENCE_ID.sub(lambda _: b"# sent_id = %d" % next(numbers), block))
