"""The English tagger: the lexicon and the suffixes give candidates, and learned weights choose."""

from fst.en.tags.entries import Entries
from fst.en.tags.tags import FINITE, TAGS, upos_of
from fst.en.tokens.shapes import WORDS
from fst.en.words.lexicon import TAGS_OF_READING
from fst.fields import UPOS, Fields, user_tag
from fst.learned import Cue, Memory, Model, Template, history, learned_stage, read_weights
from fst.lookups import suffix_lookup
from fst.stages import scan, table
from fst.tables import read_table
from fst.tiers import EDGE, NULL, Tier

WEIGHTS = "en/tags/weights.tsv"
LONGEST_SUFFIX = 4
SHORTEST_STEM = 2
CASE_CELLS = ("own", "before", "after")
CLAUSE_OPENERS = ("SCONJ", "PRON.wh", "ADV.wh")
# How far a clause has got, and where each kind of tag takes it. In `relative` and `relative verb`,
# a clause has interrupted a subject, which still lacks its own verb.
CLAUSE_MOVES = {
    "empty": {"definite": "subject", "verb": "verb"},
    "subject": {"opener": "relative", "verb": "verb"},
    "relative": {"verb": "relative verb"},
    "relative verb": {"opener": "relative", "verb": "verb"},
    "verb": {"opener": "empty"},
}


def dictionary(fields: Fields) -> Fields:
    """The layer that looks words up."""
    entries = Entries()
    suffixes = {
        row["suffix"]: row["suffix"] for row in read_table("en/tags/suffixes.tsv", ["suffix"])
    }
    imposed = user_tag(fields["key"])
    entry = entries.tier(fields["key"], imposed)
    return {
        "user_tag": imposed,
        "entry": entry,
        "suffix": suffix_lookup("suffix", fields["key"], suffixes, NULL, stem=SHORTEST_STEM),
        "outline": table("outline", [entry], entries.outline),
        "candidates": table("candidates", [entry], lambda each: "|".join(entries.candidates(each))),
        "source": table("source", [entry], entries.source),
    }


def tagging(fields: Fields) -> Fields:
    """The layer that chooses a tag."""
    tag = learned_stage(tag_model(fields), read_weights(WEIGHTS))
    return {"tag": tag, "upos": table("upos", [tag], upos_of, UPOS)}


def tag_model(fields: Fields) -> Model:
    entries = Entries()
    entry, outline = fields["entry"], fields["outline"]
    usual = {
        label: entries.usual_tag(label) if label in entries.neighbours else label.partition("|")[0]
        for label in (*outline.inventory, EDGE)
    }

    def neighbour(name: str, offset: int) -> Cue:
        by_tag = Template(f"usual tag of {name}", usual.__getitem__)
        return Cue(name, outline.at(offset), [Template(name), by_tag])

    pivot = table("pivot", [entry], lambda each: each if each in entries.pivots else NULL)
    pair = table(
        "pivot_and_next",
        [pivot, outline.at(+1)],
        lambda word, following: NULL if word == NULL else f"{word} {usual[following]}",
    )
    factors = [
        _entry_cue(entries, entry),
        _suffix_cue(fields["suffix"]),
        _case_cue(fields["shape"], fields["sign"]),
        neighbour("previous word", -1),
        neighbour("next word", +1),
        Cue("word after next", outline.at(+2), [Template("word after next", usual.__getitem__)]),
        Cue("pivot and next", pair, [Template("pivot and next", label=upos_of)]),
    ]
    memories = [history("previous tag", length=1), _clause_memory(outline, usual)]
    return Model("tag", TAGS, [*factors, *memories])


def _entry_cue(entries: Entries, entry: Tier) -> Cue:
    def rank_as(reading: str) -> Template:
        return Template(f"rank as {reading}", lambda each: entries.ranks(each).get(reading))

    templates = [
        Template("word", entries.word),
        Template("word, by universal tag", entries.word, upos_of),
        Template("profile", lambda each: entries.profile(each) or "none"),
        Template("in treebank", lambda each: "yes" if each in entries.seen else "no"),
        *map(rank_as, TAGS_OF_READING),
    ]
    return Cue("entry", entry, templates, entries.candidates)


def _suffix_cue(suffix: Tier) -> Cue:
    """The guesser: the last letters weigh on each candidate."""

    def last(length: int) -> Template:
        return Template(
            f"last {length}", lambda each: each[-length:] if len(each) >= length else None
        )

    return Cue("suffix", suffix, [last(length) for length in range(1, LONGEST_SUFFIX + 1)])


def _case_cue(shape: Tier, sign: Tier) -> Cue:
    """A capital says little at the start of a sentence, and nothing in text all in capitals."""

    def own(before: str, label: str, after: str, mark: str) -> str:
        around = [_neighbouring_case(before), _neighbouring_case(after)]
        if label in ("capitals", "letter") and "capitals" in around:
            return "shouted"
        if label in (*WORDS, "number"):
            return " ".join([label, *around])
        return f"{label}:{mark}"

    case = table("case", [shape.at(-1), shape, shape.at(+1), sign], own)

    def cells(*places: int) -> Template:
        def context(label: str) -> str | None:
            parts = label.split()
            return " ".join(parts[at] for at in places) if len(parts) > max(places) else None

        return Template(f"case {'+'.join(CASE_CELLS[at] for at in places)}", context, upos_of)

    return Cue("case", case, [cells(0), cells(0, 1), cells(0, 2), cells(0, 1, 2)])


def _neighbouring_case(shape: str) -> str:
    if shape in (EDGE, "dot", "question", "exclamation", "quote", "open-quote", "colon"):
        return "edge"
    if shape == "letter":
        return "capitalised"
    return shape if shape in ("capitalised", "capitals", "lower", "number", "hyphen") else "other"


def _clause_memory(outline: Tier, usual: dict[str, str]) -> Memory:
    """Weighs a tag by whether its clause has a subject and a verb yet, and by what lies ahead."""

    def look(ahead: str, label: str) -> tuple[str, str]:
        tag = usual[label]
        if label in (".", "?", "!"):
            return "stop next", "at the stop"
        if tag in FINITE:
            return "verb ahead", ahead
        ended = tag in (*CLAUSE_OPENERS, "CCONJ") or ahead == "stop next"
        return "none ahead" if ended else ahead, ahead

    def part(tag: str) -> str:
        if tag in CLAUSE_OPENERS:
            return "opener"
        if tag in ("DET", "PRON", "PRON.possessive"):
            return "definite"
        return "verb" if tag in (*FINITE, "VERB.base") else "other"

    def step(state: str, _: str, seen: str) -> str:
        return CLAUSE_MOVES[state].get(seen, state)

    ahead = scan("verb_ahead", [outline], look, "none ahead", backward=True)
    template = Template("clause so far", lambda state, label: f"{state}, {label}")
    return Memory("clause", "empty", step, [template], part, ahead)
