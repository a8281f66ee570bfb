"""The LIMSI chunker: from each word's `category` to sequences and boundaries."""

from fst.fields import Fields
from fst.fr.chunks.boundaries import boundaries
from fst.fr.chunks.reference import reference_categories
from fst.fr.chunks.sequences import sequences


def chunks(fields: Fields) -> Fields:
    sequence = sequences(fields)
    return reference_categories(fields) | {
        "sequence": sequence,
        "boundary": boundaries(fields | {"sequence": sequence}),
    }
