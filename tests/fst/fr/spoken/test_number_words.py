"""Cardinals and ordinals against num2words, which follows the same traditional spelling.

It differs in its ordinals only. It keeps the plural of a last `vingts`, `cents` or `millions`
(`quatre-vingtsième`), and the `un` of `un millionième`, which is the fraction and not the rank.
"""

import re

from hypothesis import example, given, settings
from hypothesis import strategies as st
from num2words import num2words

GROUPS = st.one_of(st.sampled_from([0, 1, 21, 71, 80, 81, 100, 200, 280]), st.integers(0, 999))
NUMBERS = st.lists(GROUPS, min_size=1, max_size=5).map(
    lambda groups: sum(group * 1000**rank for rank, group in enumerate(groups))
)


def ordinal(number):
    words = re.sub(
        r"(vingt|cent|lion|liard)sième$", r"\1ième", num2words(number, lang="fr", to="ordinal")
    )
    return re.sub(r"^un (?=\w+ième$)", "", words)


def test_every_number_to_three_thousand(reader):
    numbers = range(3001)
    said = reader.column("\n\n".join(map(str, numbers)), "spoken")
    assert said == [num2words(number, lang="fr") for number in numbers]


def test_every_ordinal_to_one_thousand(reader):
    numbers = range(1, 1001)
    said = reader.column("\n\n".join(f"{number}e" for number in numbers), "spoken")
    assert said == list(map(ordinal, numbers))


@settings(max_examples=300)
@given(NUMBERS, st.sampled_from(["", " ", "\xa0", "\u202f", "\u2009"]))
@example(10**15, " ")
@example(10**15 - 1, "")
def test_cardinals(reader, number, space):
    assert reader.said(f"{number:,}".replace(",", space)) == num2words(number, lang="fr")


@settings(max_examples=300)
@given(NUMBERS.filter(lambda number: number > 1), st.sampled_from(["e", "ème", "ᵉ", "eme", "ième"]))
def test_ordinals(reader, number, ending):
    assert reader.said(f"{number}{ending}") == ordinal(number)
