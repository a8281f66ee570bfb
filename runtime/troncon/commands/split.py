"""`troncon split`: pieces short enough for a voice, cut at the strongest boundaries."""

import argparse

from troncon.commands import bulk, options
from troncon.splitting.cutter import DEFAULT_MAX_CHARS
from troncon.splitting.writing import Splitting


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--max-chars",
        type=options.positive_number,
        default=DEFAULT_MAX_CHARS,
        metavar="N",
        help="the longest piece, in code points (default: %(default)s)",
    )
    parser.add_argument(
        "--min-chars",
        type=options.positive_number,
        default=1,
        metavar="N",
        help="join a shorter piece to what follows it in the paragraph, where that fits",
    )
    options.add_format(parser, "text", "jsonl")
    options.add_common(parser)
    bulk.add_bulk(parser, output_field="pieces")


def run(arguments: argparse.Namespace) -> int:
    if arguments.min_chars > arguments.max_chars:
        raise options.UsageError("--min-chars cannot exceed --max-chars")
    product = Splitting(arguments.format, arguments.max_chars, arguments.min_chars, arguments.lines)
    return bulk.run_bulk(arguments, product)
