"""Speech from a neural voice, Piper or Kokoro, with troncon as its front end.

>>> voice = Voice("en_US-john-medium", rate=1.1)
>>> voice.speak("Dr. Lee read 12 books.").save("books.wav")
>>> for speech in voice.stream(fragments): play(speech.samples)
"""

try:
    from troncon.voices.models.interface import VoiceError
    from troncon.voices.speech import Speech, Word
    from troncon.voices.voice import Voice
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        f"a voice needs {error.name}: pip install 'troncon[voices]'", name=error.name
    ) from None

__all__ = ["Speech", "Voice", "VoiceError", "Word"]
