"""An archive of the LIMSI grammar and its baseline, without the layers that follow the chunks."""

from functools import cache

from fst.compiler.archive import write_archive
from fst.fr.chunks.layer import chunks
from fst.fr.papers.limsi.function_words import function_word_chunks
from fst.fr.papers.limsi.tagging import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.grammar import Grammar


def written_forms(fields):
    return {"spoken": fields["plain"]}


@cache
def limsi_far(folder):
    path = folder / "limsi.far"
    grammars = [
        Grammar(name, [tokens, locutions, tagging, last, written_forms]).compile()
        for name, last in (("fr-limsi", chunks), ("fr-function-words", function_word_chunks))
    ]
    write_archive(path, grammars)
    return path
