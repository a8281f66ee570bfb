"""Learns the French tagger."""
