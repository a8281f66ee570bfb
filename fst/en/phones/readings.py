"""Chooses each word's reading, and gives the words that have several their sounds.

A reading is a label. `_` is the usual one, in which function words are weak. `strong` is the
dictionary's. Any other is named by rows of a table of readings, and changes only their words.
"""

from collections.abc import Sequence
from itertools import product
from string import ascii_lowercase, ascii_uppercase

from fst.cache import cached
from fst.characters.folding import unaccented
from fst.en.phones.homographs.forms import homographs
from fst.en.phones.homographs.tenses import tense_rules
from fst.en.phones.network import Network
from fst.en.phones.sounds import ACUTE, BY_NAME, SPACE, coded, sounds_in
from fst.fields import Fields
from fst.lookups import lookup
from fst.machines import frozen
from fst.patterns import END, START
from fst.rules import Rule, Unless, rules
from fst.strings import NUL
from fst.tables import Row, read_table
from fst.tiers import NULL, Tier

STRONG, BEFORE_TO, BEFORE_RE = "strong", "before-to", "before-re"
CLASSES = ("article", "preposition", "conjunction", "that", "auxiliary", "pronoun", "clitic")
LETTER_BLOCKS = (range(0xC0, 0x250), range(0x370, 0x460), range(0x1E00, 0x2000))
UNLISTED = 1  # The weight that makes a word's spelling lose to its entry.
UNREADABLE = 10  # The weight that drops a byte only if it is part of no known letter.


def reading_labels() -> tuple[str, ...]:
    return tuple(dict.fromkeys([NULL, STRONG, *(reading for _, reading in _listed_readings())]))


def _listed_readings() -> dict[tuple[str, str], list[str]]:
    """The sounds of each word and reading."""
    rows = read_table("en/phones/readings.tsv", ["word", "reading", "phones"])
    return {(row["word"], row["reading"]): sounds_in(row) for row in rows} | {
        (form, reading): sounds
        for form, homograph in homographs().items()
        for reading, sounds in homograph.sounds.items()
    }


def _weak_forms() -> list[Row]:
    return read_table("en/phones/weak_forms.tsv", ["word", "class", "phones"])


def function_words(key: Tier) -> Tier:
    """The class of each word that has a weak form. A word that rules name is its own class."""
    classes = {row["word"]: row.one_of("class", CLASSES) for row in _weak_forms()}
    named = ["the", "to", "have", "has", "used", "supposed", "'s", "'re"]
    return lookup("phones.word", key, classes | {word: word for word in named}, NULL)


def readings(fields: Fields, word: Tier, usual: Tier) -> Tier:
    """`usual` gives the reading of the tokens that no rule here decides, such as homographs."""
    tag, upos = fields["tag"], fields["upos"]
    stop = fields["sign"]("comma", "dash", "colon", "terminal", "ellipsis") | END
    to, adverb = word("to"), tag("ADV", "PART.not")
    preposition, auxiliary = word("preposition", "to"), word("auxiliary", "have", "has")
    passive = upos("AUX") + adverb.star
    entries = [
        *tense_rules(fields),
        Rule(
            "used-to-do",
            word("used"),
            BEFORE_TO,
            after=(upos("PRON", "PROPN") | tag("PART.not")) + adverb.star,
            before=to,
            example="She <used/ˈjust> to sing.",
        ),
        Rule(
            "used-to-as-a-past",
            word("used") & tag("VERB.past"),
            BEFORE_TO,
            before=to,
            unless=Unless(after=passive),
            example="My father <used/ˈjust> to sing.",
        ),
        Rule(
            "used-to-something",
            word("used"),
            BEFORE_TO,
            before=to + (stop | upos("DET", "PRON", "PROPN") | tag("VERB.gerund", "AUX.gerund")),
            example="We are <used/ˈjust> to the noise.",
        ),
        Rule(
            "obliged-to",
            word("have", "has", "supposed"),
            BEFORE_TO,
            before=tag("PART.to"),
            example="We <have/ˈhæf> to leave.",
        ),
        Rule(
            "pronoun-and-are",
            word("pronoun"),
            BEFORE_RE,
            before=word("'re"),
            example="I know <they/ðɛ>'re late.",
        ),
        Rule(
            "content-word",
            (auxiliary - upos("AUX")) | (word("pronoun") - upos("PRON")),
            STRONG,
            example="He opened a <can/ˈkæn> of soup.",
        ),
        Rule(
            "particle",
            preposition & tag("ADP.particle", "ADV"),
            STRONG,
            unless=Unless(before=upos("ADJ", "ADV")),
            example="The soldiers moved <in/ˈɪn> at dawn.",
        ),
        Rule(
            "demonstrative",
            word("that") - tag("SCONJ", "PRON.wh"),
            STRONG,
            example="I like <that/ˈðæt> song.",
        ),
        Rule(
            "stranded",
            preposition | auxiliary | word("that", "conjunction"),
            STRONG,
            before=stop,
            example="What is it made <of/ˈʌv>?",
        ),
        Rule(
            "alone",
            word("pronoun", "article", "the"),
            STRONG,
            after=START,
            before=stop,
            example="<You/ˈju>!",
        ),
    ]
    return rules("phones.reading", entries, usual, reading_labels())


@cached
def reading_machine(labels: Sequence[str]) -> bytes:
    """Reads a reading and a token's words. It writes each in coded sounds, or in plain letters."""
    network = Network("reading")
    for number, reading in enumerate(labels, 1):
        network.add("reading", number, "", ("as", reading))
        if reading not in (NULL, STRONG):
            network.add(("as", reading), "", "", ("as", NULL), UNLISTED)
    weak = {(row["word"], NULL): sounds_in(row) for row in _weak_forms()}
    for (word, reading), sounds in (weak | _listed_readings()).items():
        network.add(("as", reading), word, coded(sounds), "said")
    for reading in (NULL, STRONG):
        network.add(("as", reading), "", "", "letters", UNLISTED)
    for capital in ascii_uppercase:
        for reading, ending in product((NULL, STRONG), ("", "'s")):
            named = BY_NAME + capital.lower() + ending
            network.add(("as", reading), capital + ending, named, "said")
        network.add("letters", capital, capital.lower(), "letters", UNLISTED)
    for letter, spelling in _spellings().items():
        network.add("letters", letter, spelling, "letters")
    for byte in set(range(1, NUL + 1)) - {ord(SPACE)}:
        network.add("letters", byte, "", "letters", UNREADABLE)
    network.add("letters", "", "", "said", UNLISTED)
    network.add("letters", "é", "e" + coded([ACUTE]), "said")
    network.add("said", SPACE, SPACE, ("as", NULL))
    network.end("said")
    return frozen(network.fst())


def _spellings() -> dict[str, str]:
    """The plain letters for each letter of the Latin, Greek and Cyrillic scripts."""
    known = {letter: letter for letter in ascii_lowercase + "'"}
    for row in read_table("en/phones/foreign_letters.tsv", ["spelling", "letters"]):
        known |= dict.fromkeys(row["letters"].split(), row["spelling"])
    others = {
        letter: known.get(letter.lower()) or known.get(unaccented(letter.lower()))
        for block in LETTER_BLOCKS
        for letter in map(chr, block)
    }
    return {letter: spelling for letter, spelling in others.items() if spelling} | known
