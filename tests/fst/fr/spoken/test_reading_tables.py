import pytest

from fst.compiler import tables
from fst.errors import GrammarError
from fst.fr.tokens.tables import abbreviations, units


@pytest.mark.parametrize(
    ("read", "name", "rows", "cause"),
    [
        (abbreviations, "abbreviations", "bd\tboulevard\tstreet\nbd\tbande\tstreet", "already"),
        (abbreviations, "abbreviations", "bd\tboulevard\tstreet\nav.\tavenue\troad", "unknown use"),
        (abbreviations, "abbreviations", "bd\tboulevard\tstreet\nnº\tnuméro\talways", "plain form"),
        (units, "units", "g\tgramme\tgrammes\tm\tcounted\nt\ttonne\ttonnes\tx\tcounted", "gender"),
    ],
)
def test_a_bad_row_is_named(tmp_path, monkeypatch, read, name, rows, cause):
    folder = tmp_path / "fr" / ("spoken" if name == "units" else "tokens")
    folder.mkdir(parents=True)
    (folder / f"{name}.tsv").write_text(rows, encoding="utf-8")
    monkeypatch.setattr(tables, "LEXICON", tmp_path)
    with pytest.raises(GrammarError, match=rf"{name}\.tsv:2.*{cause}"):
        read.__wrapped__()
