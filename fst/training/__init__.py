"""All that reads a corpus or an outside word list, to write the tables under `lexicon/`."""
