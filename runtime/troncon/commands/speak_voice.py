"""`troncon speak --voice`: check the flags, open the voice, and record."""

import argparse
import os
import sys
from typing import TYPE_CHECKING

from troncon.commands import opening
from troncon.commands.options import UsageError
from troncon.commands.prosody import settings_of
from troncon.errors import Error
from troncon.files.listing import list_inputs
from troncon.files.messages import report
from troncon.files.source import STANDARD_STREAM
from troncon.formats.audio import format_of
from troncon.formats.timings import TIMING_FORMATS
from troncon.prosody.settings import Settings

if TYPE_CHECKING:
    from troncon.voices import Voice
    from troncon.voices.recording import Recorder

_THE_MODELS_OWN = ("melody", "phrasing", "pitch", "range")


def speak(arguments: argparse.Namespace) -> int:
    _check_flags(arguments)
    timings, format = _timing_format(arguments), arguments.format or format_of(arguments.output)
    documents = opening.read_text_or_inputs(arguments, "saying")
    texts = list_inputs(arguments.files) if arguments.text in ([], ["-"]) else []
    try:
        from troncon.voices.recording import Recorder
    except ModuleNotFoundError as error:
        raise Error(str(error)) from None
    voice = _open_voice(arguments)
    report(f"voice {voice.name}, licence: {voice.licence}")
    inputs = [*texts, *voice._model.files, *filter(None, (arguments.far, arguments.lexicon))]
    recorder = Recorder(voice, format, timings, arguments.lines, inputs)
    if arguments.out_dir:
        _record_chapters(recorder, texts, arguments)
    else:
        recorder.to_file(documents, arguments.output, arguments.timings, len(texts) > 1)
    return 0


def _check_flags(arguments: argparse.Namespace) -> None:
    settings = settings_of(arguments)
    for name in _THE_MODELS_OWN:
        if getattr(settings, name) != getattr(Settings(), name):
            raise UsageError(f"--{name} does not go with --voice, whose melody is the model's own")
    if arguments.out_dir is not None:
        if arguments.output:
            raise UsageError("give -o or --out-dir, not both")
        if not arguments.out_dir or not arguments.files or STANDARD_STREAM in arguments.files:
            raise UsageError("--out-dir needs a folder's name, and an input given with --file")
    elif not arguments.output and sys.stdout and sys.stdout.isatty():
        raise UsageError("audio is not for a terminal: give -o FILE, or use a pipe")
    paths = [os.path.realpath(path) for path in (arguments.output, arguments.timings) if path]
    if len(set(paths)) < len(paths):
        raise UsageError("-o and --timings name the same file")


def _timing_format(arguments: argparse.Namespace) -> str | None:
    if arguments.timings is None:
        return None
    stem, dot, suffix = str(arguments.timings).lower().removesuffix(".gz").rpartition(".")
    if suffix not in TIMING_FORMATS or not (dot or arguments.out_dir):
        raise UsageError("--timings takes a name that ends in .jsonl, .srt or .vtt")
    if arguments.out_dir and stem:
        raise UsageError(f"with --out-dir, each chapter has its timings: give --timings .{suffix}")
    return suffix


def _open_voice(arguments: argparse.Namespace) -> "Voice":
    from troncon.voices.models.finding import open_model
    from troncon.voices.voice import Voice, annotator_for

    model = open_model(arguments.voice, arguments.speaker, arguments.threads)
    if arguments.grammar:
        annotator = opening.open_annotator(arguments)
    else:
        annotator = annotator_for(model, arguments.far, arguments.engine, arguments.lexicon)
    return Voice(model, annotator, rate=arguments.rate, liaison=arguments.liaison, notify=report)


def _record_chapters(recorder: "Recorder", texts: list[str], arguments: argparse.Namespace) -> None:
    """Of several inputs, each book has a folder of its own."""
    from troncon.voices.recording import stem_of

    stems: dict[str, str] = {}
    for path in texts:
        if (other := stems.setdefault(stem_of(path), path)) != path:
            raise Error(f"{other} and {path} would have the same name in {arguments.out_dir}")
    engine = recorder.voice._engine
    flags = ("speaker", "rate", "liaison", "lines", "input_format", "encoding")
    tables = [*recorder.voice._model.files, *filter(None, [arguments.lexicon])]
    stamps = [(os.path.realpath(p), os.path.getsize(p), os.path.getmtime(p)) for p in tables]
    settings = repr((engine.checksum, engine.grammar, stamps, [vars(arguments)[f] for f in flags]))
    for document in opening.read_inputs(arguments):
        is_apart = len(texts) > 1 and document.format == "epub"
        folder = os.path.join(arguments.out_dir, stem_of(document.name) if is_apart else "")
        recorder.to_folder(document, folder, settings)
