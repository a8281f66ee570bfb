"""An archive that stops at spoken forms, for the tests of how text is read."""

from functools import cache

from fst.compiler.archive import write_archive
from fst.fr.spoken.layer import spoken_forms
from fst.fr.tags.layer import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.grammar import Grammar
from troncon.engines import open_engine
from troncon.engines.streams import analyses


class Reader:
    def __init__(self, path, kind):
        self.engine = open_engine("fr", path, kind)

    def analyse(self, text, *names):
        return list(analyses(self.engine, text, names))

    def column(self, text, name):
        return [value for each in self.analyse(text, name) for value in each.columns[0]]

    def tokens(self, text):
        return [each.text[start:end] for each in self.analyse(text) for start, end in each.spans]

    def sentences(self, text):
        return [each.text for each in self.analyse(text)]

    def said(self, text):
        return " ".join(filter(None, self.column(text, "spoken")))


@cache
def _archive(folder):
    path = folder / "reading.far"
    write_archive(path, [Grammar("fr", [tokens, locutions, tagging, spoken_forms]).compile()])
    return path


@cache
def reader_in(folder, kind="native"):
    return Reader(_archive(folder), kind)
