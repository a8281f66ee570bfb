"""The interface that the two runtimes share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

from troncon.engines.manifest import Manifest, parse_manifest
from troncon.errors import ArchiveError, Error

LIAISON_STYLES = ("casual", "standard", "formal")
# Those of the project's grammars. An archive may bring others.
ALPHABETS = ("ipa", "sampa", "espeak", "espeak-gb", "misaki", "arpabet")

Span = tuple[int, int]
Column = list[str | None]  # The label `_` and the empty string are None.
Override = tuple[str, str, str]  # A field, a word, and the value that the word takes there.
# In place of a field, it says that the word is several tokens, and how that phrase is listed: by
# their keys, with a space wherever they do not touch. It comes before the word's other overrides.
PHRASE = "phrase"
VERBATIM = "\t"  # Starts a phrase that is listed by its own text instead, as an emoji is.
Weights = dict[str, list[int | None]]  # Per candidate, each factor's weight. None rules it out.


class Analysis(NamedTuple):
    """One sentence. Offsets count code points."""

    start: int
    text: str
    spans: list[Span]
    columns: list[Column]


class Layout(NamedTuple):
    """What to write. With an `alphabet`, the output has phones, and `text` is a line of them."""

    format: str = "text"  # text, jsonl or conllu
    alphabet: str | None = None
    liaison: str = "standard"


class Position(NamedTuple):
    """How far a stream has got."""

    offset: int = 0  # Code points.
    sentences: int = 0  # With `lines`, a sentence is a line.
    numbered: int = 0  # The last CoNLL-U `sent_id`.


class PieceLimits(NamedTuple):
    """Sizes count code points. With `lines`, each line is one sentence."""

    max_chars: int
    min_chars: int
    lines: bool
    words_ahead: int  # How many words are waited for after a mark, beyond the next one.


class PieceStream(Protocol):
    """Cuts one text into pieces for a voice."""

    def cut(self, data: bytes, final: bool, /) -> tuple[list[str], list[str | None]]:
        """The pieces that these whole characters settle, and the boundary at which each ends."""


class Engine(ABC):
    """Runs one grammar. It may be shared between threads.

    `analyse` and `render` take UTF-8. Unless it is `final`, they leave a tail that more input could
    change, and say how many bytes they used. They stop short of an overlong line, and raise an
    error when it comes first. A name is a field of the grammar, or else a tier.
    """

    def __init__(
        self, path: str, grammar: str, manifest_text: str, overrides: Sequence[Override]
    ) -> None:
        self.path = path
        self.grammar = grammar
        self._manifest_text = manifest_text
        phrases = (name for field, _, name in overrides if field == PHRASE)
        self.longest_phrase = max((len(name.split()) for name in phrases), default=0)  # In words.

    @cached_property
    def manifest(self) -> Manifest:
        return parse_manifest(self._manifest_text, self.grammar)

    @property
    def checksum(self) -> str:
        """Covers the whole archive, since the manifest holds the checksum of each entry."""
        return self._manifest_text.split()[-1]

    @abstractmethod
    def analyse(
        self, data: bytes, names: Sequence[str], lines: bool, final: bool, position: Position
    ) -> tuple[list[Analysis], int, Position]: ...

    @abstractmethod
    def render(
        self, data: bytes, layout: Layout, lines: bool, final: bool, position: Position, jobs: int
    ) -> tuple[bytes, int, Position]: ...

    def plan(
        self, data: bytes, layout: Layout, lines: bool, position: Position
    ) -> tuple[Callable[[], bytes], int, Position]:
        """A `render` that is not final, whose output any thread may ask for. Not for CoNLL-U."""
        output, used, reached = self.render(data, layout, lines, False, position, 1)
        return lambda: output, used, reached

    @abstractmethod
    def render_each(
        self, documents: Sequence[bytes], layout: Layout, lines: bool, jobs: int
    ) -> list[bytes]:
        """Render whole documents, each counted from its own start."""

    @abstractmethod
    def columns(
        self,
        text: str,
        spans: Sequence[Span],
        names: Sequence[str],
        given: Mapping[str, Sequence[str | None]] | None = None,
    ) -> list[Column]:
        """Run on the caller's tokens, as one sentence. `given` columns replace their stages."""

    @abstractmethod
    def weigh(self, text: str, spans: Sequence[Span], name: str) -> list[Weights]:
        """For a choice, the weights of each token's candidates, with all other labels as chosen.

        A weight includes what the label changes for later tokens, so the winner's sum is least.
        """

    @abstractmethod
    def piece_stream(self, limits: PieceLimits, names: Sequence[str]) -> PieceStream:
        """`names` are `boundary`, `upos`, and `locution` if the grammar has it."""

    @abstractmethod
    def constant(self, name: str) -> str: ...

    @abstractmethod
    def labels(self, name: str) -> list[str]:
        """A tier's inventory. It is empty for a tier of strings."""


def alphabets_of(engine: Engine) -> list[str]:
    """The alphabets in which a grammar writes phones."""
    fields = engine.manifest.fields
    spaced = [name.removeprefix("spacing.") for name in fields if name.startswith("spacing.")]
    return [name for name in dict.fromkeys([*ALPHABETS, *spaced]) if f"{name}.standard" in fields]


def token_fields(engine: Engine, layout: Layout) -> dict[str, str]:
    """The JSON name of each token field that the layout has, and the grammar's name for it.

    A voice's alphabet adds a last entry, `spacing`, which only the text format shows.
    """
    fields = {name: name for name in ("spoken", "tag", "upos", "sequence", "boundary")}
    if layout.alphabet is None:
        return fields
    spacing = f"spacing.{layout.alphabet}"
    spaced = {"spacing": spacing} if spacing in engine.manifest.fields else {}
    if not spaced and layout.alphabet not in ALPHABETS:
        raise Error(f"{layout.alphabet!r} is not one of {', '.join(ALPHABETS)}")
    if layout.liaison not in LIAISON_STYLES:
        raise Error(f"{layout.liaison!r} is not one of {', '.join(LIAISON_STYLES)}")
    phones = f"{layout.alphabet}.{layout.liaison}"
    if phones not in engine.manifest.fields:
        offered = ", ".join(alphabets_of(engine))
        which = f" in the alphabet {layout.alphabet}: it has {offered}" if offered else ""
        raise ArchiveError(f"the grammar {engine.grammar} has no phones{which}")
    # The linking consonant is in the same alphabet as the phones, where the grammar gives that.
    own = f"liaison.{phones}"
    linking = own if own in engine.manifest.fields else f"liaison.{layout.liaison}"
    return fields | {"ipa": phones, "liaison": linking} | spaced
