"""One reader for each format. A reader takes the source in fragments and writes a transcript."""

from typing import Protocol


class Reader(Protocol):
    def feed(self, fragment: str, /) -> None:
        """Write what this fragment settles."""

    def finish(self) -> None:
        """Write the rest."""
