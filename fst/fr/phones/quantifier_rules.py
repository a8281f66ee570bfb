"""`plus` and `tous`. Their second reading sounds the s."""

from fst.fr.phones.alphabet import SECOND, WORD
from fst.fr.phones.homograph_cues import Cues
from fst.patterns import ANY
from fst.rules import Rule, Unless


def plus_and_tous(cues: Cues) -> list[Rule]:
    return [*_plus(cues), *_tous(cues)]


def _plus(cues: Cues) -> list[Rule]:
    word, plus = cues.word, cues.family("plus")
    in_negation = ANY - word("punctuation") - word("linker") - word("pas") - plus
    negation = word("ne") + (in_negation - word("de", "en")).star + word("en").optional
    subject = word("je-tu-pronoun", "il-pronoun", "ils", "nous", "vous")
    return [
        Rule(
            "no-more",
            plus,
            WORD,
            after=word("ne") + cues.clitics + (in_negation - word("preposition", "en")).star
            | negation + word("negative-word")
            | word("ne") + in_negation.star + (word("noun", "adverb") - word("pas"))
            | word("non"),
            unless=[
                Unless(after=word("negative-word") + word("de")),
                Unless(
                    after=word("negative-word") + word("ne") + in_negation.star,
                    before=word("que") + word("lui", "moi", "toi", "vous", "il-pronoun", "name"),
                ),
            ],
            example="Il n'en veut <plus>.",
        ),
        Rule(
            "never-again", plus, WORD, before=word("negative-word"), example="<Plus> rien ne bouge."
        ),
        Rule(
            "negation-without-ne",
            plus,
            WORD,
            after=word("often-negated") & word("finite"),
            unless=Unless(before=word("que", "de")),
            example="Je sais <plus> où il est.",
        ),
        Rule(
            "none-left",
            plus,
            WORD,
            after=cues.opening,
            before=word("noun") | word("que") + word("numeral", "à"),
            example="<Plus> moyen de dormir.",
        ),
        Rule(
            "further-that-way",
            plus,
            WORD,
            before=(word("à", "en") + word("l'").optional).optional + word("direction")
            | word("à") + word("l'") + cues.family("est"),
            example="Le port est <plus> au sud.",
        ),
        Rule(
            "addition",
            plus,
            SECOND,
            after=word("numeral", "un"),
            before=word("numeral", "un"),
            example="Un <plus> un font deux.",
        ),
        Rule(
            "on-top-of",
            plus,
            SECOND,
            after=word("en"),
            before=word("de", "partitive"),
            unless=Unless(before=word("de") + word("numeral")),
            example="Il paie en <plus> de la taxe.",
        ),
        Rule(
            "more-than-a-number",
            plus,
            WORD,
            before=word("de")
            + (word("numeral", "un", "other-determiner") | word("la-les") + word("noun")),
            example="Il a <plus> de vingt ans.",
        ),
        Rule(
            "more-and-more",
            plus,
            WORD,
            before=word("en") + plus | word("et") + word("degree"),
            example="de <plus> en plus",
        ),
        Rule(
            "without-further",
            plus,
            WORD,
            after=word("sans"),
            before=cues.clitics + word("infinitive"),
            example="Il part sans <plus> attendre.",
        ),
        Rule(
            "the-most",
            plus,
            SECOND,
            after=word("le"),
            before=word("possible"),
            example="Dors le <plus> possible.",
        ),
        Rule(
            "comparative",
            plus,
            WORD,
            before=word("adjective", "adverb", "participle", "prenominal")
            | cues.family("ent", "fier"),
            example="Il est <plus> grand.",
        ),
        Rule(
            "the-more",
            plus,
            WORD,
            after=cues.opening,
            before=subject
            | (cues.article | cues.determiner)
            + word("noun", "adjective").plus
            + cues.clitics
            + word("finite"),
            example="<Plus> il dort, mieux il va.",
        ),
        Rule("more", plus, SECOND, example="Il en veut <plus>."),
    ]


def _tous(cues: Cues) -> list[Rule]:
    word, tous = cues.word, cues.family("tous")
    determiner = word("la-les", "plural-determiner") - word("partitive", "à")
    auxiliaries = (word("adverb", "avoir", "copula", "finite")).star
    feminine = word("feminine") - word("noun")
    return [
        Rule(
            "feminine-object",
            tous,
            SECOND,
            after=cues.verb,
            before=determiner
            + (word("adjective", "noun")).plus
            + (word("qui") + auxiliaries).optional
            + feminine,
            example="Ils saluent <tous> les artistes qui sont arrivées.",
        ),
        Rule(
            "all-the",
            tous,
            WORD,
            before=determiner | word("ceux"),
            example="<Tous> les chats dorment.",
        ),
        Rule(
            "all-kinds",
            tous,
            WORD,
            before=word("noun") & word("plural", "invariable"),
            unless=Unless(after=word("copula", "finite", "punctuation") + word("adverb").star),
            example="en <tous> genres",
        ),
        Rule(
            "of-all-kinds",
            tous,
            WORD,
            after=word("noun") - word("plural"),
            before=word("plural"),
            example="un spectacle <tous> publics",
        ),
        Rule("all-of-them", tous, SECOND, example="Ils viennent <tous>."),
    ]
