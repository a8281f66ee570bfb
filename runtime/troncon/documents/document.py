"""An opened input: its format, and the files that hold its text."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from troncon.files.messages import ReadError, Report


class Part(NamedTuple):
    """A text in which offsets count. Only the parts of a book have a `name`."""

    fragments: Callable[[], Iterable[str]]  # The decoded source. It is read once.
    name: str | None = None
    title: str | None = None
    size: int | None = None  # bytes
    stylesheet: Callable[[str], str] | None = None  # The book's own file for a link's `href`.


class Faults(NamedTuple):
    """Tells what is wrong at `place`. With no `notify`, the first fault ends the reading."""

    place: str = ""
    notify: Report | None = None

    def inside(self, place: str | None) -> "Faults":
        return self._replace(place=": ".join(filter(None, (self.place, place))))

    def at_line(self, line: int) -> "Faults":
        return self.inside(f"line {line}")

    def error(self, problem: str) -> ReadError:
        """For a fault that nothing can be read past."""
        return ReadError(self.inside(problem).place)

    def complain(self, problem: str, remedy: str) -> None:
        if self.notify is None:
            raise self.error(problem)
        self.notify(f"{self.error(problem)}; {remedy}")


class Document(NamedTuple):
    format: str
    parts: Sequence[Part]
    faults: Faults = Faults()

    @property
    def name(self) -> str:
        """How messages name it. A caller's own string has no name."""
        return self.faults.place
