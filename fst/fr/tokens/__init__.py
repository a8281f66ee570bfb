"""French tokens and sentences."""
