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
    word = word_sets("liaison.word", fields["key"], read_sets("fr/phones/liaison_words.tsv"))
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
        site("after-et", word("never-links"), "un pain <et> une poire", kind=NULL),
        site("before-et", ANY, "les <petits> et les grands", word("coordinator"), kind=NULL),
        site(
            "object-of-a-preposition",
            word("nous-vous"),
            "Celui qui dîne avec <vous> aime le vin.",
            finite,
            after=preposition,
            kind=NULL,
        ),
        site("after-inversion", inverted, "Sont<-ils> arrivés ?", kind=NULL),
    ]
    obligatory = [
        site("years-and-hours", numeral, "Il a <neuf> ans.", word("years-or-hours"), kind=FIXED),
        Rule(
            COUNTING,
            numeral,
            COUNTING,
            before=quote + (noun | adjective | word("counted")),
            unless=Unless(after=word("numbered"), before=adjective),
            example="Il a <deux> amis.",
        ),
        site("determiner", determiner | word("article"), "Range <les> assiettes."),
        site("adjective-noun", adjective, "un <petit> arbre", quote + noun, kind="adjective"),
        site(
            "adjective-in-group",
            word("prenominal"),
            "un <bon> ancien élève",
            noun | adjective,
            after=(determiner | word("article")) + adverb.optional,
            kind="adjective",
        ),
        site("on-ils", word("always-subject"), "<On> a faim.", kind="pronoun"),
        site("pronoun", subject | clitic, "<Nous> avons faim.", verb | clitic | adverb),
        site("saint", word("saint"), "la rue <Saint> Antoine", noun, kind="adjective"),
        site("en", word("en"), "Elle vit <en> Italie."),
        site("short-preposition", word("short-preposition") & preposition, "<dans> un mois"),
        site("très", word("très"), "Il est <très> aimable."),
    ]
    optional = [
        site("tout", word("tout"), "Il est <tout> ému.", modifiable | verb | determiner),
        site("plus", word("plus"), "Il est <plus> utile.", adjective | adverb),
        site("bien", word("bien") - noun, "Il est <bien> utile.", modifiable | verb | determiner),
        site("trop", word("trop"), "Il est <trop> aimable.", modifiable),
        site("rien", word("rien"), "Il n'a <rien> appris.", verb - finite),
        site("quand", word("quand"), "Il rit <quand> il chante."),
        site("dont", word("dont"), "le livre <dont> il parle"),
        site("c'est", word("est"), "C'<est> un ami.", after=word("ce")),
        site("est", word("est") & finite, "Il <est> arrivé."),
        site("sont", word("sont"), "Ils <sont> arrivés."),
        site("ont", word("ont"), "Ils <ont> appris."),
        site("était", word("était") & finite, "Il <était> ému."),
        site("suis", word("suis") & finite, "Je <suis> ému."),
        site("avait", word("avait") & finite, "Il <avait> appris."),
        site("avons", word("avons") & finite, "Nous <avons> appris."),
        site("faut", word("faut"), "Il <faut> agir."),
        site("peut", word("peut"), "Il <peut> arriver."),
        site("modal", word("modal") & finite, "Il <doit> agir.", infinitive | clitic),
        site("negation", word("negation") - noun, "Il n'est <pas> arrivé."),
        site("mais", word("mais"), "Il pleut, <mais> il sort."),
        site("long-preposition", word("long-preposition"), "Il part <après> un mois."),
        site(
            "plural-noun",
            noun,
            "les <soldats> anglais",
            adjective,
            after=plural + adjective.star,
        ),
        site("adverb", adverb, "Il est <vraiment> utile.", modifiable),
        site("verb", finite, "Il <voulait> y aller."),
    ]
    inversion = site("inversion", ANY, "Que <vend>-il ?", word("linked-inverted"))
    entries = [inversion, *forbidden, *obligatory, *optional]
    return rules("liaison.syntax", entries, NULL)
