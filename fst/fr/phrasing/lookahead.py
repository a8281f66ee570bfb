"""What lies to the right of each gap: which kind of phrase, and how many syllables."""

from typing import NamedTuple

from fst.fr.phrasing.roles import IN_LOCUTION, OPENS
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE
from fst.fr.words import categories
from fst.stages import scan
from fst.tiers import NULL, Tier

# The kind of phrase that a word starts, where that is not just its role.
PHRASE_OF_ROLE = {
    **dict.fromkeys((categories.VERB, categories.AUXILIARY, "modal"), "verb"),
    **dict.fromkeys((categories.DETERMINER, OPENS["determiner"]), "noun-group"),
    **dict.fromkeys((categories.NOUN, "name", OPENS["noun"]), "noun"),
    **dict.fromkeys(
        (categories.PRONOUN, categories.STRESSED_PRONOUN, "demonstrative", OPENS["pronoun"]),
        "pronoun",
    ),
    **dict.fromkeys(("connective", OPENS["connective"]), "connective"),
    **dict.fromkeys((categories.INTERJECTION, OPENS["interjection"]), "connective"),
    **dict.fromkeys((*categories.PUNCTUATION, IN_LOCUTION, "inverted"), "end"),
    categories.SUBJECT_PRONOUN: "clause",
    "light-verb": categories.INFINITIVE,
    OPENS["adverb"]: "adverbial",
    OPENS["preposition"]: categories.PREPOSITION,
    OPENS["conjunction"]: categories.SUBORDINATOR,
}
TRANSPARENT = (categories.OBJECT_PRONOUN, "ne", categories.OPENING_QUOTE)


def junctions(role: Tier) -> Tier:
    """A token's role and the phrase after it: `noun/de+infinitive`."""
    return scan("phrasing.junction", [role], _junction, "end", backward=True)


def _junction(following: str, role: str) -> tuple[str, str]:
    return _phrase(role, following), f"{role}/{following}"


def _phrase(role: str, following: str) -> str:
    if role in TRANSPARENT:
        return following
    if role == "ambivalent":
        return {"verb": "clause", "clause": "clause", "infinitive": following}.get(
            following, "pronoun"
        )
    if role in ("de", "à", categories.PREPOSITION) and following == categories.INFINITIVE:
        return f"{role}+infinitive"
    if role == "et" and following in ("clause", "verb", "que", categories.RELATIVE):
        return "et+clause"
    if role == "et" and following.split("+")[0] in ("de", "à", categories.PREPOSITION):
        return "et+preposition"
    return PHRASE_OF_ROLE.get(role, role)


LONGEST_CHUNK = 5
# Lengths in syllables up to the next punctuation mark are rounded down to one of these.
STRETCHES = (0, 3, 5, 8, 12)


class Lengths(NamedTuple):
    """In syllables."""

    word: int
    next_chunk: int  # up to the next gap that admits a boundary
    rest: int  # up to the next punctuation mark

    @classmethod
    def of(cls, label: str) -> "Lengths":
        return cls(*map(int, label.split("/")))


def lengths(site: Tier, syllables: Tier) -> Tier:
    """Each token's `Lengths`, as `2/3/8`."""
    return scan("phrasing.lengths", [site, syllables], _lengths, (0, 0), backward=True)


def _lengths(state: tuple[int, int], site: str, syllables: str) -> tuple[tuple[int, int], str]:
    (chunk, rest), own = state, int(syllables)
    label = f"{own}/{chunk}/{max(stretch for stretch in STRETCHES if stretch <= rest)}"
    if BOUNDARIES_OF_SITE[site] != (NULL,):
        chunk = 0
    if not own and NULL not in BOUNDARIES_OF_SITE[site]:
        rest = 0
    return (min(chunk + own, LONGEST_CHUNK), min(rest + own, STRETCHES[-1])), label
