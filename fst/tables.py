"""The commented, tab-separated tables under `lexicon/`."""

from fst.compiler.tables import LEXICON, Row, read_table

__all__ = ["LEXICON", "Row", "read_table"]
