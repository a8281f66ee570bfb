"""English boundaries and pauses."""
