"""What chat output, terminals and typesetters leave in plain text."""

import functools
import random
import re
from pathlib import Path

import pytest

from troncon import Annotator

annotator = functools.cache(Annotator)
PAIRS = [("*", "*"), ("**", "**"), ("***", "***"), ("_", "_"), ("__", "__"), ("`", "`")]
PAIRS += [
    ("~~", "~~"),
    ("\x1b[1;32m", "\x1b[0m"),
    ("\u200b", "\u2060"),
    ("", "[12]"),
    ("", " [3, 7]"),
]
PAIRS += [("", "🙂"), ("", " 👍🏽"), ("", " ❤️"), ("", " &#128512;")]


def said(grammar, text):
    """What is said in each sentence, in lower case."""
    lines = (
        " ".join(token.spoken for token in sentence.tokens if token.spoken)
        for sentence in annotator(grammar).annotate(text)
    )
    return [line.lower() for line in lines if line]


def analysis(grammar, text):
    each = annotator(grammar)
    sentences = each.phonemize(text) if grammar == "fr" else each.annotate(text)
    return [
        [(token.spoken, token.tag, token.boundary, token.ipa) for token in sentence.tokens]
        for sentence in sentences
    ]


def prose(grammar):
    """The paragraphs of a chapter that have no marks of their own."""
    chapter = Path(__file__).parents[2] / f"runtime/chapter-{grammar}.txt"
    paragraphs = chapter.read_text("utf-8").split("\n\n")
    return [" ".join(each.split()) for each in paragraphs if not re.search(r"[*_\[@]|-\n|^-", each)]


@pytest.mark.parametrize("grammar", ["fr", "en"])
@pytest.mark.parametrize(("opening", "closing"), PAIRS, ids=ascii)
def test_a_silent_mark_changes_nothing_around_it(grammar, opening, closing):
    chance = random.Random(0)

    def dressed(word):
        return f"{opening}{word[0]}{closing}" if chance.random() < 0.3 else word[0]

    for paragraph in prose(grammar):
        # A spaced mark would part a word from the comma after it.
        words = r"(?<![^ ])\w\w+(?= [^\W\d])" if " " in closing else r"(?<![^ (])\w\w+(?=[ ,])"
        marked = re.sub(words, dressed, paragraph)
        assert analysis(grammar, marked) == analysis(grammar, paragraph), marked


@pytest.mark.parametrize(
    ("grammar", "marked", "plain"),
    [
        (
            "fr",
            "Voici l'**homme** (*seul*) de **21** filles.",
            "Voici l'homme (seul) de 21 filles.",
        ),
        ("fr", "**Avis :** la mai**son** a **12**km.", "Avis : la maison a 12km."),
        ("fr", "🙂 Les 🙂 amis🙂arrivent ! 🎉🎉 Oui.", "Les amis arrivent ! Oui."),
        ("fr", "Il régna.[4][5] Son fils[^2] suivit.", "Il régna. Son fils suivit."),
        ("fr", "L&#39;&eacute;t&#xE9; &laquo;&nbsp;rit&#160;&raquo;.", "L'été « rit »."),
        ("fr", "Un 𝐠𝐫𝐚𝐧𝐝 𝘢𝘮𝘪 de 𝟸𝟷 ans.", "Un grand ami de 21 ans."),
        ("fr", "> Il a dit\n> oui.", "Il a dit oui."),
        ("fr", "Voir \x1b]8;;https://a.example\x1b\\ici\x1b]8;;\x1b\\.", "Voir ici."),
        ("fr", "Voici l`eau.", "Voici l'eau."),
        ("en", "It`s **$20** at A&amp;B.", "It's $20 at A&B."),
    ],
)
def test_marked_text_is_read_as_the_plain_one(grammar, marked, plain):
    assert analysis(grammar, marked) == analysis(grammar, plain)


