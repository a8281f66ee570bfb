"""The LIPSS rules on single words (section 8.3.2.5)."""

from fst.ambiguity import Forbid, Select
from fst.fr.papers.lipss.readings import (
    ADJECTIVE,
    ADVERB,
    CONJUGATED,
    DETERMINER,
    IMPERATIVE,
    INFINITIVE,
    NOUN,
    PREPOSITION,
    PUNCTUATION,
    VERB,
)
from fst.fr.papers.lipss.words import Words
from fst.rules import Rule, Unless


def single_words(word: Words) -> list[Rule]:
    plural_adjective, plural_noun = (word.can_be(each) & word.plural for each in (ADJECTIVE, NOUN))
    return [
        Forbid(
            "10-imperative-in-es-needs-en-or-y",
            IMPERATIVE,
            on=word.ending("es"),
            unless=Unless(before=word.among("inverted-adverbial")),
            example="deux <branches/NOUN>",
        ),
        # The chapter says to reject the verb here, but its example needs it kept.
        Select(
            "18-verb-after-qui",
            (*CONJUGATED, INFINITIVE),
            after=~word.can_be(PUNCTUATION, PREPOSITION) + word.among("qui") + word.w().star,
            example="celui qui la <porte/VERB>",
        ),
        Select(
            "20-infinitive-after-modal",
            INFINITIVE,
            after=word.among("forms-of-modal") & word.can_be(*VERB),
            example="Paul doit <déjeuner/VERB>",
        ),
        Select(
            "22-adjective-or-adverb-after-très",
            (ADJECTIVE, ADVERB),
            after=word.among("très"),
            example="très <calme/ADJ>",
        ),
        Select(
            "23-preposition-before-stressed-pronoun",
            PREPOSITION,
            before=word.among("after-preposition"),
            example="une querelle <entre/ADP> eux",
        ),
        Forbid(
            "34-de-is-a-determiner-only-before-plurals",
            DETERMINER,
            on=word.among("de"),
            unless=Unless(before=plural_adjective + plural_noun),
            example="un verre <de/ADP> lait",
        ),
    ]
