import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import troncon
from support.command_line import run_here
from support.voice_grammar import write_voice_archive
from troncon.engines import ENGINES, Layout, open_engine


@pytest.fixture(scope="module")
def far(tmp_path_factory):
    return write_voice_archive(tmp_path_factory.mktemp("voice"))


def line_of(far, text, alphabet="espeak"):
    """The line on which both runtimes and the Python objects agree."""
    data, layout = f"{text}\n".encode(), Layout(alphabet=alphabet)
    lines = {
        open_engine("small", far, kind).render_each([data], layout, True, 1)[0].decode()[:-1]
        for kind in ENGINES
    }
    annotator = troncon.Annotator("small", far=far)
    lines.update(map(str, annotator.phonemize(f"{text}\n", lines=True, alphabet=alphabet)))
    (line,) = lines
    return line


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("le chat , et la souris ?", "le chat, et la souris?"),
        ("l'ami * dort", "ljami dort"),
        ("dix% celui ci", "dix pursan celuici"),
        ("il dit « oui » .", "il dit “oui”."),
        (", oui ! ! ? non", "oui!? non"),
        ("a(b)c", "a, b, c"),
        ("(a), (b) (c)", "a, b, c"),
        ("a (b).", "a, b."),
        ("( . *", ""),
    ],
)
def test_the_archive_places_spaces_and_marks(far, text, line):
    assert line_of(far, text) == line


@settings(max_examples=40)
@given(st.lists(st.sampled_from([*",.!()%*'  ", "a", " ci ", " « ", " » "]), max_size=12))
def test_the_runtimes_agree_on_any_mix(far, pieces):
    line = line_of(far, "".join(pieces))
    assert line == " ".join(line.split())


def test_an_archive_may_bring_an_alphabet_of_its_own(far, capfd, tmp_path):
    assert line_of(far, "oui , non", "homemade") == "oui, non"
    (text := tmp_path / "a.txt").write_text("oui , non")
    flags = ["phonemize", text, "--far", far, "--grammar", "small", "--alphabet"]
    assert run_here(capfd, *flags, "homemade").output == "oui, non\n"
    done = run_here(capfd, *flags, "klingon")
    assert (done.status, "choose from ipa, espeak, homemade" in done.messages) == (2, True)


def test_a_missing_alphabet_names_those_that_the_grammar_has(far):
    with pytest.raises(troncon.ArchiveError, match="alphabet misaki: it has ipa, espeak, homemade"):
        troncon.Annotator("small", far=far).phonemize("oui", alphabet="misaki")