@pytest.mark.parametrize(
    ("text", "word"),
    [("3*4", "fois"), ("3 * 4", "fois"), ("a_b@c.example", "bas"), ("> 50", "supérieur")],
)
def test_a_sign_that_marks_nothing_is_still_said(text, word):
    assert word in said("fr", text)[0].split()


def test_a_year_in_brackets_is_no_note():
    assert said("fr", "Roy [2020]") == ["roy deux mille vingt"]


@pytest.mark.parametrize(
    ("grammar", "text", "sentences"),
    [
        ("fr", "## 3 idées ##\nvoici le\ntexte", ["trois idées", "voici le texte"]),
        ("fr", "Fin\n# 2. Suite\nOui", ["fin", "deux suite", "oui"]),
        ("fr", "Plan\n====\nOui\n---\nNon", ["plan", "oui", "non"]),
        ("fr", "**Le plan**\nIl tient", ["le plan", "il tient"]),
        ("fr", "Achats\n- du sel\n- 5 œufs", ["achats", "du sel", "cinq œufs"]),
        ("fr", "Il y a 7\n* 200 places\n+ un lit", ["il y a sept", "deux cents places", "un lit"]),
        (
            "fr",
            "Étapes\n1. Compter 4\n2. 300 fois",
            ["étapes", "un compter quatre", "deux trois cents fois"],
        ),
        ("fr", "a) voir\nPaul\nb) rire\nIl part", ["a voir paul", "b rire", "il part"]),
        ("fr", "- Oui.\nIl va\nLà-bas", ["oui", "il va là-bas"]),
        ("fr", "✅ Lire\n✅ Écrire", ["lire", "écrire"]),
        ("fr", "Il en a\n12 ou plus", ["il en a douze ou plus"]),
        ("fr", "Il en a\n12. Paul dort", ["il en a douze", "paul dort"]),
        ("fr", "Paul\n- qui dort\npeu\n- se lève", ["paul qui dort peu se lève"]),
        ("en", "# 5 tips\nSleep\nwell", ["five tips", "sleep well"]),
        ("en", "Steps:\n1. Wash it\n2. Cut it", ["steps", "one wash it", "two cut it"]),
        ("en", "Buy\n• tea\n• jam\nThen go", ["buy", "tea", "jam", "then go"]),
        ("en", "He was\n12 years old", ["he was twelve years old"]),
    ],
)
def test_headings_and_items_are_sentences_and_wrapped_prose_runs_on(grammar, text, sentences):
    assert said(grammar, text) == sentences
    assert said(grammar, text.replace("\n", "\r\n")) == sentences


@pytest.mark.parametrize(
    ("grammar", "broken", "whole"),
    [
        ("fr", "une mai-\nson", "une maison"),
        ("fr", "une mai- \r\n  son", "une maison"),
        ("fr", "une \x1b[1mmai-\x1b[0m\n\x1b[1mson\x1b[0m", "une maison"),
        ("fr", "une **mai-**\n**son**", "une maison"),
        ("fr", "une ro\xad\nse", "une rose"),
        ("fr", "une ro¬\nse", "une rose"),
        ("fr", "il par-\nle", "il parle"),
        ("fr", "prends-\nle", "prends-le"),
        ("fr", "viendra-t-\nil", "viendra-t-il"),
        ("fr", "un grand-\npère", "un grand-père"),
        ("fr", "un ciel bleu-\nvert", "un ciel bleu-vert"),
        ("fr", "lors-\nqu'il dort", "lorsqu'il dort"),
        ("fr", "É-\ncoutez Ker-\nbrat", "Écoutez Kerbrat"),
        ("fr", "à Saint-\nÉtienne", "à Saint-Étienne"),
        ("fr", "en 1914-\n1918", "en 1914-1918"),
        ("en", "the car-\npet", "the carpet"),
        ("en", "an e-\nmail", "an e-mail"),
    ],
)
def test_a_word_broken_at_a_line_end_is_whole(grammar, broken, whole):
    assert analysis(grammar, broken) == analysis(grammar, whole)
