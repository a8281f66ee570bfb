"""English: tokens, tags, a shallow parse and pauses."""
