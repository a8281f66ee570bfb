import json

import pytest

import troncon
from troncon.prosody import Planner

DOCTYPE = '<!DOCTYPE speak SYSTEM "synthesis.dtd">'


def speak(body):
    return f"<speak>{body}</speak>"


def say_as(kind, text, format=""):
    return f'<say-as interpret-as="{kind}" format="{format}">{text}</say-as>'


def spoken(annotator, body):
    sentences = annotator.annotate(speak(body), input_format="ssml")
    return " ".join(token.spoken for each in sentences for token in each.tokens if token.spoken)


def phones(annotator, body):
    sentences = annotator.phonemize(speak(body), input_format="ssml")
    return [token.ipa for each in sentences for token in each.tokens if token.ipa]


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("<p><s>Un mot</s><s>Oui. Non.</s></p><p>Fin</p>", "Un mot / Oui. Non. / Fin"),
        ("<amazon:effect>Un</amazon:effect> <emphasis>mot</emphasis><mark/>", "Un mot"),
        ('<audio src="a.wav"><desc>non</desc>Oui</audio><metadata>non</metadata>', "Oui"),
        ("A &amp; &#233;\r\n<![CDATA[<b> &]]><!-- non -->", "A & é <b> &"),
        ('5<sub alias="kilos">kg</sub> <sub alias="">non</sub>net', "5 kilos net"),
        ("un<break/>deux", "un deux"),
    ],
)
def test_what_is_said(read, body, said):
    assert read(f"\n<?xml version='1.0' encoding='latin-1'?>{speak(body)}", "ssml") == said
    assert read(iter(speak(body)), "ssml") == said


def test_a_sub_is_one_token_that_links_on_both_sides(french):
    source = speak('Les <sub alias="anciens petits">AP</sub> amis et les AP.')
    (sentence,) = french.phonemize(source, input_format="ssml")
    les, sub, *_, other, _ = sentence.tokens
    assert (sub.text, sub.plain, sub.spoken) == ("AP", "anciens petits", "anciens petits")
    assert source[sentence.start :][sub.start : sub.end] == "AP"
    assert (les.ipa, sub.ipa, sub.liaison) == ("lez", "ɑ̃sjɛ̃ pətiz", "z")
    assert other.spoken == "A P"


def test_a_phoneme_holds_for_its_span_and_links(french):
    body = 'Les <phoneme ph="ˈi.ks">X</phoneme> et les X, un <phoneme ph="gʁa">grand</phoneme> ami'
    assert phones(french, body)[:2] == ["lez", "iks"]
    assert phones(french, body)[-2:] == ["ɡʁat", "ami"]
    assert phones(french, 'les <phoneme ph="bo">amis</phoneme>, les amis') == [
        "le",
        "bo",
        "lez",
        "ami",
    ]
    assert phones(french, '<phoneme alphabet="x-sampa" ph="nu jORk">New York</phoneme>') == [
        "nu jɔʁk"
    ]


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (say_as("characters", "Onu-2"), "O N U deux"),
        (say_as("digits", "120") + " et 120", "un deux zéro et cent vingt"),
        (say_as("cardinal", "XXI") + " femmes", "vingt et une femmes"),
        (
            "dossier " + say_as("cardinal", "123456"),
            "dossier cent vingt-trois mille quatre cent cinquante-six",
        ),
        (f"la {say_as('ordinal', '1')} fois", "la première fois"),
        (say_as("date", "04/01/2020", "mdy"), "premier avril deux mille vingt"),
        (say_as("date", "2020-03", "ym"), "mars deux mille vingt"),
        (say_as("telephone", "061230"), "zéro six douze trente"),
        (say_as("time", "09:45"), "neuf heures quarante-cinq"),
        (say_as("ordinal", "beaucoup"), "beaucoup"),
    ],
)
def test_say_as_in_french(french, body, said):
    assert spoken(french, body) == said


@pytest.mark.parametrize(
    ("body", "said"),
    [
        (say_as("spell-out", "at 4"), "A T four"),
        (say_as("ordinal", "2") + say_as("ordinal", "12"), "second twelfth"),
        ("in " + say_as("cardinal", "2000"), "in two thousand"),
        (say_as("telephone", "911"), "nine one one"),
        (say_as("date", "3/4", "dm"), "April third"),
    ],
)
def test_say_as_in_english(body, said):
    assert spoken(troncon.Annotator("en"), body) == said


def test_english_phones_follow_the_readings():
    body = f'the <phoneme ph="ˈæpəl">pear</phoneme>, a pear, {say_as("characters", "a")} cat'
    the, apple, article, pear, letter, _ = phones(troncon.Annotator("en"), body)
    assert (the, apple, article, pear, letter) == ("ði", "ˈæpəl", "ə", "ˈpɛɹ", "ˈeɪ")


