"""The native engine equals the pynini runtime on the shipped grammars."""

import functools
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from troncon.engines import ENGINES, Layout, Position, open_engine
from troncon.engines.streams import analyses

GRAMMARS = ["fr", "fr-limsi", "fr-lipss", "fr-function-words", "en"]
WORDS = """
    le la les l' l’ un des de du à au en y ne pas plus tous il ils nous qui que qu' et parce temps
    est a ont porte couvent ferme marche petit grands amis hiboux été a-t-il -ce
    Paris M. J.-C. SNCF ÉTAT XIVe 1er 21 000 3,5 16h30 02/03/2003 € % km/h a@b.fr
    the of they don't believe mark progress quickly when that to Mr.
"""
MARKS = '..,,?!…:;«»"()-—#\\_\n\t\0\xa0\xad\u0301\u2028🙂'
FRAGMENTS = [*WORDS.split(), *MARKS, "\n\n", "\r\n"]
texts = st.lists(
    st.tuples(st.sampled_from(FRAGMENTS) | st.text(max_size=3), st.sampled_from([" ", " ", ""])),
    max_size=40,
).map(lambda parts: "".join(word + space for word, space in parts))


@functools.cache
def engines(grammar):
    return [open_engine(grammar, kind=kind) for kind in ENGINES]


def assert_equal_tiers(grammar, text, lines):
    stages = engines(grammar)[0].manifest.stages
    names = [name for name, stage in stages.items() if stage.kind != "constant"]
    native, reference = (list(analyses(each, text, names, lines)) for each in engines(grammar))
    assert native == reference


@pytest.mark.parametrize("grammar", GRAMMARS)
@settings(max_examples=40)
@given(text=texts, lines=st.booleans())
def test_every_tier_is_equal(grammar, text, lines):
    assert_equal_tiers(grammar, text, lines)


@pytest.mark.parametrize("grammar", GRAMMARS)
def test_every_tier_is_equal_on_a_chapter(grammar):
    chapter = Path(__file__).with_name(f"chapter-{grammar[:2]}.txt")
    assert_equal_tiers(grammar, chapter.read_text("utf-8"), False)


@pytest.mark.parametrize(
    "layout",
    [
        *(Layout(form) for form in ("text", "jsonl", "conllu")),
        Layout("text", "ipa"),
        Layout("text", "sampa", "formal"),
        Layout("jsonl", "sampa", "casual"),
    ],
    ids=str,
)
@settings(max_examples=40)
@given(text=texts, lines=st.booleans(), final=st.booleans())
def test_every_format_is_equal(layout, text, lines, final):
    native, reference = (
        each.render(text.encode(), layout, lines, final, Position(7, 3, 2), 1)
        for each in engines("fr")
    )
    assert native == reference


@settings(max_examples=60)
@given(st.binary(min_size=1, max_size=30))
def test_any_bytes_are_cut_and_tagged_alike(data):
    native, reference = engines("fr")
    output, used, _ = native.render(data, Layout("conllu"), True, True, Position(), 1)
    assert used == len(data)
    rows = [line.split(b"\t") for line in output.split(b"\n") if line[:1].isdigit()]
    stretches = [reference.segmenter.whole(line, []) for line in data.splitlines()]
    assert len(rows) == sum(len(stretch.spans) for stretch in stretches)
