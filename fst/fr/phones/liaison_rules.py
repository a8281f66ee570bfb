"""Names the kind of liaison site that follows each word. liaison_styles.tsv says which are made.

The first rule that matches wins. A word that no rule names never links: so it is after a singular
noun or a noun subject. Whether a vowel follows, with no pause before it, is checked later.

Look one word ahead where that is enough: longer contexts multiply the size of the stage.
"""

from fst.fields import Fields
from fst.fr.words import categories as c
from fst.lookups import suffix_lookup
from fst.patterns import ANY, NOTHING, Pattern
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier
from fst.word_sets import read_sets, word_sets

WORDS_TABLE = "fr/phones/liaison_words.tsv"
COUNTING = "numeral"  # The site at which six, dix and huit also lose their consonant.
FIXED = "fixed-expression"
QUOTES = ("open-quote", "quote")  # Words join across these shapes: les « amis ».
SUFFIXES = {"ant": "ant", "ment": "ment"}


class Words:
    """The tests on a word that the rules are written with."""

    def __init__(self, fields: Fields) -> None:
        self.among = word_sets("liaison.word", fields["key"], read_sets(WORDS_TABLE))
        self.ends_a_locution = fields["locution"]("last")
        self.ending = suffix_lookup("liaison.suffix", fields["key"], SUFFIXES, NULL)
        self.quote = fields["shape"](*QUOTES, "fraction")  # The ½ of `2 ½ ans` is silent too.

        self.category = category = fields["category"]
        self.noun, self.adjective = category(c.NOUN), category(c.ADJECTIVE)
        self.adverb, self.participle = category(c.ADVERB), category(c.PARTICIPLE)
        self.finite, self.infinitive = category(c.VERB, c.AUXILIARY), category(c.INFINITIVE)
        self.subject, self.clitic = category(c.SUBJECT_PRONOUN), category(c.OBJECT_PRONOUN)
        self.numeral, self.preposition = category(c.NUMERAL), category(c.PREPOSITION)
        self.determiner = category(c.DETERMINER) | self.among("article")
        self.verb = self.finite | self.participle | self.infinitive
        self.modifiable = self.adjective | self.adverb | self.participle
        self.name = self.noun & fields["shape"]("capitalised")
        self.present_participle = self.participle & self.ending("ant")
        # Only the learned tagger knows a noun's number. Elsewhere, its determiner must show it.
        self.plural = fields["number"]("p") if "number" in fields else ~ANY


def sites_by_syntax(fields: Fields) -> Tier:
    word = Words(fields)
    inversion = _site("inversion", ANY, "Que <vend/vɑ̃t>-il ?", word.among("linked-inverted"))
    entries = [
        inversion,
        *_forbidden(word),
        *_obligatory(word),
        *_short_words(word),
        *_ends_of_clauses(word),
        *_light_verbs(word),
        *_literary(word),
    ]
    return rules("liaison.syntax", entries, NULL)


def _site(
    name: str,
    target: Pattern,
    example: str,
    before: Pattern = ANY,
    after: Pattern = NOTHING,
    kind: str = "",
) -> Rule:
    return Rule(name, target, kind or name, before=before, after=after, example=example)


def _never(
    name: str, target: Pattern, example: str, before: Pattern = ANY, after: Pattern = NOTHING
) -> Rule:
    return _site(name, target, example, before, after, NULL)


def _forbidden(word: Words) -> list[Rule]:
    among = word.among
    inverted_verb = word.finite + among("inverted")
    return [
        _never("after-et", among("never-links"), "un pain <et/e> une poire"),
        _never("before-et", ANY, "les <petits/pəti> et les grands", among("coordinator")),
        _never("after-inversion", among("inverted"), "Sont<-ils/il> arrivés ?"),
        _never("quand-in-a-question", among("quand"), "<Quand/kɑ̃> est-il parti ?", inverted_verb),
        _never(
            "object-of-a-preposition",
            among("nous-vous"),
            "Celui qui dîne avec <vous/vu> aime le vin.",
            word.finite,
            after=word.preposition,
        ),
        _never(
            "tout-ends-a-locution",
            among("tout") & word.ends_a_locution,
            "Ce n'est pas du <tout/tu> un ami.",
        ),
    ]


def _obligatory(word: Words) -> list[Rule]:
    among, noun, adjective = word.among, word.noun, word.adjective
    return [
        _site(
            "neuf-ans", word.numeral, "Il a <neuf/nœv> ans.", among("years-or-hours"), kind=FIXED
        ),
        Rule(
            COUNTING,
            word.numeral,
            COUNTING,
            before=word.quote | noun | adjective | among("counted"),
            unless=Unless(after=among("numbered"), before=adjective),
            example="Il a <deux/døz> amis.",
        ),
        _site("determiner", word.determiner, "Range <les/lez> assiettes."),
        _site("adjective", adjective, "un <petit/pətit> arbre", word.quote | noun),
        _site(
            "adjective-in-group",
            among("prenominal"),
            "un <bon/bɔn> ancien élève",
            noun | adjective,
            after=word.determiner + word.adverb.optional,
            kind="adjective",
        ),
        _site("saint", among("saint"), "la rue <Saint/sɛ̃t> Antoine", noun, kind="adjective"),
        _site("on-ils", among("always-subject"), "<On/ɔ̃n> a faim.", kind="pronoun"),
        _site(
            "pronoun",
            word.subject | word.clitic,
            "<Nous/nuz> avons faim.",
            word.verb | word.clitic | word.adverb,
        ),
        _site("en", among("en"), "Elle vit <en/ɑ̃n> Italie."),
        _site(
            "short-preposition", among("short-preposition") & word.preposition, "<dans/dɑ̃z> un mois"
        ),
        _site("très", among("très"), "Il est <très/tʁɛz> aimable."),
    ]


