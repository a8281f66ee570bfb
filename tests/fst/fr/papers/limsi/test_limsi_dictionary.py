from collections import Counter

import pytest

from fst.ambiguity import readings
from fst.fr.papers.limsi import tags
from fst.fr.papers.limsi.content_words import content_words
from fst.fr.papers.limsi.function_word_classes import function_word_classes
from fst.fr.papers.limsi.suffixes import suffix_rules
from fst.training.fr.limsi_suffixes import Word, choose, table_rows


@pytest.fixture(scope="module")
def entries():
    content = content_words()
    return content | function_word_classes(content)


def families(label):
    return set(map(tags.family, readings(label)))


def test_the_dictionary_is_as_large_as_the_paper_says(entries):
    sizes = Counter(family for label in entries.values() for family in families(label))
    assert sizes["verb"] >= 60_000
    assert sizes["prenominal"] >= 1000
    assert sizes["adverb"] >= 1000
    assert sum({"verb", "noun"} <= families(label) for label in entries.values()) >= 2000
    assert len(suffix_rules()) == 340


@pytest.mark.parametrize(
    ("form", "label"),
    [
        ("dormons", "verb.1p.intr"),
        ("lavait", "verb.3s"),
        ("danse", "verb.13s|noun"),
        ("livre", "noun|verb.13s"),  # seldom a verb
        ("double", "prenominal.s|noun|verb.13s"),  # an adjective before a verb
        ("entre", "preposition|verb.13s"),  # a function word before a verb
        ("en", "preposition|object"),
        ("si", "subordinator|adverb"),
        ("la", "determiner|object"),
        ("-t-il", "inverted-subject"),
    ],
)
def test_readings_come_in_order_of_preference(entries, form, label):
    assert entries[form] == label


def test_plain_nouns_are_not_listed(entries):
    assert not {"maison", "cheval", "jardin"} & entries.keys()


def test_a_longer_suffix_is_chosen_as_an_exception():
    adjectives = ["brutal", "rural", "banal", "loyal", "frugal", "normal"]
    words = dict.fromkeys(adjectives, Word("adjective", 1))
    words |= dict.fromkeys(["chacal", "bocal", "caracal"], Word("noun", 1))
    words |= dict.fromkeys(["fusil", "outil", "profil"], Word("noun", 5))
    assert table_rows(words, choose(words, 10)) == [
        "al\tadjective\t6\t100\tbrutal\n",
        "cal\tnoun\t3\t100\tchacal\n",
    ]
