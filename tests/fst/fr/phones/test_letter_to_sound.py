import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.compiler.rewriting import Rewrite, Rewriter
from fst.errors import GrammarError
from fst.fr.phones.alphabet import ALPHABET, LETTERS, MARKS, NAME, READINGS, VERB, WORD
from fst.fr.phones.exceptions import (
    CORRECTED,
    IMPORTED,
    Listed,
    lexicon,
    listed_in,
    written_entries,
)
from fst.fr.phones.rule_tables import PHONE_STRING, link_rules, origin_rules, sound_rules
from fst.fr.words.reading import Reading
from fst.training.fr.phones.importing import misread
from fst.training.fr.phones.paradigms import Paradigms
from fst.training.fr.phones.reader import Reader
from fst.training.fr.phones.sources import Entry, held_out

RULES = sound_rules()
CATEGORY_OF_MARK = {mark: category for category, mark in MARKS.items()}
SOUNDS = Rewriter(RULES, ALPHABET)
READER = Reader()
KNOWN = lexicon(listed_in(IMPORTED), written_entries())
SPELLINGS = sorted({rule.letters for rule in RULES} - {"'"})
WORDS = st.lists(st.sampled_from(SPELLINGS), min_size=1, max_size=6).map("".join)


def by_regular_expressions(marked):
    """What the table's header promises, with none of the compiler's code."""
    word, category = f"#{marked[:-1]}#", CATEGORY_OF_MARK[marked[-1]]
    position, phones = 1, ""
    while position < len(word) - 1:
        for rule in RULES:
            if (
                category in rule.categories
                and word.startswith(rule.letters, position)
                and re.search(f"({rule.after.replace('.', '[^#]')})$", word[:position])
                and re.match(rule.before.replace(".", "[^#]"), word[position + len(rule.letters) :])
            ):
                phones += rule.output
                position += len(rule.letters) - 1
                break
        position += 1
    return phones


@settings(max_examples=150)
@given(WORDS, st.sampled_from(READINGS))
def test_the_compiled_passes_follow_the_table(phonemizer, word, reading):
    expected = KNOWN.get((word, reading)) or by_regular_expressions(READER.marked(word, reading))
    assert KNOWN.get((word, reading), READER.phones(word, reading)) == expected
    assert phonemizer.word("phones", {"pronounceable": word, "phones.reading": reading}) == expected


def test_each_sound_rule_applies_in_its_example():
    def applies(rule):
        marked = (READER.marked(rule.example.lower(), reading) for reading in READINGS)
        return any(rule in SOUNDS.fired(word) for word in marked)

    assert [rule.place for rule in RULES if not applies(rule)] == []


@pytest.mark.parametrize("rules", [link_rules(), origin_rules()], ids=["links", "origins"])
def test_each_word_rule_applies_in_its_example(rules):
    rewriter = Rewriter(rules, ALPHABET)
    applied = set()
    for rule in rules:
        for mark in (MARKS[WORD], MARKS[NAME]):
            marked = re.sub("(?=[ -]|$)|(?<=')", mark, rule.example.lower())
            applied |= {rule.place} if rule in rewriter.fired(marked) else set()
    assert {rule.place for rule in rules} - applied == set()


def test_no_vowel_is_left_unread_in_any_category():
    for category, mark in MARKS.items():
        for letter in "aeiouy":
            read = "".join(rule.letters for rule in SOUNDS.fired(f"p{letter}p{mark}"))
            assert letter in read, category


