"""Names the kind of liaison site that follows each word. liaison_styles.tsv says which are made.

A word that no rule names never links: so it is after `et`, after a singular noun or a noun
subject. Whether a vowel follows, with no pause before it, is checked later.
"""

from fst.fields import Fields
from fst.fr.words import categories
from fst.patterns import ANY, NOTHING, Pattern
from fst.rules import Rule, Unless, rules
from fst.stages import table
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import AND, read_sets, word_sets

WORDS_TABLE = "fr/phones/liaison_words.tsv"
COUNTING = "numeral"  # The site at which six, dix and huit also lose their consonant.
FIXED = "fixed-expression"  # The only site at which neuf ends in v.
QUOTES = ("open-quote", "quote")  # Words join across these shapes: les « amis ».
INSIDE_A_CHUNK = ("adverb", "verb")  # The weakest boundary blocks these.

# Every style makes the first of these. The others are optional, and commonly advised.
OBLIGATORY = (
    *("inversion", FIXED, COUNTING, "determiner", "adjective", "pronoun"),
    *("en", "short-preposition", "très"),
)
USUAL = ("tout", "plus", "bien", "trop", "rien", "quand", "dont", "c'est", "est")


def liaison_sites(fields: Fields) -> Tier:
    by_syntax = _by_syntax(fields)

    def site(by_syntax: str, fixed: str, boundary: str, shape: str) -> str:
        if fixed != NULL:
            return FIXED
        if by_syntax == COUNTING and shape == "year":
            return NULL
        return NULL if by_syntax in INSIDE_A_CHUNK and boundary != NULL else by_syntax

    reads = [by_syntax, _fixed_expressions(fields["key"]), fields["boundary"], fields["shape"]]
    return table("liaison.site", reads, site, by_syntax.inventory)


def _fixed_expressions(key: Tier) -> Tier:
    sides = ["first", "second", "third"]
    rows = read_table("fr/phones/linked_expressions.tsv", [*sides, "example"])
    # A word's label on each side holds the lines that list it there.
    first, second, third = (
        word_sets(f"liaison.{side}", key, {str(row.line): row[side].split() for row in rows}).tier
        for side in sides
    )
    pairs = {str(row.line) for row in rows if row["third"] == "_"}

    def ending(second: str, third: str) -> str:
        return AND.join(sorted(set(second.split(AND)) & {*pairs, *third.split(AND)})) or NULL

    def fixed(first: str, ending: str) -> str:
        return FIXED if set(first.split(AND)) & set(ending.split(AND)) - {NULL} else NULL

    endings = table("liaison.ending", [second, third.at(+1)], ending)
    return table("liaison.fixed", [first, endings.at(+1)], fixed)


