"""The gaps that no boundary may fall in."""

from fst.fr.phrasing.roles import IN_LOCUTION, NAME, OPENS
from fst.fr.phrasing.tokens import Tokens
from fst.fr.words import categories as c
from fst.patterns import NOTHING, START, Pattern, Predicate
from fst.rules import Rule


def bonds(token: Tokens) -> list[Rule]:
    return [*_after_function_words(token), *_inside_groups(token)]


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


def _after_function_words(token: Tokens) -> list[Rule]:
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
        _bound(
            "after-a-focus-or-question-word",
            role("focus"),
            example="<Pourquoi/_> dort-il <juste/_> devant la porte ?",
        ),
        _bound(
            "est-ce-que",
            role("inverted"),
            after=role(c.AUXILIARY, "modal"),
            before=role("que", c.RELATIVE),
            example="Est<-ce/_> que tu viens ?",
        ),
    ]


def _inside_groups(token: Tokens) -> list[Rule]:
    role = token.role
    adjective = role(c.ADJECTIVE)
    adverb = role(c.ADVERB, "degree", "connective")
    introduces_noun = role(c.DETERMINER, c.NUMERAL) | token.preposition
    quote = role(c.OPENING_QUOTE).optional
    counted = token.nominal | role(c.PRONOUN, OPENS["noun"], OPENS["determiner"])
    second_number = role("à", "et") + role(c.NUMERAL)
    bare_number = role(c.NUMERAL) + ~role(c.NOUN, c.NUMERAL, c.ADJECTIVE)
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
            before=quote + token.nominal,
            example="Voici un <excellent/_> appartement.",
        ),
        _bound(
            "number-before-its-noun",
            role(c.NUMERAL),
            before=(quote + counted) | second_number,
            example="Il compte <trente/_> éléphants.",
        ),
        _bound(
            "noun-before-a-name-or-number",
            token.noun,
            before=role(NAME) | bare_number,
            example="Elle lit <Marguerite/_> Yourcenar depuis <mars/_> 2019.",
        ),
        _bound(
            "verb-before-its-negation",
            token.finite | role("inverted"),
            before=role(c.NEGATION),
            example="Ils ne <comprendront/_> pas.",
        ),
        _bound(
            "adverb-between-a-verb-and-its-negation",
            adverb,
            after=(token.finite | role("inverted")) + adverb.star,
            before=role(c.NEGATION),
            example="Ce moteur ne fonctionne <manifestement/_> pas depuis des années.",
        ),
        _bound(
            "verb-or-adverb-before-a-bare-noun",
            token.finite | role(c.INFINITIVE, "light-verb", c.ADVERB),
            before=role(c.NOUN),
            example="Ils <prennent/_> congé <demain/_> matin.",
        ),
        _bound(
            "auxiliary-before-its-verb",
            role(c.AUXILIARY, "light-verb", "modal", "inverted"),
            before=adverb.star + token.non_finite,
            example="Ils <avaient/_> déjà compris.",
        ),
        _bound(
            "être-or-avoir-before-its-complement",
            role(c.AUXILIARY),
            before=~(token.finite | token.clitic | role("connective", OPENS["connective"])),
            example="Ce village <est/_> un ancien port.",
        ),
        _bound(
            "negation-before-its-verb",
            role(c.NEGATION),
            before=token.non_finite,
            example="Il promet de ne <pas/_> recommencer.",
        ),
    ]
