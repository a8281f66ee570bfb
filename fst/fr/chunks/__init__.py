"""French chunks: the sequences of the LIMSI paper, and the boundaries between them."""
