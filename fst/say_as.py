"""The layer that lets a runtime obey SSML's `say-as` with no word of the language."""

from fst.fields import Fields, Layer
from fst.stages import constant
from fst.tables import read_table


def say_as_forms(language: str) -> Layer:
    """The constant `say_as`: how to write a value so that the grammar reads it as asked."""

    def layer(_fields: Fields) -> Fields:
        rows = read_table(f"{language}/spoken/say_as.tsv", ("name", "form"))
        return {"say_as": constant("say_as", "".join("\t".join(row.cells) + "\n" for row in rows))}

    return layer
