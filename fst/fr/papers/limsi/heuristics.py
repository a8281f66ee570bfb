"""The six heuristics that turn a conjugated verb into a noun (LIMSI section 2.1)."""

from fst.ambiguity import ambiguity_class, readings
from fst.fr.papers.limsi import tags
from fst.fr.papers.limsi.predicates import CONJUGATED, NOMINAL, VERB_FORMS, Words
from fst.rules import Rule, Unless, own_output, rules
from fst.stages import table
from fst.tiers import NULL, Tier

NOT_A_VERB = "not-a-verb"


def heuristics(classes: Tier) -> Tier:
    words = Words(classes)
    verdict = own_output([NULL, NOT_A_VERB])

    ambiguous = words.are(*CONJUGATED) & words.may_be(*NOMINAL)
    verb = words.are(*VERB_FORMS) & verdict(NULL)
    verb_modifier = words.are("adverb", "negation", "inverted-subject", "inverted-object")
    determiner = words.are("determiner", "predeterminer", "numeral")
    adjective = words.are("prenominal")
    # The paper's "nominal sequence without a noun or a possessive pronoun".
    nounless = (words.are("adverb").star + (determiner | adjective)).plus

    entries = [
        Rule(
            "no-verb-after-preposition",  # heuristic 1
            ambiguous,
            NOT_A_VERB,
            after=(words.are("preposition", "partitive") - words.en)
            + (words.en | nounless).optional,
            example="dans la vieille <ferme/NOUN>",
        ),
        Rule(
            "no-verb-after-verb",  # heuristic 2
            ambiguous,
            NOT_A_VERB,
            after=verb + verb_modifier.star + (words.en | nounless),
            example="elle ne suit pas la <marche/NOUN>",
        ),
        Rule(
            "no-verb-after-opening-clitic",  # heuristic 3
            ambiguous,
            NOT_A_VERB,
            after=words.start + (words.det_p | words.en),
            unless=Unless(before=words.are("inverted-subject")),
            example="La <garde/NOUN> dort",
        ),
        Rule(
            "no-intransitive-verb-after-det-p",  # heuristic 4
            ambiguous & words.having(tags.INTRANSITIVE),
            NOT_A_VERB,
            after=words.det_p,
            # `leur` is an indirect object, which an intransitive verb may take.
            unless=Unless(after=words.are("subject", "negation") + words.det_p),
            example="puis le <reste/NOUN>",
        ),
        Rule(
            "no-verb-after-determiner",  # heuristic 5
            ambiguous,
            NOT_A_VERB,
            after=determiner - words.det_p,
            example="et cette <réserve/NOUN>",
        ),
        Rule(
            "no-second-person-after-plural-adjective",  # heuristic 6
            ambiguous & words.having("2s", "12s"),
            NOT_A_VERB,
            after=adjective - words.having("s"),
            example="et les longues <danses/NOUN>",
        ),
        Rule(
            "no-plural-verb-after-singular-adjective",  # heuristic 6
            ambiguous & words.having("3p"),
            NOT_A_VERB,
            after=adjective - words.having("p"),
            example="et un puissant <ferment/NOUN>",
        ),
    ]
    verdicts = rules("limsi.verdict", entries, NULL, own=verdict)
    return table("limsi.heuristics", [classes, verdicts], _applied)


def _applied(label: str, verdict: str) -> str:
    nominal = ambiguity_class(tag for tag in readings(label) if tags.family(tag) in NOMINAL)
    return nominal if nominal and verdict == NOT_A_VERB else label
