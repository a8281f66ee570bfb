"""`troncon speak`: say a text into an audio file."""

import argparse

from troncon.commands import opening, options
from troncon.commands.prosody import add_settings, write
from troncon.formats.audio import AUDIO_FORMATS

_NEED_A_VOICE = ("speaker", "format", "timings", "out_dir", "threads")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_text(parser, "say")
    options.add_output(parser)
    # Released short forms of --output, which --out-dir would make ambiguous.
    parser.add_argument(
        "--o", "--ou", "--out", dest="output", type=options.not_empty, help=argparse.SUPPRESS
    )
    _add_voice(parser)
    options.add_grammar(parser)
    add_settings(parser)
    parser.set_defaults(jobs=1, ssml_voice=None, grammar=None)


def _add_voice(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("neural voice").add_argument
    add(
        "--voice",
        metavar="NAME|PATH",
        help="a Piper or Kokoro voice, such as fr_FR-siwis-medium, en_US-john-medium or af_heart."
        " It also chooses the grammar",
    )
    add("--speaker", metavar="NAME", help="one of those that the voice or its folder has")
    add("--format", choices=AUDIO_FORMATS, help="of the audio (default: as -o ends, or else wav)")
    add(
        "--timings",
        metavar="PATH",
        help="write word times (.jsonl) or subtitles (.srt, .vtt). With --out-dir, give only the"
        " suffix",
    )
    add("--out-dir", metavar="FOLDER", help="write a file per chapter; a rerun skips finished ones")
    add(
        "--threads",
        type=options.positive_number,
        metavar="N",
        help="for the model (default: one per core)",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.voice is not None:
        from troncon.commands.speak_voice import speak

        return speak(arguments)
    for name in _NEED_A_VOICE:
        if getattr(arguments, name) is not None:
            raise options.UsageError(f"--{name.replace('_', '-')} needs --voice")
    arguments.grammar = arguments.grammar or options.DEFAULT_GRAMMAR
    return write("wav", opening.read_text_or_inputs(arguments, "saying"), arguments)
