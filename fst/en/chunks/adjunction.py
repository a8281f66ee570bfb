"""Says which neighbour each function word leans on: the paper's adjunction rules."""

from fst.en.chunks.categories import (
    ADVERBS,
    AUXILIARIES,
    FINITE_AUXILIARIES,
    LINKS,
    PREPOSITIONS,
    VERBS,
)
from fst.rules import Rule, rules
from fst.stages import table
from fst.tiers import NULL, Tier

ADJUNCTIONS = (NULL, "left", "right", "compound")


def adjunctions(is_: Tier, starts: Tier, function: Tier, sign: Tier) -> Tier:
    """`compound` marks a token that is one written word with the next."""
    goes_on = starts("inside", "quote")
    verb = is_(*VERBS, *AUXILIARIES)
    nonfinite = verb - is_(*FINITE_AUXILIARIES, "finite")
    adverbs, negation = is_(*ADVERBS).star, is_("not").optional
    weak_object = is_("object-pronoun", "pronoun") & function("complement")
    entries = [
        Rule("quote", is_("quote"), "left", example="She said “yes<”/left>."),
        Rule(
            "article-or-preposition",
            is_("article", "to", *PREPOSITIONS),
            "right",
            before=goes_on,
            example="We sat <under/right> a tree.",
        ),
        Rule(
            "link",
            is_(*LINKS),
            "right",
            before=~starts("comma", "stop", "end"),
            example="We left <because/right> it rained.",
        ),
        Rule(
            "auxiliary",
            is_(*AUXILIARIES),
            "right",
            before=adverbs + nonfinite,
            example="We <have/right> never seen it.",
        ),
        # Adjectives head no Φ phrase in the paper, so the verb and its adjective make one.
        Rule(
            "copula-before-adjective",
            is_(*AUXILIARIES),
            "right",
            before=negation + starts("AdjP"),
            example="The tea <is/right> cold.",
        ),
        Rule(
            "negated-auxiliary",
            is_("not"),
            "right",
            after=is_(*AUXILIARIES),
            before=verb | starts("AdjP"),
            example="The tea is <not/right> cold.",
        ),
        Rule(
            "inverted-auxiliary",
            is_(*FINITE_AUXILIARIES),
            "right",
            before=negation + is_("subject-pronoun", "pronoun") + adverbs + verb,
            example="<Can/right> you swim?",
        ),
        Rule(
            "auxiliary-before-subject",
            starts("VP.auxiliary"),
            "right",
            before=negation + function("subject"),
            example="<Did/right> the children agree?",
        ),
        Rule(
            "subject-pronoun",
            is_("subject-pronoun", "object-pronoun", "pronoun") & function("subject"),
            "right",
            before=adverbs + (verb | is_("to")),
            example="<She/right> often sings.",
        ),
        Rule(
            "object-pronoun",
            weak_object,
            "left",
            after=verb,
            example="We thanked <them/left> warmly.",
        ),
        Rule(
            "pronoun-after-auxiliary",
            is_("subject-pronoun", "pronoun"),
            "left",
            after=is_(*AUXILIARIES),
            example="Where is <she/left>?",
        ),
        Rule(
            "particle",
            is_("particle"),
            "left",
            after=verb + weak_object.optional,
            example="They gave <up/left> the search.",
        ),
    ]
    leaning = rules("leaning", entries, NULL)
    return table("adjunction", [leaning, sign, sign.at(+1)], _with_spelling, ADJUNCTIONS)


def _with_spelling(leaning: str, sign: str, next_sign: str) -> str:
    if sign == "hyphen" or next_sign in ("hyphen", "clitic"):
        return "compound"
    return "right" if sign == "opening" else leaning
