"""The first layer of every French grammar."""

from fst.characters.layout import line_traits
from fst.characters.pieces import pieces
from fst.characters.traits import traits
from fst.fields import Fields
from fst.fr.tokens.joins import join_tier
from fst.fr.tokens.pieces import definitions
from fst.fr.tokens.sentences import modality_tier, sentence_tier
from fst.fr.tokens.shapes import shape_of
from fst.fr.tokens.spelling import spellings


def tokens(_fields: Fields) -> Fields:
    """Tokens and sentences, and each token's plain spelling, key and shape."""
    gap, line = pieces(markup=True), line_traits()
    normal, plain, key = spellings(line)
    piece = traits("piece", normal, definitions)
    shape = shape_of(plain)
    return {
        "gap": gap,
        "join": join_tier(gap, piece),
        "sentence": sentence_tier(gap, shape, piece, line),
        "modality": modality_tier(shape),
        "plain": plain,
        "key": key,
        "shape": shape,
    }
