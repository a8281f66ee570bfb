"""English words with several readings."""
