"""Homographs that turn on a plural subject, which may stand far off: couvent, convient."""

from fst.fr.phones.alphabet import SECOND, VERB, WORD
from fst.fr.phones.homographs.cues import Cues
from fst.patterns import ANY, START, Pattern
from fst.rules import Rule, Unless


def by_subject(cues: Cues) -> list[Rule]:
    return [*_not_the_verb(cues), *_third_person_plural(cues)]


def two_verbs(cues: Cues) -> list[Rule]:
    return [*_convient(cues), *_pressent(cues)]


def _plural_subject(cues: Cues) -> Pattern:
    """A clause up to here, if it starts with a plural and has no verb yet."""
    word = cues.word
    opening = START + ((ANY - word("finite")).star + word("punctuation")).optional | word("linker")
    plural = word("plural-determiner", "several", "ils") | word("numeral", "de") + word("plural")
    return opening + plural + cues.in_subject.star


def _no_plural(cues: Cues) -> Pattern:
    plural = cues.word("plural-determiner", "several", "ils", "numeral", "plural", "et", "linker")
    return START + (ANY - plural).star


def _not_the_verb(cues: Cues) -> list[Rule]:
    word, ent = cues.word, cues.family("ent")
    return [
        Rule(
            "after-preposition-or-degree",
            ent,
            WORD,
            after=word("preposition", "degree", "non", "prenominal"),
            example="Les pluies sont sans <équivalent/ekivalɑ̃>.",
        ),
        Rule(
            "after-copula",
            ent,
            WORD,
            after=word("copula") + word("adverb").star,
            example="Des résultats, il est bien <content/kɔ̃tɑ̃>.",
        ),
        Rule(
            "after-article",
            ent,
            WORD,
            after=word("le", "l'"),
            unless=[
                Unless(after=_plural_subject(cues) + word("le", "l'"), before=cues.closing),
                Unless(after=word("ils", "qui") + cues.clitics),
                Unless(after=word("plural") + word("le", "l'")),
            ],
            example="Les élus saluent le <président/pʁezidɑ̃>.",
        ),
    ]


def _third_person_plural(cues: Cues) -> list[Rule]:
    """The verb needs a plural subject. The other reading is masculine and singular."""
    word, ent, subject = cues.word, cues.family("ent"), _plural_subject(cues)
    relative = word("linker") + cues.in_subject.star + word("finite") + cues.in_subject.star
    verb_to_come = Unless(before=(cues.in_subject - word("coordinator")).star + word("finite"))
    singular = word("singular-determiner", "le", "l'")
    # An earlier homograph may be the verb, and this one the adjective of its object.
    verb_has_come = Unless(
        after=word("plural")
        + (cues.in_subject - singular).star
        + ent
        + word("preposition").optional
        + singular
        + word("noun")
    )
    object_ = (cues.determiner | cues.article) - word("partitive", "à")
    plural_start = word("plural-determiner", "several", "numeral") - word("à")
    in_predicate = cues.in_subject - word("coordinator", "adjective")
    plural_verb = (word("finite") & word("in-ent")) + in_predicate.star
    nominal = word("noun", "name", "adjective")
    return [
        Rule(
            "ils-or-qui",
            ent,
            VERB,
            after=word("ils", "qui") + cues.clitics,
            unless=Unless(after=word("preposition") + word("qui") + singular),
            example="Elles le <violent/vjɔl>.",
        ),
        Rule(
            "object-pronoun",
            ent,
            VERB,
            after=word("la-les", "nous", "vous"),
            example="Deux juges la <président/pʁezid>.",
        ),
        Rule(
            "before-de-and-infinitive",
            ent,
            WORD,
            after=word("coordinator", "punctuation"),
            before=word("de") + cues.clitics + word("infinitive"),
            example="Il suit les autres, <content/kɔ̃tɑ̃> de sortir.",
        ),
        Rule(
            "subject-without-a-verb",
            ent,
            VERB,
            after=subject + relative.optional,
            unless=[verb_to_come, verb_has_come],
            example="Les amis de mon frère <négligent/neɡliʒ> leur jardin.",
        ),
        Rule(
            "before-a-bare-noun",
            ent,
            WORD,
            before=word("noun") - word("plural"),
            example="Les liens <parent/paʁɑ̃> élève se tendent.",
        ),
        Rule(
            "after-plural",
            ent,
            VERB,
            after=word("plural") + word("adverb").optional,
            unless=Unless(after=singular + (ANY + word("de").optional).optional + word("plural")),
            example="Il dit vrai mais les chiffres <divergent/divɛʁʒ>.",
        ),
        Rule(
            "two-subjects",
            ent,
            VERB,
            after=cues.opening
            + cues.in_subject.plus
            + word("et")
            + object_.optional
            + nominal.plus,
            before=word("preposition", "à", "adverb") - word("de"),
            unless=[verb_to_come, Unless(after=word("finite") + (ANY - word("linker")).star)],
            example="Le vent et la pluie <influent/ɛ̃fly> sur la récolte.",
        ),
        Rule(
            "two-bare-subjects",
            ent,
            VERB,
            after=cues.opening + word("plural") + word("et") + nominal,
            unless=verb_to_come,
            example="Élus et public <affluent/afly>.",
        ),
        Rule(
            "subject-after-its-verb",
            ent,
            VERB,
            after=START + word("preposition", "adverb") + cues.in_subject.star,
            before=word("adverb").optional + (plural_start - word("partitive"))
            | word("de") + word("prenominal-plural"),
            unless=verb_to_come,
            example="Dans ce pré <couvent/kuv> trois oies.",
        ),
        Rule(
            "no-plural-subject",
            ent,
            WORD,
            after=_no_plural(cues) + word("noun", "adjective", "coordinator", "punctuation"),
            unless=Unless(before=plural_start),
            example="Il sort par vent <violent/vjɔlɑ̃>.",
        ),
        Rule(
            "second-verb",
            ent,
            VERB,
            after=(word("plural") | plural_verb) + word("coordinator"),
            unless=Unless(before=word("de", "partitive")),
            example="Ces gens sont pressés et <négligent/neɡliʒ> tout.",
        ),
        Rule(
            "before-an-object",
            ent,
            VERB,
            before=object_,
            unless=Unless(after=_no_plural(cues)),
            example="Paul et sa femme <ferment/fɛʁm> la boutique.",
        ),
    ]


