"""What the spoken forms of all languages are built with.

A rule stage gives each token a reading. The reading turns its spelling into a paraphrase, which
is words and bare numbers. One last FST says the numbers of dates, sums and codes alike.
"""

from collections.abc import Mapping, Sequence
from string import ascii_letters

from pynini import Fst

from fst.strings import (
    ANYTHING,
    chain,
    delete,
    either,
    insert,
    label,
    mapping,
    repeated,
)

USUAL = "usual"
DELIVERIES = ("word", "spelled", "number", "silent")


def by_reading(
    readings: Sequence[str], wordings: Mapping[str, str], in_context: Mapping[str, Fst], usual: Fst
) -> Fst:
    """Reads one of `readings`, then a token, and writes its paraphrase.

    A wording says the same whatever the token is. A token that its reading does not fit is read
    by `usual`, which must accept any token, and weigh more.
    """
    fixed = {name: delete(ANYTHING) + insert(words) for name, words in wordings.items()}
    own = [delete(label(readings, name)) + said for name, said in {**in_context, **fixed}.items()]
    return either(*own, delete(label(readings, *sorted(set(readings) - set(fixed)))) + usual)


def apart(said: Fst) -> Fst:
    return chain(insert(" "), said, insert(" "))


def spelled(run: Fst) -> Fst:
    """`SNCF` gives `S N C F`, with a space at each end."""
    letter = mapping({each: each.upper() for each in ascii_letters})
    return insert(" ") + run.copy().optimize() @ repeated(letter + insert(" "), 1).optimize()
