"""Learns which optional liaisons talk makes."""
