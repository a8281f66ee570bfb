"""Estimates French durations and pitch."""
