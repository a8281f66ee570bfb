"""Learns French pronunciations and liaisons."""
