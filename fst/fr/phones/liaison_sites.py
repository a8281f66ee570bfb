"""The kind of liaison site that follows each word, and the kinds that each style makes."""

from collections.abc import Collection

from fst.cache import once
from fst.errors import GrammarError
from fst.fields import LIAISON_STYLES, Fields
from fst.fr.phones.joints import LIAISONS
from fst.fr.phones.liaison_rules import COUNTING, FIXED, sites_by_syntax
from fst.stages import table
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import AND, set_of_words, traits_in, word_sets

STYLES_TABLE = "fr/phones/liaison_styles.tsv"
CASUAL_TABLE = "fr/phones/casual_liaisons.tsv"

# Liaisons that only a few kinds of site make: neuf‿ans but neuf élèves, dort‿il but dort encore.
ONLY_AT = {"f-to-v": (FIXED,), "t-after-r": ("inversion", "fort")}
# Kinds of site that make only a few liaisons. No reader links tu chantes encore, je pars à midi,
# ils sortent à midi, or enfin arrivé.
ONLY_WITH = {"verb": ("z", "t"), "plural-noun": ("z", "weak-z"), "other-adverb": ("z",)}


def liaison_sites(fields: Fields) -> Tier:
    by_syntax = sites_by_syntax(fields)

    def site(by_syntax: str, fixed: str, shape: str) -> str:
        if fixed != NULL:
            return FIXED
        return NULL if (by_syntax, shape) == (COUNTING, "year") else by_syntax

    reads = [by_syntax, _fixed_expressions(fields["key"]), fields["shape"]]
    return table("liaison.site", reads, site, by_syntax.inventory)


def liaison_at(site: str, latent: str) -> str:
    """The joint that links a word to a vowel, if the style makes this kind of liaison."""
    fits = site in ONLY_AT.get(latent, [site]) and latent in ONLY_WITH.get(site, LIAISONS)
    return latent if site != NULL and fits else NULL


@once
def least_styles() -> dict[str, str]:
    """The least formal style that makes each kind of site, as the descriptions have it."""
    return set_of_words(STYLES_TABLE, LIAISON_STYLES)


def sites_made(style: str, sites: Collection[str]) -> set[str]:
    """Each style adds to the one before it."""
    if unknown := sorted(least_styles().keys() ^ set(sites) - {NULL}):
        cause = f"the site {unknown[0]!r} must have both a rule and a style"
        raise GrammarError(cause, f"lexicon/{STYLES_TABLE}")
    styles = LIAISON_STYLES[: LIAISON_STYLES.index(style) + 1]
    rows = read_table(CASUAL_TABLE, ["site", "made", "planned", "spontaneous"])
    heard = {row["site"] for row in rows if row.one_of("made", ("yes", "no")) == "yes"}
    return heard | {site for site, least in least_styles().items() if least in styles}


def _fixed_expressions(key: Tier) -> Tier:
    sides = ["first", "second", "third"]
    rows = read_table("fr/phones/linked_expressions.tsv", [*sides, "example"])
    # A word's label on each side holds the lines that list it there.
    first, second, third = (
        word_sets(f"liaison.{side}", key, {str(row.line): row[side].split() for row in rows}).tier
        for side in sides
    )
    pairs = {str(row.line) for row in rows if row["third"] == "_"}

    def ending(second: str, third: str) -> str:
        return AND.join(sorted(set(traits_in(second)) & {*pairs, *traits_in(third)})) or NULL

    def fixed(first: str, ending: str) -> str:
        return FIXED if set(traits_in(first)) & set(traits_in(ending)) - {NULL} else NULL

    endings = table("liaison.ending", [second, third.at(+1)], ending)
    return table("liaison.fixed", [first, endings.at(+1)], fixed)
