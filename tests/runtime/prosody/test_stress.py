"""English syllables, accents, durations and pitch."""

import json
from dataclasses import replace
from functools import cache
from itertools import pairwise
from statistics import median

import parselmouth
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from parselmouth.praat import call

import troncon
from fst.compiler.archive import write_archive
from fst.en.grammars import GRAMMARS
from troncon.prosody import Planner

US1 = "p p_h t t_h 4 k k_h b d g f s S tS T v z Z dZ D m n N l r j w h r= i A O u I E { V U @"
US1 += " EI AI OI @U aU _"
PHRASINGS = ("grammar", "bachenko")
STORY = "The old keeper of the lighthouse climbed the stairs, and lit the lamp before it got dark."
WORDS = "the a to it is who can't Pat 's he'll stop engineer FBI $25 1984 hmm shh 北京 left-hand"
PIECES = [*WORDS.split(), *',.?!;()“”—"<>&\n\x00']
TEXTS = st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=12).map(" ".join)


@cache
def planner(phrasing="grammar", engine="native", **controls):
    return Planner(troncon.Annotator("en", engine=engine), phrasing=phrasing, **controls)


def syllables(text, *arguments, **controls):
    (utterance,) = planner(*arguments, **controls).plan(text)
    return utterance.syllables


def pitches(said):
    return [hertz for syllable in said for phone in syllable.phones for _, hertz in phone.f0]


def vowel_ms(text, place):
    return next(p.ms for p in syllables(text)[place].phones if 50 in dict(p.f0))


def pho_lines(text, phrasing="grammar"):
    lines = planner(phrasing).render(text, "pho").decode().split("\n")[:-1]
    return [line.split(" ") for line in lines if not line.startswith(";")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("extra", "ˈɛk stɹə"),
        ("a singer", "ə ˈsɪŋ ɚ"),
        ("Pat's atlas", "ˈpæts ˈæt ləs"),
        ("the judge's", "ðə ˈdʒʌdʒ ɪz"),
        ("Well shh", "ˈwɛl ʃ"),
    ],
)
def test_syllables_take_the_longest_onset_within_a_word(text, expected):
    assert " ".join(each.ipa for each in syllables(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A banana is on the table.", "ˈnæ H* ˈteɪ !H*"),
        ("We met at the bus stop.", "ˈmɛt H* ˈbʌs !H*"),
        ("Big black dogs.", "ˈbɪɡ H* ˈdɑɡz !H*"),
        ("Is it raining?", "ˈɹeɪ L*"),
        ("It is.", "ˈɪz H*"),
    ],
)
def test_accents_fall_on_the_stress_of_full_words(text, expected):
    assert " ".join(f"{s.ipa} {s.accent}" for s in syllables(text) if s.accent) == expected


def test_statements_and_wh_questions_fall_and_yes_no_questions_rise():
    for text in ("It was raining.", "When was it raining?"):
        heights = pitches(syllables(text))
        assert heights[-1] == min(heights) < 90
    heights = pitches(syllables("Was it raining?"))
    assert heights[-1] == max(heights) > 130


def test_a_comma_rises_a_little_and_a_semicolon_falls():
    said = syllables("When the rain stopped, we left; they stayed.")
    assert [each.tone for each in said if each.pause_ms] == ["L-H%", "L-L%", "L-L%"]


def test_accents_step_down():
    said = syllables("The little yellow table.")
    peaks = [max(pitches([each])) for each in said if each.accent]
    assert len(peaks) == 3
    assert all(first > second for first, second in pairwise(peaks))


def test_the_tree_places_tones_where_the_grammar_has_no_boundary():
    text = "The engineers who built the bridge believe it will last for a century."
    grammar, tree = ([s.ipa for s in syllables(text, each) if s.tone] for each in PHRASINGS)
    assert "ˈlæst" in set(tree) - set(grammar)


def test_durations_follow_klatt():
    # Before a pause, with the last accent, before a voiced stop or a voiceless one.
    assert vowel_ms("Bad.", 0) == round(80 + 150 * 1.4 * 1.4 * 1.2)
    assert vowel_ms("Bat.", 0) == round(80 + 150 * 1.4 * 1.4 * 0.7)
    # Inside a phrase, where the consonant keeps 0.3 of its effect.
    assert vowel_ms("Bad news.", 0) == round(80 + 150 * 0.6 * 1.06)
    # Unstressed, at the start of a longer word.
    assert vowel_ms("Banana.", 0) == round(30 + 90 * 0.6 * 0.85 * 0.8 * 0.7 * 0.955)


