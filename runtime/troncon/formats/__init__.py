"""One module per output format. Each only writes."""
