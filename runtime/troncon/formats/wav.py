"""A mono 16-bit WAV file of the utterances."""

import tempfile
import wave
from collections.abc import Iterable, Iterator

from troncon.errors import Error
from troncon.formats import ssml
from troncon.formats.audio import MOST_WAV_BYTES, TOO_LONG_FOR_WAV
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker
from troncon.prosody.speech.espeak import SAMPLE_RATE, say_ssml
from troncon.prosody.speech.resynthesis import voice_utterance

BLOCK = 1 << 20


def wav(utterances: Iterable[Utterance], speaker: Speaker) -> Iterator[bytes]:
    # The header holds the length, so the samples wait on disk: the output may be a pipe.
    with tempfile.SpooledTemporaryFile(BLOCK) as spool:
        with wave.open(spool, "wb") as audio:
            audio.setparams((1, 2, SAMPLE_RATE, 0, "NONE", ""))
            for utterance in utterances:
                samples = _samples(utterance, speaker)
                if spool.tell() + len(samples) > MOST_WAV_BYTES:
                    raise Error(TOO_LONG_FOR_WAV)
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
