"""Finds the base phrases: NP, VP, PP, AdjP, AdvP, and the links between clauses."""

from typing import NamedTuple

from fst.en.chunks.categories import (
    ADVERBS,
    AUXILIARIES,
    DETERMINERS,
    FINITE_AUXILIARIES,
    LINKS,
    PREPOSITIONS,
    PRONOUNS,
    VERBS,
)
from fst.patterns import ANY, START
from fst.rules import Rule, rules
from fst.stages import scan
from fst.tiers import NULL, Tier

EDGES = (NULL, "first", "inside")

# A constituent is a phrase's type, with what the clause grammar needs to know of it.
#   NP.subject      a finite verb follows, perhaps after some prepositional phrases
#   NP.nominative   a pronoun that can only be a subject here
#   VP.reduced      a lone past form with another finite verb after it
#   VP.auxiliary    an auxiliary or `be` with no verb after it
NOUN_PHRASES = ("NP", "NP.pronoun", "NP.time", "NP.subject", "NP.nominative")
PREPOSITIONAL_PHRASES = ("PP", "PP.of", "PP.short")
FINITE_PHRASES = ("VP.finite", "VP.reduced", "VP.auxiliary")
NONFINITE_PHRASES = ("VP.base", "VP.to", "VP.gerund", "VP.participle")
LINK_PHRASES = tuple(f"Link.{category}" for category in LINKS)
CONSTITUENTS = (
    *(*NOUN_PHRASES, *PREPOSITIONAL_PHRASES, *FINITE_PHRASES, *NONFINITE_PHRASES),
    *("AdjP", "AdvP", "AdvP.sentence", *LINK_PHRASES, "Link.question"),
    *("inside", "comma", "stop", "end", "quote"),
)

# What a word makes of its phrase. The leftmost such word decides.
DECIDES = {
    **dict.fromkeys([*DETERMINERS, "noun", "number", "genitive", "nominal"], "NP"),
    **dict.fromkeys(["pronoun", "object-pronoun"], "NP.pronoun"),
    "subject-pronoun": "NP.nominative",
    "time": "NP.time",
    "of": "PP.of",
    "short-preposition": "PP.short",
    "preposition": "PP",
    **dict.fromkeys([*FINITE_AUXILIARIES, "finite", "past"], "VP.finite"),
    **dict.fromkeys(["auxiliary", "base"], "VP.base"),
    **dict.fromkeys(["gerund-auxiliary", "gerund"], "VP.gerund"),
    "participle": "VP.participle",
    "to": "VP.to",
    **{category: f"Link.{category}" for category in LINKS if category != "conjunction"},
}
# What a word makes of its phrase if it is the last word and no other decides.
HEADS = {
    "adjective": "AdjP",
    "sentence-adverb": "AdvP.sentence",
    "conjunction": "Link.conjunction",
}


