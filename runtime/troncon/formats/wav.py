"""A mono 16-bit WAV file of the utterances."""

import tempfile
import wave
from collections.abc import Iterable, Iterator

from troncon.errors import Error
from troncon.formats import ssml
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker
from troncon.prosody.speech.espeak import SAMPLE_RATE, say_ssml
from troncon.prosody.speech.resynthesis import voice_utterance

BLOCK = 1 << 20
MOST_BYTES = 2**32 - 64  # the header counts them in 32 bits


def wav(utterances: Iterable[Utterance], speaker: Speaker) -> Iterator[bytes]:
    # The header holds the length, so the samples wait on disk: the output may be a pipe.
    with tempfile.SpooledTemporaryFile(BLOCK) as spool:
        with wave.open(spool, "wb") as audio:
            audio.setparams((1, 2, SAMPLE_RATE, 0, "NONE", ""))
            for utterance in utterances:
                samples = _samples(utterance, speaker)
                if spool.tell() + len(samples) > MOST_BYTES:
                    raise Error("the speech is too long for a WAV file (4 GB): divide the text")
                audio.writeframes(samples)
        spool.seek(0)
        while block := spool.read(BLOCK):
            yield block


def _samples(utterance: Utterance, speaker: Speaker) -> bytes:
    if speaker.voice:
        return voice_utterance(utterance, speaker).tobytes()
    marked = ssml.sentence(utterance, speaker)
    opening, closing = ssml.frame(speaker)
    return say_ssml(opening + marked + closing, speaker.espeak).tobytes() if marked else b""
