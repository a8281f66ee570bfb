"""What lies to the right of each gap: which kind of phrase, and how many syllables."""

from typing import NamedTuple

from fst.fr.phrasing.roles import IN_LOCUTION, OPENS, PREPOSITIONS
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE, kind_of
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
    categories.OPENING_QUOTE: "quotation",
    categories.SUBJECT_PRONOUN: "clause",
    "light-verb": categories.INFINITIVE,
    OPENS["adverb"]: "adverbial",
    OPENS["preposition"]: categories.PREPOSITION,
    OPENS["conjunction"]: categories.SUBORDINATOR,
}
TRANSPARENT = (categories.OBJECT_PRONOUN, "ne")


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
    if role in PREPOSITIONS and following == categories.INFINITIVE:
        return f"{role}+infinitive"
    if role == "et" and following in ("clause", "verb", "que", categories.RELATIVE):
        return "et+clause"
    if role == "et" and following.split("+")[0] in PREPOSITIONS:
        return "et+preposition"
    return PHRASE_OF_ROLE.get(role, role)


LONGEST_CHUNK = 5
# Lengths in syllables up to the next punctuation mark are rounded down to one of these.
STRETCHES = (0, 3, 5, 8, 12, 16)


class Ahead(NamedTuple):
    """A gap's kind and what surrounds it. Lengths are in syllables."""

    kind: str
    word: int  # before the gap
    next_chunk: int = 0  # up to the next gap that admits a boundary
    rest: int = 0  # up to the next punctuation mark
    last: int = 0  # 1 if that mark ends the sentence

    @classmethod
    def of(cls, label: str) -> "Ahead":
        kind, *lengths = label.split("/")
        return cls(kind, *map(int, lengths))


def lengths(site: Tier, syllables: Tier) -> Tier:
    """Each token's `Ahead`, as `subject/2/3/8/1`. Only the word counts where there is no choice."""
    return scan("phrasing.lengths", [site, syllables], _lengths, (0, 0, 1), backward=True)


def _lengths(
    state: tuple[int, int, int], site: str, syllables: str
) -> tuple[tuple[int, int, int], str]:
    (chunk, rest, last), own = state, int(syllables)
    admitted = BOUNDARIES_OF_SITE[site]
    label = f"{kind_of(site)}/{own}"
    if len(admitted) > 1:
        label += f"/{chunk}/{max(stretch for stretch in STRETCHES if stretch <= rest)}/{last}"
    if admitted != (NULL,):
        chunk = 0
    if not own and NULL not in admitted:
        rest, last = 0, int("FT" in admitted)
    return (min(chunk + own, LONGEST_CHUNK), min(rest + own, STRETCHES[-1]), last), label