def test_spelled_letters_link(french):
    assert phones(french, f"un {say_as('characters', 'ami')}") == ["œ̃n", "a ɛm i"]


def test_a_break_is_a_boundary_that_no_liaison_crosses(french):
    source = speak('Les <break time="1s"/>amis,<break strength="none"/> oui<break/>')
    (sentence,) = french.phonemize(source, input_format="ssml")
    assert (sentence.tokens[0].ipa, sentence.tokens[0].boundary) == ("le", "FM")
    assert [token.boundary for token in sentence.tokens[2:]] == [None, "FT"]


@pytest.mark.parametrize("settings", [{}, {"rate": 2.0}, {"phrasing": "fipsvox"}])
def test_prosody_keeps_the_length_of_each_break(french, settings):
    source = speak('<break time="80ms"/><s>Les<break time="1.2s"/>amis.</s><break time="2s"/>Oui.')
    planner = Planner(french, **settings)
    first, _ = planner.plan(source, input_format="ssml")
    assert first.syllables[0].start_ms == 80
    assert [syllable.pause_ms for syllable in first.syllables] == [1200, 0, 2000]
    element = '<break time="{}ms"/>'
    for format, form in {"pho": "_ {}\n", "ssml": element, "ssml-lean": element}.items():
        written = planner.render(source, format, input_format="ssml").decode()
        assert all(form.format(ms) in written for ms in (80, 1200, 2000))


def test_ssml_that_is_written_keeps_the_readings(french):
    source = speak(f'<phoneme ph="paʁi">Lyon</phoneme> et {say_as("characters", "ami")}')
    written = Planner(french).render(source, "ssml-lean", input_format="ssml").decode()
    assert '<phoneme alphabet="ipa" ph="paʁi">Lyon</phoneme>' in written
    assert '<sub alias="A M I">ami</sub>' in written


def test_english_prosody_keeps_a_break():
    planner = Planner(troncon.Annotator("en"))
    written = planner.render(speak('The <break time="900ms"/> cat.'), "ssml", input_format="ssml")
    assert b'<break time="900ms"/>' in written.partition(b"cat")[0]


def test_names_are_read_in_any_case(french):
    source = '<Speak>Un <SUB Alias="chat">x</SUB><Break strength="Weak"/> dort</Speak>'
    (sentence,) = french.annotate(source, input_format="ssml")
    assert (sentence.tokens[1].spoken, sentence.tokens[1].boundary) == ("chat", "FI")


def test_the_runtimes_agree(french):
    source = speak(f'Les <phoneme ph="o">a</phoneme><break/> {say_as("characters", "b2")}')
    reference = troncon.Annotator("fr", engine="pynini")
    assert reference.phonemize(source, input_format="ssml") == french.phonemize(
        source, input_format="ssml"
    )


@pytest.mark.parametrize(
    ("source", "message", "kept"),
    [
        ("<speak>Oui\n<s>a</p></speak>", "line 2: malformed SSML at column 7: mismatched tag", 2),
        ("<speak>Oui", "line 1: malformed SSML at column 11: it ends inside an element", 1),
        (DOCTYPE + speak("Oui &eacute;"), "line 1: malformed SSML: undefined entity", 1),
        (DOCTYPE + speak('<sub alias="&eacute;"/>'), "line 1: malformed SSML: undefined entity", 0),
        (speak("Oui <sub>a</sub>"), "line 1: <sub>: alias is missing", 2),
        (speak('<phoneme ph="1">a</phoneme>'), "line 1: <phoneme>: '1' in '1' is not an IPA", 1),
        (speak('Oui <break time="3"/>'), "line 1: <break>: time is '3': use 0ms to 60s", 1),
        (
            '<!DOCTYPE speak [<!ENTITY a SYSTEM "other.txt">]>' + speak("&a;"),
            "line 1: it declares the entity 'a', and entities are not expanded",
            0,
        ),
    ],
)
def test_bad_ssml_follows_on_error(command, source, message, kept):
    status, _, messages = command(
        "annotate", "a.ssml", files={"a.ssml": source, "other.txt": "Non"}
    )
    assert (status, messages.count("\n")) == (1, 1)
    assert messages.startswith(f"troncon: a.ssml: {message}")
    status, output, again = command("annotate", "a.ssml", "--on-error=skip", "--format=jsonl")
    assert (status, again.count("\n")) == (0, 1)
    assert sum(len(json.loads(line)["tokens"]) for line in output.splitlines()) == kept
