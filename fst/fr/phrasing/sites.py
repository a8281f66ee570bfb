"""Names the syntactic situation of the gap after each token, and the boundaries that it admits.

The first rule that matches wins. Where a site admits several boundaries, the weights choose.
"""

import dataclasses

from fst.fields import Fields
from fst.fr import categories as c
from fst.fr.limsi.punctuation import punctuation_rules
from fst.fr.phrasing.roles import IN_LOCUTION, NAME, OPENS
from fst.patterns import ANY, NOTHING, START, Pattern, Predicate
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
    "punctuation": ("FM",),
    "sentence-end": ("FT",),
}
SITE_OF_MARK = {NULL: "bound", "FM": "punctuation", "FT": "sentence-end"}


class _Tokens:
    """The patterns that several rules share."""

    def __init__(self, role: Tier, shape: Tier) -> None:
        self.role = role
        self.comma = shape("comma")
        self.pause = role(*c.PUNCTUATION) - role(c.OPENING_QUOTE, c.CLOSING_QUOTE)
        self.finite = role(c.VERB, c.AUXILIARY, "modal")
        self.non_finite = role(c.INFINITIVE, c.PARTICIPLE, "light-verb")
        self.clitic = role(c.OBJECT_PRONOUN, "ambivalent", "ne")
        self.preposition = role(c.PREPOSITION, "de", "à")
        self.noun = role(c.NOUN, NAME)
        self.nominal = self.noun | role(c.ADJECTIVE, c.NUMERAL)
        self.opens_clause = role(c.RELATIVE, c.SUBORDINATOR, "que")
        self.verb_group = self.clitic.star + self.finite


def sites(fields: Fields, role: Tier) -> Tier:
    token = _Tokens(role, fields["shape"])
    marks = punctuation_rules({"category": role, "shape": fields["shape"], "gap": fields["gap"]})
    entries = [
        *_light_commas(token),
        *(dataclasses.replace(rule, to=SITE_OF_MARK[str(rule.to)]) for rule in marks),
        *_after_function_words(token),
        *_inside_groups(token),
        *_ends_of_subjects(token),
        *_cues(token),
    ]
    return rules("phrasing.site", entries, "free", BOUNDARIES_OF_SITE)


def _bound(
    name: str,
    target: Predicate,
    *,
    example: str,
    after: Pattern = NOTHING,
    before: Pattern = NOTHING,
) -> Rule:
    """No boundary may follow the target."""
    return Rule(name, target, "bound", after=after, before=before, example=example)


def _light_commas(token: _Tokens) -> list[Rule]:
    role = token.role
    aside = role("connective", c.INTERJECTION)
    locution = role(OPENS["connective"], OPENS["interjection"]) + role(IN_LOCUTION).star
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
            before=((locution.optional + aside) | (token.finite + role("inverted"))) + token.comma,
            example="Le train<,> dit-on, sera en retard.",
        ),
        Rule(
            "comma-after-an-opening-word",
            token.comma,
            "light-comma",
            after=START + (aside | role("et", c.COORDINATOR, c.STRESSED_PRONOUN, c.PRONOUN)),
            before=~token.pause,
            example="Or<,> personne ne vint.",
        ),
    ]


def _after_function_words(token: _Tokens) -> list[Rule]:
    role = token.role
    return [
        _bound(
            "inside-a-locution",
            role(IN_LOCUTION, *OPENS.values()),
            example="Elle écrit à son frère de <temps/_> à autre.",
        ),
        _bound(
            "after-a-clitic",
            role(c.SUBJECT_PRONOUN, c.OBJECT_PRONOUN, "ne"),
            example="<Ils/_> <ne/_> <le/_> savaient pas.",
        ),
        _bound(
            "after-nous-vous-lui-as-clitics",
            role("ambivalent"),
            before=token.clitic | token.finite | token.non_finite,
            example="<Nous/_> <lui/_> répondrons demain.",
        ),
        _bound(
            "after-a-determiner-or-preposition",
            role(c.DETERMINER) | token.preposition,
            example="Il dort <dans/_> <la/_> bibliothèque.",
        ),
        _bound(
            "after-a-conjunction",
            token.opens_clause | role("et", c.COORDINATOR),
            example="Il sait <que/_> Pierre <et/_> Marie viendront.",
        ),
        _bound(
            "demonstrative-before-its-complement",
            role("demonstrative"),
            before=role(c.RELATIVE, "que", "de"),
            example="Écoutez <ceux/_> qui savent.",
        ),
    ]


