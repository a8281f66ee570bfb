"""CoNLL-U against the validator of Universal Dependencies, which is GPL and only run here."""

import subprocess
import sys
import unicodedata
from functools import cache
from random import Random

import pytest

import troncon
from troncon.engines import ENGINES

AWKWARD = [
    "Il a payé 12  000  € le 1er   mai.",
    unicodedata.normalize("NFD", "L'élève a reçu un cadeau à Noël, Việt et 한국."),
    "Voir 10\n000 ou 10 \t000, ou 10\xa0\xa0000, bien-\n  sûr.",
    "**Très**   bien  [3]  😀  😀 .",
    "a\x00b \x01 \x1f \x1fc\x1f d\x85e f\u2028g \x7f \x0b \u200b \ufffd x\ufffdy",
    "5 =\u0338 6, (\u0301 \u0301a \u212b \u2001 a\u0323\u0307 a\u0307\u0323 " + "e\u0301" * 400,
]
SCRAPS = [*"ae=<.,-'1 \t\n\r\x00\x1c\x1f\x85\xa0\u2000\u202f\u3000\ufffd\u0301\u0323\u0338’", "000"]


@cache
def annotator(grammar, engine):
    return troncon.Annotator(grammar, engine=engine)


def conllu(text, grammar="fr", engine="native"):
    return annotator(grammar, engine).render(text, format="conllu")


def forms(text, *arguments):
    return [line.split("\t")[1] for line in conllu(text, *arguments).split("\n") if "\t" in line]


def validated(text, folder):
    (folder / "a.conllu").write_bytes(text.encode())
    command = [sys.executable, "-m", "udtools.cli", "--lang", "ud", "--level", "1", "a.conllu"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    return done.returncode, done.stderr


def test_awkward_text_passes_level_1_in_both_runtimes(tmp_path):
    draw = Random(0)
    text = "\n\n".join([*AWKWARD, *("".join(draw.choices(SCRAPS, k=12)) for _ in range(30))])
    written = [conllu(text, "fr", engine) for engine in ENGINES]
    assert written[0] == written[1]
    more = "".join(draw.choices(SCRAPS, k=20_000))
    status, messages = validated(written[0] + conllu(more) + conllu(text + more, "en"), tmp_path)
    assert (status, "PASSED" in messages) == (0, True), messages


def test_the_validator_refuses_what_the_writer_mends(tmp_path):
    spoiled = conllu("Les 12 000 étés.").replace("12 ", "12  ").replace("é", "e\u0301")
    status, messages = validated(spoiled, tmp_path)
    assert (status, "repeated-whitespace" in messages, "normalization" in messages) == (1, 1, 1)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_form_changes_only_where_the_format_demands(engine):
    text = "e\u0301te\u0301 12\n 000 ou 12\u202f000 ﬁn"
    assert forms(text, "fr", engine) == ["été", "12 000", "ou", "12\u202f000", "ﬁn"]


def test_the_engine_composes_as_python_does():
    """On the characters of Unicode 3.2, which every version of Python knows."""
    old = unicodedata.ucd_3_2_0
    characters = [chr(code) for code in range(0xC0, 0x30000)]
    marks = [each for each in characters if old.combining(each)]
    whole = [each for each in characters if old.normalize("NFD", each) != each]
    draw = Random(0)
    words = [
        unicodedata.normalize(form, each) + "".join(draw.choices(marks, k=count))
        for each in whole
        for form, count in (("NFD", 0), ("NFC", 2))
    ]
    for word in (each for each in whole if not unicodedata.is_normalized("NFC", each)):
        words.append(word)
    lines = conllu("\n\n".join(f"x{word}x" for word in words)).split("\n")
    shown = "".join(line.removeprefix("# text = ") for line in lines if line.startswith("# text"))
    expected = "".join(unicodedata.normalize("NFC", f"x{word}x") for word in words)
    assert shown.replace(" ", "") == "".join(expected.split())
