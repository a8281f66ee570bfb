"""The layer that says what is spoken for each token.

A rule stage picks the token's reading from its context. Word stages then turn the reading and
the plain spelling into a paraphrase, say its numbers, and name its letters.
"""

from string import ascii_uppercase

from fst.cache import cached
from fst.characters.alphabet import DIGITS, LATIN
from fst.characters.folding import small_letters
from fst.characters.paraphrases import DELIVERIES
from fst.characters.traits import Definitions, first_trait, traits
from fst.fields import Fields, Layer
from fst.fr.spoken.agreement import agreement_tier
from fst.fr.spoken.numbers import number_sayer
from fst.fr.spoken.paraphrases import paraphraser
from fst.fr.spoken.readings.tier import reading_tier
from fst.fr.spoken.traits import definitions
from fst.fr.tokens.shapes import shape_definitions
from fst.fr.tokens.tables import letter_names
from fst.machines import frozen
from fst.stages import stage
from fst.strings import (
    ANYTHING,
    BYTE,
    chain,
    costing,
    delete,
    either,
    literal,
    mapping,
    maybe,
    one_of,
    repeated,
    separated,
    without,
)

UNPRONOUNCEABLE = 1  # The weight that drops a byte only if it is part of no Latin letter.


def spoken_forms(fields: Fields) -> Fields:
    """`spoken`, and for the phones `pronounceable`: its words in lower case, letters by name."""
    plain = fields["plain"]
    form = traits("spoken.form", plain, definitions, shape_definitions)
    agreement = agreement_tier(fields["key"], fields["upos"], form)
    machine, readings = paraphraser()
    reading = reading_tier(form, fields["upos"], agreement, readings)
    paraphrase = stage("spoken.paraphrase", "word", machine, [reading, plain], None)
    spoken = stage("spoken", "word", _spoken("tens"), [paraphrase], None)
    return {
        "spoken": spoken,
        "pronounceable": stage("pronounceable", "word", _pronounceable(), [spoken], None),
        "delivery": first_trait("delivery", paraphrase, _deliveries, DELIVERIES),
    }


def numerals_of(region: str) -> Layer:
    """The stage that says numbers, with the tens of `be` or `ch`."""

    def layer(fields: Fields) -> Fields:
        reads = fields["spoken"].parts[0].reads
        return {"spoken": stage("spoken", "word", _spoken(f"tens-{region}"), reads, None)}

    return layer


@cached
def _spoken(tens: str) -> bytes:
    return frozen(number_sayer(tens))


@cached
def _pronounceable() -> bytes:
    names = letter_names()
    alone = {letter.upper(): name for letter, name in names.items()} | names | {"y": "y"}
    lower = small_letters()
    kept = mapping({each: lower.get(each, each) for each in LATIN + "-'"})
    character = either(kept, costing(UNPRONOUNCEABLE, delete(without(BYTE, " "))))
    word = without(repeated(without(BYTE, " ")), one_of(alone)) @ repeated(character).optimize()
    return frozen(separated(either(mapping(alone), word).optimize(), literal(" ")).rmepsilon())


def _deliveries() -> Definitions:
    blank, letter = repeated(one_of(" -")), one_of(ascii_uppercase)
    return {
        "silent": blank,
        "number": chain(ANYTHING, one_of(DIGITS), maybe("f"), blank),
        "spelled": chain(maybe(ANYTHING, " "), letter, blank),
        "word": ANYTHING,
    }
