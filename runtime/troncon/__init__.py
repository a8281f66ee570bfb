"""A finite-state text front end for speech synthesis."""

from importlib import import_module

TYPE_CHECKING = False  # Importing `typing` would slow the command's start.
if TYPE_CHECKING:
    from troncon.annotator import Annotator
    from troncon.archives import far_path
    from troncon.errors import ArchiveError, Error, InputError
    from troncon.sentences import Sentence, Token
    from troncon.splitting import Splitter

__version__ = "0.1.0"
__all__ = [
    "Annotator",
    "ArchiveError",
    "Error",
    "InputError",
    "Sentence",
    "Splitter",
    "Token",
    "far_path",
]

_HOMES = {
    "Annotator": "annotator",
    "ArchiveError": "errors",
    "Error": "errors",
    "InputError": "errors",
    "Sentence": "sentences",
    "Splitter": "splitting",
    "Token": "sentences",
    "far_path": "archives",
}


def __getattr__(name: str) -> object:
    """Import each public name on first use."""
    if name not in _HOMES:
        raise AttributeError(f"module 'troncon' has no attribute {name!r}")
    return getattr(import_module(f"troncon.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
