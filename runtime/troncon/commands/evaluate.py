"""`troncon evaluate`: tag accuracy and chunk measures against CoNLL-U treebanks."""

import argparse
import json

from troncon.commands import opening, options
from troncon.engines import Engine
from troncon.errors import ArchiveError, Error
from troncon.evaluation.comparison import Comparer
from troncon.evaluation.measures import Tally
from troncon.evaluation.report import report_text
from troncon.evaluation.treebank import read_treebank
from troncon.files.listing import list_inputs
from troncon.files.reading import read_text
from troncon.files.source import display_name

BASELINE = "{language}-function-words"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="CoNLL-U files, scored together (default: stdin)"
    )
    options.add_format(parser, "text", "json")
    parser.add_argument(
        "--top",
        type=options.positive_number,
        default=10,
        metavar="N",
        help="confusions and chunk types to list (default: %(default)s)",
    )
    parser.add_argument(
        "--baseline",
        metavar="NAME",
        help="a grammar to compare boundaries with (default: the language's function-word grammar)",
    )
    options.add_encoding(parser)
    parser.add_argument(
        "--on-error",
        choices=("stop", "skip"),
        default="stop",
        help="after a byte that cannot be decoded is reported (default: stop)",
    )
    options.add_output(parser)
    options.add_grammar(parser)


def run(arguments: argparse.Namespace) -> int:
    engine = opening.open_engine(arguments)
    baseline = _baseline(arguments)
    comparer, tally = Comparer(engine, baseline), Tally()
    with opening.open_output(arguments) as output:
        for path in list_inputs(arguments.files):
            name = display_name(path)
            fragments = read_text(path, arguments.encoding, tolerant=arguments.on_error == "skip")
            before = tally.counts["sentences"]
            for reference in read_treebank(name, fragments):
                tally.add(comparer.compare(reference))
            if tally.counts["sentences"] == before:
                raise Error(f"{name}: holds no CoNLL-U sentence")
        figures = tally.figures(arguments.top)
        if arguments.format == "json":
            text = json.dumps(figures, ensure_ascii=False, indent=2) + "\n"
        else:
            text = report_text(figures, baseline.grammar if baseline else "")
        output.write(text.encode())
    return 0


def _baseline(arguments: argparse.Namespace) -> Engine | None:
    """The grammar to compare with. A language need not have the default one."""
    name = arguments.baseline or BASELINE.format(language=arguments.grammar.partition("-")[0])
    if name == arguments.grammar:
        return None
    try:
        return opening.open_engine(argparse.Namespace(**vars(arguments) | {"grammar": name}))
    except ArchiveError:
        if arguments.baseline:
            raise
        return None
