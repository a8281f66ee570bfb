"""Homographs of which one reading is a verb: couvent, portions, reporter, vis, est."""

from fst.fr.phones.alphabet import SECOND, VERB, WORD
from fst.fr.phones.homograph_cues import Cues
from fst.patterns import ANY, END, START
from fst.rules import Rule, Unless


def by_subject(cues: Cues) -> list[Rule]:
    """The verbs that may stand far from their subject."""
    return [*_third_person_plural(cues), *_two_verbs(cues)]


def by_neighbours(cues: Cues) -> list[Rule]:
    return [
        *_any_family(cues),
        *_first_person_plural(cues),
        *_infinitives(cues),
        *_short_verbs(cues),
        *_east(cues),
    ]


def _any_family(cues: Cues) -> list[Rule]:
    word = cues.word
    finite = cues.family("ent", "tions", "je-tu", "il", "est")
    homograph = finite | cues.family("er", "fier")
    prenominal = word("prenominal", "degree").star
    return [
        Rule("inverted-subject", finite, VERB, before=word("inverted"), example="<As>-tu faim ?"),
        Rule(
            "after-clitic",
            homograph,
            VERB,
            after=word("ne", "reflexive", "y") + cues.clitics,
            example="Ils se <parent> de fleurs.",
        ),
        Rule(
            "after-determiner",
            homograph - cues.family("est"),
            WORD,
            after=cues.determiner + prenominal,
            unless=Unless(after=word("plural-determiner") + prenominal),
            example="Voici un vieux <couvent>.",
        ),
        Rule(
            "after-plural-determiner",
            cues.family("tions", "je-tu"),
            WORD,
            after=word("plural-determiner"),
            example="Prends ces <vis>.",
        ),
    ]


def _third_person_plural(cues: Cues) -> list[Rule]:
    """The verb needs a plural subject. The other reading is masculine and singular."""
    word, ent = cues.word, cues.family("ent")
    plural = word("plural-determiner", "several", "ils", "numeral")
    plural_word = plural | word("plural")
    subject = cues.opening + word("de").optional + plural + cues.in_subject.star
    other_verb = (cues.in_subject - word("et")).star + word("finite")
    return [
        Rule("ils", ent, VERB, after=word("ils") + cues.clitics, example="Elles le <violent>."),
        Rule(
            "object-pronoun",
            ent,
            VERB,
            after=word("la-les", "nous", "vous"),
            example="Deux juges la <président>.",
        ),
        Rule("qui", ent, VERB, after=word("qui") + cues.clitics, example="ceux qui le <content>"),
        Rule(
            "after-preposition-or-degree",
            ent,
            WORD,
            after=word("preposition", "degree", "non", "prenominal"),
            example="Les pluies sont sans <équivalent>.",
        ),
        Rule(
            "after-copula",
            ent,
            WORD,
            after=word("copula") + word("adverb").star,
            example="Des résultats, il est bien <content>.",
        ),
        Rule(
            "after-article",
            ent,
            WORD,
            after=word("le", "l'"),
            unless=Unless(after=subject + word("plural") + word("le", "l'")),
            example="Les élus saluent le <président>.",
        ),
        Rule(
            "subject-without-a-verb",
            ent,
            VERB,
            after=subject,
            unless=Unless(before=other_verb),
            example="Les amis de mon frère <négligent> leur jardin.",
        ),
        Rule(
            "after-plural",
            ent,
            VERB,
            after=word("plural"),
            unless=Unless(
                after=word("singular-determiner", "le", "l'") + (ANY + word("de")).optional + ANY
            ),
            example="Dans ce pays les avis <divergent>.",
        ),
        Rule(
            "no-plural-subject",
            ent,
            WORD,
            after=START
            + (ANY - plural_word - word("et", "que") - word("linker")).star
            + (word("noun", "adjective")),
            example="Il pleut par vent <violent>.",
        ),
    ]


def _first_person_plural(cues: Cues) -> list[Rule]:
    word, tions = cues.word, cues.family("tions")
    subject = word("nous") | word("et") + word("moi") | word("moi") + word("qui")
    return [
        Rule("nous", tions, VERB, after=subject + cues.clitics, example="Nous les <portions>."),
        Rule(
            "nous-and",
            tions,
            VERB,
            after=word("nous")
            + cues.clitics
            + word("finite")
            + word("adverb").star
            + word("et")
            + cues.clitics,
            example="Nous lisions et <notions> tout.",
        ),
        Rule(
            "no-nous",
            tions,
            WORD,
            after=START + (ANY - word("moi")).star,
            example="Deux <portions> suffisent.",
        ),
    ]


