"""French as espeak-ng writes it, for the voices that were trained on its output."""
