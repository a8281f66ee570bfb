"""The LIPSS rules on verb groups (sections 8.3.2.2 and 8.3.2.3)."""

from fst.ambiguity import Forbid, Select
from fst.fr.papers.lipss.readings import (
    ADVERB,
    CLITIC,
    CONJUGATED,
    CONJUNCTION,
    COORDINATOR,
    DETERMINER,
    INFINITIVE,
    NOUN,
    PERSONAL,
    PREPOSITION,
    PRESENT_PARTICIPLE,
    PUNCTUATION,
    RELATIVE,
)
from fst.fr.papers.lipss.words import Words
from fst.patterns import ANY, END, START
from fst.rules import Rule, Unless

# The forms that w words can stand before.
AFTER_W_WORDS = (*CONJUGATED, INFINITIVE, PRESENT_PARTICIPLE)


def verbs_after_w_words(word: Words) -> list[Rule]:
    w_words = word.w().star
    preposition = word.can_be(PREPOSITION)
    may_precede_personal_form = (
        word.among("speaker", "comma", "qui") | word.must_be(ADVERB) | word.can_be(COORDINATOR)
    )
    return [
        Select(
            "6-verb-before-inverted-pronoun",
            CONJUGATED,
            before=word.inverted,
            example="<garde/VERB>-le",
        ),
        Select(
            "11-verb-after-subject",
            CONJUGATED,
            after=word.w("a") + w_words,
            example="si on la <montre/VERB>",
        ),
        Select(
            "12-verb-after-object",
            AFTER_W_WORDS,
            after=word.w("b") + w_words,
            example="sans se le <rappeler/VERB>",
        ),
        Select(
            "13a-verb-after-nous-vous-lui",
            AFTER_W_WORDS,
            after=word.w("c") + w_words,
            unless=Unless(after=preposition + word.w("c") + w_words),
            example="ce tableau vous <trouble/VERB>",
        ),
        Select(
            "13b-non-finite-after-preposition-and-nous-vous-lui",
            (INFINITIVE, PRESENT_PARTICIPLE),
            after=preposition + word.w("c") + w_words,
            example="avant de vous <lever/VERB>",
        ),
        Select(
            "14-verb-after-elle",
            CONJUGATED,
            after=(~preposition | START) + word.w("d"),
            example="puis elles <dînent/VERB>",
        ),
        Select(
            "15-verb-after-ne",
            AFTER_W_WORDS,
            after=word.w("e") + w_words,
            example="personne ne la <juge/VERB>",
        ),
        Select(
            "16-no-singular-noun-after-les",
            (CLITIC, ADVERB, *AFTER_W_WORDS),
            on=~word.plural,
            after=word.among("les"),
            example="le berger les <garde/VERB>",
        ),
        Forbid(
            "19-no-first-or-second-person-without-its-subject",
            PERSONAL,
            unless=Unless(after=may_precede_personal_form + w_words),
            example="trois <sommes/NOUN>",
        ),
    ]


def w_words_before_verbs(word: Words) -> list[Rule]:
    w_words = word.w().star
    en = word.w("g")
    return [
        Select(
            "24-pronoun-before-verb",
            CLITIC,
            on=word.w("f"),
            before=word.must_be(*AFTER_W_WORDS),
            example="le facteur <les/PRON> avait",
        ),
        Select(
            "25-determiner-before-no-verb",
            DETERMINER,
            on=word.w("f"),
            unless=Unless(before=w_words + word.can_be(*AFTER_W_WORDS)),
            example="rends-moi <le/DET> stylo",
        ),
        Select(
            "26-en-after-apostrophe",
            CLITIC,
            on=en,
            after=word.among("elided-clitic"),
            example="on s'<en/PRON> doute",
        ),
        Select(
            "26-en-after-hyphen",
            CLITIC,
            on=word.among("-en"),
            example="gardez<-en/PRON>",
        ),
        Select(
            "27-en-before-verb",
            CLITIC,
            on=en,
            before=w_words + (word.must_be(*CONJUGATED) | word.can_be(INFINITIVE)),
            example="Marie <en/PRON> aura",
        ),
        Select(
            "28-en-before-no-verb",
            PREPOSITION,
            on=en,
            before=~word.can_be(*AFTER_W_WORDS) | END,
            example="partir <en/ADP> bateau",
        ),
        Select(
            "29-en-after-en",
            CLITIC,
            on=en,
            after=word.among("w(g)"),
            before=word.can_be(PRESENT_PARTICIPLE),
            example="en <en/PRON> parlant",
        ),
        Forbid(
            "33-no-pronoun-after-inversion",
            CLITIC,
            after=word.among("inverted-person"),
            unless=Unless(before=w_words + word.can_be(INFINITIVE)),
            example="vois-tu <la/DET> ferme",
        ),
    ]


def limits_of_verb_groups(word: Words) -> list[Rule]:
    """The chapter numbers these 3 and 4, like two rules on nouns."""
    same_clause = (~word.can_be(PUNCTUATION, COORDINATOR, CONJUNCTION)).star
    verb = word.must_be(*CONJUGATED)
    relative_without_comma = (~word.among("comma") | START) + word.can_be(RELATIVE)
    return [
        Forbid(
            "3bis-no-verb-before-the-verb",
            CONJUGATED,
            on=word.can_be(NOUN),
            before=same_clause + verb,
            example="le projet en <marche/NOUN> sera revu",
        ),
        Forbid(
            "4bis-no-verb-after-the-verb",
            CONJUGATED,
            on=word.can_be(NOUN),
            after=verb + same_clause,
            unless=Unless(after=relative_without_comma + ANY.star),
            example="les clés étaient en <place/NOUN>",
        ),
    ]
