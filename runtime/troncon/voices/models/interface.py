"""What every model offers."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from troncon.errors import Error

Samples = NDArray[np.float32]


class VoiceError(Error):
    """A voice cannot be found, fetched or run, or does not suit the grammar."""


class Sound(NamedTuple):
    """`edges` has the first sample of each symbol, and then the end of the last."""

    samples: Samples
    edges: NDArray[np.int64]


class Model(ABC):
    name: str
    licence: str
    language: str  # a code of ISO 639
    alphabets: tuple[str, ...]  # those that it can take, from the best
    sample_rate: int
    most_symbols: int
    symbols: Collection[str]
    respellings: Mapping[str, str]  # what its own front end did to the alphabet's symbols
    files: tuple[str, ...]

    @abstractmethod
    def synthesize(self, symbols: str, rate: float) -> Sound:
        """Say at most `most_symbols` characters, all of them among `self.symbols`."""
