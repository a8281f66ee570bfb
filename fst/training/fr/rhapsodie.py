"""SUD French Rhapsodie: its talks, and the prosodic marks that it gives each word."""

from collections.abc import Mapping
from pathlib import Path

from fst.training.treebank import Sentence, read_treebank


def talk_files(data: Path) -> list[Path]:
    paths = sorted((data / "rhapsodie").glob("Rhap_*.conllu"))
    if not paths:
        raise FileNotFoundError(f"{data / 'rhapsodie'}: no Rhap_*.conllu file")
    return paths


def annotated_sentences(talk: Path) -> list[Sentence]:
    sentences = read_treebank(talk)
    return [each for each in sentences if each.comments.get("prosodic_annotation") == "yes"]


def ends_package(marks: Mapping[str, str]) -> bool:
    """Whether the word with this MISC cell is the last of an intonation package."""
    return marks.get("Package") in ("Last", "Unique")


def silence_ms(marks: Mapping[str, str]) -> float | None:
    """The silence after the word. At the end of a turn, its length is not known."""
    seconds = marks.get("NextBreakLength", "0")
    return None if seconds == "#" else 1000 * float(seconds)