def _inside_groups(token: _Tokens) -> list[Rule]:
    role = token.role
    adjective = role(c.ADJECTIVE)
    introduces_noun = role(c.DETERMINER, c.NUMERAL) | token.preposition
    return [
        _bound(
            "degree-adverb",
            role("degree"),
            before=role(c.ADJECTIVE, c.ADVERB, c.PARTICIPLE, "degree", "de"),
            example="La route est <très/_> étroite.",
        ),
        _bound(
            "adjective-before-its-noun",
            adjective,
            after=(introduces_noun | START) + (adjective | role("degree")).star,
            before=token.nominal,
            example="Voici un <excellent/_> appartement.",
        ),
        _bound(
            "number-before-its-noun",
            role(c.NUMERAL),
            before=token.nominal | role(OPENS["noun"]),
            example="Il compte <trente/_> éléphants.",
        ),
        _bound(
            "noun-before-a-name-or-number",
            token.noun,
            before=role(NAME) | (role(c.NUMERAL) + ~role(c.NOUN, c.NUMERAL, c.ADJECTIVE)),
            example="Elle lit <Marguerite/_> Yourcenar depuis <mars/_> 2019.",
        ),
        _bound(
            "verb-before-its-negation",
            token.finite | role("inverted"),
            before=role(c.NEGATION),
            example="Ils ne <comprendront/_> pas.",
        ),
        _bound(
            "verb-before-a-bare-noun",
            token.finite | role(c.INFINITIVE, "light-verb"),
            before=role(c.NOUN),
            example="Ils <prennent/_> congé.",
        ),
        _bound(
            "auxiliary-before-its-verb",
            role(c.AUXILIARY, "light-verb", "modal"),
            before=role(c.ADVERB, "degree", "connective").star + token.non_finite,
            example="Ils <avaient/_> déjà compris.",
        ),
        _bound(
            "negation-before-its-verb",
            role(c.NEGATION),
            before=token.non_finite,
            example="Il promet de ne <pas/_> recommencer.",
        ),
    ]


def _ends_of_subjects(token: _Tokens) -> list[Rule]:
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
            example="Le voisin qui joue du <piano> déménage demain.",
        ),
        Rule(
            "relative-clause-ends-on-its-verb",
            token.finite,
            "relative-end",
            before=token.verb_group,
            example="Le voisin qui <chante> déménage demain.",
        ),
        Rule(
            "end-of-a-long-subject",
            ANY,
            "long-subject",
            after=token.nominal + link + in_phrase.star,
            before=token.verb_group,
            example="La directrice du musée de la <ville> arrive demain.",
        ),
        Rule(
            "end-of-a-subject",
            ANY,
            "subject",
            before=token.verb_group,
            example="La <directrice> arrive demain.",
        ),
    ]


def _cues(token: _Tokens) -> list[Rule]:
    role = token.role
    verb = token.finite | token.non_finite
    adverb = role(c.ADVERB, c.NEGATION, "degree", "connective")
    return [
        Rule(
            "adverb-inside-a-verb-group",
            adverb,
            "epithet",
            before=token.non_finite | role(c.ADJECTIVE),
            example="Il avait <enfin> compris.",
        ),
        Rule(
            "before-a-parenthetical",
            ANY,
            "parenthetical",
            before=role(OPENS["connective"]),
            example="Il <voyage> par exemple en hiver.",
        ),
        Rule(
            "after-a-parenthetical",
            role("connective"),
            "parenthetical",
            example="Il voyage par <exemple> en hiver.",
        ),
        Rule(
            "noun-before-its-epithet",
            token.nominal,
            "epithet",
            before=role("degree").optional + role(c.ADJECTIVE, c.NOUN, NAME),
            example="Voici une <décision> importante.",
        ),
        Rule(
            "verb-before-its-adverb-or-attribute",
            verb,
            "complement",
            before=adverb | token.non_finite | role(c.ADJECTIVE),
            example="La rue <devenait> silencieuse.",
        ),
    ]
