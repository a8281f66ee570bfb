"""Imports CMUdict, and learns letter-to-sound and the voices' alphabets."""
