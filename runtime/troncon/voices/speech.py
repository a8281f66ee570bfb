"""What a voice gives."""

import os
from dataclasses import dataclass, field

from troncon.files.writing import open_output
from troncon.formats.audio import audio_writer, format_of
from troncon.formats.timings import Caption, Word
from troncon.voices.models.interface import Samples

__all__ = ["Speech", "Word"]


@dataclass(frozen=True, slots=True, eq=False)
class Speech:
    """Mono samples between -1 and 1, with the pause that follows, and the words that they say."""

    samples: Samples
    sample_rate: int
    words: tuple[Word, ...]
    _captions: tuple[Caption, ...] = field(default=(), repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a WAV, FLAC, Ogg or MP3 file, as its name ends."""
        name = os.fspath(path)
        with (
            open_output(name) as output,
            audio_writer(output, format_of(name), self.sample_rate) as write,
        ):
            write(self.samples)
