"""`troncon phonemize`: the phones of each sentence, as said in context."""

import argparse

from troncon.bulk.rendering import Rendering
from troncon.commands import options
from troncon.engines import ALPHABETS, Layout


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_format(parser, "text", "jsonl")
    parser.add_argument(
        "--alphabet", choices=ALPHABETS, default="ipa", help="of the phones (default: ipa)"
    )
    options.add_liaison(parser)
    options.add_common(parser)
    options.add_bulk(parser, output_field="phonemized")


def run(arguments: argparse.Namespace) -> int:
    layout = Layout(arguments.format, arguments.alphabet, arguments.liaison)
    return options.run_bulk(arguments, Rendering(layout, arguments.lines))
