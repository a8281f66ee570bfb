"""English words among their neighbours, in each alphabet, and from a user's lexicon."""

import pytest

import troncon
from support.english import value_of


@pytest.fixture(scope="module")
def english():
    return troncon.Annotator("en")


@pytest.mark.parametrize(
    ("text", "word", "ipa"),
    [
        ("We saw the hour pass.", "the", "ði"),
        ("We saw the union fail.", "the", "ðə"),
        ('We saw the "end" come.', "the", "ði"),
        ("We paid the $8 fee.", "the", "ði"),
        ("We want to eat.", "to", "tu"),
        ("We want to go.", "to", "tə"),
        ("We have a plan.", "a", "ə"),
        ("Plan A works.", "A", "ˈeɪ"),
        ("It is used to cut wood.", "used", "ˈjuzd"),
        ("I think that we can go.", "that", "ðət"),
        ("I think that we can go.", "can", "kən"),
        ("Yes, we can.", "can", "ˈkæn"),
        ("The judge's hat fell.", "'s", "ɪz"),
        ("The cat's hat fell.", "'s", "s"),
        ("The FBI's van left.", "'s", "z"),
        ("I think it'll rain.", "'ll", "əl"),
        ("I think we'll go.", "'ll", "l"),
    ],
)
def test_a_word_in_context(text, word, ipa):
    assert value_of(text, word, "ipa.standard") == ipa


def test_the_words_of_a_figure_are_in_context_too(english):
    assert "ði ˈeɪtθ əv ˈmeɪ" in english.render("It was on 8 May.", alphabet="ipa")


def test_every_liaison_style_is_the_same(english):
    styles = ("casual", "standard", "formal")
    lines = {english.render("Far away.", alphabet="ipa", liaison=style) for style in styles}
    assert lines == {"ˈfɑɹ əˈweɪ ‖\n"}


@pytest.mark.parametrize(
    ("alphabet", "line"),
    [
        ("arpabet", "DH AH0  W AO1 T ER0  AH0 V  DH AH0  S IY1 ‖"),
        ("espeak", "ðə wˈɔːɾɚɹ ʌvðə sˈiː."),
        ("espeak-gb", "ðə wˈɔːtəɹ ɒvðə sˈiː."),
        ("misaki", "ðə wˈɔTəɹ ʌv ðə sˈi."),
    ],
)
def test_each_alphabet_has_its_habits(english, alphabet, line):
    assert english.render("The water of the sea.", alphabet=alphabet) == f"{line}\n"


@pytest.mark.parametrize(
    ("alphabet", "text", "symbols"),
    [
        ("espeak-gb", "Take the RER.", "ˌɑːɹˌiːˈɑː."),  # A letter's r links to the next.
        ("espeak-gb", "We called.", "kˈɔːld"),
        ("espeak-gb", "It expired.", "pˈaɪəd"),
        ("espeak-gb", "They're late.", "ðeɪə "),
        ("espeak", "We left the US.", "jˌuːˈɛs"),
        ("misaki", "He said he left.", "hˌi sˈɛd hi "),  # An opening word has more stress.
        ("misaki", "A 12-year plan.", "twˈɛlv jˈɪɹ"),
    ],
)
def test_a_habit_holds_in_its_context(english, alphabet, text, symbols):
    assert symbols in english.render(text, alphabet=alphabet)


def test_arpabet_parts_phones_by_one_space_and_words_by_two(english):
    line = "L IY1 Z  T W EH1 N T IY0  W AH1 N ‖ DH EY0 L  G OW1 ‖"
    assert english.render("Lee's 21; they'll go.", alphabet="arpabet") == f"{line}\n"
    assert str(english.phonemize("Lee's 21; they'll go.", alphabet="arpabet")[0]) == line


@pytest.mark.parametrize(
    ("alphabet", "line"),
    [
        ("espeak", "jˈɛs, dʒˈɑːn sˈɛd, wˈɛlnˈoʊn; nˈaɪn pɚsˈɛnt!"),
        ("misaki", "“jˈɛs” (ʤˈɑn sˈɛd) — wˈɛlnˈOn; nˈIn pəɹsˈɛnt!"),
    ],
)
def test_a_voice_gets_the_punctuation_that_it_knows(english, alphabet, line):
    assert english.render('"Yes" (John said) — well-known; 9%!', alphabet=alphabet) == f"{line}\n"


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("It is too late.", "tˈuː"),  # It only sounds like a function word.
        ("What is it made of?", "ˈʌv"),
        ("We waited for a bus.", "fɚɹə bˈʌs"),
        ("I have read it.", "ɹˈɛd"),
        ("We waited a minute or two.", "mˈɪnɪt"),
        ("We sell pens, ink, etc.", "ɹə.\n"),
    ],
)
def test_a_voice_keeps_our_readings(english, text, symbols):
    assert symbols in english.render(text, alphabet="espeak")


@pytest.mark.parametrize(
    ("typed", "ipa", "espeak"),
    [
        ("/ˌkuːbəˈnɛtiz/", "ˌkubəˈnɛtiz", "kˌuːbənˈɛɾiz"),
        ("kəbˈɜːnɪts", "kəˈbɝnɪts", "kəbˈɜːnɪts"),
        ("kəbɒtʃ", "kəˈbɑtʃ", "kəbˈɑːtʃ"),  # With no mark, the first full vowel is stressed.
    ],
)
def test_a_users_phones_reach_every_alphabet(tmp_path, typed, ipa, espeak):
    table = tmp_path / "words.tsv"
    table.write_text(f"word\tipa\nKubernetes\t{typed}\n", encoding="utf-8")
    english = troncon.Annotator("en", lexicon=table)
    assert english.phonemize("Kubernetes")[0].tokens[0].ipa == ipa
    assert english.render("Kubernetes", alphabet="espeak") == f"{espeak}\n"


def test_a_symbol_that_is_no_english_phone_is_refused(tmp_path):
    table = tmp_path / "words.tsv"
    table.write_text("word\tipa\nrue\tʁy\n", encoding="utf-8")
    with pytest.raises(troncon.Error, match="line 2: 'ʁ' in 'ʁy' is not an IPA phone of en"):
        troncon.Annotator("en", lexicon=table)
