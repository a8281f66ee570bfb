"""The one error of the compiler."""


class GrammarError(Exception):
    """A bad table row or rule. `place` is its `file:line`, where known."""

    def __init__(self, cause: str, place: str | None = None) -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.place = place
