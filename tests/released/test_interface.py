"""The names, arguments, flags and output fields of a release are all still there.

interface.json lists those that commit 7673481 declared. Never regenerate it. A flag has
values that it takes, and its default.
"""

import argparse
import dataclasses
import inspect
import json
import re
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

import pytest

import troncon
from support.command_line import run_here

RELEASED = json.loads(Path(__file__).with_name("interface.json").read_text("utf-8"))
FRENCH, ENGLISH = "Les amis de Paul arrivent.", "The old keeper lit the lamp."
TREEBANK = "1\tIl\t_\tNOUN\t_\t_\t_\t_\t_\t_\n2\tdort\t_\tVERB\t_\tVerbForm=Fin\t_\t_\t_\t_\n"


def below(parent, names):
    return " ".join(f"{parent}.{name}" for name in names.split())


TOKEN = "text start end spoken tag upos sequence boundary"
SENTENCE = f"text start modality {below('tokens', TOKEN)}"
PHONES = f"{SENTENCE} tokens.ipa tokens.liaison"
SYLLABLE = "ipa token accent movements tone pause_ms phones.ipa phones.ms phones.f0"
PHRASE = "start end head level pitch pitch_range accent lengthening pause_ms"
PHRASES = f"{SENTENCE} syllables {below('phrases', PHRASE)}"
TREE = [
    below("tokens", "boundary_index boundary_level adjoined"),
    below("tree", "index count start end children.label children.start children.end"),
]
FIGURES = [
    "confusions chunk_sizes chunk_types",
    below("tags", "sentences words upos_accuracy"),
    below("chunks", "chunks mean_words types types_seen_once share_of_18_commonest_types"),
    below("against_baseline", "minor_boundaries removed_by_baseline added_by_baseline"),
    below(
        "against_reference_tags",
        "words_in_wrong_class sequence_precision sequence_recall words_in_wrong_sequence"
        " words_gaining_or_losing_a_boundary words_with_any_boundary_change",
    ),
]


@pytest.mark.parametrize("module", RELEASED["exports"])
def test_exports(module):
    assert set(RELEASED["exports"][module]) <= set(import_module(module).__all__)


@pytest.mark.parametrize("name", RELEASED["calls"])
def test_a_call_takes_the_same_arguments_and_needs_no_more(name):
    signature, released = inspect.signature(resolve_name(name)), RELEASED["calls"][name]
    kept = [
        each.replace(annotation=each.empty)
        for each in signature.parameters.values()
        if re.search(rf"\b{each.name}[,=)]", released) or each.default is each.empty
    ]
    assert str(inspect.Signature(kept)) == released
    by_place = [each.name for each in kept if each.kind is not each.KEYWORD_ONLY]
    assert list(signature.parameters)[: len(by_place)] == by_place


@pytest.mark.parametrize("name", RELEASED["attributes"])
def test_a_class_keeps_its_attributes(name):
    kind = resolve_name(name)
    assert set(RELEASED["attributes"][name]) <= set(dir(kind))
    assert not dataclasses.is_dataclass(kind) or kind.__dataclass_params__.frozen


def test_errors_keep_their_base():
    assert issubclass(troncon.ArchiveError, troncon.Error)
    assert issubclass(troncon.InputError, troncon.Error)


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_a_command_takes_each_flag_and_each_short_form_of_it(command):
    parser = argparse.ArgumentParser()
    import_module(f"troncon.commands.{command}").add_arguments(parser)
    flags = RELEASED["flags"][command]
    defaults = parser.parse_args([])
    for flag, (values, default) in flags.items():
        name = parser._option_string_actions[flag].dest
        # `speak` chooses the default grammar later, since a voice may choose another.
        assert getattr(defaults, name) == default or (command, name) == ("speak", "grammar")
        prefixes = (flag[:size] for size in range(3, len(flag)))
        known = [*flags, "--help"]
        short = [each for each in prefixes if sum(other.startswith(each) for other in known) == 1]
        for words in ([value] for value in values.split()) if values else [[]]:
            whole = parser.parse_args([flag, *words])
            assert all(parser.parse_args([form, *words]) == whole for form in short)


def paths_in(value):
    """Each key of a JSON value, after those that hold it."""
    if isinstance(value, list):
        return {path for item in value for path in paths_in(item)}
    if isinstance(value, dict):
        return {*value, *(f"{key}.{path}" for key in value for path in paths_in(value[key]))}
    return set()


@pytest.mark.parametrize(
    ("command", "text", "fields"),
    [
        ("annotate --format jsonl", FRENCH, SENTENCE),
        ("annotate --format jsonl --grammar fr-limsi", FRENCH, SENTENCE),
        ("annotate --format jsonl --grammar fr-lipss", FRENCH, SENTENCE),
        ("annotate --format jsonl --grammar fr-function-words", FRENCH, SENTENCE),
        ("annotate --format jsonl --grammar en", ENGLISH, SENTENCE),
        ("phonemize --format jsonl --alphabet sampa", FRENCH, PHONES),
        ("split --format jsonl", FRENCH, "text start end boundary"),
        ("prosody", FRENCH, f"{PHONES} {below('syllables', SYLLABLE)}"),
        ("prosody --grammar en", ENGLISH, PHRASES),
        ("prosody --grammar en --phrasing bachenko", ENGLISH, " ".join([PHRASES, *TREE])),
        ("annotate --field say", '{"say": "Oui."}', "say annotation"),
        ("phonemize --field say", '{"say": "Oui."}', "say phonemized"),
        ("split --field say", '{"say": "Oui."}', "say pieces"),
        ("evaluate --format json --grammar fr-limsi", TREEBANK, " ".join(FIGURES)),
    ],
    ids=lambda value: value[:45],
)
def test_an_output_keeps_its_fields(command, text, fields, tmp_path, capfd):
    (tmp_path / "in").write_text(text, encoding="utf-8")
    output = run_here(capfd, *command.split(), tmp_path / "in").output
    assert set(fields.split()) - paths_in(json.loads(output)) == set()
