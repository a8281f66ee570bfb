"""Whether a number that ends in `un` is said `une` (FipsVox, section 3)."""

from fst.fr.spoken import genders
from fst.fr.tokens.tables import cue_words
from fst.lookups import suffix_lookup
from fst.rules import Rule, Unless, rules
from fst.tiers import NULL, Tier
from fst.word_sets import Traits

FEMININE = "feminine"


def agreement_tier(key: Tier, upos: Tier, form: Traits) -> Tier:
    endings = genders.gender_endings(cue_words("spoken")["mostly-feminine"])
    gender = suffix_lookup("spoken.gender", key, endings, genders.MASCULINE, genders.GENDERS)
    word = (form("word") & upos("NOUN", "ADJ", "VERB", "PROPN", "X")) - form("unit-sign", "month")
    feminine = word & gender(genders.FEMININE, genders.FEMININE_OR_ADJECTIVE)
    masculine = word & gender(genders.MASCULINE)
    open_adjective = word & ~gender(genders.MASCULINE, genders.FEMININE)
    either = word & gender(genders.EITHER)
    plural, noun = form("ends-in-s"), upos("NOUN")
    several, one, first = form("ends-in-one"), form("one", "half"), form("bare-first")
    fraction = form("simple-fraction").optional
    adjectives = form("intensifier").optional + (open_adjective & plural).star
    # The subject's own complements, then a copula: `des trois chaînes ne sont pas`.
    complements = (~upos("VERB", "AUX", "PUNCT", "CCONJ", "SCONJ") - form("copula")).star
    adverbs = upos("ADV").star
    copula = (upos("AUX") + adverbs).optional + form("copula") + adverbs
    of_feminine_things = form("=des") + adjectives + (feminine & plural)
    of_them = form("=d'") + form("=entre") + form("=elles")
    entries = [
        Rule(
            "feminine-unit",
            several | one,
            FEMININE,
            before=fraction + form("feminine-unit"),
            example="en <21/vingt et une> h",
        ),
        Rule(
            "year",
            several & form("year"),
            NULL,
            after=form("year-word"),
            example="en <1981/mille neuf cent quatre-vingt-un> femmes et hommes votent",
        ),
        Rule(
            "masculine-noun",
            several,
            NULL,
            before=(open_adjective & plural & upos("ADJ")).plus + (masculine & plural & noun),
            example="il a <41/quarante et un> superbes chevaux",
        ),
        Rule(
            "feminine-noun",
            several,
            FEMININE,
            before=fraction + adjectives + (feminine & plural),
            example="il a <41/quarante et une> jeunes chèvres",
        ),
        Rule(
            "one-feminine-noun",
            one | first,
            FEMININE,
            before=fraction + ((word & upos("ADJ")) - masculine).star + (feminine & noun),
            unless=Unless(after=(upos("DET") + noun) | (form("coded") - upos("VERB"))),
            example="prenez <1/une> grosse pomme",
        ),
        Rule(
            "start-of-range",
            one,
            FEMININE,
            before=form("to") + form("integer") + ((feminine & plural) | form("feminine-unit")),
            unless=Unless(after=noun),
            example="dans <1/une> ou 2 semaines",
        ),
        Rule(
            "first-after-article",
            first,
            FEMININE,
            after=form("feminine-article"),
            example="elle est la <1e/première>",
        ),
        Rule(
            "partitive",
            several | one,
            FEMININE,
            before=of_feminine_things | of_them,
            unless=Unless(after=upos("NOUN")),
            example="il voit <21/vingt et une> d'entre elles",
        ),
        Rule(
            "feminine-predicate",
            several,
            FEMININE,
            before=(either & plural).plus + complements + copula + (feminine & plural),
            example="ces <51/cinquante et une> élèves du lycée ne sont pas inscrites",
        ),
        Rule(
            "feminine-subject",
            several,
            FEMININE,
            after=form("=elles") + adverbs + copula,
            unless=Unless(before=masculine),
            example="elles étaient <31/trente et une>",
        ),
    ]
    return rules("spoken.agreement", entries, NULL, (NULL, FEMININE))
