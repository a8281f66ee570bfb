"""`troncon speak`: say a text into a WAV file."""

import argparse

from troncon.commands import options
from troncon.commands.prosody import add_settings, write


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT", help="what to say (default: stdin)")
    parser.add_argument(
        "--file", dest="files", action="append", default=[], metavar="FILE", help="say this file"
    )
    parser.add_argument("--lines", action="store_true", help="take each line as one sentence")
    options.add_input_format(parser)
    options.add_encoding(parser)
    options.add_output(parser)
    options.add_grammar(parser)
    add_settings(parser)
    parser.set_defaults(on_error="stop", jobs=1, ssml_voice=None)


def run(arguments: argparse.Namespace) -> int:
    return write("wav", options.read_text_or_inputs(arguments, "saying"), arguments)
