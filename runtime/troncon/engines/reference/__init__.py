"""The pynini runtime: compose, take the shortest path, zip. It defines every result."""
