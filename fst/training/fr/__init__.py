"""Learns the French tables."""