def test_the_controls_apply():
    normal = syllables(STORY)
    assert median(pitches(normal)) == pytest.approx(110, rel=0.1)
    assert syllables(STORY, rate=0.5)[-1].end_ms == pytest.approx(2 * normal[-1].end_ms, rel=0.02)
    assert set(pitches(syllables(STORY, pitch=200, range=0))) == {200}


def test_pho_has_the_allophones_of_us1():
    said = " ".join(line[0] for line in pho_lines("top stop water button clay"))
    assert said.replace("_ ", "") == "t_h A p s t A p w O 4 r= b V t @ n k_h l EI _"


def test_breaks_last_what_they_ask():
    source = '<speak><break time="80ms"/>The <break time="900ms"/> cat.</speak>'
    for phrasing in PHRASINGS:
        (said,) = planner(phrasing, rate=2).plan(source, input_format="ssml")
        assert (said.syllables[0].start_ms, said.syllables[0].pause_ms) == (80, 900)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(TEXTS, st.sampled_from(PHRASINGS))
@example("Yes, 北京, 北京?", "grammar")
@example("to, a; the", "bachenko")
@example("0 @", "grammar")
def test_any_text_keeps_its_phones_and_gets_a_contour(text, phrasing):
    total = 50
    for utterance in planner(phrasing).plan(text):
        said = utterance.syllables
        written = "".join(token.ipa or "" for token in utterance.sentence.tokens).replace(" ", "")
        assert sorted("".join(each.ipa for each in said)) == sorted(written)
        assert all(each.ipa.startswith("ˈ") for each in said if each.accent)
        assert all(pitches([each]) for each in said)
        assert all(a.ms < b.ms for a, b in pairwise(utterance._detail.targets))
        total += utterance.ms
    lines = pho_lines(text, phrasing)
    assert {line[0] for line in lines} <= set(US1.split())
    assert sum(int(line[1]) for line in lines) == total
    assert planner(phrasing).render(text, "textgrid")


def test_praat_reads_the_textgrid(tmp_path):
    (tmp_path / "a.TextGrid").write_bytes(planner("bachenko").render("Pat's cat.", "textgrid"))
    grid = parselmouth.read(str(tmp_path / "a.TextGrid"))

    def labels(tier):
        places = range(1, call(grid, "Get number of intervals", tier) + 1)
        return [text for at in places if (text := call(grid, "Get label of interval", tier, at))]

    assert labels(1) == list("pætskæt")
    assert labels(3) == ["Pat", "'s", "cat"]
    assert labels(5) == ["H*", "!H* L-L%"]


def test_the_plot_has_the_tree_and_the_contour_while_both_fit():
    picture = planner("bachenko").render(STORY, "svg").decode()
    assert all(text in picture for text in ("Φ-3", "L%", "ˈlæmp"))
    picture = planner("bachenko").render("It rained. " * 21, "svg").decode()
    assert (picture.count(">rained<"), "L%" in picture) == (21, False)


def test_the_runtimes_agree():
    assert planner(engine="pynini").render(STORY, "pho") == planner().render(STORY, "pho")


@pytest.fixture(scope="module")
def without_phones(tmp_path_factory):
    """The archive as it was before English had phones."""
    path = tmp_path_factory.mktemp("old") / "en.far"
    grammar = GRAMMARS[0].compile()
    later = ("ipa.", "voice.", "syllables", "weight", "mbrola")
    fields = {name: tier for name, tier in grammar.fields.items() if not name.startswith(later)}
    write_archive(path, [replace(grammar, fields=fields)])
    return troncon.Annotator("en", far=path)


@pytest.mark.parametrize("phrasing", PHRASINGS)
def test_phones_change_nothing_at_word_level(without_phones, phrasing):
    old, new = Planner(without_phones, phrasing=phrasing), planner(phrasing)
    assert old.render(STORY, "ssml") == new.render(STORY, "ssml")
    assert str(next(old.plan(STORY)).sentence) == str(next(new.plan(STORY)).sentence)
    record = json.loads(new.render(STORY, "jsonl")) | {"syllables": []}
    for token in record["tokens"]:
        del token["ipa"], token["liaison"]
    assert json.loads(old.render(STORY, "jsonl")) == record
    for format in ("pho", "textgrid"):
        with pytest.raises(troncon.ArchiveError, match="the grammar en has no phones"):
            old.render(STORY, format)
