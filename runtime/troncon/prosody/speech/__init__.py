"""Audio: espeak-ng says our phones, and Praat gives them our durations and pitch."""
