"""Learns the weights of `choice` stages from corpora, and compiles them. It knows no language."""
