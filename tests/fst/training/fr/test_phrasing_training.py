import pytest

from fst.training.fr.phrasing.measures import Outcome, figures, gaps, outcomes
from fst.training.fr.phrasing.utterances import Mark, read_rhapsodie, read_siwis

MISC = {"|": "Package=Last", "‖": "NextBreakLength=0.45", "'": "SpaceAfter=No"}


def conllu(marked):
    """`|` ends a package and `‖` is a silence, after words that spaces separate."""
    lines = ["# prosodic_annotation = yes"]
    items = marked.split()
    for number, (item, following) in enumerate(zip(items, [*items[1:], ""], strict=True), 1):
        form = item.rstrip("|‖")
        misc = [MISC.get(item[-1], "Package=In"), *["SpaceAfter=No"] * (following in (",", "."))]
        upos = "PUNCT" if form in ",." else "X"
        lines.append(f"{number}\t{form}\t_\t{upos}" + "\t_" * 5 + "\t" + "|".join(misc))
        lines.append(f"{number}.1" + "\t_" * 8 + "\tSylForm=a")
    return "\n".join(lines) + "\n\n"


def write_talk(data, talk, *sentences):
    (data / "rhapsodie").mkdir(exist_ok=True)
    path = data / "rhapsodie" / f"Rhap_{talk}.conllu"
    path.write_text("".join(map(conllu, sentences)), encoding="utf-8")


def write_read(data, *lines):
    (data / "breaks").mkdir()
    (data / "breaks/fr-read.txt").write_text("\r\n".join(lines), encoding="utf-8-sig")


def read(data, sentence):
    write_talk(data, "M0001", sentence)
    (utterance,) = read_rhapsodie(data)
    return utterance


def test_marks_are_read_by_offset(tmp_path):
    utterance = read(tmp_path, "l' hiver| vient‖ , dit Jo .")
    assert (utterance.text, utterance.fluent) == ("l'hiver vient, dit Jo.", True)
    assert [utterance.marks[end] for end in (7, 13, 18)] == [
        Mark.BOUNDARY,
        Mark.PAUSE,
        Mark.NOTHING,
    ]


def test_a_hesitation_goes_with_its_commas_and_teaches_nothing(tmp_path):
    utterance = read(tmp_path, "il prend‖ , euh| , le tr~ train .")
    assert (utterance.text, utterance.fluent) == ("il prend le train.", False)
    assert list(utterance.marks) == [2, 17]


def test_a_readers_pause_belongs_to_the_word_before_its_punctuation(tmp_path):
    write_read(tmp_path, "Oui, ‖ Jo ‖ « vient » ici.", "")
    (utterance,) = read_siwis(tmp_path)
    assert utterance.text == "Oui, Jo « vient » ici."
    assert utterance.marks == {3: Mark.PAUSE, 7: Mark.PAUSE, 15: Mark.NOTHING}


def test_a_folder_without_talks_is_named(tmp_path):
    with pytest.raises(FileNotFoundError, match="no Rhap_"):
        read_rhapsodie(tmp_path)


def test_a_gap_takes_the_strongest_boundary_of_its_tokens(tmp_path):
    utterance = read(tmp_path, "Jo| vient‖ , dit Al")
    found = list(gaps(utterance, [(0, 2), (3, 8), (8, 9), (10, 13), (14, 16)]))
    assert list(outcomes(found, ["_", "_", "FM", "fm", "FT"])) == [
        Outcome(True, Mark.BOUNDARY, Mark.NOTHING),
        Outcome(False, Mark.PAUSE, Mark.PAUSE),
        Outcome(True, Mark.NOTHING, Mark.BOUNDARY),
    ]


def test_figures():
    nothing, boundary, pause = Mark
    results = [
        Outcome(False, pause, pause),
        Outcome(True, pause, boundary),
        Outcome(True, pause, pause),
        Outcome(True, boundary, nothing),
        Outcome(True, nothing, boundary),
    ]
    assert figures(results) == pytest.approx(
        {
            "boundary_f1": 75,
            "pause_f1": 80,
            "bare_pause_f1": 200 / 3,
            "bare_pauses_on_a_boundary": 100,
            "bare_gaps_cut": 75,
        }
    )


def test_talks_teach_cuts_and_the_reader_pauses_unless_left_out(tmp_path):
    pytest.importorskip("numba")
    from fst.training.fr.phrasing.train import Corpus

    usual = "le jardinier| arrose les tomates‖ quand le soleil| descend sur la colline ."
    write_talk(tmp_path, "D1001", *[usual] * 6)
    write_talk(tmp_path, "M2004", *["le chien‖ aboie‖ dans la cour‖ de la ferme ."] * 6)
    write_read(tmp_path, *["Le facteur apporte un colis ‖ quand le chien dort."] * 6)
    corpus = Corpus(tmp_path)
    weights = corpus.fit(without=corpus.said_in("M2004"))
    assert weights["phrase after: pause"]["subordinator"]["pause"] < 0
    assert "de" not in weights["phrase after: cut"]
    assert corpus.fit()["phrase after: cut"]["de"]["cut"] < 0
