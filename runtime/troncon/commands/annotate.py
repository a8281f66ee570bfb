"""`troncon annotate`: tags, sequences and prosodic boundaries."""

import argparse

from troncon.bulk.rendering import Rendering
from troncon.commands import bulk, options
from troncon.engines import Layout


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_format(parser, "text", "jsonl", "conllu")
    options.add_common(parser)
    bulk.add_bulk(parser, output_field="annotation")


def run(arguments: argparse.Namespace) -> int:
    return bulk.run_bulk(arguments, Rendering(Layout(arguments.format), arguments.lines))
