"""The factors that weigh each candidate tag. docs/tagging.md describes them."""

from collections.abc import Iterable
from dataclasses import replace

from fst.ambiguity import readings
from fst.fr.tags.capitals import capitals_cue
from fst.fr.tags.clues import Clues
from fst.fr.tags.constraints import constraints
from fst.fr.tags.entries import parse_entry
from fst.fr.tags.guesser import LONGEST_SUFFIX
from fst.fr.tags.neighbours import neighbour_cues
from fst.fr.tags.projections import (
    OPEN_PARTS,
    gendered,
    inflected,
    lexical,
    numbered,
    open_part,
    part,
    trigram_class,
)
from fst.fr.tags.roles import role_tier
from fst.fr.tags.tags import Tag
from fst.fr.tags.words import Words, widest_candidates
from fst.learned import START, Cue, Memory, Model, Projection, Template, history
from fst.rules import rules
from fst.tiers import NULL

WEIGHTS = "fr/tags/weights.tsv"
CANDIDATES_FACTOR = "prior"


def tag_model(words: Words) -> Model:
    labels = sorted({label for each in words.candidates.inventory for label in readings(each)})
    prior = Template("prior", lambda _: "any", lexical, by_source=True)
    suffixes = [_suffix(length) for length in range(1, LONGEST_SUFFIX + 1)]
    return Model(
        "tag.choice",
        labels,
        [
            Cue(CANDIDATES_FACTOR, words.candidates, [prior], allows=readings),
            Cue("word", words.entry, _entry_templates(), rivals=widest_candidates),
            Cue("suffix", words.suffix, suffixes),
            Cue("shape", words.shape, [Template("shape", _caseless, part, by_source=True)]),
            capitals_cue(words.entry, words.shape),
            *neighbour_cues(words.entry),
            _rules_cue(words, labels),
            Memory("bigram", START, lambda _state, _read, label: label, _bigram_templates()),
            _trigram(),
        ],
    )


def _caseless(shape: str) -> str:
    """Case is left to the factor `capitals`, which sees whether all the text is in capitals."""
    return "word" if shape in ("lower", "capitalised", "capitals") else shape


def _entry_templates() -> list[Template]:
    def parts(tags: Iterable[Tag]) -> str:
        return "|".join(sorted({tag.part for tag in tags}))

    def traits(label: str) -> str:
        return " ".join((parse_entry(label).origin, *parse_entry(label).traits))

    return [
        Template("word", lambda label: parse_entry(label).word or None, part, by_source=True),
        Template("parts", lambda label: parts(parse_entry(label).rarities), part),
        Template("likely parts", lambda label: parts(parse_entry(label).likely), part),
        Template("traits", traits, part),
        *map(_rarity, OPEN_PARTS),
    ]


def _rarity(weighed: str) -> Template:
    def context(label: str) -> str | None:
        entry = parse_entry(label)
        ranks = [rank for tag, rank in entry.rarities.items() if tag.part == weighed]
        return f"{entry.origin} {min(ranks)}" if ranks else None

    return Template(
        f"rarity of {weighed}", context, lambda label: weighed if part(label) == weighed else None
    )


def _suffix(length: int) -> Template:
    return Template(
        f"suffix {length}",
        lambda suffix: suffix[-length:] if len(suffix) >= length else None,
        open_part,
    )


def _rules_cue(words: Words, labels: list[str]) -> Cue:
    """One rule at most fires on a word, so two constraints never remove all its candidates."""
    role, candidates = role_tier(words.entry), words.candidates
    hard = constraints(role, candidates)
    entries = [*(each.rule(candidates) for each in hard), *Clues(role, candidates).all()]
    allowed = {each.name: list(filter(each.allows, labels)) for each in hard}
    templates = [Template("rule", label=part), Template("rule word", label=lexical, by_source=True)]
    fired = rules("tag.context", entries, NULL)
    return Cue("rule", fired, templates, allows=lambda rule: allowed.get(rule, labels))


def _trigram() -> Memory:
    memory = history("trigram", 2, trigram_class)
    gapped = Template("second last", lambda state, _: state[0], part)
    return replace(memory, templates=[*memory.templates, gapped])


def _bigram_templates() -> list[Template]:
    def pairs(name: str, left: Projection, right: Projection, by_source: bool = False) -> Template:
        return Template(
            name, lambda last, _: last if last == START else left(last), right, by_source
        )

    return [
        pairs("bigram", part, part),
        pairs("bigram of words", lexical, lexical, by_source=True),
        pairs("bigram after word", lexical, part),
        pairs("bigram before word", part, lexical),
        pairs("agreement", inflected, inflected),
        pairs("number", numbered, numbered),
        pairs("gender", gendered, gendered),
    ]
