"""Learns the English tables."""
