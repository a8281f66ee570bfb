"""The French grammar, for the tests of pronunciation."""

from functools import cache

from fst.compiler.archive import write_archive
from fst.fr.grammars import FR
from troncon.engines import open_engine
from troncon.engines.streams import analyses


class Phonemizer:
    def __init__(self, path, kind):
        self.engine = open_engine("fr", path, kind)

    def said(self, text, field="ipa.standard"):
        lines = analyses(self.engine, text, [field], lines=True)
        return " ".join(value for line in lines for value in line.columns[0] if value)

    def word(self, field, given, text="x"):
        """One token's field, with some earlier tiers imposed."""
        columns = {name: [value] for name, value in given.items()}
        return self.engine.columns(text, [(0, len(text))], [field], columns)[0][0] or ""


@cache
def _archive(folder):
    path = folder / "phones.far"
    write_archive(path, [FR.compile()])
    return path


@cache
def phonemizer_in(folder, kind="native"):
    return Phonemizer(_archive(folder), kind)
