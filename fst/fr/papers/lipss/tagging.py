"""The tagging layer of `fr-lipss`: morphology, distributional rules, then one tag per word."""

import dataclasses

from fst.ambiguity import Forbid, Select, readings
from fst.fields import UPOS, Fields, user_tag
from fst.fr.papers.lipss import readings as lipss
from fst.fr.papers.lipss.distribution import disambiguated
from fst.fr.papers.lipss.guesses import guessed
from fst.fr.papers.lipss.morphology import morphology
from fst.fr.papers.lipss.projection import category_of, upos_of
from fst.fr.papers.lipss.words import Words, word_sets
from fst.fr.words import categories
from fst.rules import rules
from fst.stages import table
from fst.tiers import NULL, Tier


def tagging(fields: Fields) -> Fields:
    imposed = user_tag(fields["key"])
    analysis = morphology(fields, imposed)
    word = Words(analysis.candidates, word_sets(fields["key"]), analysis.ending)
    word = dataclasses.replace(word, classes=_in_locutions(word, fields["locution_part"]))
    word = dataclasses.replace(word, classes=disambiguated(word))
    tag = table("tag", [guessed(word)], lambda label: readings(label)[0], lipss.READINGS)
    upos = table("lipss.upos", [tag, word.sets], upos_of, UPOS)
    category = table(
        "category", [tag, word.sets, fields["shape"]], category_of, categories.CATEGORIES
    )
    return {
        "user_tag": imposed,
        "candidates": analysis.candidates,
        "source": analysis.source,
        "remaining": word.classes,
        "tag": tag,
        "upos": table(
            "upos", [upos, imposed], lambda own, user: own if user == NULL else user, UPOS
        ),
        "category": category,
    }


def _in_locutions(word: Words, part: Tier) -> Tier:
    """The pre-processor takes a locution as one function word, ahead of all the rules."""
    return rules(
        "lipss.locutions",
        [
            Select(
                "locution-is-a-preposition",
                lipss.PREPOSITION,
                on=part("last-preposition"),
                example="au milieu <des/ADP> champs",
            ),
            Select(
                "locution-is-a-conjunction",
                lipss.CONJUNCTION,
                on=part("last-conjunction"),
                example="de peur <que/SCONJ> tu tombes",
            ),
            Forbid(
                "locution-has-no-conjugated-verb",
                lipss.CONJUGATED,
                on=word.can_be(lipss.ADJECTIVE) - part(NULL),
                example="sans <doute/NOUN>",
            ),
        ],
        word.classes,
    )
