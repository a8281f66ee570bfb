"""`troncon phonemize`: the phones of each sentence, as said in context."""

import argparse

from troncon.bulk.rendering import Rendering
from troncon.commands import bulk, opening, options
from troncon.engines import ALPHABETS, Layout, alphabets_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_format(parser, "text", "jsonl")
    parser.add_argument(
        "--alphabet",
        default="ipa",
        metavar="NAME",
        help=f"of the phones: {', '.join(ALPHABETS)} (default: ipa)",
    )
    options.add_liaison(parser)
    options.add_common(parser)
    bulk.add_bulk(parser, output_field="phonemized")


def run(arguments: argparse.Namespace) -> int:
    if arguments.alphabet not in ALPHABETS:
        offered = alphabets_of(opening.open_engine(arguments)) or ALPHABETS
        if arguments.alphabet not in offered:
            choices = ", ".join(offered)
            raise options.UsageError(f"no alphabet {arguments.alphabet!r}: choose from {choices}")
    layout = Layout(arguments.format, arguments.alphabet, arguments.liaison)
    return bulk.run_bulk(arguments, Rendering(layout, arguments.lines))
