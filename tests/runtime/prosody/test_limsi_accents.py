import pytest

from support.said import skeleton
from troncon.prosody.limsi import accents as rules
from troncon.prosody.skeleton import INTERMEDIATE, MAJOR, MINOR, NONE, TERMINAL, groups


def accented(notation):
    frame = skeleton(notation)
    found = rules.place_accents(frame)
    return " ".join(
        shape.ipa + "/AI" * (index in found.initial) + "/AF" * (index in found.final)
        for index, shape in enumerate(frame.shapes)
    )


def test_rule_4_accents_the_end_of_each_content_word():
    words = skeleton(".lə .pə.ti+ .ba.to* .").words
    assert rules.accent_content_words(words) == {2: NONE, 4: NONE}


def test_rule_5_accents_a_clitic_before_a_boundary():
    found = groups(skeleton(".mwa , .ʒə .paʁ* #fm .a.vɛ.k ɛl ."))
    assert rules.accent_group_ends(found) == {0: MAJOR, 2: MINOR, 5: TERMINAL}


def test_rule_5_passes_over_a_final_schwa():
    assert accented(".la .ta.blə* #fm .ki .pɑ̃ʃ* .") == "la ta/AF blə ki pɑ̃ʃ/AF"


def test_rule_6_accents_the_first_content_word_of_each_group():
    found = groups(skeleton(".lə .ʒo.li+ .ba.to* #fm .də .ka.mij* ."))
    assert rules.accent_group_starts(found) == {1, 6}


def test_rule_6_moves_the_accent_off_a_vowel():
    assert rules.initial_syllable(skeleton(".ki .a.ni.mɛ* .").words[1]) == 2


def test_rule_7_keeps_it_on_a_vowel_that_opens_the_sentence():
    word = skeleton(".a.ni.me* .").words[0]
    assert rules.opens_sentence(word)
    assert rules.initial_syllable(word) == 0


@pytest.mark.parametrize("notation", [".le.z‿ a.ni.mo* .", ".a .l a.ni.mal* ."])
def test_rule_8_keeps_it_on_a_vowel_after_a_liaison_or_an_elision(notation):
    word = skeleton(notation).words[1]
    assert rules.follows_liaison(word)
    assert rules.initial_syllable(word) == 1


def test_rule_9_needs_more_than_four_syllables():
    words = skeleton(".ʒe.o.me.tʁik* .ma.te.ma.ti.sjɛ̃* .").words
    assert rules.accent_long_words(words) == {4}


def test_rule_10_drops_an_initial_accent_after_a_final_one_unless_a_pause_parts_them():
    final = {0: MINOR, 3: INTERMEDIATE, 6: MAJOR}
    assert rules.drop_initial_after_final({1, 4, 7, 9}, final) == {7, 9}


@pytest.mark.parametrize(
    ("first", "second", "kept"),
    [
        (MINOR, MINOR, [0]),
        (MINOR, INTERMEDIATE, [1]),
        (INTERMEDIATE, MINOR, [0]),
        (NONE, MINOR, [1]),
        (MAJOR, TERMINAL, [0, 1]),
    ],
)
def test_rule_11_keeps_the_accent_before_the_stronger_boundary(first, second, kept):
    assert list(rules.resolve_adjacent_finals({0: first, 1: second})) == kept


def test_a_monosyllable_has_one_accent_and_a_shifted_accent_shares_its_syllable():
    assert accented(".lə .ʃa* , .a .e.me* #fm .la .mɛʁ* .") == ("lə ʃa/AF a e me/AI/AF la mɛʁ/AF")


def test_the_last_initial_accent_gives_way_to_the_fall_when_there_is_room_for_one():
    assert accented(".il .paʁl* #fm .də .sa .vwa.tyʁ* .").endswith("vwa tyʁ/AF")
    assert accented(".il .paʁl* #fm .də .vwa.tyʁ* .").endswith("vwa/AI tyʁ/AF")
    assert accented(".il .paʁl* #fm .də .sa .vwa.tyʁ* ?").endswith("vwa/AI tyʁ/AF")
