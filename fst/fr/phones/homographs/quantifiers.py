"""`plus` and `tous`, whose s is sounded or not by rules of grammar."""

from fst.fr.phones.alphabet import SECOND, WORD
from fst.fr.phones.homographs.cues import Cues
from fst.patterns import ANY
from fst.rules import Rule, Unless

MUTE_S, SOUNDED_S = WORD, SECOND


def plus_and_tous(cues: Cues) -> list[Rule]:
    return [*_added_plus(cues), *_negative_plus(cues), *_compared_plus(cues), *_tous(cues)]


def _added_plus(cues: Cues) -> list[Rule]:
    word, tagged, plus = cues.word, cues.tagged, cues.word("plus")
    numeral, adjective = tagged("NUM"), tagged("ADJ VERB.pp")
    number = numeral | word("un", "une")
    more_and_more = word("en") + plus
    return [
        Rule("more-and-more", plus, MUTE_S, before=more_and_more, example="de <plus/ply> en plus"),
        Rule("addition", plus, SOUNDED_S, after=number, before=number, example="un <plus/plys> un"),
        Rule(
            "an-advantage",
            plus,
            SOUNDED_S,
            after=word("un") + tagged("ADJ").star,
            unless=Unless(
                before=tagged("ADJ:before") | (adjective + (tagged("NOUN") | word("que")))
            ),
            example="Le garage est un <plus/plys> appréciable.",
        ),
        Rule(
            "besides",
            plus,
            SOUNDED_S,
            after=word("en") | (cues.opening + word("de")),
            unless=[
                Unless(before=tagged("ADJ") | (word("de") + numeral)),
                Unless(after=plus + word("en"), before=adjective | tagged("ADV")),
                Unless(after=word("de"), before=tagged("ADV") + cues.closing),
                Unless(after=word("ne") + word("en")),
            ],
            example="En <plus/plys> personne ne vient.",
        ),
        Rule(
            "and-over",
            plus,
            SOUNDED_S,
            after=numeral + tagged("NOUN SYM").optional + word("et"),
            unless=Unless(before=tagged("ADJ ADV") | word("de")),
            example="les gens de 75 ans et <plus/plys> traités ici",
        ),
    ]


def _negative_plus(cues: Cues) -> list[Rule]:
    word, tagged, plus = cues.word, cues.tagged, cues.word("plus")
    ne, negative_word = word("ne"), word("negative-word")
    in_negation = ANY - cues.pause - cues.linker - word("pas") - plus
    negated_verb = ne + cues.clitics + (in_negation - tagged("ADP")).star
    negated_phrase = ne + in_negation.star + (tagged("NOUN ADV") - word("pas"))
    negative_subject = negative_word + ne + in_negation.star
    than_someone = word("que") + tagged("PRON.stress PRON.subj PROPN")
    at_all = word("du") + word("tout")
    only_so_much = word("que") + (tagged("NUM") | word("à"))
    return [
        Rule(
            "no-more",
            plus,
            MUTE_S,
            after=negated_verb | negated_phrase | word("non", "negative-word"),
            unless=[
                Unless(after=word("le")),
                Unless(after=negative_subject, before=than_someone),
            ],
            example="Il n'en veut <plus/ply>.",
        ),
        Rule("never-again", plus, MUTE_S, before=negative_word | at_all, example="<Plus/ply> rien"),
        Rule(
            "negation-without-ne",
            plus,
            MUTE_S,
            after=word("often-negated") & cues.finite,
            unless=[
                Unless(before=word("que", "de")),
                Unless(after=word("en") + ANY, before=tagged("ADP")),
            ],
            example="Je sais <plus/ply> où il est.",
        ),
        Rule(
            "none-left",
            plus,
            MUTE_S,
            after=cues.opening,
            before=tagged("NOUN") | only_so_much,
            example="<Plus/ply> besoin de sortir.",
        ),
        Rule(
            "without-further",
            plus,
            MUTE_S,
            after=word("sans"),
            before=cues.clitics + tagged("VERB.inf AUX.inf"),
            example="Il part sans <plus/ply> attendre.",
        ),
    ]


def _compared_plus(cues: Cues) -> list[Rule]:
    word, tagged, plus = cues.word, cues.tagged, cues.word("plus")
    share = (word("de") + word("article") | word("du")) + word("share")
    quantity = word("de") + (tagged("NUM") | word("un", "une"))
    direction = (word("à", "en") + word("article").optional) + word("direction")
    manner = (word("en") + tagged("NOUN")) | (tagged("NOUN") - cues.inflected("p"))
    noun_group = (tagged("DET") + tagged("NOUN ADJ").plus) | tagged("PROPN PRON").plus
    clause = tagged("PRON.subj") | (noun_group + cues.clitics + cues.finite)
    return [
        Rule(
            "more-than",
            plus,
            MUTE_S,
            before=quantity | share,
            example="Il a <plus/ply> de dix ans.",
        ),
        Rule(
            "more-or-less",
            plus,
            MUTE_S,
            before=word("et", "ni") + word("moins"),
            example="ni <plus/ply> ni moins",
        ),
        Rule(
            "the-most",
            plus,
            SOUNDED_S,
            after=word("le"),
            before=word("possible"),
            example="Dors le <plus/plys> possible.",
        ),
        Rule(
            "comparative",
            plus,
            MUTE_S,
            before=tagged("ADJ ADV VERB.pp VERB.ger") | direction | manner,
            unless=Unless(after=word("de"), before=word("en")),
            example="Il est <plus/ply> grand.",
        ),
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
    word, tagged, tous = cues.word, cues.tagged, cues.word("tous")
    determiner = word("plural-determiner")
    plural_verb = (cues.finite & cues.inflected("p")) + tagged("ADV PRON.subj:inverted").star
    feminine_noun = tagged("NOUN") & cues.inflected("f")
    who_are = tagged("PRON.rel") + tagged("ADV AUX VERB:être VERB:avoir").plus
    women_who = tagged("ADJ NOUN").plus + who_are + cues.inflected("f")
    plural_noun = tagged("NOUN") - cues.inflected("s")
    attribute_place = (tagged("AUX VERB:être VERB:copula") | cues.pause) + tagged("ADV").star
    return [
        Rule(
            "all-have-the",
            tous,
            SOUNDED_S,
            after=plural_verb,
            before=determiner + (feminine_noun | women_who | word("alike")),
            example="Ils ont <tous/tus> les mains sales.",
        ),
        Rule(
            "all-do-them",
            tous,
            SOUNDED_S,
            before=word("article") + tagged("VERB.fin VERB.inf AUX.fin"),
            example="Il faut <tous/tus> les prévenir.",
        ),
        Rule("all-the", tous, MUTE_S, before=determiner, example="<tous/tu> les ans"),
        Rule(
            "both",
            tous,
            MUTE_S,
            before=word("even"),
            unless=Unless(after=tagged("VERB:avoir"), before=ANY + tagged("NOUN")),
            example="Ils rient <tous/tu> deux.",
        ),
        Rule(
            "all-kinds",
            tous,
            MUTE_S,
            before=plural_noun,
            unless=Unless(after=attribute_place | plural_verb),
            example="en <tous/tu> genres",
        ),
        Rule(
            "of-all-kinds",
            tous,
            MUTE_S,
            after=(tagged("NOUN") - cues.inflected("p")) | word("en"),
            before=tagged("ADJ") & cues.inflected("p"),
            example="un spectacle <tous/tu> publics",
        ),
        Rule("all-of-them", tous, SOUNDED_S, example="Ils viennent <tous/tus>."),
    ]
