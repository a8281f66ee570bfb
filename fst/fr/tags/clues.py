"""Rules that look beyond a word's neighbours. Training sets what each one weighs."""

from fst.fr.tags.constraints import torn
from fst.fr.tags.roles import FINITE_VERB
from fst.patterns import END, NOTHING, START, Pattern, Predicate
from fst.rules import Rule
from fst.tiers import Tier


def clue(
    name: str, target: Predicate, example: str, after: Pattern = NOTHING, before: Pattern = NOTHING
) -> Rule:
    return Rule(name, target, name, after=after, before=before, example=example)


class Clues:
    """The first rule that matches wins, so within each group the most telling comes first."""

    def __init__(self, role: Tier, candidates: Tier) -> None:
        self.role = role
        self.candidates = candidates
        self.opener = role("stop", "que", "conjunction")
        self.in_clause = ~(self.opener | role("comma", "coordinator"))
        self.finite = role("avoir", "être", "finite", "finite-with-de")
        self.participle = role("participle", "participle-with-de")
        self.infinitive = role(
            "infinitive", "infinitive-with-de", "avoir-unconjugated", "être-unconjugated"
        )
        self.verb = self.finite | self.participle | self.infinitive
        self.adverb = role("adverb", "negation", "inverted-subject", "inverted")
        self.preposition = role("de", "plain-preposition", "preposition")
        self.nominal = role("nominal", "plural-epithet", "maybe-finite")

    def all(self) -> list[Rule]:
        return [*self.auxiliaries(), *self.conjunctions(), *self.partitives(), *self.verbs()]

    def auxiliaries(self) -> list[Rule]:
        role, adverbs = self.role, self.adverb.star
        avoir, etre = role("avoir", "avoir-unconjugated"), role("être", "être-unconjugated")
        aside = role("comma") + (self.in_clause - self.verb).plus + role("comma")
        phrase = self.preposition + self.nominal
        return [
            clue(
                "avoir-before-participle",
                avoir,
                "Il <a/AUX> déjà bien ri.",
                before=adverbs + self.participle,
            ),
            clue(
                "avoir-before-distant-participle",
                avoir,
                "Il <a/AUX> sans peine gagné.",
                before=(aside | phrase) + self.participle,
            ),
            clue(
                "être-before-participle",
                etre,
                "Il <est/AUX> déjà parti.",
                before=adverbs + self.participle,
            ),
            clue(
                "être-before-preposition",
                etre,
                "Nous <sommes/VERB> dans la cour.",
                before=adverbs + self.preposition,
            ),
            clue(
                "être-before-nothing",
                etre,
                "Nous y <sommes/VERB>.",
                before=adverbs + (role("stop") | END),
            ),
        ]

    def conjunctions(self) -> list[Rule]:
        role, que = self.role, self.role("que")
        verb_ahead = (self.in_clause - self.finite).star + self.finite
        verb_group = verb_ahead + (self.adverb | self.participle | self.infinitive).star
        return [
            clue(
                "que-restricts",
                que,
                "Il ne boit le soir <que/ADV> du thé.",
                after=role("ne") + (self.in_clause - role("negation")).plus,
                before=~role("subject", "pronoun"),
            ),
            clue(
                "que-before-verb",
                que,
                "Voici la lettre <que/PRON> lui lisait sa sœur.",
                before=role("reflexive", "clitic", "ne").star + self.finite,
            ),
            clue(
                "que-before-clause-with-object",
                que,
                "Il a la preuve <que/SCONJ> Paul vole une pomme.",
                before=verb_group
                + (role("article", "article-like", "determiner", "que") | self.nominal),
            ),
            clue(
                "que-before-clause-without-object",
                que,
                "Le vin <qu'/PRON>il achète est bon.",
                before=verb_ahead,
            ),
            clue(
                "comme-before-clause",
                role("comme"),
                "<Comme/SCONJ> le vent tombait, il sortit.",
                before=verb_ahead,
            ),
        ]

    def partitives(self) -> list[Rule]:
        role, de = self.role, self.role("de")
        takes_de = role("finite-with-de", "participle-with-de", "infinitive-with-de")
        link = (self.nominal | self.participle | role("article")).plus + role(
            "comma", "coordinator"
        )
        return [
            clue(
                "de-after-verb-that-takes-it",
                de,
                "Il ne parle guère <des/ADP> siens.",
                after=takes_de + self.adverb.star,
            ),
            clue(
                "de-after-negated-verb",
                de,
                "Il ne vend pas <de/DET> pain.",
                after=self.finite + role("negation") + (self.participle | self.infinitive).optional,
            ),
            clue(
                "de-before-plural-adjective",
                de,
                "Elle élève <de/DET> très beaux chevaux.",
                before=self.adverb.star + role("plural-epithet"),
            ),
            clue(
                "de-after-verb-and-adverb",
                de,
                "Il vend surtout <des/DET> fruits.",
                after=self.verb + self.adverb.plus,
            ),
            clue(
                "de-continues-complements",
                de,
                "Il sait le prix du pain et <des/ADP> œufs.",
                after=self.nominal + de + link,
            ),
            clue(
                "de-continues-objects",
                de,
                "Il vend du pain et <des/DET> œufs.",
                after=(de | role("article-like")) + link,
            ),
        ]

    def verbs(self) -> list[Rule]:
        role = self.role
        doubtful = torn(self.candidates, FINITE_VERB) & (
            self.nominal | self.participle | role("finite", "finite-with-de", "être", "preposition")
        )
        verbless = (~self.opener - self.finite).star
        no_verb_ahead = verbless + (self.opener | END)
        after_verb = self.finite + (self.in_clause - self.finite).star
        relative = (
            (START | role("stop"))
            + (~self.opener - self.finite).plus
            + role("que", "conjunction")
            + verbless
        )
        return [
            clue(
                "subject-awaits-its-verb",
                doubtful,
                "Celui qui dort ici <garde/VERB> la maison.",
                after=relative + after_verb,
                before=no_verb_ahead,
            ),
            clue(
                "clause-has-its-verb",
                doubtful,
                "Il aimait la vieille <garde/NOUN>.",
                after=after_verb,
            ),
            clue(
                "clause-gets-its-verb",
                doubtful,
                "La vieille <garde/NOUN> du roi mourut.",
                before=(self.in_clause - self.finite).star + self.finite,
            ),
            clue(
                "clause-lacks-a-verb-for-its-object",
                doubtful,
                "Le chien <garde/VERB> les moutons.",
                after=(START | self.opener) + verbless,
                before=role("article", "article-like", "determiner") + no_verb_ahead,
            ),
            clue(
                "clause-lacks-a-verb",
                doubtful,
                "La troupe <marche/VERB> vers le nord.",
                after=(START | self.opener) + verbless,
                before=no_verb_ahead,
            ),
        ]
