"""Says which neighbour each function word leans on: the paper's adjunction rules."""

from fst.en.parse.categories import ADVERBS, AUXILIARIES, LINKS, PREPOSITIONS, VERBS
from fst.patterns import ANY
from fst.rules import Rule, rules
from fst.tiers import NULL, Tier

ADJUNCTIONS = (NULL, "left", "right", "compound")


def adjunctions(is_: Tier, starts: Tier, phrase: Tier, function: Tier, sign: Tier) -> Tier:
    """`compound` marks a token that is one written word with the next."""
    goes_on = starts("inside", "quote")
    verb = is_(*VERBS, *AUXILIARIES)
    weak_object = is_("object-pronoun", "pronoun") & function("complement")
    entries = [
        Rule(
            "first-part",
            ANY,
            "compound",
            before=sign("hyphen", "clitic"),
            example="a <long>-term plan",
        ),
        Rule("hyphen", sign("hyphen"), "compound", example="a long<->term plan"),
        Rule("opening-quote", sign("opening"), "right", example="She said <“>yes”."),
        Rule("closing-quote", is_("quote"), "left", example="She said “yes<”>."),
        Rule(
            "article-or-preposition",
            is_("article", "to", *PREPOSITIONS),
            "right",
            before=goes_on,
            example="We sat <under> a tree.",
        ),
        Rule(
            "link",
            is_(*LINKS) | starts("Link.question"),
            "right",
            before=~starts("comma", "stop", "end"),
            example="We left <because> it rained.",
        ),
        Rule(
            "auxiliary",
            is_(*AUXILIARIES),
            "right",
            before=(goes_on & is_(*ADVERBS)).star + (goes_on & verb),
            example="We <have> never seen it.",
        ),
        # Adjectives head no Φ phrase in the paper, so the verb and its adjective make one.
        Rule(
            "copula-before-adjective",
            is_(*AUXILIARIES),
            "right",
            before=is_(*ADVERBS).star + (is_("adjective") & phrase("AdjP")),
            example="The tea <is> cold.",
        ),
        Rule(
            "negated-auxiliary",
            is_("not"),
            "right",
            after=is_(*AUXILIARIES),
            before=is_(*ADVERBS).star + (verb | (is_("adjective") & phrase("AdjP"))),
            example="The tea is <not> cold.",
        ),
        Rule(
            "inverted-auxiliary",
            is_("finite-auxiliary", "finite-be"),
            "right",
            before=is_("not").optional
            + is_("subject-pronoun", "pronoun")
            + is_(*ADVERBS).star
            + starts("VP.base", "VP.gerund", "VP.participle", "VP.finite"),
            example="<Can> you swim?",
        ),
        Rule(
            "subject-pronoun",
            is_("subject-pronoun", "object-pronoun", "pronoun") & function("subject"),
            "right",
            before=is_(*ADVERBS).star + (verb | is_("to")),
            example="<She> often sings.",
        ),
        Rule(
            "object-pronoun", weak_object, "left", after=verb, example="We thanked <them> warmly."
        ),
        Rule(
            "pronoun-after-auxiliary",
            is_("subject-pronoun", "pronoun"),
            "left",
            after=is_(*AUXILIARIES),
            example="Where is <she>?",
        ),
        Rule(
            "particle",
            is_("particle"),
            "left",
            after=verb + weak_object.optional,
            example="They gave <up> the search.",
        ),
    ]
    return rules("adjunction", entries, NULL, ADJUNCTIONS)
