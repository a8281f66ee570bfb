"""A finite-state text front end for speech synthesis."""

from importlib import import_module

TYPE_CHECKING = False  # Importing `typing` would slow the command's start.
if TYPE_CHECKING:
    from troncon.annotator import Annotator
    from troncon.archives import far_path
    from troncon.errors import ArchiveError, Error, InputError
    from troncon.sentences import Sentence
    from troncon.splitting import Splitter
    from troncon.tokens import Token

__version__ = "0.1.0"  # pyproject.toml and CMake read it here.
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
    "Token": "tokens",
    "far_path": "archives",
}


def __getattr__(name: str) -> object:
    """Import each public name on first use."""
    if name not in _HOMES:
        raise AttributeError(f"module 'troncon' has no attribute {name!r}")
    return getattr(import_module(f"troncon.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
