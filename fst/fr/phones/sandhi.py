"""Words in connected speech: liaison, final consonants, schwa and syllables, in each style."""

from fst.fields import LIAISON_STYLES, Fields
from fst.fr.phones import edges
from fst.fr.phones.edges import ASPIRATED, CLUSTER, CONSONANT, MUTE_E, SCHWA, SILENT, VOWEL
from fst.fr.phones.joints import (
    CLIPPED,
    JOINTS,
    LIAISONS,
    SCHWA_ADDED,
    SCHWA_DROPPED,
    joint_machine,
)
from fst.fr.phones.liaison_rules import COUNTING, QUOTES, WORDS_TABLE
from fst.fr.phones.liaison_sites import liaison_at, liaison_sites, sites_made
from fst.fr.phones.notation import CARRIES, sampa_machine, sampa_symbols, syllable_machine
from fst.lookups import lookup
from fst.stages import scan, stage, table
from fst.tiers import NULL, Tier
from fst.word_sets import read_sets

CASUAL = LIAISON_STYLES[0]
PAUSES = ("FI", "FM", "FT")
MADE = "made"
PASSED = "passed"  # A quotation mark with no boundary.


def connected_speech(fields: Fields, phones: Tier, pronounceable: Tier) -> Fields:
    onset = edges.onset(phones, pronounceable)
    ending = edges.ending(phones)
    latent = edges.latent_consonant(ending, pronounceable)
    site = liaison_sites(fields)
    quote = table("phones.quote", [fields["shape"], fields["boundary"], onset], _passed)
    reads = [onset, fields["boundary"], quote]
    following = scan("phones.following", reads, _next_onset, SILENT, edges.ONSETS, backward=True)
    given = {"liaison.site": site, "liaison.latent": latent, "liaison.following": following}
    for style in LIAISON_STYLES:
        joint = _joint(style, site, latent, ending, following)
        if style == CASUAL:
            joint = _with_dropped_schwas(joint, ending, following, fields["key"])
        given |= _spoken(style, joint, phones, ending, following, quote)
    return given


def _passed(shape: str, boundary: str, onset: str) -> str:
    """The fraction of `2 ½ ans` is said after its noun, so the number links across it too."""
    unsaid = shape in QUOTES or (shape, onset) == ("fraction", SILENT)
    return PASSED if unsaid and boundary == NULL else NULL


def _next_onset(ahead: str, onset: str, boundary: str, quote: str) -> tuple[str, str]:
    return (ahead if quote == PASSED else onset), (SILENT if boundary in PAUSES else ahead)


def _carried_in(before: str, carry: str, quote: str) -> tuple[str, str]:
    return (before, NULL) if quote == PASSED else (carry, before)


def _joint(style: str, site: Tier, latent: Tier, ending: Tier, following: Tier) -> Tier:
    made = sites_made(style, site.inventory)

    def joint(site: str, latent: str, ending: str, following: str) -> str:
        if following == VOWEL and site in made:
            return liaison_at(site, latent)
        if following in (CONSONANT, ASPIRATED):
            if site == COUNTING and latent in ("s-to-z", "sounded-t"):
                return CLIPPED
            if ending == CLUSTER and style != CASUAL:
                return SCHWA_ADDED
        if following == ASPIRATED and site == "determiner" and latent == MUTE_E:
            return SCHWA_ADDED
        return NULL

    return table(f"joint.{style}.liaison", [site, latent, ending, following], joint, JOINTS)


def _with_dropped_schwas(joint: Tier, ending: Tier, following: Tier, key: Tier) -> Tier:
    """`le`, `de` and their like lose their vowel between a vowel and a consonant: tu l(e) sais."""
    listed = dict.fromkeys(read_sets(WORDS_TABLE)["stressed"], "stressed")
    stressed = lookup("phones.stressed", key, listed, NULL)
    drops = table(
        "phones.weak-schwa",
        [ending, ending.at(-1), following, following.at(-1), stressed],
        lambda *found: MADE if found == (SCHWA, VOWEL, CONSONANT, CONSONANT, NULL) else NULL,
    )
    return table(
        f"joint.{CASUAL}",
        [joint, drops],
        lambda joint, drops: SCHWA_DROPPED if drops == MADE else joint,
        JOINTS,
    )


def _spoken(
    style: str, joint: Tier, phones: Tier, ending: Tier, following: Tier, quote: Tier
) -> Fields:
    def consonant(joint: str) -> str:
        return LIAISONS[joint].added if joint in LIAISONS else NULL

    def carries(joint: str, ending: str, following: str) -> str:
        closed = joint in LIAISONS or ending not in (VOWEL, SCHWA, SILENT)
        return CARRIES[closed and following == VOWEL]

    symbols = sampa_symbols()
    ipa = stage(f"ipa.{style}", "word", joint_machine(), [joint, phones], None)
    liaison = table(f"liaison.{style}", [joint], consonant)
    carry = table(f"carries.{style}", [joint, ending, following], carries, CARRIES)
    carried = scan(f"carried.{style}", [carry, quote], _carried_in, NULL, CARRIES)
    tiers = [
        ipa,
        liaison,
        stage(f"sampa.{style}", "word", sampa_machine(), [ipa], None),
        table(f"liaison.sampa.{style}", [liaison], lambda phone: str(symbols.get(phone, phone))),
        stage(f"syllables.{style}", "word", syllable_machine(), [carried, carry, ipa], None),
    ]
    return {tier.name: tier for tier in tiers}
