"""Tells which rules and weights decided an analysis. It reads only the manifest and the tiers."""