def _by_syntax(fields: Fields) -> Tier:
    word = word_sets("liaison.word", fields["key"], read_sets(WORDS_TABLE))
    category = fields["category"]
    noun, adjective = category(categories.NOUN), category(categories.ADJECTIVE)
    adverb, participle = category(categories.ADVERB), category(categories.PARTICIPLE)
    finite = category(categories.VERB, categories.AUXILIARY)
    infinitive = category(categories.INFINITIVE)
    verb = finite | participle | infinitive
    determiner, preposition = category(categories.DETERMINER), category(categories.PREPOSITION)
    subject, clitic = category(categories.SUBJECT_PRONOUN), category(categories.OBJECT_PRONOUN)
    modifiable = adjective | adverb | participle
    inverted = word("inverted")
    quote = fields["shape"](*QUOTES).optional
    numeral = category(categories.NUMERAL)
    plural = word("plural-determiner") | numeral

    def site(
        name: str,
        target: Pattern,
        example: str,
        before: Pattern = ANY,
        after: Pattern = NOTHING,
        kind: str = "",
    ) -> Rule:
        return Rule(name, target, kind or name, before=before, after=after, example=example)

    forbidden = [
        site("after-et", word("never-links"), "un pain <et/e> une poire", kind=NULL),
        site("before-et", ANY, "les <petits/pəti> et les grands", word("coordinator"), kind=NULL),
        site(
            "object-of-a-preposition",
            word("nous-vous"),
            "Celui qui dîne avec <vous/vu> aime le vin.",
            finite,
            after=preposition,
            kind=NULL,
        ),
        site("after-inversion", inverted, "Sont<-ils/il> arrivés ?", kind=NULL),
    ]
    obligatory = [
        site(
            "years-and-hours", numeral, "Il a <neuf/nœv> ans.", word("years-or-hours"), kind=FIXED
        ),
        Rule(
            COUNTING,
            numeral,
            COUNTING,
            before=quote + (noun | adjective | word("counted")),
            unless=Unless(after=word("numbered"), before=adjective),
            example="Il a <deux/døz> amis.",
        ),
        site("determiner", determiner | word("article"), "Range <les/lez> assiettes."),
        site("adjective-noun", adjective, "un <petit/pətit> arbre", quote + noun, kind="adjective"),
        site(
            "adjective-in-group",
            word("prenominal"),
            "un <bon/bɔn> ancien élève",
            noun | adjective,
            after=(determiner | word("article")) + adverb.optional,
            kind="adjective",
        ),
        site("on-ils", word("always-subject"), "<On/ɔ̃n> a faim.", kind="pronoun"),
        site("pronoun", subject | clitic, "<Nous/nuz> avons faim.", verb | clitic | adverb),
        site("saint", word("saint"), "la rue <Saint/sɛ̃t> Antoine", noun, kind="adjective"),
        site("en", word("en"), "Elle vit <en/ɑ̃n> Italie."),
        site("short-preposition", word("short-preposition") & preposition, "<dans/dɑ̃z> un mois"),
        site("très", word("très"), "Il est <très/tʁɛz> aimable."),
    ]
    optional = [
        site("tout", word("tout"), "Il est <tout/tut> ému.", modifiable | verb | determiner),
        site("plus", word("plus"), "Il est <plus/plyz> utile.", adjective | adverb),
        site(
            "bien", word("bien") - noun, "Il est <bien/bjɛ̃n> utile.", modifiable | verb | determiner
        ),
        site("trop", word("trop"), "Il est <trop/tʁop> aimable.", modifiable),
        site("rien", word("rien"), "Il n'a <rien/ʁjɛ̃n> appris.", verb - finite),
        site("quand", word("quand"), "Il rit <quand/kɑ̃t> il chante."),
        site("dont", word("dont"), "le livre <dont/dɔ̃t> il parle"),
        site("c'est", word("est"), "C'<est/c'est> un ami.", after=word("ce")),
        site("est", word("est") & finite, "Il <est/ɛt> arrivé."),
        site("sont", word("sont"), "Ils <sont/sont> arrivés."),
        site("ont", word("ont"), "Ils <ont/ont> appris."),
        site("était", word("était") & finite, "Il <était/était> ému."),
        site("suis", word("suis") & finite, "Je <suis/suis> ému."),
        site("avait", word("avait") & finite, "Il <avait/avait> appris."),
        site("avons", word("avons") & finite, "Nous <avons/avons> appris."),
        site("faut", word("faut"), "Il <faut/faut> agir."),
        site("peut", word("peut"), "Il <peut/peut> arriver."),
        site("modal", word("modal") & finite, "Il <doit/dwat> agir.", infinitive | clitic),
        site("negation", word("negation") - noun, "Il n'est <pas/negation> arrivé."),
        site("mais", word("mais"), "Il pleut, <mais/mais> il sort."),
        site(
            "long-preposition",
            word("long-preposition"),
            "Il part <après/long-preposition> un mois.",
        ),
        site(
            "plural-noun",
            noun,
            "les <soldats/plural-noun> anglais",
            adjective,
            after=plural + adjective.star,
        ),
        site("adverb", adverb, "Il est <vraiment/adverb> utile.", modifiable),
        site("verb", finite, "Il <voulait/verb> y aller."),
    ]
    inversion = site("inversion", ANY, "Que <vend/vɑ̃t>-il ?", word("linked-inverted"))
    entries = [inversion, *forbidden, *obligatory, *optional]
    return rules("liaison.syntax", entries, NULL)
