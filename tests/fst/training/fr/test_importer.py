import pytest

from fst.fr.words.conjugation import conjugations
from fst.training.fr.words.__main__ import import_tables
from fst.training.fr.words.fitting import fit_nominal, fit_verb

LEFFF = """\
nager\tv\tnager\tW
nageons\tv\tnager\tP1p
nage\tv\tnager\tP3s
nageait\tv\tnager\tI3s
nagé\tadj\tnager\tKms
bœuf\tnc\tbœuf\tms
bœufs\tnc\tbœuf\tmp
vite\tadv\tvite\t
à pied\tadv\tà pied\t
Albi\tnp\tAlbi\tms
"""
DICOLLECTE = "2\nnager/a0 po:v1_i_____a\nZoé/L' po:prn is:fem is:inv\n"


def lexique_line(form, lemma, category, gender, number, films, books):
    return "\t".join([form, "", lemma, category, gender, number, "0", "0", films, books]) + "\n"


def write_sources(folder, lefff=LEFFF):
    paths = [folder / name for name in ("lefff.mlex", "lexique.txt", "fr.dic")]
    regular = conjugations()["manger"].forms("nager")
    forms = "".join(f"{form}\tv\tnager\t{cell.gender}\n" for form, cell in regular)
    paths[0].write_text(lefff + forms, encoding="utf-8")
    lexique = lexique_line("vélo", "vélo", "NOM", "m", "s", "30,5", "10,1")
    paths[1].write_text(lexique, encoding="latin-1")
    paths[2].write_text(DICOLLECTE, encoding="utf-8")
    return paths


def test_sources_become_lemmas_and_paradigms(tmp_path):
    import_tables(*write_sources(tmp_path), tmp_path / "out")
    rows = {
        path.stem: [line for line in path.read_text("utf-8").splitlines() if line[0] != "#"]
        for path in (tmp_path / "out").iterdir()
    }
    assert rows == {
        "verbs": ["nager\tmanger\tintransitive"],
        "nouns": ["boeuf\tlivre\tm", "vélo\tlivre\tm"],
        "adjectives": [],
        "adverbs": ["vite"],
        "names": ["Albi\trare\t_", "Zoé\tgiven-name\tf"],
        "frequencies": ["NOUN\t20\tvélo"],
    }


def test_a_file_of_another_format_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"lefff\.mlex:1: expected the 4 columns"):
        import_tables(*write_sources(tmp_path, "nager,v\n"), tmp_path / "out")


@pytest.mark.parametrize(("lemma", "paradigm"), [("geler", "lever"), ("épeler", "appeler")])
def test_a_verb_gets_the_paradigm_of_its_forms(lemma, paradigm):
    forms = {(form, cell.gender) for form, cell in conjugations()[paradigm].forms(lemma)}
    assert fit_verb(lemma, forms) == paradigm


def test_an_irregular_plural_gets_its_own_row():
    assert fit_nominal("oeil", {("oeil", "m", "s"), ("yeux", "m", "p")}) == [
        ("oeil", "singular-only", "m"),
        ("yeux", "plural-only", "m"),
    ]
