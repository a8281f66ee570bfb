import itertools
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

import troncon
from support.command_line import run_here
from troncon import _native
from troncon.engines import Layout, open_engine
from troncon.engines.streams import Renderer

TEXT = "Été comme hiver, il a 2 amis.  Viendront-ils ?"


def test_offsets_count_code_points(french):
    first, second = french.annotate(TEXT)
    assert (second.start, second.text) == (31, "Viendront-ils ?")
    assert (first.modality, second.modality) == ("assertive", "interrogative")
    number = first.tokens[6]
    assert (number.text, number.start, number.end) == ("2", 22, 23)
    assert (number.spoken, number.upos, number.sequence) == ("deux", "NUM", "N")


def test_a_sentence_prints_in_the_text_format():
    (sentence,) = troncon.Annotator("fr-limsi").annotate("Elle est vite partie vers Lyon.")
    assert str(sentence) == "(Elle est vite partie)SV #fm (vers)ST (Lyon)SN . #FT"


def test_the_texts_own_marks_are_escaped(french):
    (sentence,) = french.annotate("a ( b ) # \\", lines=True)
    assert all(mark in str(sentence) for mark in (r"\(", r"\)", r"\#", "\\\\"))


def test_each_line_gives_one_sentence(french):
    sentences = french.annotate("Oui. Non.\r\n\n  ", lines=True)
    assert [(each.text, each.start, len(each.tokens)) for each in sentences] == [
        ("Oui. Non.", 0, 4),
        ("", 11, 0),
        ("  ", 12, 0),
    ]


def test_phones_come_only_when_asked(french):
    assert french.annotate("les amis")[0].tokens[0].ipa is None
    (sentence,) = french.phonemize("les amis")
    assert (sentence.tokens[0].liaison, str(sentence)) == ("z", "lez ami ‖")
    with pytest.raises(troncon.Error, match="'loud' is not one of casual, standard, formal"):
        french.phonemize("les amis", liaison="loud")


@pytest.mark.parametrize(
    ("options", "command"),
    [
        ({}, "annotate"),
        ({"format": "conllu"}, "annotate --format conllu"),
        ({"format": "jsonl", "lines": True}, "annotate --format jsonl --lines"),
        ({"alphabet": "sampa", "liaison": "formal"}, "phonemize --alphabet sampa --liaison formal"),
    ],
)
def test_render_gives_the_commands_output(french, capfd, tmp_path, options, command):
    text = "".join(f"{TEXT} Ils sont {number} à chanter.\n" for number in range(4000))
    (tmp_path / "in").write_text(text)
    expected = run_here(capfd, *command.split(), tmp_path / "in").output
    assert french.render(text, **options).splitlines() == expected.splitlines() != []


def test_render_refuses_what_the_command_refuses(french):
    assert french.render("") == ""
    with pytest.raises(troncon.Error, match="'conllu' is not one of text, jsonl"):
        french.render("oui", "conllu", "ipa")
    with pytest.raises(troncon.InputError, match="line 2 is longer than 1 MiB"):
        french.render("oui\n" + "a" * (2**20 + 1) + "\n", lines=True)


def test_an_annotator_and_its_results_pickle(french):
    sentences = french.annotate(TEXT)
    assert pickle.loads(pickle.dumps(french)).annotate(TEXT) == sentences
    assert pickle.loads(pickle.dumps(sentences)) == sentences


def test_threads_share_an_annotator(french):
    texts = [f"Il a {number} amis. " * 40 for number in range(60)]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(french.phonemize, texts)) == list(map(french.phonemize, texts))


def test_a_lone_surrogate_stays_in_its_token(french):
    (sentence,) = french.annotate("le \udce9 chat")
    assert [token.text for token in sentence.tokens] == ["le", "\udce9", "chat"]


def test_the_runtime_needs_neither_the_compiler_nor_pynini():
    program = (
        "import sys; sys.modules.update(fst=None, pynini=None, pywrapfst=None, numpy=None);"
        "import troncon; print(troncon.Annotator().phonemize('oui')[0])"
    )
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (result.stdout, result.stderr) == ("wi ‖\n", "")


@given(st.text(), st.binary(max_size=4), st.text(), st.integers(0, 600))
def test_the_utf8_check_agrees_with_python(before, middle, after, padding):
    data = f"{'é' * padding}{before}".encode() + middle + f"{after}{'a' * padding}".encode()
    try:
        length = len(data.decode().encode())
    except UnicodeDecodeError as error:
        length = error.start
    assert _native.utf8_prefix(data) == (length, data.count(b"\n", 0, length))


def test_phones_survive_the_trimming_of_the_caches():
    engine = open_engine("fr", None, "native")

    def phonemized(text):
        renderer = Renderer(engine, Layout("jsonl", "ipa"))
        return renderer.feed(text.encode()) + renderer.finish()

    story = "Les 21 amies de M. Roy couvent un bon accord. Nous portions des portions."
    invented = ["".join(letters) for letters in itertools.product("bdlmrtaeiou", repeat=5)]
    late = " ".join(invented[100_000:100_200])
    expected = phonemized(story)
    phonemized(". ".join(invented[:70_000]))
    late_expected = phonemized(late)
    phonemized(". ".join(invented[70_000:]))
    assert (phonemized(story), phonemized(late)) == (expected, late_expected)
