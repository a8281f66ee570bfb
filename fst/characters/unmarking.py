"""Takes the silent marks out of a token, and writes entities and styled letters plainly."""

from collections.abc import Sequence

from fst.cache import cached
from fst.characters import markup
from fst.characters.alphabet import INVISIBLE
from fst.machines import frozen
from fst.stages import stage
from fst.strings import BYTE, chain, costing, delete, either, mapping, one_of, repeated, replace
from fst.tiers import TEXT, Tier

BREAK = "\x02"  # Stands for a hyphen at a line end, until `mended` has settled it.
SYMBOLS = ("*", "**", "_", "__", "`")  # With nothing to mark, these are symbols.
# Taking a mark out is free and copying a byte is not, so every mark goes.
COPY = 1


def unmarked(apostrophised: Sequence[str]) -> Tier:
    """In the `apostrophised` tokens, such as `l'`, a backtick at an end is an apostrophe."""
    return stage("unmarked", "word", _unmarker(apostrophised), [TEXT], None)


@cached
def _unmarker(apostrophised: Sequence[str]) -> bytes:
    blank, invisible = one_of(markup.BLANKS), one_of(INVISIBLE)
    marks = markup.colour_code(), markup.note_mark(), markup.picture(), markup.code_fence()
    silent = either(*marks, "*", "~~", invisible).optimize()
    at_an_end = either(silent, one_of(markup.EMPHASIS), blank)
    marker = either(repeated("#", 1, 6), "+", repeated(">", 1)) + blank
    ruler = markup.line_end() + repeated(one_of("-=~"), 3)
    closing_hashes = blank + repeated("#", 2, 6)
    # An underscore or a backtick inside a token is a mark only where it meets a joint.
    joints = {
        pair: joint
        for joint in "-'’ ."
        for mark in ("_", "__", "`")
        for pair in (mark + joint, joint + mark)
        if joint != "." or mark == "`"
    }
    inside = either(
        delete(silent),
        mapping(markup.entities() | markup.styled()),
        replace(markup.hyphen_at_line_end(), BREAK),
        delete(markup.hyphen_at_line_end("¬")),
        costing(COPY, mapping(joints)),
        costing(COPY, BYTE),
    )
    token = chain(
        delete(repeated(either(at_an_end, marker)).optimize()),
        repeated(inside),
        delete(repeated(either(at_an_end, ruler, closing_hashes)).optimize()),
    )
    kept = one_of([*SYMBOLS, *(word.replace("'", "`") for word in apostrophised)])
    alone = delete(repeated("=", 3))
    return frozen(either(kept, alone, costing(COPY, token)).optimize())
