"""Says how each phrase would attach to what stands before it, from the verb's complement class.

Whether it does is up to `clauses`, where a clause that lacks its subject or its verb comes first.
"""

from fst.en.chunks.categories import AUXILIARIES, VERBS
from fst.en.chunks.phrases import (
    FINITE_PHRASES,
    NONFINITE_PHRASES,
    NOUN_PHRASES,
    PREPOSITIONAL_PHRASES,
)
from fst.patterns import START, Pattern, Predicate
from fst.rules import Rule, rules
from fst.tiers import Tier

ATTACHMENTS = (
    "adjunct",  # bears on the whole clause, and is set off from it
    "modifier",  # bears on one word, and stays close to it
    "complement",
    "bare-complement",  # a clause, after a verb that needs no complementizer
    "noun-complement",
    "conjunct",
    "coordinate",  # starts a clause beside the current one
)


def attachments(starts: Tier, category: Tier, complements: Tier) -> Tier:
    """The attachment of the phrase that starts at each token."""
    rest = starts("inside", "quote").star

    def phrase(*constituents: str) -> Pattern:
        return starts(*constituents) + rest

    adverbs = phrase("AdvP", "NP.time").star
    verb_word = category(*VERBS, *AUXILIARIES)

    def verb(kind: Predicate = verb_word) -> Pattern:
        """The last verb of a verb group, and any particle or adverbs after it."""
        return (verb_word & kind) + (starts("inside", "quote") - verb_word).star + adverbs

    after_noun = phrase(*NOUN_PHRASES, *PREPOSITIONAL_PHRASES)
    objects = phrase("NP", "NP.pronoun") + phrase("PP.of").star + adverbs
    bare, copula = complements("bare"), complements("copula")
    takes_clause = complements("bare", "clause")
    subject = starts("NP.subject", "NP.nominative")
    nonfinite = starts(*NONFINITE_PHRASES)
    introducer = starts("Link.complementizer", "Link.for", "Link.wh", "Link.question")
    conjunction = starts("Link.conjunction")
    opener = starts("Link.subordinator", "Link.wh-adverbial", "Link.wh", "Link.question")
    lead_in = phrase("AdvP", "AdvP.sentence", "NP.time", *PREPOSITIONAL_PHRASES).star
    entries = [
        Rule(
            "joins-clauses",
            conjunction,
            "coordinate",
            before=rest + lead_in + (subject | opener),
            example="It rained <and/coordinate> we went home.",
        ),
        Rule(
            "joins-verbs",
            conjunction,
            "coordinate",
            before=rest + adverbs + starts(*FINITE_PHRASES, *NONFINITE_PHRASES),
            example="She sat down <and/coordinate> opened the letter.",
        ),
        Rule(
            "joins-phrases",
            conjunction,
            "conjunct",
            example="We bought bread <and/conjunct> a newspaper.",
        ),
        Rule(
            "second-conjunct",
            starts(*NOUN_PHRASES, *PREPOSITIONAL_PHRASES, "AdjP", "AdvP"),
            "conjunct",
            after=(START | ~starts("comma")) + phrase("Link.conjunction"),
            example="We bought bread and <a/conjunct> newspaper.",
        ),
        Rule(
            "subject-after-comma",
            subject,
            "coordinate",
            after=phrase("comma") + lead_in,
            example="It is late, <we/coordinate> should go.",
        ),
        Rule(
            "object-of-gerund",
            starts("NP", "NP.subject", "NP.pronoun"),
            "noun-complement",
            after=phrase(*PREPOSITIONAL_PHRASES) + (category("gerund") & starts("inside")),
            example="She is tired of washing <the/noun-complement> dishes.",
        ),
        Rule(
            "clause-with-no-complementizer",
            subject | nonfinite | starts("Link.complementizer"),
            "bare-complement",
            after=verb(bare),
            example="I suppose <the/bare-complement> shop is shut.",
        ),
        Rule(
            "predicate-of-object",
            starts("VP.base", "VP.gerund", "VP.participle", "AdjP"),
            "bare-complement",
            after=verb(bare) + objects,
            example="We saw the children <playing/bare-complement> outside.",
        ),
        Rule(
            "sentence-adverb",
            starts("AdvP.sentence"),
            "adjunct",
            example="It broke <unfortunately/adjunct>.",
        ),
        Rule(
            "adverb",
            starts("AdvP", "NP.time"),
            "modifier",
            after=~starts("comma"),
            example="She shut the door <quietly/modifier>.",
        ),
        Rule(
            "object",
            starts(*NOUN_PHRASES, "AdjP", "VP.to", "PP.of") | introducer,
            "complement",
            after=verb(),
            example="She shut <the/complement> door.",
        ),
        Rule(
            "predicative",
            starts(*PREPOSITIONAL_PHRASES) | nonfinite,
            "complement",
            after=verb(copula),
            example="The key is <under/complement> the mat.",
        ),
        Rule(
            "prepositional-object",
            starts("PP.short"),
            "complement",
            after=verb(complements("preposition")),
            example="We rely <on/complement> the weather.",
        ),
        Rule(
            "indirect-question",
            starts("Link.wh-adverbial", "Link.relative"),
            "complement",
            after=verb(takes_clause),
            example="I wonder <where/complement> they went.",
        ),
        Rule(
            "second-object",
            starts("NP"),
            "complement",
            after=verb(takes_clause | complements("two-objects")) + objects,
            example="She lent her brother <a/complement> ladder.",
        ),
        Rule(
            "clause-after-object",
            introducer | subject | starts("VP.to"),
            "complement",
            after=verb(complements("clause")) + objects,
            example="She told him <that/complement> it was over.",
        ),
        Rule(
            "infinitive-after-object",
            starts("VP.to"),
            "complement",
            after=verb(bare) + objects,
            example="I believe the story <to/complement> be true.",
        ),
        Rule(
            "complement-of-noun",
            starts("PP.of"),
            "noun-complement",
            after=after_noun,
            example="the roof <of/noun-complement> the barn",
        ),
        Rule(
            "clause-of-noun",
            starts("Link.complementizer"),
            "noun-complement",
            after=category("noun") & takes_clause,
            example="We like the idea <that/noun-complement> nothing is lost.",
        ),
        Rule(
            "phrase-after-verb",
            starts("PP"),
            "modifier",
            after=verb(),
            example="The cat slept <under/modifier> the table.",
        ),
        Rule(
            "complement-of-adjective",
            starts("PP.of", "VP.to") | introducer | subject,
            "complement",
            after=phrase("AdjP"),
            example="She is eager <to/complement> start.",
        ),
        Rule(
            "modifier-of-noun",
            subject | starts("VP.gerund", "VP.participle", "VP.reduced", "AdjP"),
            "modifier",
            after=after_noun,
            example="We sold the car <we/modifier> had bought.",
        ),
        Rule(
            "short-prepositional-phrase",
            starts("PP.short", "PP.of", "VP.gerund"),
            "modifier",
            after=~starts("comma"),
            example="She left the keys <on/modifier> the table.",
        ),
    ]
    return rules("attachment", entries, "adjunct", ATTACHMENTS)
