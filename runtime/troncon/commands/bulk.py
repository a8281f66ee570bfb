"""The flags of bulk work, and the run that they ask for."""

import argparse
import os

from troncon.bulk.job import Job, Product
from troncon.bulk.plan import Plan
from troncon.commands.opening import grammar_choice, grammar_files, input_format_of
from troncon.commands.options import UsageError, not_empty
from troncon.files.source import STANDARD_STREAM


def add_bulk(parser: argparse.ArgumentParser, output_field: str) -> None:
    """The flags that `run_bulk` reads besides the common ones."""
    group = parser.add_argument_group("bulk work")
    group.add_argument(
        "--field",
        metavar="NAME",
        help="read JSON Lines, CSV, TSV or id|text records that have their text in NAME",
    )
    group.add_argument(
        "--output-field",
        default=output_field,
        metavar="NAME",
        help="the field added to each record (default: %(default)s)",
    )
    group.add_argument(
        "--out-dir",
        type=not_empty,
        metavar="FOLDER",
        help="write one output per input; a rerun skips what is complete",
    )
    group.add_argument("--gzip", action="store_true", help="compress each output in --out-dir")
    group.add_argument(
        "--scheduler", type=not_empty, metavar="ADDRESS", help="run on this Dask scheduler"
    )


def run_bulk(arguments: argparse.Namespace, product: Product) -> int:
    """Make `product` of every input, as the flags of `add_common` and `add_bulk` say."""
    _check_bulk(arguments)
    job = Job(
        grammar_choice(arguments),
        product,
        arguments.encoding,
        arguments.on_error == "skip",
        arguments.field,
        arguments.output_field,
        input_format_of(arguments, by_line=arguments.lines or arguments.field is not None),
    )
    plan = Plan(job, arguments.files, arguments.jobs, arguments.scheduler)
    if arguments.out_dir:
        plan.run_to_folder(arguments.out_dir, arguments.gzip)
    else:
        plan.run_to_stream(arguments.output, grammar_files(arguments))
    return 0


def _check_bulk(arguments: argparse.Namespace) -> None:
    if arguments.field is not None and arguments.input_format == "epub":
        raise UsageError("--field takes text from each record, and an EPUB is not text")
    if arguments.out_dir and arguments.output:
        raise UsageError("give -o or --out-dir, not both")
    if arguments.gzip and not arguments.out_dir:
        raise UsageError("--gzip goes with --out-dir; -o compresses a name that ends in .gz")
    if arguments.field == arguments.output_field:
        raise UsageError("--output-field must differ from --field")
    for flag, value in (("--out-dir", arguments.out_dir), ("--scheduler", arguments.scheduler)):
        if value and (not arguments.files or STANDARD_STREAM in arguments.files):
            raise UsageError(f"{flag} needs files or folders, not standard input")
    if arguments.out_dir and os.path.realpath(arguments.out_dir) in map(
        os.path.realpath, filter(os.path.isdir, arguments.files)
    ):
        raise UsageError("--out-dir is an input folder, so a rerun would read the outputs")
