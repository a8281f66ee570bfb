"""The paper's baseline (LIMSI section 4.3): cut after every word that is not a function word."""

from fst.fields import BOUNDARIES, SEQUENCES, Fields
from fst.fr.chunks.punctuation import punctuation_rules
from fst.fr.chunks.reference import reference_categories
from fst.lookups import lookup
from fst.rules import Rule, rules
from fst.stages import table
from fst.tables import read_table
from fst.tiers import NULL


def function_word_chunks(fields: Fields) -> Fields:
    """The baseline knows no sequences, so that field is always null."""
    rows = read_table("fr/papers/limsi/baseline_function_words.tsv", ["forms"])
    listed = {form: "function-word" for row in rows for form in row["forms"].split()}
    word = lookup("baseline.word", fields["key"], listed, NULL)
    entries = [
        *punctuation_rules(fields),
        Rule("after-content-word", word(NULL), "fm", example="un <vieux/fm> chien"),
    ]
    return reference_categories(fields) | {
        "sequence": table("baseline.sequence", [word], lambda _: NULL, SEQUENCES),
        "boundary": rules("baseline.boundary", entries, NULL, BOUNDARIES),
    }
