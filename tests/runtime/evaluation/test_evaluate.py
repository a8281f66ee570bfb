import json

import pytest

from support.limsi_archive import limsi_far
from troncon.cli import main
from troncon.errors import Error
from troncon.evaluation.treebank import read_treebank


def conllu(text, *words):
    """Each word is `ID FORM UPOS`, then its features and its MISC if it has any."""
    lines = [f"# text = {text}"] if text else []
    for word in words:
        number, form, upos, features, misc, *_ = [*word.split(), "_", "_"]
        lines.append("\t".join([number, form, "_", upos, "_", features, "_", "_", "_", misc]))
    return "\n".join(lines) + "\n\n"


RIGHT = conllu(
    "Il parle du vieux chat.",
    *("1 Il PRON", "2 parle VERB VerbForm=Fin", "3-4 du _", "3 de ADP", "4 le DET"),
    *("5 vieux ADJ", "6 chat NOUN _ SpaceAfter=No", "7 . PUNCT"),
)
# The grammar takes the unknown verb for a noun, and so misses two boundaries.
WRONG = conllu("Luc flumph Zoé", "1 Luc PROPN", "2 flumph VERB VerbForm=Fin", "3 Zoé PROPN")


@pytest.fixture
def evaluate(tmp_path_factory, tmp_path, capfd):
    far = limsi_far(tmp_path_factory.getbasetemp())

    def run(treebank, *flags):
        path = tmp_path / "sample.conllu"
        path.write_text(treebank, encoding="utf-8")
        status = main(["evaluate", str(path), "--grammar", "fr-limsi", "--far", str(far), *flags])
        return status, *capfd.readouterr()

    return run


def test_figures(evaluate):
    status, output, _ = evaluate(RIGHT + WRONG, "--format", "json")
    figures = json.loads(output)
    assert status == 0
    assert figures["tags"] == {"sentences": 2, "words": 9, "upos_accuracy": 88.89}
    assert figures["confusions"] == {"VERB as NOUN": 1}
    assert figures["against_reference_tags"] == {
        "words_in_wrong_class": 12.5,
        "sequence_precision": 75.0,  # V T N, then one N
        "sequence_recall": 50.0,  # V T N, then N V N
        "words_in_wrong_sequence": 12.5,
        "words_gaining_or_losing_a_boundary": 25.0,
        "words_with_any_boundary_change": 25.0,
    }
    assert figures["chunk_sizes"] == {"2": 1, "3": 2}
    assert figures["chunk_types"] == {
        "start + pronoun + verb": 1,
        "preposition + adjective + noun + strong-punctuation": 1,
        "start + noun + noun + noun": 1,
    }
    assert figures["against_baseline"] == {
        "minor_boundaries": 1,
        "removed_by_baseline": 0,
        "added_by_baseline": 3,
        "added_in_nominal_sequences": 3,
    }


def test_text_report(evaluate):
    _, output, _ = evaluate(RIGHT + WRONG)
    assert "    88.89 %  upos accuracy\n" in output
    assert "        1    VERB as NOUN\n" in output
    assert "Against fr-function-words\n" in output


def test_a_grammar_without_sequences_has_no_sequence_figures(evaluate):
    _, output, _ = evaluate(RIGHT, "--grammar", "fr-function-words", "--format", "json")
    figures = json.loads(output)
    assert "sequence_recall" not in figures["against_reference_tags"]
    assert "against_baseline" not in figures


@pytest.mark.parametrize(
    ("treebank", "flags", "message"),
    [
        ("", [], "sample.conllu: holds no CoNLL-U sentence"),
        ("Il dort.\n", [], "sample.conllu:1: CoNLL-U has 10 tab-separated columns, not 1"),
        (RIGHT, ["--baseline", "fr-none"], "fr-none"),
    ],
)
def test_bad_input_gives_one_line(evaluate, treebank, flags, message):
    status, output, errors = evaluate(treebank, *flags)
    assert (status, output, errors.count("\n")) == (1, "", 1)
    assert message in errors


def test_a_contraction_is_one_word_with_its_first_tag():
    (sentence,) = read_treebank("x", [RIGHT])
    found = [(word.start, word.end, word.upos, word.features) for word in sentence.words[1:3]]
    assert found == [(3, 8, "VERB", {"VerbForm": "Fin"}), (9, 11, "ADP", {})]


@pytest.mark.parametrize("comment", ["", "something else"])
def test_the_text_is_rebuilt_where_the_comment_does_not_give_it(comment):
    treebank = conllu(comment, "1 l' DET _ SpaceAfter=No", "1.1 est AUX", "2 eau NOUN")
    (sentence,) = read_treebank("x", [treebank])
    assert (sentence.text.strip(), len(sentence.words)) == ("l'eau", 2)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_line_ends_and_fragments_change_nothing(line_end):
    characters = list((RIGHT + WRONG).rstrip().replace("\n", line_end))
    assert list(read_treebank("x", characters)) == list(read_treebank("x", [RIGHT + WRONG]))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["1 chat NOM"], "x:1: 'NOM' is not a Universal Dependencies tag"),
        (["un chat NOUN"], "x:1: 'un' is not a word number"),
        (["1 oui INTJ", "1 non INTJ"], "x:2: a blank line must come before a new sentence"),
        (["1-2 du _"], "x:1: the contraction 'du' has no parts"),
    ],
)
def test_a_bad_row_is_named(words, message):
    with pytest.raises(Error) as raised:
        list(read_treebank("x", [conllu("", *words)]))
    assert str(raised.value) == message
