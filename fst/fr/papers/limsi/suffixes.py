"""The suffix rules that guess a tag for a word outside the dictionary."""

from fst.tables import read_table

TABLE = "fr/papers/limsi/suffixes.tsv"
DEFAULT = "noun"
SHORTEST_STEM = 2  # bytes

# A guessed verb may be a noun after all, so the heuristics get to decide.
CLASS_OF_GUESS = {
    "noun": "noun",
    "adjective": "adjective",
    "adverb": "adverb",
    "verb": "verb|noun",
    "infinitive": "infinitive|noun",
    "gerund": "gerund|noun",
    "participle": "participle|noun",
}


def suffix_rules() -> dict[str, str]:
    """The tag of each suffix."""
    found: dict[str, str] = {}
    for row in read_table(TABLE, ("suffix", "tag"), ("coverage", "purity", "example")):
        if row["suffix"] in found:
            raise row.error(f"the suffix {row['suffix']} is listed twice")
        found[row["suffix"]] = row.one_of("tag", CLASS_OF_GUESS)
    return found
