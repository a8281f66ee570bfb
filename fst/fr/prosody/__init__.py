"""What the prosody code needs to know of French."""
