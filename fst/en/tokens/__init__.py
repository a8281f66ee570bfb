"""English tokens and sentences."""
