"""Settles what the LIPSS rules leave open.

The chapter stops at ambiguity classes, and says only that "an arbitrary choice will have to be
made". These guesses are the project's own. Each step reads what the one before has settled.
"""

import dataclasses

from fst.ambiguity import Forbid, Select
from fst.fr.papers.lipss.readings import (
    ADJECTIVE,
    ADVERB,
    CLITIC,
    CONJUGATED,
    CONJUNCTION,
    COORDINATOR,
    DETERMINER,
    INFINITIVE,
    NOUN,
    NUMBER,
    PAST_PARTICIPLE,
    PREPOSITION,
    PRESENT_PARTICIPLE,
    PRONOUN,
    PROPER,
    PUNCTUATION,
    RELATIVE,
    THIRD,
)
from fst.fr.papers.lipss.words import Words
from fst.patterns import START
from fst.rules import Rule, Unless, rules
from fst.tiers import Tier


def guessed(word: Words) -> Tier:
    """Ambiguity classes whose first reading is the one to take."""
    for name, step in (
        ("function-words", _function_words),
        ("non-verbs", _after_function_words),
        ("verbs", _verbs),
        ("adjectives", _adjectives_before_nouns),
        ("modifiers", _modifiers),
    ):
        narrowed = rules(f"lipss.guess-{name}", step(word), word.classes)
        word = dataclasses.replace(word, classes=narrowed)
    return word.classes


def _function_words(word: Words) -> list[Rule]:
    starts_noun_group = word.can_be(NOUN, ADJECTIVE, NUMBER, PROPER, DETERMINER)
    nominal = word.can_be(NOUN, PROPER) - word.can_be(PAST_PARTICIPLE)
    return [
        Select(
            "de-after-no-noun",
            DETERMINER,
            on=word.among("de", "partitive"),
            after=START | word.must_be(PREPOSITION, *CONJUGATED, INFINITIVE),
            example="il lit <des/DET> romans",
        ),
        Select(
            "de-after-a-noun",
            PREPOSITION,
            on=word.among("de", "partitive"),
            example="la couleur <des/ADP> murs",
        ),
        Select(
            "pronoun-before-infinitive",
            CLITIC,
            on=word.w("f"),
            after=word.must_be(PREPOSITION) | word.among("forms-of-modal"),
            before=word.can_be(INFINITIVE),
            example="il part pour <le/PRON> chercher",
        ),
        Select(
            "determiner-before-a-noun",
            DETERMINER,
            before=starts_noun_group,
            example="vers midi <la/DET> marche reprend",
        ),
        Forbid("determiner-before-no-noun", DETERMINER, example="<tous/PRON> sont là"),
        Select(
            "si-before-il",
            CONJUNCTION,
            before=word.among("il"),
            on=word.w("b"),
            example="<s'/SCONJ>il pleut",
        ),
        Select(
            "que-after-a-noun",
            RELATIVE,
            after=nominal | word.among("ce"),
            example="le livre <que/PRON> tu lis",
        ),
        Select(
            "si-before-a-subject",
            CONJUNCTION,
            on=word.can_be(ADVERB),
            before=word.can_be(CLITIC, DETERMINER, PRONOUN, PROPER),
            example="<si/SCONJ> tu veux",
        ),
    ]


def _after_function_words(word: Words) -> list[Rule]:
    adverbs = (word.can_be(ADVERB) | word.inverted).star
    determiner = word.must_be(DETERMINER, NUMBER) | word.among("contracted-article")
    adjective = word.among("prenominal-adjective") | word.must_be(ADJECTIVE)
    return [
        Select(
            "noun-group-after-determiner",
            (NOUN, ADJECTIVE),
            after=determiner + adjective.optional,
            example="vers midi la <marche/NOUN> reprend",
        ),
        Select(
            "participle-after-auxiliary",
            PAST_PARTICIPLE,
            after=word.among("forms-of-auxiliary") + adverbs,
            example="il a souvent <neigé/VERB>",
        ),
        Select(
            "infinitive-after-preposition-or-verb",
            INFINITIVE,
            unless=Unless(after=word.can_be(NOUN) - word.can_be(*CONJUGATED, ADVERB)),
            example="il part sans <payer/VERB>",
        ),
        Select(
            "participle-after-en",
            PRESENT_PARTICIPLE,
            after=word.among("w(g)"),
            example="il siffle en <marchant/VERB>",
        ),
        Select(
            "noun-group-after-preposition",
            (NOUN, ADJECTIVE),
            on=word.can_be(ADJECTIVE),
            after=word.can_be(PREPOSITION) - word.can_be(NOUN),
            example="un fusil de <chasse/NOUN>",
        ),
    ]


def _verbs(word: Words) -> list[Rule]:
    same_clause = (~word.can_be(PUNCTUATION, COORDINATOR, CONJUNCTION, RELATIVE)).star
    candidate = word.can_be(THIRD) - word.can_be(PREPOSITION, COORDINATOR)
    return [
        Select(
            "first-possible-verb-of-a-clause",
            CONJUGATED,
            on=candidate,
            unless=[
                Unless(after=candidate + same_clause),
                Unless(after=START | word.among("prenominal-adjective")),
            ],
            example="le marin <lave/VERB> le pont",
        ),
        Select(
            "auxiliary-rather-than-noun",
            CONJUGATED,
            on=word.among("forms-of-auxiliary") - word.can_be(COORDINATOR),
            example="celui qui part <est/AUX> triste",
        ),
    ]


def _adjectives_before_nouns(word: Words) -> list[Rule]:
    derived = word.ending("derived", "derived-plural")
    return [
        Select(
            "usual-adjective-before-a-noun",
            ADJECTIVE,
            on=word.among("prenominal-adjective"),
            before=word.can_be(NOUN, PROPER),
            example="une <petite/ADJ> maison",
        ),
        Select(
            "adjective-before-a-derived-noun",
            ADJECTIVE,
            on=~derived,
            before=word.can_be(NOUN) & derived,
            example="une <vive/ADJ> émotion",
        ),
    ]


def _modifiers(word: Words) -> list[Rule]:
    content = word.can_be(ADJECTIVE) - word.can_be(ADVERB) - word.ending("derived")
    noun = word.can_be(NOUN, PROPER) - word.can_be(PREPOSITION, COORDINATOR)
    adjective_after_noun = noun + word.must_be(ADJECTIVE).star
    return [
        Select(
            "participle-after-a-noun",
            (PAST_PARTICIPLE, PRESENT_PARTICIPLE),
            on=content,
            after=adjective_after_noun | word.must_be(ADVERB, PUNCTUATION) | START,
            example="une lettre <envoyée/VERB> hier",
        ),
        Select(
            "adjective-after-a-noun-or-copula",
            ADJECTIVE,
            on=content,
            after=adjective_after_noun | word.must_be(ADVERB) | word.among("forms-of-auxiliary"),
            example="un ciel <nuageux/ADJ>",
        ),
    ]
