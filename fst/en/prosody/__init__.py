"""What prosody needs to know of English: syllables, accents, durations and tunes."""
