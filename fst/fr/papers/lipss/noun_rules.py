"""The LIPSS rules on noun groups (sections 8.3.2.1 and 8.3.2.4)."""

from fst.ambiguity import Forbid, Select
from fst.fr.papers.lipss.readings import (
    ADJECTIVE,
    ADVERB,
    CLITIC,
    CONJUNCTION,
    COORDINATOR,
    DETERMINER,
    INFINITIVE,
    NOUN,
    PREPOSITION,
    PRESENT_PARTICIPLE,
    PRONOUN,
    PUNCTUATION,
    VERB,
)
from fst.fr.papers.lipss.words import Words
from fst.patterns import END, START
from fst.rules import Rule

# Possible left neighbours for nouns. The chapter's fourth, the coordinator, is one only after
# another of them (`un grand et beau pays`), so it is never selected right after a determiner.
PLNN = (ADVERB, ADJECTIVE, NOUN)


def left_neighbours_of_nouns(word: Words) -> list[Rule]:
    determiner = word.must_be(DETERMINER) | word.among("contracted-article")
    preposition = word.must_be(PREPOSITION)
    strong_punctuation = word.among("strong-punctuation")
    adverb = word.must_be(ADVERB).optional
    opens_group = (preposition - word.among("comme", "w(g)")) | strong_punctuation | START
    return [
        Select(
            "1-noun-ends-its-group",
            NOUN,
            after=determiner,
            before=~word.can_be(*PLNN, COORDINATOR) | END,
            example="ses <marches/NOUN> de pierre",
        ),
        Select(
            "2-adjective-between-determiner-and-noun",
            ADJECTIVE,
            after=determiner + adverb,
            before=word.must_be(NOUN),
            example="chaque <petit/ADJ> m²",
        ),
        Select(
            "3-adjective-between-possible-determiner-and-noun",
            ADJECTIVE,
            after=(preposition - word.among("w(g)")) + word.can_be(DETERMINER) + adverb,
            before=word.must_be(NOUN),
            example="sur un <seul/ADJ> m²",
        ),
        Select(
            "3-adjective-after-en-unless-participle",
            ADJECTIVE,
            on=~word.can_be(PRESENT_PARTICIPLE),
            after=word.among("w(g)") + word.can_be(DETERMINER) + adverb,
            before=word.must_be(NOUN),
            example="tenir en un <seul/ADJ> m²",
        ),
        Select(
            "4-adjective-or-noun-ends-its-group",
            NOUN,
            on=word.must_be(ADJECTIVE, NOUN),
            after=word.can_be(DETERMINER),
            before=preposition | strong_punctuation,
            example="chercher un <abri/NOUN> pour dormir",
        ),
        Select(
            "5-noun-group-after-determiner",
            PLNN,
            after=determiner,
            example="cette <montre/NOUN> suisse",
        ),
        Select(
            "7-noun-group-or-infinitive-after-article",
            (*PLNN, INFINITIVE),
            after=opens_group + word.w("f"),
            example="dans la <réserve/NOUN>",
        ),
        Select(
            "30-preposition-before-determiner",
            PREPOSITION,
            after=word.must_be(*VERB, PUNCTUATION) | START,
            before=word.must_be(DETERMINER),
            example="il dormait <derrière/ADP> une haie",
        ),
    ]


def limits_of_noun_groups(word: Words) -> list[Rule]:
    limits = (PUNCTUATION, COORDINATOR, CONJUNCTION, DETERMINER, PREPOSITION, CLITIC, *VERB)
    same_group = (~word.can_be(*limits)).star
    noun = word.must_be(NOUN)
    return [
        Forbid(
            "21-no-noun-after-a-noun",
            NOUN,
            after=noun + same_group,
            example="dans cet été <pluvieux/ADJ>",
        ),
        Forbid(
            "21-no-noun-before-a-noun",
            NOUN,
            before=same_group + noun,
            example="de <grosses/ADJ> sommes",
        ),
        Forbid(
            "32-no-pronoun-before-a-noun",
            (CLITIC, PRONOUN),
            before=same_group + noun,
            example="il dépense <certaines/DET> sommes",
        ),
    ]
