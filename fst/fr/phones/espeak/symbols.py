"""espeak-ng's symbols for our phones: `pɔlitik` gives `politik`, and `nɥi` gives `nyi`."""

from string import ascii_letters

from fst.cache import cached
from fst.characters.traits import Definitions, first_trait
from fst.fr.phones.alphabet import NASAL_VOWELS, PHONES, VOWELS
from fst.machines import frozen
from fst.rewrites import Alphabet, Rewrite, rewritten
from fst.stages import stage
from fst.strings import ANYTHING, chain, delete, either, insert, label, mapping, one_of, rewrite
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import read_sets

RULES_TABLE = "fr/phones/espeak/symbols.tsv"
VOWEL, CONSONANT = "V", "C"
CLASSES = {phone: VOWEL if phone in VOWELS else CONSONANT for phone in PHONES}
# Rules read one character at a time, so each nasal vowel stands as one while they apply.
_ONE_CHARACTER = dict(zip(NASAL_VOWELS, "ẽãõũ", strict=True))


def spelling_cues() -> dict[str, list[str]]:
    return read_sets("fr/phones/espeak/spellings.tsv")


def spelling_tier(pronounceable: Tier) -> Tier:
    """What the rules need of a word's spelling: a circumflex makes its vowel long."""
    return first_trait("espeak.spelling", pronounceable, _spellings, (NULL, *spelling_cues()))


def _spellings() -> Definitions:
    cues = spelling_cues().items()
    return {name: chain(ANYTHING, one_of(each), ANYTHING) for name, each in cues} | {NULL: ANYTHING}


def respelled(name: str, spelling: Tier, phones: Tier) -> Tier:
    marked = stage(f"{name}.marked", "word", _marking(), [spelling, phones], None)
    alphabet = _alphabet()
    return rewritten(f"{name}.symbols", marked, _rules, alphabet, alphabet.letters + " ")


def _alphabet() -> Alphabet:
    marks = dict(zip((NULL, *spelling_cues()), ascii_letters[26:], strict=False))
    return Alphabet(_narrowed("".join(PHONES)), " ", marks, "")


def _narrowed(phones: str) -> str:
    for nasal, character in _ONE_CHARACTER.items():
        phones = phones.replace(nasal, character)
    return phones


@cached
def _marking() -> bytes:
    """Reads a spelling cue and phones, and ends the phones with the cue's mark."""
    marks, narrow = _alphabet().marks, rewrite(mapping(_ONE_CHARACTER))
    ways = [delete(label(list(marks), cue)) + narrow + insert(mark) for cue, mark in marks.items()]
    return frozen(either(*ways).optimize())


def _rules() -> list[Rewrite]:
    cues = frozenset(_alphabet().marks)

    def pattern(text: str) -> str:
        for name in (VOWEL, CONSONANT):
            members = "".join(phone for phone in PHONES if CLASSES[phone] == name)
            text = text.replace(name, f"[{members}]")
        return _narrowed(text).replace(NULL, "")

    rules = [
        Rewrite(
            _narrowed(row.one_of("phone", PHONES)),
            pattern(row["after"]),
            pattern(row["before"]),
            cues if row.one_of("spelling", cues) == NULL else frozenset([row["spelling"]]),
            row["written"].replace(NULL, ""),
            row["example"],
            f"lexicon/{row.table}:{row.line}",
        )
        for row in read_table(
            RULES_TABLE, ["phone", "after", "before", "spelling", "written", "example"]
        )
    ]
    return rules + [Rewrite(one, "", "", cues, nasal) for nasal, one in _ONE_CHARACTER.items()]
