"""`plus` and `tous`. Their second reading sounds the s."""

from fst.fr.phones.alphabet import SECOND, WORD
from fst.fr.phones.homographs.cues import Cues
from fst.patterns import ANY
from fst.rules import Rule, Unless

MUTE_S, SOUNDED_S = WORD, SECOND


def plus_and_tous(cues: Cues) -> list[Rule]:
    return [*_negative_plus(cues), *_positive_plus(cues), *_tous(cues)]


def _negative_plus(cues: Cues) -> list[Rule]:
    word, plus = cues.word, cues.family("plus")
    ne, negative_word = word("ne"), word("negative-word")
    in_negation = ANY - word("punctuation", "linker", "pas") - plus
    negated_verb = ne + cues.clitics + (in_negation - word("preposition", "en")).star
    negated_phrase = ne + in_negation.star + (word("noun", "adverb") - word("pas"))
    negation = ne + (in_negation - word("de", "en")).star + word("en").optional
    negative_subject = negative_word + ne + in_negation.star
    than_someone = word("que") + word("lui", "moi", "toi", "vous", "il-pronoun", "name")
    only_so_much = word("que") + word("numeral", "à")
    return [
        Rule(
            "no-more",
            plus,
            MUTE_S,
            after=negated_verb | negated_phrase | (negation + negative_word) | word("non"),
            unless=[
                Unless(after=negative_word + word("de")),
                Unless(after=negative_subject, before=than_someone),
            ],
            example="Il n'en veut <plus/ply>.",
        ),
        Rule("never-again", plus, MUTE_S, before=negative_word, example="<Plus/ply> rien."),
        Rule(
            "negation-without-ne",
            plus,
            MUTE_S,
            after=word("often-negated") & word("finite"),
            unless=Unless(before=word("que", "de")),
            example="Je sais <plus/ply> où il est.",
        ),
        Rule(
            "none-left",
            plus,
            MUTE_S,
            after=cues.opening,
            before=word("noun") | only_so_much,
            example="<Plus/ply> moyen de dormir.",
        ),
    ]


def _positive_plus(cues: Cues) -> list[Rule]:
    word, plus, de = cues.word, cues.family("plus"), cues.word("de")
    number = word("numeral", "un")
    quantity = number | word("other-determiner") | (word("la-les") + word("noun"))
    towards = word("à", "en") + word("l'").optional
    direction = towards.optional + word("direction")
    eastwards = word("à") + word("l'") + cues.family("est")
    gradable = word("adjective", "adverb", "participle", "prenominal") | cues.family("ent", "fier")
    pronoun = word("je-tu-pronoun", "il-pronoun", "ils", "nous", "vous")
    noun_group = (cues.article | cues.determiner) + word("noun", "adjective").plus
    clause = pronoun | (noun_group + cues.clitics + word("finite"))
    return [
        Rule(
            "further-that-way",
            plus,
            MUTE_S,
            before=direction | eastwards,
            example="Le port est <plus/ply> au sud.",
        ),
        Rule("addition", plus, SOUNDED_S, after=number, before=number, example="un <plus/plys> un"),
        Rule(
            "on-top-of",
            plus,
            SOUNDED_S,
            after=word("en"),
            before=de | word("partitive"),
            unless=Unless(before=de + word("numeral")),
            example="Il paie en <plus/plys> de la taxe.",
        ),
        Rule("more-than", plus, MUTE_S, before=de + quantity, example="Il a <plus/ply> de dix ans"),
        Rule(
            "more-and-more",
            plus,
            MUTE_S,
            before=(word("en") + plus) | (word("et") + word("degree")),
            example="de <plus/ply> en plus",
        ),
        Rule(
            "without-further",
            plus,
            MUTE_S,
            after=word("sans"),
            before=cues.clitics + word("infinitive"),
            example="Il part sans <plus/ply> attendre.",
        ),
        Rule(
            "the-most",
            plus,
            SOUNDED_S,
            after=word("le"),
            before=word("possible"),
            example="Dors le <plus/plys> possible.",
        ),
        Rule("comparative", plus, MUTE_S, before=gradable, example="Il est <plus/ply> grand."),
        Rule(
            "the-more",
            plus,
            MUTE_S,
            after=cues.opening,
            before=clause,
            example="<Plus/ply> il dort, mieux il va.",
        ),
        Rule("more", plus, SOUNDED_S, example="Il en veut <plus/plys>."),
    ]


def _tous(cues: Cues) -> list[Rule]:
    word, tous = cues.word, cues.family("tous")
    determiner = word("la-les", "plural-determiner") - word("partitive", "à")
    noun_group = determiner + word("adjective", "noun").plus
    who_are = word("qui") + word("adverb", "avoir", "copula", "finite").star
    feminine_attribute = word("feminine") - word("noun")
    verb_or_pause = word("copula", "finite", "punctuation") + word("adverb").star
    return [
        Rule(
            "feminine-object",
            tous,
            SOUNDED_S,
            after=cues.verb,
            before=noun_group + who_are.optional + feminine_attribute,
            example="Ils saluent <tous/tus> les artistes qui sont arrivées.",
        ),
        Rule(
            "all-the", tous, MUTE_S, before=determiner | word("ceux"), example="<tous/tu> les ans"
        ),
        Rule(
            "all-kinds",
            tous,
            MUTE_S,
            before=word("noun") & word("plural", "invariable"),
            unless=Unless(after=verb_or_pause),
            example="en <tous/tu> genres",
        ),
        Rule(
            "of-all-kinds",
            tous,
            MUTE_S,
            after=word("noun") - word("plural"),
            before=word("plural"),
            example="un spectacle <tous/tu> publics",
        ),
        Rule("all-of-them", tous, SOUNDED_S, example="Ils viennent <tous/tus>."),
    ]
