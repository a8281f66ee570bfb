"""The parse that a grammar hands to the prosody rules: one row of tier values per token."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

FIELDS = ("phrase", "phrase_edge", "function", "clause", "depth", "adjunction", "mark", "modality")


@dataclass(frozen=True)
class ParsedToken:
    """A token's place in the parse. The empty string stands for a null value."""

    phrase: str  # NP, VP, PP, AdjP, AdvP or Link; null for punctuation
    starts_phrase: bool
    function: str  # that of the token's phrase in its clause
    clause: str  # the function of the clause that starts here
    depth: int  # how many clauses enclose the token's own
    adjunction: str  # left or right; compound inside a written word
    mark: str  # the boundary that a punctuation mark carries
    modality: str

    @property
    def silent(self) -> bool:
        """Whether the token is punctuation."""
        return not self.phrase


def read_parse(columns: Mapping[str, Sequence[str | None]]) -> tuple[ParsedToken, ...]:
    """Turn the columns named in `FIELDS` into rows."""
    filled = [["" if value in (None, "_") else str(value) for value in columns[f]] for f in FIELDS]
    return tuple(
        ParsedToken(phrase, edge == "first", function, clause, int(depth or 0), *rest)
        for phrase, edge, function, clause, depth, *rest in zip(*filled, strict=True)
    )


def ends_rising(tokens: Sequence[ParsedToken]) -> bool:
    """Whether the sentence is a yes-no question: an interrogative that opens with its verb."""
    opening = next((token.phrase for token in tokens if not token.silent), "")
    return opening == "VP" and tokens[-1].modality == "interrogative"
