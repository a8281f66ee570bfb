"""Homographs that the nearest words show to be a verb or not: portions, reporter, vis, est."""

from fst.fr.phones.alphabet import VERB, WORD
from fst.fr.phones.homographs.cues import Cues
from fst.patterns import ANY, END, START
from fst.rules import Rule, Unless


def by_neighbours(cues: Cues) -> list[Rule]:
    return [
        *_any_family(cues),
        *_first_person_plural(cues),
        *_infinitives(cues),
        *_unlisted(cues),
    ]


def short_words(cues: Cues) -> list[Rule]:
    """`by_neighbours` overrules these."""
    return [*_short_verbs(cues), *_east(cues)]


def _any_family(cues: Cues) -> list[Rule]:
    word = cues.word
    finite = cues.family("ent", "tions", "je-tu", "il", "est")
    homograph = finite | cues.family("er", "fier")
    prenominal = word("prenominal", "degree").star
    return [
        Rule("inverted-subject", finite, VERB, before=word("inverted"), example="<As/a>-tu faim ?"),
        Rule(
            "after-clitic",
            homograph,
            VERB,
            after=word("ne", "reflexive", "y") + cues.clitics,
            example="Ils se <parent/paʁ> de fleurs.",
        ),
        Rule(
            "after-determiner",
            homograph - cues.family("est"),
            WORD,
            after=word("singular-determiner", "other-determiner") + prenominal,
            example="Voici un vieux <couvent/kuvɑ̃>.",
        ),
        Rule(
            "after-plural-determiner",
            cues.family("tions", "je-tu"),
            WORD,
            after=word("plural-determiner") + word("prenominal-plural").star,
            example="Prends ces <vis/vis>.",
        ),
    ]


def _first_person_plural(cues: Cues) -> list[Rule]:
    word, tions = cues.word, cues.family("tions")
    subject = word("nous") | word("et") + word("moi") | word("moi") + word("qui")
    first_verb = word("nous") + cues.clitics + (word("finite") | tions) + word("adverb").star
    return [
        Rule(
            "nous",
            tions,
            VERB,
            after=subject + word("adverb").optional + cues.clitics,
            unless=Unless(
                after=(word("preposition") - word("de", "comme")) + word("nous") + cues.article
            ),
            example="Nous les <portions/pɔʁtjɔ̃>.",
        ),
        Rule(
            "nous-and",
            tions,
            VERB,
            after=first_verb + word("et") + cues.clitics,
            example="Nous lisions et <notions/notjɔ̃> tout.",
        ),
        Rule(
            "no-nous",
            tions,
            WORD,
            after=START + (ANY - word("moi")).star,
            example="Deux <portions/pɔʁsjɔ̃> suffisent.",
        ),
    ]


def _infinitives(cues: Cues) -> list[Rule]:
    word, er, fier = cues.word, cues.family("er"), cues.family("fier")
    object_ = (cues.article | cues.determiner) - word("partitive", "à")
    infinitive_preposition = word("infinitive-preposition")
    no_pronoun_follows = (
        START | word("punctuation", "linker", "preposition") - infinitive_preposition
    ) | word("finite") - word("modal")
    return [
        Rule(
            "se-fier",
            fier,
            VERB,
            after=word("nous", "vous"),
            example="Il faut vous <fier/fje> à lui.",
        ),
        Rule("proud", fier, WORD, example="Il rentre, <fier/fjɛʁ> de lui."),
        Rule(
            "pronoun-before-infinitive",
            er,
            VERB,
            after=word("la-les", "lui", "nous", "vous")
            | (infinitive_preposition & word("de", "à")) + word("le"),
            example="Il reste à le <poster/pɔste>.",
        ),
        Rule("kosher", er, WORD, after=word("kosher"), example="un restaurant <cacher/kaʃɛʁ>"),
        Rule(
            "after-modal",
            er,
            VERB,
            after=word("modal") + word("adverb", "inverted").star + cues.clitics,
            unless=Unless(after=word("le"), before=word("adjective", "name")),
            example="Elle doit le <supporter/sypɔʁte>.",
        ),
        Rule(
            "noun-after-article",
            er,
            WORD,
            after=no_pronoun_follows + word("le", "l'")
            | word("prenominal", "numeral")
            | cues.opening + word("adjective"),
            example="Il parle avec le <manager/manadʒɛʁ>.",
        ),
        Rule(
            "verb-with-object",
            er,
            VERB,
            before=object_,
            example="<Poster/pɔste> une lettre coûte cher.",
        ),
        Rule(
            "noun-after-copula",
            er,
            WORD,
            after=word("copula") + word("adverb").star
            | word("preposition") - infinitive_preposition - word("de")
            | word("noun") + word("en")
            | word("en") + word("tant") + word("que"),
            example="Il est <reporter/ʁəpɔʁtɛʁ> au Mali.",
        ),
        Rule(
            "noun-in-apposition",
            er,
            WORD,
            after=word("name") + word("punctuation"),
            before=word("de", "partitive", "à", "adjective"),
            example="Voici Paul, <supporter/sypɔʁtɛʁ> du club.",
        ),
        Rule(
            "noun-of-a-noun",
            er,
            WORD,
            after=(word("noun") - word("governs-infinitive")) + word("de"),
            before=cues.closing | word("adjective", "finite", "linker", "coordinator", "à", "de"),
            example="Il aime son métier de <reporter/ʁəpɔʁtɛʁ>.",
        ),
        Rule(
            "infinitive-after-preposition",
            er,
            VERB,
            after=infinitive_preposition - word("de")
            | (cues.verb | word("adjective")) + word("de"),
            example="Il apprend à <boxer/bɔkse>.",
        ),
    ]