def _two_verbs(cues: Cues) -> list[Rule]:
    """`convient` and `pressent` are the singular of one verb and the plural of another."""
    word, both = cues.word, cues.family("two-verbs", "pressent")
    convient, pressent = cues.family("two-verbs"), cues.family("pressent")
    plural = word("plural-determiner", "several")
    singular = (
        word("singular-determiner", "other-determiner") | cues.article - plural | word("name")
    )
    return [
        Rule(
            "two-verbs-ils",
            both,
            SECOND,
            after=word("ils") + cues.clitics,
            example="Ils le <convient>.",
        ),
        Rule(
            "two-verbs-il",
            both,
            WORD,
            after=word("il-pronoun") + cues.clitics,
            example="Il le <pressent>.",
        ),
        Rule(
            "invite-someone",
            convient,
            SECOND,
            before=(cues.article | cues.determiner) - word("à"),
            unless=Unless(after=word("lui", "le")),
            example="Paul et Anne <convient> leurs amis.",
        ),
        Rule(
            "plural-subject-invites",
            convient,
            SECOND,
            after=cues.opening + plural + cues.in_subject.star
            | word("et") + cues.in_subject.plus + word("vous", "nous"),
            unless=Unless(before=word("de", "suits")),
            example="Les élus vous <convient> à la fête.",
        ),
        Rule(
            "singular-subject-foresees",
            pressent,
            WORD,
            after=cues.opening + singular + (cues.in_subject - word("et")).star,
            unless=Unless(after=word("reflexive")),
            example="Le marin <pressent> la tempête.",
        ),
        Rule(
            "foresees-that",
            pressent,
            WORD,
            before=word("que"),
            example="Chacun <pressent> que non.",
        ),
    ]


def _infinitives(cues: Cues) -> list[Rule]:
    word, er, fier = cues.word, cues.family("er"), cues.family("fier")
    return [
        Rule(
            "se-fier", fier, VERB, after=word("nous", "vous"), example="Il faut vous <fier> à lui."
        ),
        Rule("proud", fier, WORD, example="Il rentre, <fier> de lui."),
        Rule(
            "pronoun-before-infinitive",
            er,
            VERB,
            after=word("la-les", "lui", "nous", "vous")
            | word("infinitive-preposition") + word("le"),
            example="Il reste à le <poster>.",
        ),
        Rule("kosher", er, WORD, after=word("kosher"), example="un restaurant <cacher>"),
        Rule(
            "after-modal",
            er,
            VERB,
            after=word("modal") + (word("adverb", "inverted")).star + cues.clitics,
            example="Elle doit le <supporter>.",
        ),
        Rule(
            "noun-after-article",
            er,
            WORD,
            after=(cues.opening | word("preposition") - word("infinitive-preposition"))
            + word("le", "l'")
            + word("prenominal").star,
            example="Il parle avec le <manager>.",
        ),
        Rule(
            "noun-after-copula",
            er,
            WORD,
            after=word("copula") + word("adverb").star,
            unless=Unless(before=cues.article | cues.determiner - word("partitive", "à")),
            example="Il est <reporter> au Mali.",
        ),
    ]


def _short_verbs(cues: Cues) -> list[Rule]:
    word, je_tu, il = cues.word, cues.family("je-tu"), cues.family("il")
    return [
        Rule(
            "je-tu",
            je_tu,
            VERB,
            after=word("je-tu-pronoun", "qui") + cues.clitics,
            example="Je la <sens>.",
        ),
        Rule(
            "il", il, VERB, after=word("il-pronoun", "qui") + cues.clitics, example="On le <but>."
        ),
        Rule("imperative", je_tu, VERB, before=word("inverted-object"), example="<Lis>-le."),
        Rule(
            "participle",
            je_tu,
            VERB,
            after=word("avoir") + word("pas").optional,
            example="Il les a <bus>.",
        ),
        Rule(
            "short-noun",
            je_tu | il,
            WORD,
            after=word("preposition", "en")
            | (cues.opening | word("preposition") | cues.verb) + cues.article
            | word("numeral"),
            example="Il vient en <bus>.",
        ),
    ]


def _east(cues: Cues) -> list[Rule]:
    word, est = cues.word, cues.family("est")
    return [
        Rule(
            "subject-before-est",
            est,
            VERB,
            after=word("il-pronoun", "qui") + cues.clitics,
            example="Il l'<est> encore.",
        ),
        Rule(
            "the-east",
            est,
            WORD,
            after=word("de") | (cues.opening | word("preposition") | cues.verb) + word("l'"),
            example="Il va vers l'<est>.",
        ),
        Rule(
            "east-side",
            est,
            WORD,
            after=word("oriented"),
            before=END
            | word("punctuation", "finite", "partitive", "et", "ne", "reflexive")
            | word("de") + (cues.article | word("name") | cues.determiner),
            example="La rive <est> du lac gèle.",
        ),
        Rule(
            "on-the-east-side",
            est,
            WORD,
            after=word("finite") + cues.in_subject.star + word("oriented"),
            unless=Unless(before=word("adverb").star + (word("participle", "adjective"))),
            example="Il longe la côte <est> en train.",
        ),
    ]