def _short_words(word: Words) -> list[Rule]:
    among, modifiable = word.among, word.modifiable
    phrase = modifiable | word.verb | word.clitic | word.determiner | word.preposition
    return [
        _site("tout", among("tout"), "Il est <tout/tut> ému.", phrase),
        _site("plus", among("plus"), "Il est <plus/plyz> utile.", modifiable),
        _site("bien", among("bien") - word.noun, "Il est <bien/bjɛ̃n> utile.", phrase),
        _site("trop", among("trop"), "Il est <trop/tʁop> aimable.", phrase),
        _site("rien", among("rien"), "Il n'a <rien/ʁjɛ̃n> appris.", word.verb),
        _site("short-adverb", among("short-adverb") - word.noun, "<assez/asez> utile", modifiable),
        _site("quand", among("quand"), "Il rit <quand/kɑ̃t> il chante."),
        _site("dont", among("dont"), "le livre <dont/dɔ̃t> il parle"),
        _site("mais", among("mais"), "Il pleut, <mais/mɛz> il sort."),
        _site("puis", among("puis") - word.verb, "Il rit, <puis/pɥiz> il sort."),
    ]


def _ends_of_clauses(word: Words) -> list[Rule]:
    """The verbs and adverbs of the later rules link only to a word of their own clause."""
    other_clause = word.subject | word.finite | word.category(c.RELATIVE, c.INTERJECTION)
    return [
        _never("end-of-a-clause", ANY, "Ce qu'il <disait/dizɛ> était faux.", other_clause),
        _never("verb-before-a-name", word.category(c.VERB), "Oui, <dit/di> Albert.", word.name),
    ]


def _light_verbs(word: Words) -> list[Rule]:
    among, finite = word.among, word.finite
    infinitive_group = word.infinitive | word.clitic
    return [
        _site("c'est", among("est"), "C'<est/ɛt> un ami.", after=among("ce")),
        _site("est", among("est") & finite, "Il <est/ɛt> arrivé."),
        _site("sont", among("sont"), "Ils <sont/sɔ̃t> arrivés."),
        _site("ont", among("ont"), "Ils <ont/ɔ̃t> appris."),
        _site("était", among("était") & word.verb, "Il <était/etɛt> ému."),
        _site("suis", among("suis") & finite, "Je <suis/sɥiz> ému."),
        _site("avait", among("avait") & word.verb, "Il <avait/avɛt> appris."),
        _site("avons", among("avons") & finite, "Nous <avons/avɔ̃z> appris."),
        _site("faut", among("faut"), "Il <faut/fot> agir."),
        _site("peut", among("peut") & finite, "Il <peut/pøt> arriver."),
        _site("modal", among("modal") & finite, "Il <doit/dwat> agir.", infinitive_group),
        _site("negation", among("negation") - word.noun, "Il n'est <pas/paz> arrivé."),
    ]


def _literary(word: Words) -> list[Rule]:
    among, modifiable = word.among, word.modifiable
    epithet = word.adjective | (word.participle - word.present_participle)
    plural_determiner = among("plural-determiner") | word.numeral
    leading_adverb = among("leading-adverb") | (word.adverb & word.ending("ment", "ant"))
    degree_locution = among("ends-a-degree") & word.ends_a_locution
    return [
        _site("long-preposition", among("long-preposition") - word.noun, "<après/apʁɛz> un mois"),
        _site(
            "noun-after-a-plural-determiner",
            word.noun,
            "les <soldats/sɔldaz> anglais",
            epithet,
            after=plural_determiner + word.adjective.star,
            kind="plural-noun",
        ),
        _site(
            "plural-noun",
            word.noun & word.plural,
            "Il est couvert de <rubans/ʁybɑ̃z> élégants.",
            epithet,
        ),
        _site("fort", among("fort") - word.noun, "Il est <fort/fɔʁt> utile.", modifiable),
        _site("adverb", leading_adverb - word.noun, "Il va <toujours/tuʒuʁz> à pied."),
        _site(
            "locution-of-degree",
            degree_locution,
            "tout à <fait/fɛt> inutile",
            modifiable,
            kind="adverb",
        ),
        _site("other-adverb", word.adverb, "Il est <désormais/dezɔʁmɛz> inutile.", modifiable),
        _site("verb", word.finite, "Il <regardait/ʁəɡaʁdɛt> un arbre."),
        _site(
            "participle",
            word.present_participle | (word.participle & among("light-participle")),
            "Il sort en <prenant/pʁənɑ̃t> une clé.",
        ),
    ]
