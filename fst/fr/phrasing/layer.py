"""The phrasing layer of the default grammar."""

from fst.fields import Fields
from fst.fr.phrasing.model import READING_HABITS, WEIGHTS_TABLE, phrasing_model
from fst.learned import learned_stage, read_weights


def phrasing(fields: Fields) -> Fields:
    weights = read_weights(WEIGHTS_TABLE) | READING_HABITS
    return {"boundary": learned_stage(phrasing_model(fields), weights)}