def _convient(cues: Cues) -> list[Rule]:
    """The singular of convenir, or the plural of convier, which takes a person as its object."""
    word, convient = cues.word, cues.family("two-verbs")
    return [
        Rule(
            "they-invite",
            convient,
            SECOND,
            after=(word("ils") | word("plural") + word("qui")) + cues.clitics | word("la-les"),
            example="Ils le <convient/kɔ̃vi>.",
        ),
        Rule(
            "it-suits",
            convient,
            VERB,
            after=word("il-pronoun") + cues.clitics | word("punctuation", "lui"),
            example="Il me <convient/kɔ̃vjɛ̃>.",
        ),
        Rule(
            "invite-someone",
            convient,
            SECOND,
            before=(cues.article | cues.determiner | word("name", "several")) - word("à"),
            unless=Unless(after=_no_plural(cues)),
            example="Paul et Anne <convient/kɔ̃vi> leurs amis.",
        ),
        Rule(
            "plural-subject-invites",
            convient,
            SECOND,
            after=_plural_subject(cues) | word("et") + cues.in_subject.plus + word("vous", "nous"),
            unless=Unless(before=word("de", "suits")),
            example="Les élus vous <convient/kɔ̃vi> à la fête.",
        ),
    ]


def _pressent(cues: Cues) -> list[Rule]:
    """The singular of pressentir, or the plural of presser."""
    word, pressent = cues.word, cues.family("pressent")
    singular = (cues.determiner | cues.article | word("name")) - word(
        "plural-determiner", "several"
    )
    return [
        Rule(
            "they-press",
            pressent,
            SECOND,
            after=word("ils") + cues.clitics | word("reflexive") | _plural_subject(cues),
            example="Là se <pressent/pʁɛs> les curieux.",
        ),
        Rule(
            "one-foresees",
            pressent,
            VERB,
            after=(word("il-pronoun") | (word("noun", "name") - word("plural")) + word("qui"))
            + cues.clitics
            | (START | word("punctuation", "linker"))
            + singular
            + (cues.in_subject - word("et")).star
            | _no_plural(cues),
            example="Le marin <pressent/pʁesɑ̃> la tempête.",
        ),
        Rule(
            "foresees-that",
            pressent,
            VERB,
            before=word("que"),
            example="Il lit ces lignes et <pressent/pʁesɑ̃> que tout finit.",
        ),
    ]
