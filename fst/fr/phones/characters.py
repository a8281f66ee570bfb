"""Acceptors of characters and phones, over UTF-8 bytes."""

import pynini

from fst.strings import ANYTHING, BYTE, any_label

CONTINUATION = any_label(range(0x80, 0xC0))
CHARACTER = (pynini.difference(BYTE, CONTINUATION) + CONTINUATION.star).optimize()
START = pynini.accep("[BOS]")
END = pynini.accep("[EOS]")


def other_than(characters: pynini.Fst) -> pynini.Fst:
    return pynini.difference(CHARACTER, characters.copy().optimize()).optimize()


def rewrite(
    change: pynini.Fst, after: pynini.FstLike = "", before: pynini.FstLike = ""
) -> pynini.Fst:
    """Apply a change wherever the input has these contexts, and copy the rest."""
    return pynini.cdrewrite(change, after, before, ANYTHING, "sim").optimize()


def each_character(changes: dict[str, str], others: str) -> pynini.Fst:
    """Replace each listed character, and write `others` for any other."""
    listed = pynini.string_map(
        (pynini.escape(old), pynini.escape(new)) for old, new in changes.items()
    )
    unlisted = pynini.cross(other_than(pynini.project(listed, "input")), others)
    return (pynini.cross(CONTINUATION.star, "") + (listed | unlisted).star).optimize()