@settings(max_examples=150)
@given(st.text(st.sampled_from(LETTERS + " -[]0œÉß") | st.characters(codec="utf-8"), max_size=12))
def test_any_spoken_form_gives_french_phones(phonemizer, text):
    phones = phonemizer.word("phones", {"pronounceable": text})
    assert PHONE_STRING.fullmatch(phones.replace(" ", ""))


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("Il grabouillera", "il ɡʁabujʁa"),
        ("Elles flipotent", "ɛl flipɔt"),
        ("samedi, vendredi", "samdi vɑ̃dʁədi"),
        ("des oignons", "dez ɔɲɔ̃"),
        ("peut-être", "pøtɛtʁ"),
        ("les États-Unis", "lez etazyni"),
        ("Il a 22 ans, elle 82.", "il a vɛ̃tdøz ɑ̃ ɛl katʁəvɛ̃dø"),
        ("Il en faut 618.", "il ɑ̃ fo si sɑ̃ dizɥit"),
        ("Voici Blackwood et Rosenbaum.", "vwasi blakwud e ʁɔzɛnbawm"),
        ("Dvořák", "dvɔʁak"),
        ("Il part sans bruit.", "il paʁ sɑ̃ bʁɥi"),
        ("des filles ambitieuses", "de fij ɑ̃bisjøz"),
        ("Il fut châtié.", "il fy ʃatje"),
        ("Ils boycotteront.", "il bɔjkɔtʁɔ̃"),
        ("des visages joufflus", "de vizaʒ ʒufly"),
        ("Le chat se love.", "lə ʃa sə lɔv"),
        ("Nous parvînmes.", "nu paʁvɛ̃m"),
        ("Voici Villeroy et Desfontaines.", "vwasi vilʁwa e defɔ̃tɛn"),
        ("Voici Beaumesnil et Lasnier.", "vwasi bomɛnil e lanje"),
    ],
)
def test_words(phonemizer, text, phones):
    assert phonemizer.said(text) == phones


def test_no_correction_is_listed_twice():
    keys = [entry[:2] for entry in listed_in(CORRECTED)]
    assert sorted(set(keys)) == sorted(keys)


def test_only_misread_words_are_imported():
    entries = {
        ("bateau", WORD): Entry(["bato"]),
        ("fusil", WORD): Entry(["fyzi"]),
        ("fusils", WORD): Entry(["fyzi"]),
        ("chantent", VERB): Entry(["ʃɑ̃t"]),
        ("petite", WORD): Entry(["ptit"]),
        ("fans", WORD): Entry(["fan"]),
        ("sans", WORD): Entry(["sɑ̃"]),  # It is no plural of the name San.
    }
    assert misread(entries, Paradigms({})) == [
        Listed("fans", "_", "fan"),
        Listed("fusil", "_", "fyzi"),
        Listed("sans", "_", "sɑ̃"),
    ]


def verb(*forms):
    return Paradigms({form: [Reading(forms[0], "VERB", "verb")] for form in forms})


def test_a_mistyped_form_is_outvoted_by_its_paradigm():
    entries = {
        ("briller", VERB): Entry(["bʁije"]),
        ("brillait", VERB): Entry(["bʁijɛ"]),
        ("brillons", VERB): Entry(["bʁilɔ̃"]),
    }
    assert misread(entries, Paradigms({})) == [Listed("brillons", "_", "bʁilɔ̃")]
    assert misread(entries, verb("briller", "brillait", "brillons")) == []


def test_an_odd_stem_reaches_the_forms_that_no_dictionary_lists():
    entries = {("punaiser", VERB): Entry(["punɛze"])}
    assert misread(entries, verb("punaiser", "punaisait")) == [
        Listed("punaisait", "_", "punɛzɛ"),
        Listed("punaiser", "_", "punɛze"),
    ]


def test_a_plural_sounds_like_its_singular():
    forms = {"charnu": "s", "charnus": "p"}
    readings = {
        form: [Reading(form.removesuffix("s"), "NOUN", "noun", number=number)]
        for form, number in forms.items()
    }
    assert misread({}, Paradigms(readings)) == [Listed("charnus", "_", "ʃaʁny")]


def test_the_held_out_words_do_not_depend_on_the_order_of_the_list():
    words = ["un", "deux", "Paris", "l'eau", "trois"]
    assert held_out(words) == held_out(reversed(words))
    assert set(held_out(words)) == {"un", "deux", "trois"}


@pytest.mark.parametrize("context", ["(a", "a)", "[ab", "X", "*"])
def test_a_bad_context_is_named_by_its_row(context):
    rule = Rewrite("a", context, "", frozenset(READINGS), "a", place="rules.tsv:7")
    with pytest.raises(GrammarError, match=r"rules\.tsv:7.*bad context"):
        Rewriter([rule], ALPHABET)
