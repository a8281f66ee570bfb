"""Learns the weights that choose among the readings of French homographs."""