def phrase_edges(is_: Tier, tag: Tier, word_class: Tier, locution: Tier) -> Tier:
    """Whether each token starts a phrase or goes on with the one before."""
    quote = is_("quote").optional
    adverb, adverbs = is_(*ADVERBS), is_(*ADVERBS).star
    preposition, adjective, noun = is_(*PREPOSITIONS), is_("adjective"), is_("noun", "number")
    prenominal = is_(*DETERMINERS, "number", "adjective", "genitive")
    noun_start = is_(*DETERMINERS, "number", "adjective", "noun")
    verb = is_(*VERBS, *AUXILIARIES)
    verb_opener = is_(*AUXILIARIES, "to")
    nonfinite = is_("base", "gerund", "participle", "past", "auxiliary", "gerund-auxiliary")
    object_word = is_(*PRONOUNS, "time") - is_("subject-pronoun")
    how = is_("wh") & word_class("degree")
    entries = [
        Rule("punctuation", is_("comma", "stop", "quote"), NULL, example="Yes<,/_> we can."),
        Rule("hyphen", is_("hyphen"), "inside", example="a long<-/inside>term plan"),
        Rule("compound", ANY, "inside", after=is_("hyphen"), example="a long-<term/inside> plan"),
        Rule(
            "locution",
            ~locution(NULL),
            "inside",
            after=~locution(NULL),
            example="It works, of <course/inside>.",
        ),
        Rule(
            "object-of-preposition",
            noun_start | object_word,
            "inside",
            after=preposition + quote,
            example="We sat under <the/inside> bridge.",
        ),
        Rule(
            "second-preposition",
            preposition,
            "inside",
            after=preposition,
            example="It came from <under/inside> the bed.",
        ),
        Rule(
            "adverb-after-preposition",
            adverb,
            "inside",
            after=preposition,
            example="It is far from <here/inside>.",
        ),
        Rule(
            "gerund-after-preposition",
            is_("gerund", "gerund-auxiliary"),
            "inside",
            after=preposition,
            example="She is tired of <waiting/inside>.",
        ),
        Rule(
            "relative-after-preposition",
            is_("relative"),
            "inside",
            after=is_("relative"),
            example="the house in <which/inside> we live",
        ),
        Rule(
            "after-prenominal",
            noun | adjective,
            "inside",
            after=prenominal + quote,
            example="the old <mill/inside>",
        ),
        Rule(
            "after-predeterminer",
            is_(*DETERMINERS),
            "inside",
            after=is_("determiner"),
            example="We ate all <the/inside> bread.",
        ),
        Rule(
            "adverb-in-noun-phrase",
            adverb,
            "inside",
            after=is_("article", "genitive"),
            example="a <very/inside> old mill",
        ),
        Rule(
            "noun-after-noun",
            noun,
            "inside",
            after=noun + quote,
            example="the village <mill/inside>",
        ),
        Rule(
            "period",
            is_("time") & word_class("period"),
            "inside",
            example="It rained last <night/inside>.",
        ),
        Rule("genitive", is_("genitive"), "inside", example="the miller<'s/inside> wife"),
        Rule(
            "compound-after-noun",
            adjective,
            "inside",
            after=noun,
            before=is_("hyphen"),
            example="the village <tea/inside>-room",
        ),
        Rule(
            "coordinator-of-adjectives",
            is_("conjunction"),
            "inside",
            after=adjective,
            before=adjective,
            example="a black <and/inside> white cat",
        ),
        Rule(
            "second-adjective",
            adjective,
            "inside",
            after=adjective + is_("conjunction"),
            example="a black and <white/inside> cat",
        ),
        Rule(
            "adverb-after-auxiliary",
            adverb,
            "inside",
            after=verb_opener + adverbs,
            before=adverbs + nonfinite,
            example="We have <never/inside> seen it.",
        ),
        Rule("negation", is_("not"), "inside", after=verb, example="It is <not/inside> a toy."),
        Rule(
            "verb-after-auxiliary",
            nonfinite,
            "inside",
            after=verb_opener + adverbs,
            example="We have never <seen/inside> it.",
        ),
        Rule(
            "verb-after-adverb",
            verb,
            "inside",
            after=(START | ~verb) + is_("degree").optional + adverb,
            example="She often <sings/inside>.",
        ),
        Rule(
            "particle",
            is_("particle"),
            "inside",
            after=verb,
            example="They gave <up/inside> the search.",
        ),
        Rule(
            "after-focus",
            noun_start | preposition | is_("subordinator", "wh-adverbial"),
            "inside",
            after=is_("focus"),
            example="She took only <the/inside> keys.",
        ),
        Rule(
            "after-adverb",
            adjective | is_("number", "particle", *ADVERBS),
            "inside",
            after=(adverb - is_("not")) | how,
            example="It is extremely <cold/inside>.",
        ),
        Rule(
            "after-wh-determiner",
            noun | adjective,
            "inside",
            after=is_("wh", "relative") & tag("DET", "PRON.possessive"),
            example="I wonder which <road/inside> they took.",
        ),
    ]
    return rules("phrase_edge", entries, "first", EDGES)


class OpenPhrase(NamedTuple):
    """What a reader who goes backward knows."""

    phrase: str = ""  # the constituent so far of the phrase being read
    # What follows that phrase: `end`, `verb` (finite), `auxiliary` (parted from its verb),
    # `verb-later` (finite, after prepositional phrases) or `other`.
    ahead: str = "end"


def constituents(category: Tier, edge: Tier) -> Tier:
    """The constituent that starts at each token, or the kind of punctuation."""
    return scan("constituent", [category, edge], _step, OpenPhrase(), CONSTITUENTS, backward=True)


def _step(state: OpenPhrase, category: str, edge: str) -> tuple[OpenPhrase, str]:
    phrase, ahead = state
    if edge == NULL:
        if category not in ("comma", "stop"):
            return state, "quote"
        return (state, "end") if state == OpenPhrase() else (OpenPhrase("", "other"), category)
    if not phrase and category in (*FINITE_AUXILIARIES, "past"):
        phrase = "VP.reduced" if category == "past" else "VP.auxiliary"
    elif category in FINITE_AUXILIARIES and phrase == "AdvP":
        phrase = "VP.auxiliary"
    else:
        phrase = DECIDES.get(category) or phrase or HEADS.get(category, "AdvP")
    if edge == "inside":
        return OpenPhrase(phrase, ahead), "inside"
    phrase = _given_what_follows(phrase, category, ahead)
    return OpenPhrase("", _ahead(phrase, ahead)), phrase


def _given_what_follows(phrase: str, category: str, ahead: str) -> str:
    verb_next = ahead in ("verb", "auxiliary")
    if phrase == "NP" and (verb_next or ahead == "verb-later"):
        return "NP.subject"
    if category == "pronoun" and verb_next:
        return "NP.nominative"
    if phrase == "VP.reduced" and not (verb_next or ahead == "verb-later"):
        return "VP.finite"
    if phrase in ("Link.wh", "Link.wh-adverbial") and ahead == "auxiliary":
        return "Link.question"
    return phrase


def _ahead(phrase: str, ahead: str) -> str:
    if phrase in FINITE_PHRASES:
        return "auxiliary" if phrase == "VP.auxiliary" else "verb"
    if ahead in ("end", "other"):
        return "other"
    if phrase.startswith("AdvP"):
        return ahead
    return "verb-later" if phrase in PREPOSITIONAL_PHRASES else "other"
