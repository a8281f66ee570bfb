"""Each word's likeliest role, which is what the tagger's rules see before any tag is chosen.

A word has one role only. That keeps the rules' FSTs small.
"""

from collections.abc import Callable

from fst.cache import once
from fst.fr.tags.entries import Entry, parse_entry
from fst.fr.tags.tags import tag_test
from fst.stages import table
from fst.tiers import Tier
from fst.word_sets import set_of_words

Test = Callable[[Entry], bool]

FINITE_VERB = "VERB.fin AUX.fin"


@once
def _listed_roles() -> dict[str, str]:
    return set_of_words("fr/tags/roles.tsv", ROLES)


def _listed(role: str) -> Test:
    return lambda entry: _listed_roles().get(entry.word) == role


def _may_be(names: str) -> Test:
    return lambda entry: any(map(tag_test(names), entry.rarities))


def _often(names: str) -> Test:
    return lambda entry: any(map(tag_test(names), entry.likely))


def _mostly(names: str) -> Test:
    return lambda entry: all(map(tag_test(names), entry.likely))


def _only(names: str) -> Test:
    return lambda entry: all(map(tag_test(names), entry.rarities))


def _all(*tests: Test) -> Test:
    return lambda entry: all(test(entry) for test in tests)


def _takes_de(entry: Entry) -> bool:
    return "de" in entry.traits


# The first test that passes gives the role.
ROLES: dict[str, Test] = {
    "comma": _only("PUNCT:comma"),
    "stop": _only("PUNCT.strong PUNCT.weak"),
    "que": _listed("que"),
    "comme": _listed("comme"),
    "de": _listed("de"),
    "ne": _listed("ne"),
    "negation": _listed("negation"),
    "coordinator": _listed("coordinator"),
    "subject": _listed("subject"),
    "reflexive": _listed("reflexive"),
    "article": _listed("article"),
    "inverted-subject": _may_be("PRON.subj:inverted"),
    "inverted": _may_be("PRON:inverted"),
    "governed": _listed("governed"),
    "clitic": _may_be("PRON.obj"),
    "pronoun": _may_be("PRON.subj"),
    "conjunction": _often("SCONJ PRON.rel ADP.rel"),
    "avoir": _often("AUX.fin:avoir"),
    "être": _often("AUX.fin:être"),
    "avoir-unconjugated": _often("AUX.inf:avoir AUX.ger:avoir"),
    "être-unconjugated": _often("AUX.inf:être AUX.ger:être"),
    "determiner": _only("DET ADP:au"),
    "article-like": _often("DET"),
    "plain-preposition": _listed("plain-preposition"),
    "preposition": _often("ADP"),
    "adverb": _often("ADV"),
    "finite-with-de": _all(_mostly(FINITE_VERB), _takes_de),
    "finite": _mostly(FINITE_VERB),
    "participle-with-de": _all(_often("VERB.pp"), _takes_de),
    "participle": _often("VERB.pp AUX.pp"),
    "infinitive-with-de": _all(_mostly("VERB"), _takes_de),
    "infinitive": _mostly("VERB"),
    "maybe-finite": _often(FINITE_VERB),
    "plural-epithet": _all(_often("ADJ:before"), _may_be("ADJ.p ADJ.mp ADJ.fp ADJ.m")),
    "nominal": lambda _: True,
}


def role_tier(entry: Tier) -> Tier:
    def role(label: str) -> str:
        return next(name for name, test in ROLES.items() if test(parse_entry(label)))

    return table("tag.role", [entry], role, ROLES)