def _short_verbs(cues: Cues) -> list[Rule]:
    word, je_tu, il = cues.word, cues.family("je-tu"), cues.family("il")
    clause = word("finite") + (cues.in_subject - word("coordinator")).star
    return [
        Rule(
            "je-tu",
            je_tu,
            VERB,
            after=(word("je-tu-pronoun") | word("moi", "toi") + word("qui")) + cues.clitics,
            example="Je la <sens/sɑ̃>.",
        ),
        Rule(
            "il",
            il,
            VERB,
            after=word("il-pronoun", "qui") + cues.clitics,
            example="On le <but/by>.",
        ),
        Rule("imperative", je_tu, VERB, before=word("inverted-object"), example="<Lis/li>-le."),
        Rule(
            "participle",
            je_tu,
            VERB,
            after=word("avoir") + word("adverb").star,
            unless=Unless(before=word("adjective", "de")),
            example="Il les a <bus/by>.",
        ),
        Rule(
            "vis-à-vis",
            je_tu,
            VERB,
            after=je_tu + word("à"),
            before=cues.closing | word("de", "partitive"),
            example="Il est franc vis à <vis/vi> de nous.",
        ),
        Rule(
            "next-verb-of-il",
            il,
            VERB,
            after=clause + word("punctuation", "coordinator") + cues.article,
            before=cues.closing | word("adverb"),
            example="Il ouvrit le billet, le <lut/ly>, et sortit.",
        ),
        Rule(
            "next-verb-of-je",
            je_tu,
            VERB,
            after=word("je-tu-pronoun") + cues.clitics + clause + word("coordinator"),
            unless=Unless(after=(cues.verb | word("preposition", "en")) + word("noun") + ANY),
            example="Je levai le verre et <bus/by> à sa santé.",
        ),
        Rule(
            "short-noun-in-a-list",
            je_tu,
            WORD,
            after=(cues.verb | word("preposition", "en")) + word("noun") + word("coordinator"),
            before=cues.closing | word("adjective", "de", "finite"),
            example="Il vend clous et <vis/vis>.",
        ),
        Rule(
            "short-noun",
            je_tu | il,
            WORD,
            after=word("preposition", "en", "numeral", "several")
            | (cues.opening | word("preposition") | cues.verb | clause) + cues.article,
            example="Il vient en <bus/bys>.",
        ),
        Rule(
            "short-noun-in-a-title",
            je_tu | il,
            WORD,
            after=START,
            before=word("de", "à", "et", "noun", "adjective"),
            example="<Sens/sɑ̃s> de la visite",
        ),
        Rule(
            "short-verb-with-object",
            il,
            VERB,
            after=word("name", "coordinator"),
            before=cues.determiner | cues.article | word("adverb"),
            example="Il prit le verre et <but/by> une gorgée.",
        ),
    ]


def _east(cues: Cues) -> list[Rule]:
    word, est = cues.word, cues.family("est")
    noun_group = (cues.article | cues.determiner) - word("partitive", "à")
    return [
        Rule(
            "subject-before-est",
            est,
            VERB,
            after=word("il-pronoun", "qui") + cues.clitics,
            example="Il l'<est/ɛ> encore.",
        ),
        Rule(
            "as-is",
            est,
            VERB,
            after=word("que", "comme") + word("l'"),
            before=noun_group | word("ceux"),
            example="Il est grand comme l'<est/ɛ> son père.",
        ),
        Rule(
            "the-east",
            est,
            WORD,
            after=word("de") | (cues.opening | word("preposition") | cues.verb) + word("l'"),
            example="Il va vers l'<est/ɛst>.",
        ),
        Rule(
            "east-and-west",
            est,
            WORD,
            before=word("et").optional + word("west"),
            example="l'axe <est/ɛst> ouest",
        ),
        Rule(
            "east-alone",
            est,
            WORD,
            after=START | word("punctuation"),
            before=cues.closing,
            unless=Unless(before=word("punctuation") + ANY),
            example="Orientation : <est/ɛst>.",
        ),
        Rule(
            "east-side",
            est,
            WORD,
            after=word("oriented"),
            before=cues.closing
            | word("partitive", "et", "ne", "reflexive")
            | word("de") + (noun_group | word("name"))
            | word("adjective").optional + word("finite"),
            unless=Unless(
                after=START + noun_group + word("oriented"),
                before=word("de") + (ANY - word("finite")).star + END,
            ),
            example="La rive <est/ɛst> du lac gèle.",
        ),
        Rule(
            "on-the-east-side",
            est,
            WORD,
            after=word("finite") + (cues.in_subject - word("coordinator")).star + word("oriented"),
            unless=Unless(before=word("adverb").star + word("participle", "adjective")),
            example="Il longe la côte <est/ɛst> en train.",
        ),
    ]


def _unlisted(cues: Cues) -> list[Rule]:
    """Words in -ent and -tions of which the word lists have only the other reading."""
    word = cues.word
    return [
        Rule(
            "new-verb-in-ent",
            word("in-ent"),
            VERB,
            after=word("ils") + cues.clitics,
            unless=Unless(after=word("preposition") + word("ils")),
            example="Ils <torrent/tɔʁ> fort.",
        ),
        Rule(
            "new-verb-in-tions",
            word("in-tions"),
            VERB,
            after=word("nous") + cues.clitics,
            unless=Unless(after=ANY + word("nous") + cues.article),
            example="Nous <lotions/lotjɔ̃> le terrain.",
        ),
        Rule(
            "new-noun",
            word("in-ent", "in-tions"),
            WORD,
            after=word("singular-determiner", "partitive", "possessive"),
            example="On craint des <incitions/ɛ̃sisjɔ̃>.",
        ),
    ]
