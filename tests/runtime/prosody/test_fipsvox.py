import pytest

from support.said import cues, french, skeleton, utterance
from troncon.prosody.fipsvox import grouping, melody
from troncon.prosody.fipsvox.accents import place_accents

# Marie-Lou a rangé les cahiers …
START = ".ma.ʁi.lu* .a/predicate .ʁɑ̃.ʒe* .le/complement .ka.je*"


def phrased(notation, rate=1.0):
    given = cues(notation)
    boundaries = grouping.phrase(given, french(), rate)
    return " ".join(
        (word or "").replace(".", "") + (f"#{boundary}" if boundary else "")
        for word, boundary in zip(given.syllables, boundaries, strict=True)
    )


def tones(notation):
    frame = skeleton(notation)
    found = place_accents(frame)
    return {frame.shapes[syllable].ipa: found[syllable].tone for syllable in sorted(found)}


def test_a_noun_and_its_complement_stay_together():
    assert phrased(f"{START} .də/modifier .de.sɛ̃* .") == "maʁilu a ʁɑ̃ʒe#fm le kaje də desɛ̃ #FT"


def test_two_complements_of_the_verb_do_not_group_though_that_would_balance():
    assert phrased(f"{START} .su/complement .lə .li* .") == (
        "maʁilu#FI a ʁɑ̃ʒe le kaje#fm su lə li #FT"
    )


def test_the_threshold_follows_the_rate():
    sentence = f"{START} .də/modifier .de.sɛ̃* ."
    assert [phrased(sentence, rate).count("#") for rate in (0.5, 1, 2)] == [4, 2, 1]


def test_a_clitic_group_over_the_threshold_stays_whole():
    assert phrased(".də .la .ʁe.ɛ̃.dys.tʁi.ja.li.za.sjɔ̃* .").count("#") == 1


def test_light_words_and_enclitics_end_no_group():
    assert phrased(".pʁɑ̃* .lə/enclitic .mɔ̃/complement .pə.ti+ .ʃa* .", 0.25) == (
        "pʁɑ̃ lə#fm mɔ̃ pəti ʃa #FT"
    )


def test_punctuation_keeps_its_boundary_and_the_grammar_loses_its_own():
    assert phrased(".wi* , .lə .ʃa* #FI .dɔʁ*/predicate .") == "wi #FM lə ʃa dɔʁ #FT"


def test_a_very_long_chain_needs_no_recursion():
    assert phrased(".lə .ʃa* " + ".dy/modifier .ʃa* " * 3000 + ".").count("#fm") >= 999


def test_groups_end_high_and_a_statement_ends_low():
    assert tones(".lə .ʃa* #fm .sə .lav* .") == {"ʃa": "high", "lav": "low"}
    assert tones(".lə .ʃa* #fm .sə .lav* ?") == {"ʃa": "high", "lav": "high"}


def test_a_clash_removes_the_weaker_accent_unless_a_pause_parts_them():
    assert tones(".lə .ʃa* #fm .dɔʁ* .") == {"dɔʁ": "low"}
    assert tones(".lə .ʃa* , .dɔʁ* .") == {"ʃa": "high", "dɔʁ": "low"}


def test_a_long_run_takes_an_accent_at_a_word_end_or_else_a_word_start():
    assert tones(".lə .ʃa.po* .də .sa .ku.zin* .") == {"po": "high", "zin": "low"}
    score = melody.compose(skeleton(".a .la .my.ni.si.pa.li.te* ."), french(), 1)
    assert score.accents == [None, None, "AI", None, None, None, None, "AF"]


@pytest.mark.parametrize("kind", ["cleft", "topic"])
def test_a_cleft_or_dislocated_element_takes_the_focus(kind):
    assert tones(f".ma/{kind} .tɑ̃t*/{kind} #fm .ki .kɔ̃.dɥi* .") == {"tɑ̃t": "focus", "dɥi": "low"}


def test_the_register_rises_on_a_cleft_and_sinks_after_it_until_the_pause():
    frame = skeleton(".sɛ .lɥi/cleft #fm .ki .paʁ* , .pa .mwa .")
    assert [register.shift for register in melody.registers(frame)] == [0, 0.5, -1, -1, 0, 0]


def test_an_aside_is_low_and_narrow():
    said = utterance(
        ".wi* , .di*/aside .pɔl*/aside , .mɛʁ.si* .", "a , b c , d .", melody="fipsvox"
    )
    before, aside, _ = said._detail.bands
    assert aside.lower[0] < before.lower[1] * 0.92
    assert aside.upper[0] / aside.lower[0] < (before.upper[1] / before.lower[1]) ** 0.6
    assert said.syllables[2].tone == "low"


def test_a_long_stretch_pauses_at_an_intermediate_boundary_but_never_in_a_liaison():
    half = ".la.la.la.la.la.la.la.la"
    pauses = [
        sum(map(bool, melody.compose(skeleton(notation), french(), 1).pauses_ms))
        for notation in (f"{half}* #FI {half}* .", f"{half}.z*‿ #FI a{half}* .", ".la* #FI .la* .")
    ]
    assert pauses == [2, 1, 1]


def test_stronger_boundaries_lengthen_more():
    score = melody.compose(skeleton(".pa .pa .pa* #fm .pa .pa* ."), french(), 1)
    assert score.durations_ms[1] < score.durations_ms[2] < score.durations_ms[4]
