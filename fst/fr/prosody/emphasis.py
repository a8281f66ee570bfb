"""Parentheticals (`aside`), cleft elements (`cleft`) and left dislocations (`topic`)."""

from fst.fr.words import categories as c
from fst.patterns import END, START
from fst.rules import Rule, rules
from fst.tiers import NULL, Tier


def emphasis(category: Tier, shape: Tier, word: Tier) -> Tier:
    comma, dash = shape("comma"), shape("dash")
    spoken = ~category(*c.PUNCTUATION)
    finite = category(c.VERB, c.AUXILIARY)
    noun = category(c.NOUN)
    # `c'est un homme qui…` presents rather than contrasts, and `le matin, il…` is an adverb.
    definite = category(c.DETERMINER) - word("indefinite")
    modifiers = category(c.ADJECTIVE, c.NUMERAL).star
    complements = (word("noun-linker") + category(c.DETERMINER).star + modifiers + noun.plus).star
    noun_phrase = definite.star + modifiers + noun.plus + modifiers + complements
    topic = definite.star + modifiers + (noun - word("time")).plus + modifiers + complements
    tonic = category(c.STRESSED_PRONOUN, c.PRONOUN)
    negation = category(c.NEGATION).optional
    it_is = word("ce") + negation + word("copula") + negation + category(c.ADVERB).optional
    opening = (START | dash | category(c.OPENING_QUOTE)) + category(c.COORDINATOR).optional
    statement_goes_on = comma | shape("full-stop", "semicolon", "colon", "ellipsis") | END
    between_two_dashes = (~dash).plus + dash + (~dash).plus + dash
    unclosed_dash = START + dash.optional + between_two_dashes.star + (~dash).plus + dash
    end_of_speech = comma | category(c.CLOSING_QUOTE) | shape("exclamation", "question")
    clitics, subject = category(c.OBJECT_PRONOUN).star, category(c.SUBJECT_PRONOUN)
    resumes_the_topic = word("resumptive", "ce") | (subject + word("object"))
    entries = [
        Rule(
            "in-brackets",
            spoken,
            "aside",
            after=category(c.OPENING_BRACKET) + (~category(c.CLOSING_BRACKET)).star,
            before=(~category(c.OPENING_BRACKET)).star + category(c.CLOSING_BRACKET),
            example="Le train (déjà <plein/aside>) repart.",
        ),
        Rule(
            "between-dashes",
            spoken,
            "aside",
            after=unclosed_dash + (~dash).star,
            before=(~dash).star + dash,
            example="Le train — déjà <plein/aside> — repart.",
        ),
        Rule(
            "inverted-reporting-verb",
            clitics + finite + word("inverted") + spoken.star,
            "aside",
            after=end_of_speech,
            before=statement_goes_on,
            example="Entrez, <dit/aside>-elle, il fait froid.",
        ),
        Rule(
            "reporting-verb-and-speaker",
            clitics + word("reporting") + (definite | noun) + spoken.star,
            "aside",
            after=end_of_speech,
            before=statement_goes_on,
            example="Attendez, dit le <gardien/aside>, je reviens.",
        ),
        Rule(
            "reporting-verb-after-quotation",
            clitics + finite + spoken.plus,
            "aside",
            after=category(c.CLOSING_QUOTE) + comma,
            before=shape("full-stop") | END,
            example="« Tout va bien », assure le <maire/aside>.",
        ),
        Rule(
            "right-dislocation",
            (definite + noun_phrase) | category(c.STRESSED_PRONOUN),
            "aside",
            after=opening + word("resumptive", "ce") + (spoken - noun).plus + comma,
            before=shape("full-stop", "exclamation") | END,
            example="Il est déjà parti, ton <frère/aside>.",
        ),
        Rule(
            "cleft",
            (category(c.PREPOSITION).optional + (noun_phrase | tonic)) | category(c.ADVERB),
            "cleft",
            after=it_is,
            before=word("cleft-link"),
            example="C'est ma <tante/cleft> qui conduit.",
        ),
        Rule(
            "dislocated-pronoun",
            tonic,
            "topic",
            after=opening,
            before=comma + (subject | word("resumptive")),
            example="<Moi/topic>, je reste.",
        ),
        Rule(
            "dislocated-noun",
            topic,
            "topic",
            after=opening,
            before=comma + resumes_the_topic,
            example="Mon <voisin/topic>, il chante faux.",
        ),
    ]
    # A stage each: in one stage, these long contexts would multiply each other's states.
    marked: str | Tier = NULL
    for rule in reversed(entries[1:]):
        marked = rules(f"emphasis.{rule.name}", [rule], marked)
    return rules("emphasis", entries[:1], marked)
