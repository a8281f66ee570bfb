"""What goes wrong with files, and how the user hears of it."""

import sys
from collections.abc import Callable

from troncon.errors import Error, InputError

Report = Callable[[str], None]


class ReadError(InputError):
    """An input cannot be read, or holds something wrong. The message starts with its name."""


class WriteError(Error):
    """An output cannot be written. The message starts with its name."""


def report(message: str) -> None:
    """Write one line to standard error, clear of any progress bar."""
    line = f"troncon: {message}"
    if sys.stderr is None:
        return
    if "tqdm" in sys.modules:
        sys.modules["tqdm"].tqdm.write(line, file=sys.stderr)
    else:
        sys.stderr.write(line + "\n")


def cause(error: Exception) -> str:
    """The reason alone, without an error number or a path: "no space left on device"."""
    reason = getattr(error, "strerror", None) or str(error)
    return reason[:1].lower() + reason[1:]
