"""Treebank files, read as `troncon evaluate` reads them."""

from pathlib import Path

from fst.errors import GrammarError
from troncon import Error
from troncon.evaluation import treebank
from troncon.evaluation.treebank import Sentence, Word
from troncon.files.reading import read_text

__all__ = ["Sentence", "Word", "read_treebank"]


def read_treebank(path: Path) -> list[Sentence]:
    try:
        return list(treebank.read_treebank(str(path), read_text(str(path))))
    except Error as error:
        raise GrammarError(str(error)) from None
