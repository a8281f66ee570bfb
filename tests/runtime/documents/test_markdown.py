import random
import sys

import pytest

import troncon

CASES = {
    "# Titre ##\nTexte": "Titre / Texte",
    "Bilan\n=====\nTout va bien.": "Bilan / Tout va bien.",
    "## Suite {#suite}": "Suite",
    "Il reste **10** _mi_ ~~nutes~~ et `x`.": "Il reste 10 mi nutes et x.",
    "un_mot_ici et 2 * 3 * 4": "un_mot_ici et 2 * 3 * 4",
    'Voir [la *carte*](https://a.fr/b_(c) "titre long ici") ici.': "Voir la carte ici.",
    "Voir [le plan][p] ici.\n\n[p]: https://a.fr 'Le plan'": "Voir le plan ici.",
    "[Doc]: https://a.fr\n\nVoir [doc], [sic].": "Voir doc, [sic].",
    "Voir t[i][j] ici.": "Voir t[i][j] ici.",
    "Voir <https://a.fr> ce site (https://a.fr/b_c_d) vite.": "Voir ce site vite.",
    "[![état](a.svg)](https://a.fr) Un ![logo](b.png) mot.": "Un mot.",
    "Un mot[^a] ici.\n\n[^a]: La note.\n\n    Sa suite.": "Un mot ici. / La note. / Sa suite.",
    "Avant\n```sh\nrm a\n\nls\n```\nAprès\n\n    code\n\nFin": "Avant / Après / Fin",
    "- a\n  ```\n  code\n  ```\n  suite\n- b": "a / suite / b",
    "Avant\n\n~~~\njamais fermé\n\ncode": "Avant",
    "---\ntitle: Non\ntags:\n\n  - a\n---\nOui": "Oui",
    '+++\ntitle = "Non"\n+++\nOui': "Oui",
    "---\nUn titre\n---\nOui": "Un titre / Oui",
    "Un\n\n---\nNote : oui\n---\n": "Un / Note : oui",
    "- pain\n  - bis\n- [x] lait\n\n* * *\nFin": "pain / bis / lait / Fin",
    "Étapes\n1. Lavez\n   1. bien\n1. Coupez": "Étapes / 1. Lavez / 1. bien / 2. Coupez",
    "3) Lavez\n3) Coupez": "3) Lavez / 4) Coupez",
    "> [!NOTE]\n> Il *dit\n> cela* bien.": "Il dit cela bien.",
    "| Nom | Âge |\n|--|--:|\n| Paul | 12 |\n| 500 | a\\|b |": "Nom / Âge / Paul / 12 / 500 / a|b",
    "| a | b | c |\n|-|-|-|\n| `un. Deux trois` | [^x] | `[^a-z]` |": (
        "a / b / c / un. / Deux trois / [^a-z]"
    ),
    "Nom | Âge\n--- | ---\nPaul | 12": "Nom / Âge / Paul / 12",
    "Un vers  \nun autre\\\nun<br>dernier": "Un vers / un autre / un / dernier",
    "Caf&eacute; &amp; th&#233; \\* sel": "Café & thé * sel",
    "On pose $x = 3$ et \\(y = 2\\) ici.": "On pose x = 3 et y = 2 ici.",
    "$$\n\\frac{1}{2} \\times x^2\n$$": "1/2 × x²",
    "De $5 à $10, ou $5-$10, ou 5$/h et 9$/j.": "De $5 à $10, ou $5-$10, ou 5$/h et 9$/j.",
    "Le 1<sup>er</sup> <!-- non --> mai": "Le 1er mai",
    "<div>\n<b>Oui</b>\n</div>\n\n<!-- non\n\nnon -->\n<script>\nnon\n</script>\nFin": "Oui / Fin",
    "La balise <title> sert.\n\nFin": "La balise / Fin",
    "\ufeff# Titre\r\nUn\r\nmot.\r\rFin": "Titre / Un mot. / Fin",
}


@pytest.mark.parametrize(("source", "said"), CASES.items())
def test_what_is_said(read, source, said):
    assert read(source, "markdown") == said


@pytest.mark.parametrize(("source", "said"), CASES.items())
def test_a_stream_of_characters_says_the_same(french, source, said):
    pieces = troncon.Splitter(french, input_format="markdown").split(iter(source))
    assert " / ".join(filter(None, (" ".join(piece.split()) for piece in pieces))) == said


def test_a_label_may_be_defined_after_its_use(read):
    assert read("Voir [doc].\n\nFin.\n\n[doc]: https://a.fr", "markdown") == "Voir doc. / Fin."


def test_a_sentence_keeps_the_marks_at_its_edges(french):
    first, second = french.annotate("# Oui\n**Les** a*mi*s `ici`", input_format="markdown")
    assert (first.text, first.start, first.plain) == ("Oui", 2, None)
    assert (second.text, second.start, second.plain) == ("**Les** a*mi*s `ici`", 6, "Les amis ici")
    tokens = [(token.text, token.start, token.plain) for token in second.tokens]
    assert tokens == [("Les", 2, None), ("a*mi*s", 8, "amis"), ("ici", 16, None)]


def test_a_piece_is_out_before_its_paragraph_ends(french):
    splitter = troncon.Splitter(french, input_format="markdown")
    assert splitter.feed("Voici **le plan**. Il est ") == ["Voici le plan. "]
    assert splitter.feed("[court. Il est ") == []
    assert splitter.feed("bon](https://a.fr). Oui ") == ["Il est court. ", "Il est bon. "]
    assert splitter.finish() == ["Oui \n\n"]


def test_any_soup_of_marks_gives_the_same_pieces_however_it_is_cut(french):
    chance = random.Random(0)
    bits = [*"*_`[]()<>|$\\#!-~&:", *["\n", "\n\n", " ", " ", "mot ", "Fin. Un "] * 3]
    bits += ["```", "1. ", "---\n", "<b>", "<div>", "[a]: b\n", "\r\n", "\r", "é", "|-|\n", "&amp;"]
    splitter = troncon.Splitter(french, 40, input_format="markdown")
    for _ in range(300):
        source = "".join(chance.choices(bits, k=40))
        whole = list(splitter.split(source))
        assert [p for each in source for p in splitter.feed(each)] + splitter.finish() == whole
        for sentence in french.annotate(source, input_format="markdown"):
            assert source.startswith(sentence.text, sentence.start)
            assert all(token.text for token in sentence.tokens)


def test_a_missing_parser_is_named(french, monkeypatch):
    for name in [name for name in sys.modules if "readers.markdown" in name]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "pyromark", None)
    with pytest.raises(troncon.Error, match="pip install pyromark"):
        french.annotate("Oui", input_format="markdown")


def test_endless_nesting_is_refused(french):
    with pytest.raises(troncon.InputError, match="line 3: elements are nested more than 1,000"):
        french.annotate("Oui\n\n" + ">" * 50_000 + " non", input_format="markdown")
