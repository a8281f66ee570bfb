"""Puts prosodic boundaries between sequences (LIMSI section 3.2, rules 1 to 3)."""

from fst.fields import BOUNDARIES, Fields
from fst.fr import categories as c
from fst.fr.limsi.punctuation import punctuation_rules
from fst.patterns import START, Pattern
from fst.rules import Rule, own_output, rules
from fst.tiers import NULL, Tier


def boundaries(fields: Fields) -> Tier:
    sequence = fields["sequence"]
    boundary = own_output(BOUNDARIES)
    entries = [
        *punctuation_rules(fields),
        Rule("transjunctive-sequence", sequence("T"), NULL, example="<dans> la rue"),
        Rule(
            "inside-nominal-sequence",
            sequence("N"),
            NULL,
            before=sequence("N"),
            example="<la> rue",
        ),
        Rule(
            "inside-verbal-sequence",
            sequence("V"),
            NULL,
            before=sequence("V"),
            example="<il> dort",
        ),
        *_intermediate(fields["category"], boundary),
        Rule("end-of-sequence", sequence("N", "V"), "fm", example="il <lit/fm> un roman"),  # rule 1
    ]
    return rules("chunks.boundary", entries, NULL, own=boundary)


def _intermediate(category: Tier, boundary: Tier) -> list[Rule]:
    """Rule 3: a chunk's whole type must match, and the start of a sentence is part of a type."""
    quotes = category(c.OPENING_QUOTE, c.CLOSING_QUOTE).star
    silent_marks = (category(*c.PUNCTUATION) & boundary(NULL)).star
    sentence_start = (START | boundary("FT")) + silent_marks
    chunk_start = boundary("fm", "FI", "FM") + silent_marks

    preposition, coordinator = category(c.PREPOSITION), category(c.COORDINATOR)
    adjective, pronoun = category(c.ADJECTIVE), category(*c.PERSONAL_PRONOUNS)
    noun = category(c.NOUN)
    # A number determines the noun after it, and is a noun where it ends the chunk.
    determiner, last_noun = category(c.DETERMINER, c.NUMERAL), category(c.NOUN, c.NUMERAL)

    def chunk(name: str, *words: Pattern, example: str, start: Pattern = chunk_start) -> Rule:
        for word in words[:-1]:
            start += word + quotes
        last = words[-1] + category(c.CLOSING_QUOTE).star
        return Rule(name, last, "FI", after=start, example=example)

    return [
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
