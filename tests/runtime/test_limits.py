"""Long tokens, sentences, paragraphs and lines, and input that comes in fragments."""

import random

import pytest

from support.small_grammar import write_small_archive
from troncon import InputError
from troncon.engines import ENGINES, Layout, open_engine
from troncon.engines.streams import Renderer, analyses

LONG_TEXTS = {
    "no blank line": "le chat dort et la poule couve.\n" * 5000,
    "no sentence end": "le chat dort et la poule couve, " * 2500,
    "one word": "é" * 70_000,
    "one compound": "ab-" * 30_000,
    "spaces": f"le{' ' * 140_000}chat",
}


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    path = tmp_path_factory.mktemp("limits") / "small.far"
    write_small_archive(path)
    return [open_engine("small", path, kind) for kind in ENGINES]


def rendered(engine, fragments, layout, **options):
    renderer = Renderer(engine, layout, **options)
    return b"".join(map(renderer.feed, fragments)) + renderer.finish()


@pytest.mark.parametrize("lines", [False, True])
@pytest.mark.parametrize("name", LONG_TEXTS)
def test_long_input_is_cut_alike_and_nothing_is_lost(engines, name, lines):
    text = LONG_TEXTS[name]
    native, reference = (list(analyses(each, text, ["boundary"], lines)) for each in engines)
    assert native == reference
    words = [
        text[each.start + start : each.start + end] for each in native for start, end in each.spans
    ]
    assert "".join(words) == "".join(text.split())
    assert max(len(word.encode()) for word in words) <= 1024
    assert lines or max(len(each.spans) for each in native) <= 1000


def test_a_long_paragraph_is_cut_between_its_sentences(engines):
    found = analyses(engines[0], LONG_TEXTS["no blank line"], [])
    assert {each.text for each in found} == {"le chat dort et la poule couve."}


def test_an_endless_sentence_is_cut_at_its_strongest_boundary(engines):
    first, second = analyses(engines[0], "le chat dort et la poule, " * 200, ["boundary"])
    assert 990 < len(first.spans) < 1000
    assert first.columns[0][-1] == "FM"
    assert second.text.startswith("le chat")


@pytest.mark.parametrize("lines", [False, True])
@pytest.mark.parametrize("form", ["jsonl", "conllu"])
def test_fragments_and_jobs_change_nothing(engines, form, lines):
    draw = random.Random(1)
    words = draw.choices(["le ", "été ", "dort", ". ", "\r\n", "\r", "\n"], k=30_000)
    data = "".join([*words, *LONG_TEXTS.values()]).encode()
    cuts = sorted(draw.sample(range(len(data)), 300))
    fragments = [data[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
    whole = rendered(engines[0], [data], Layout(form), lines=lines)
    assert rendered(engines[0], fragments, Layout(form), lines=lines) == whole
    assert rendered(engines[0], [data], Layout(form), lines=lines, jobs=3) == whole


def test_results_survive_the_emptying_of_the_word_cache(engines):
    sentences = [f"Le mot{number} parlent." for number in range(450_000)]
    output = rendered(engines[0], ["\n".join(sentences).encode()], Layout(), lines=True)
    expected = [f"(Le mot{number})SN (parlent)SV . #FT" for number in range(450_000)]
    assert output.decode().splitlines() == expected


@pytest.mark.parametrize("kind", range(len(ENGINES)))
def test_an_overlong_line_is_refused_after_the_lines_before_it(engines, kind):
    renderer = Renderer(engines[kind], Layout(), lines=True)
    assert renderer.feed(b"chat\n\n" + b"x" * (2**20 + 1)) == b"(chat)SN #FT\n\n"
    with pytest.raises(InputError, match="line 3 is longer than 1 MiB"):
        renderer.feed(b"")
