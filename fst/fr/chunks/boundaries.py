"""Puts prosodic boundaries between sequences (LIMSI section 3.2, rules 1 to 3)."""

from fst.fields import BOUNDARIES, Fields
from fst.fr.chunks.punctuation import punctuation_rules
from fst.fr.words import categories as c
from fst.patterns import START, Pattern, Predicate
from fst.rules import Rule, rules
from fst.tiers import NULL, Tier


def boundaries(fields: Fields) -> Tier:
    sequence = fields["sequence"]
    entries = [
        *punctuation_rules(fields),
        Rule("transjunctive-sequence", sequence("T"), NULL, example="<dans/_> la rue"),
        Rule(
            "inside-nominal-sequence",
            sequence("N"),
            NULL,
            before=sequence("N"),
            example="<la/_> rue",
        ),
        Rule(
            "inside-verbal-sequence",
            sequence("V"),
            NULL,
            before=sequence("V"),
            example="<il/_> dort",
        ),
        Rule("end-of-sequence", sequence("N", "V"), "fm", example="il <lit/fm> un roman"),  # rule 1
    ]
    cuts = rules("chunks.cuts", entries, NULL, BOUNDARIES)
    return rules("chunks.boundary", _intermediate(fields["category"], cuts), cuts, BOUNDARIES)


def _intermediate(category: Tier, boundary: Tier) -> list[Rule]:
    """Rule 3: a chunk's whole type must match, and the start of a sentence is part of a type."""
    closing = category(c.CLOSING_QUOTE)
    uncut, minor = boundary(NULL), boundary("fm")
    quotes = (category(c.OPENING_QUOTE, c.CLOSING_QUOTE) & uncut).star
    silent_marks = (category(*c.PUNCTUATION) & uncut).star
    sentence_start = (START | boundary("FT")) + silent_marks
    chunk_start = boundary("fm", "FM") + silent_marks

    preposition, coordinator = category(c.PREPOSITION), category(c.COORDINATOR)
    adjective, pronoun = category(c.ADJECTIVE), category(*c.PERSONAL_PRONOUNS)
    noun = category(c.NOUN)
    # A number determines the noun after it, and is a noun where it ends the chunk.
    determiner, last_noun = category(c.DETERMINER, c.NUMERAL), category(c.NOUN, c.NUMERAL)

    def chunk(name: str, *words: Predicate, example: str, start: Pattern = chunk_start) -> Rule:
        *others, last = words
        for word in others:
            start += (word & uncut) + quotes
        ending = (last & minor) | ((last & uncut) + (closing & uncut).star + (closing & minor))
        return Rule(name, ending, "FI", after=start, example=example)

    return [
        Rule(
            "boundary-follows-the-quote",
            uncut,
            NULL,
            before=closing,
            example="il va à « <Lyon/_> » en train",
        ),
        chunk("preposition-noun", preposition, last_noun, example="il va à <Lyon/FI> en train"),
        chunk("coordinator-noun", coordinator, last_noun, example="Luc et <Zoé/FI> dorment"),
        chunk(
            "start-determiner-adjective-noun",
            *(determiner, adjective, last_noun),
            start=sentence_start,
            example="Le vieux <chien/FI> dort",
        ),
        chunk(
            "determiner-noun-adjective",
            *(determiner, noun, adjective),
            example="il lit un roman <historique/FI> au jardin",
        ),
        chunk("preposition-pronoun", preposition, pronoun, example="il va chez <eux/FI> à pied"),
        chunk(
            "coordinator-determiner-noun",
            *(coordinator, determiner, last_noun),
            example="Luc et son <frère/FI> dorment",
        ),
        chunk(
            "preposition-noun-noun",
            *(preposition, noun, last_noun),
            example="un roman de Victor <Hugo/FI> paraît",
        ),
    ]
