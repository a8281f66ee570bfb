"""Names the syntactic situation of the gap after each token, and the boundaries that it admits.

The first rule that matches wins. Where a site admits several boundaries, the weights choose.
"""

import dataclasses

from fst.fields import Fields
from fst.fr.chunks.punctuation import punctuation_rules
from fst.fr.phrasing.bonds import bonds
from fst.fr.phrasing.roles import IN_LOCUTION, NAME, OPENS
from fst.fr.phrasing.tokens import Tokens
from fst.fr.words import categories as c
from fst.patterns import ANY, START
from fst.rules import Rule, rules
from fst.tiers import NULL, Tier

BOUNDARIES_OF_SITE = {
    "bound": (NULL,),
    "epithet": (NULL, "fm"),
    "complement": (NULL, "fm"),
    "free": (NULL, "fm", "FI"),
    "subject": (NULL, "fm", "FI"),
    "parenthetical": (NULL, "fm", "FI"),
    "long-subject": ("fm", "FI"),
    "relative-end": ("fm", "FI"),
    "enumeration-comma": ("FI",),
    "light-comma": ("fm", "FM"),
    "comma-after-a-verb": ("fm", "FM"),
    "comma": ("fm", "FM"),
    "punctuation": ("FM",),
    "sentence-end": ("FT",),
}
SITE_OF_MARK = {NULL: "bound", "FM": "punctuation", "FT": "sentence-end"}

# Rhythm counts differently at each of these kinds of gap.
COMMA, OTHER = "comma", "other"
KINDS = (COMMA, "subject", OTHER)


def kind_of(site: str) -> str:
    return next((kind for kind in KINDS if kind in site), OTHER)


def sites(fields: Fields, role: Tier) -> Tier:
    token = Tokens(role, fields["shape"])
    marks = punctuation_rules({"category": role, "shape": fields["shape"], "gap": fields["gap"]})
    entries = [
        *_commas(token),
        *(dataclasses.replace(rule, to=SITE_OF_MARK[str(rule.to)]) for rule in marks),
        *bonds(token),
        *_ends_of_subjects(token),
        *_cues(token),
    ]
    return rules("phrasing.site", entries, "free", BOUNDARIES_OF_SITE)


def _commas(token: Tokens) -> list[Rule]:
    role = token.role
    aside = role("connective", c.INTERJECTION)
    locution = role(OPENS["connective"], OPENS["interjection"]) + role(IN_LOCUTION).star
    word = ~role(*c.PUNCTUATION)
    reporting_verb = token.finite + role("inverted")
    parenthetical = (locution.optional + aside) | reporting_verb
    opening_word = aside | role("et", c.COORDINATOR, c.STRESSED_PRONOUN, c.PRONOUN)
    in_item = token.nominal | role(c.DETERMINER, c.PARTICIPLE, "de", "à", "degree")
    return [
        Rule(
            "comma-in-an-enumeration",
            token.comma,
            "enumeration-comma",
            after=in_item,
            before=in_item.plus + (role("et") | token.comma) + in_item,
            example="Il range les bols<,/FI> les verres et les plats.",
        ),
        Rule(
            "comma-opens-a-parenthetical",
            token.comma,
            "light-comma",
            after=~token.pause,
            before=parenthetical + token.comma,
            example="Le train<,/light-comma> dit-on, sera en retard.",
        ),
        Rule(
            "comma-after-an-opening-word",
            token.comma,
            "light-comma",
            after=START + opening_word,
            before=~token.pause,
            example="Or<,/light-comma> personne ne vint.",
        ),
        Rule(
            "comma-after-a-verb",
            token.comma,
            "comma-after-a-verb",
            after=token.finite | role(c.INFINITIVE, c.SUBORDINATOR, "que", c.RELATIVE),
            before=word,
            example="Nous voulons<,/comma-after-a-verb> cette année, changer la loi.",
        ),
        Rule(
            "comma-between-words",
            token.comma,
            "comma",
            after=word,
            before=word,
            example="Quand la nuit tombe sur la ville<,/comma> les hiboux chassent.",
        ),
    ]


def _ends_of_subjects(token: Tokens) -> list[Rule]:
    """A verb with no subject pronoun of its own starts after each of these."""
    role = token.role
    in_phrase = ~(token.pause | token.finite | token.opens_clause)
    link = token.preposition | role("et")
    return [
        Rule(
            "end-of-a-relative-clause",
            ANY,
            "relative-end",
            after=role(c.RELATIVE, "que") + in_phrase.star + token.finite + in_phrase.star,
            before=token.verb_group,
            example="Le voisin qui joue du <piano/relative-end> déménage demain.",
        ),
        Rule(
            "relative-clause-ends-on-its-verb",
            token.finite,
            "relative-end",
            before=token.verb_group,
            example="Le voisin qui <chante/relative-end> déménage demain.",
        ),
        Rule(
            "end-of-a-long-subject",
            ANY,
            "long-subject",
            after=token.nominal + link + in_phrase.star,
            before=token.verb_group,
            example="La directrice du musée de la <ville/long-subject> arrive demain.",
        ),
        Rule(
            "end-of-a-subject",
            ANY,
            "subject",
            before=token.verb_group,
            example="La <directrice/subject> arrive demain.",
        ),
    ]


def _cues(token: Tokens) -> list[Rule]:
    role = token.role
    verb = token.finite | token.non_finite
    adverb = role(c.ADVERB, c.NEGATION, "degree", "connective", OPENS["adverb"])
    epithet = role("degree").optional + role(c.ADJECTIVE, c.NOUN, NAME)
    participle_as_epithet = role(c.PARTICIPLE) + (token.pause | role("de"))
    noun_group = token.nominal | role(c.DETERMINER, c.PRONOUN, "de", "à")
    return [
        Rule(
            "adverb-inside-a-verb-group",
            adverb,
            "epithet",
            before=token.non_finite | role(c.ADJECTIVE),
            example="Il avait <enfin/epithet> compris.",
        ),
        Rule(
            "short-word-that-may-link",
            role("degree", c.NEGATION, c.AUXILIARY),
            "complement",
            before=token.preposition | role(c.DETERMINER, OPENS["connective"], OPENS["adverb"]),
            example="Il achète <tout/complement> en bloc.",
        ),
        Rule(
            "before-a-parenthetical",
            ANY,
            "parenthetical",
            before=role(OPENS["connective"]),
            example="Il <voyage/parenthetical> par exemple en hiver.",
        ),
        Rule(
            "after-a-parenthetical",
            role("connective"),
            "parenthetical",
            example="Il voyage par <exemple/parenthetical> en hiver.",
        ),
        Rule(
            "noun-before-its-epithet",
            token.nominal,
            "epithet",
            before=epithet | participle_as_epithet,
            example="Voici une <décision/epithet> importante.",
        ),
        Rule(
            "verb-group-before-its-complement",
            verb | role("inverted", c.NEGATION, c.ADVERB),
            "complement",
            before=adverb | token.non_finite | token.clitic | noun_group,
            example="Le jardinier <arrosait/complement> les tomates.",
        ),
        Rule(
            "noun-before-its-complement",
            token.nominal | adverb,
            "complement",
            before=role("de", "à") + ~token.non_finite,
            example="Voici la <maison/complement> du gardien.",
        ),
    ]
