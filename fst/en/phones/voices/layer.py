"""Writes each token's sounds as the voices' own front ends would."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pynini import Fst

from fst.cache import cached
from fst.en.phones.joints import FOLLOWING, Connected, following_of
from fst.en.phones.network import Network, walker
from fst.en.phones.sounds import MAIN, SEAM, SPACE, coded, sounds, sounds_in, stress_of
from fst.en.phones.voices.rewriting import (
    Ahead,
    Behind,
    Passes,
    sound_rules,
    word_end,
    word_start,
)
from fst.en.phones.voices.settings import (
    CONTENT,
    FULL_STOP,
    FUNCTION,
    JOINED,
    OPENER,
    own_roles,
    punctuation,
    roles,
    settings,
)
from fst.fields import LIAISON_STYLES, Fields
from fst.machines import explore, frozen, minimized
from fst.stages import stage, table
from fst.tables import read_table
from fst.tiers import NULL, Tier

# Each alphabet, and the columns of punctuation.tsv that it takes.
ALPHABETS = {"espeak": "espeak", "espeak-gb": "espeak", "misaki": "misaki"}
RULES = "en/phones/voices/{}/sounds.tsv"
WORDS = "en/phones/voices/{}/function_words.tsv"
STAND_IN = 1  # The weight that makes a form lose to one for a closer role.
UNLISTED = 3  # The weight that makes the rules lose to any listed form.

State = tuple[Ahead, str] | None  # None is the start.


class Form(NamedTuple):
    """The symbols for a function word that has these sounds. NULL stands for any following."""

    word: str
    role: str
    following: str
    sounds: list[str]
    symbols: str


def voice_alphabets(fields: Fields, reading: Tier, connected: Connected) -> Fields:
    role, hyphenated = roles(fields, reading, connected)
    found: Fields = {}
    for name in ALPHABETS:
        forms = _forms(name)
        listed = [form.word for form in forms if form.role == FUNCTION]
        pairs = {(form.word, form.role[1:]) for form in forms if form.role[0] == JOINED}
        own_role = own_roles(name, fields["key"], role, listed, pairs)
        setting = settings(name, own_role, connected.following)
        backward, forward = _passes(name, setting.inventory)
        chosen = stage(f"{name}.ahead", "word-backward", backward, [setting, connected.said], None)
        symbols = stage(name, "word", forward, [chosen], None)
        found |= {f"{name}.{style}": symbols for style in LIAISON_STYLES}
        found[f"spacing.{name}"] = _spacing(name, own_role, hyphenated, fields["sign"])
    return found


def _spacing(name: str, role: Tier, hyphenated: Tier, sign: Tier) -> Tier:
    marks = {mark: row[f"{ALPHABETS[name]} spacing"] for mark, row in punctuation().items()}

    def spacing(role: str, sign: str, hyphenated: str) -> str:
        is_tied = role.endswith(JOINED) or hyphenated != NULL or sign == "clitic"
        return marks.get(role, "left" if is_tied else "apart")

    return table(f"spacing.{name}", [role, sign, hyphenated], spacing)


def _forms(name: str) -> list[Form]:
    return [
        Form(
            row["word"],
            row["role"],
            row.one_of("following", (NULL, *FOLLOWING)),
            sounds_in(row, "sounds"),
            row["symbols"],
        )
        for row in read_table(WORDS.format(name), Form._fields)
    ]


@cached
def _passes(name: str, labels: Sequence[str]) -> tuple[bytes, bytes]:
    passes, forms = Passes(sound_rules(RULES.format(name))), _forms(name)
    marks = {mark: row[ALPHABETS[name]].replace(NULL, "") for mark, row in punctuation().items()}
    network = Network("setting", backward=True)
    for number, label in enumerate(labels, 1):
        role, _, following = label.partition(" ")
        if not following:
            network.add("setting", number, marks.get(role, ""), "silent")
            continue
        ending = marks["dot"] if role == FULL_STOP else ""
        # A listed form for this very role comes first, then one for any function word.
        is_special = JOINED in role or role == OPENER
        stand_ins = [role, FUNCTION, CONTENT] if is_special else [role, CONTENT]
        for cost, each in enumerate(dict.fromkeys(stand_ins)):
            network.add("setting", number, ending, (each, following), cost * STAND_IN)
    network.end("silent")
    _add_forms(network, forms)
    _add_rules(network, passes)
    copied = sorted(set("".join([*marks.values(), *(form.symbols for form in forms)])))
    return frozen(minimized(network.fst().connect())), frozen(minimized(_writing(passes, copied)))


def _add_forms(network: Network, forms: Sequence[Form]) -> None:
    """A weak form is known by its sounds alone, so it serves inside a longer token too."""
    listed: dict[tuple[str, str, str], tuple[str, str]] = {}
    for _, role, following, said, symbols in forms:
        is_weak = role == FUNCTION and MAIN not in map(stress_of, said)
        for each in FOLLOWING if following == NULL else [following]:
            key = (CONTENT if is_weak else role, each, coded(said))
            listed.setdefault(key, (symbols, following_of(said[0])))
    for (role, following, read), (symbols, first) in listed.items():
        network.add((role, following), read, symbols, ("said", first))


def _add_rules(network: Network, passes: Passes) -> None:
    """A state holds what lies ahead, and what the word would be to the one before it."""

    def moves(state: State) -> Iterator[tuple[str, str, State]]:
        if state is None:
            yield from ((each, "", (word_end(each), each)) for each in FOLLOWING)
            return
        for sound in (*sounds(), SEAM):
            code, ahead = passes.look(state[0], sound)
            yield sound, code, (ahead, following_of(sound))

    start: State = None
    states, found = explore("a voice's alphabet", start, moves)
    for source, read, written, target in found:
        if source:
            network.add(source, coded([read]), written, target)
        else:
            network.add((CONTENT, read), "", "", target, UNLISTED)
    for number, state in enumerate(states):
        if state:
            network.add(number, "", "", ("said", state[1]))
    for following in FOLLOWING:
        network.add(("said", following), SPACE, SPACE, (CONTENT, following))
        network.end(("said", following))


def _writing(passes: Passes, copied: Sequence[str]) -> Fst:
    meanings = {code: meaning for meaning, code in passes.codes.items()}

    def step(behind: Behind, code: str) -> tuple[str, Behind]:
        return passes.write(behind, *meanings[code]) if code in meanings else (code, word_start())

    return walker({code: code for code in [*meanings, *copied, SPACE]}, word_start(), step)
