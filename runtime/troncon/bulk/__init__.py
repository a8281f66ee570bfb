"""Run one job over many inputs: to one output or a folder, here or on a cluster."""
