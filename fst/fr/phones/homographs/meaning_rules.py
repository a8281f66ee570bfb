"""Homographs of one category, told apart by number or by the words around them."""

from fst.fr.phones.alphabet import SECOND, WORD
from fst.fr.phones.homographs.cues import Cues
from fst.patterns import ANY
from fst.rules import Rule, Unless


def by_meaning(cues: Cues) -> list[Rule]:
    word, family, topic = cues.word, cues.family, cues.topic
    fils, os = family("fils"), family("os")
    singular = word("singular-determiner", "le", "l'") + word("prenominal").star
    plural = word("plural-determiner", "several", "numeral")
    owner = word("de") + (cues.determiner | cues.article) | word("partitive")
    of_a_person = owner + word("prenominal").optional + cues.topic_word("kin")
    return [
        Rule("one-son", fils, WORD, after=singular, example="Son <fils/fis> coud de la soie."),
        Rule(
            "sons-of",
            fils,
            WORD,
            before=word("de", "partitive").optional + word("name") | of_a_person,
            example="Les <fils/fis> de Paul vendent de la laine.",
        ),
        Rule(
            "and-sons",
            fils,
            WORD,
            after=word("name") + word("et"),
            example="Roy et <fils/fis>, laine.",
        ),
        Rule(
            "threads-of",
            fils,
            SECOND,
            before=word("de", "en").optional + cues.topic_word("thread"),
            example="Mon père vend des <fils/fil> de fer.",
        ),
        Rule(
            "somebody-s-sons",
            fils,
            WORD,
            after=cues.opening + word("possessive") + word("numeral").optional,
            unless=Unless(before=ANY + ANY.optional + cues.topic_word("thread")),
            example="Mes deux <fils/fis> vendent de la laine.",
        ),
        Rule(
            "threads",
            fils & topic("thread") - topic("kin"),
            SECOND,
            after=ANY - word("punctuation", "name"),
            example="Il faut brancher les deux <fils/fil>.",
        ),
        Rule(
            "nobody-s-sons",
            fils - topic("kin"),
            SECOND,
            after=word("la-les", "sans") | word("plural-determiner") - word("possessive"),
            unless=Unless(before=word("de") + (cues.determiner - word("partitive"))),
            example="Des oiseaux sont sur les <fils/fil>.",
        ),
        Rule("one-bone", os, WORD, after=singular, example="Voici un <os/ɔs>."),
        Rule(
            "bones",
            os,
            SECOND,
            after=plural + word("prenominal-plural").star
            | word("de") + word("prenominal-plural").optional,
            unless=Unless(after=word("bone-phrase") + word("et") + word("de")),
            example="Il a mal aux <os/o>.",
        ),
        Rule(
            "jet-of",
            family("jet"),
            WORD,
            before=word("de") + cues.topic_word("throw"),
            example="Un <jet/ʒɛ> d'eau salue l'avion.",
        ),
        Rule(
            "aircraft",
            family("jet") & topic("aircraft"),
            SECOND,
            example="Le pilote pose son <jet/dʒɛt>.",
        ),
        Rule(
            "an-advert",
            family("pub"),
            WORD,
            after=word("other-determiner", "la-les") - word("several"),
            example="Il voit une <pub/pyb> de bière.",
        ),
        Rule(
            "a-tavern",
            family("pub"),
            SECOND,
            after=word("singular-determiner", "le"),
            example="Il entre dans un <pub/pœb>.",
        ),
        Rule(
            "taverns",
            family("pub") & topic("tavern") - topic("advert"),
            SECOND,
            example="Il aime les <pubs/pœb> de Dublin.",
        ),
        Rule(
            "online",
            family("chat") & topic("online"),
            SECOND,
            example="Posez la question sur le <chat/tʃat> du forum.",
        ),
        Rule(
            "drink",
            family("punch") & topic("drink"),
            SECOND,
            example="Il sert un <punch/pɔ̃ʃ> au rhum.",
        ),
        Rule(
            "dip-in-the-road",
            family("cassis") & topic("road"),
            SECOND,
            example="Un <cassis/kasi> coupe la route.",
        ),
        Rule(
            "snare",
            family("lacs") & topic("snare"),
            SECOND,
            example="Le braconnier pose ses <lacs/la>.",
        ),
        Rule(
            "loud",
            family("forte") & topic("music"),
            SECOND,
            after=word("singular-determiner", "le") | cues.topic_word("music"),
            example="Jouez mezzo <forte/fɔʁte>.",
        ),
        Rule("inverted-ce", word("inverted-schwa"), SECOND, example="Est<-ce/s> loin ?"),
    ]
