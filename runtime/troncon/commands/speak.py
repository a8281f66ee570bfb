"""`troncon speak`: say a text into a WAV file."""

import argparse
import os

from troncon.commands import options
from troncon.commands.prosody import add_settings, write
from troncon.errors import InputError
from troncon.files.messages import report


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="*", metavar="TEXT", help="what to say (default: stdin)")
    parser.add_argument(
        "--file", dest="files", action="append", default=[], metavar="FILE", help="say this file"
    )
    parser.add_argument("--lines", action="store_true", help="take each line as one sentence")
    options.add_encoding(parser)
    options.add_output(parser)
    options.add_grammar(parser)
    add_settings(parser)
    parser.set_defaults(on_error="stop", jobs=1, ssml_voice=None)


def run(arguments: argparse.Namespace) -> int:
    if not arguments.text or arguments.text == ["-"]:
        return write("wav", (text for _, text in options.read_inputs(arguments)), arguments)
    if arguments.files:
        raise options.UsageError("give TEXT or --file, not both")
    text = " ".join(arguments.text)
    if any("\ud800" <= char <= "\udfff" for char in text):
        raise InputError("TEXT is not valid in this terminal's encoding")
    if os.path.isfile(text):
        report(f"saying the name {text}: for the file's text, use --file")
    return write("wav", [text], arguments)
