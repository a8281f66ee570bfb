"""Turns the notation into FSTs and archives. It knows no language."""
