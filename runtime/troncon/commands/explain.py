"""`troncon explain`: each word's candidates, and the rules and weights that decided."""

import argparse

from troncon.commands import opening, options
from troncon.explaining.report import CANDIDATES, REASON_SUFFIX, SOURCE, report
from troncon.explaining.trace import Trace, Tracer
from troncon.prosody import bachenko

USUAL_FIELDS = ("tag", "sequence", "boundary")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_text(parser, "explain")
    parser.add_argument(
        "--word", action="append", default=[], help="show only this token (repeatable)"
    )
    parser.add_argument(
        "--field",
        action="append",
        default=[],
        metavar="NAME",
        help="also explain this field, such as spoken or liaison.standard (repeatable)",
    )
    parser.add_argument(
        "--weights", action="store_true", help="show every factor's weight, and what it read"
    )
    options.add_output(parser)
    options.add_grammar(parser)


def run(arguments: argparse.Namespace) -> int:
    documents = opening.read_text_or_inputs(arguments, "explaining")
    engine = opening.open_engine(arguments)
    known = engine.manifest.fields
    fields = list(dict.fromkeys([*filter(known.__contains__, USUAL_FIELDS), *arguments.field]))
    notes = [CANDIDATES, SOURCE, *(field + REASON_SUFFIX for field in fields)]
    has_tree = known.keys() >= set(bachenko.FIELDS)
    also = [*filter(known.__contains__, notes), *(bachenko.FIELDS if has_tree else ())]
    tracer = Tracer(engine, fields, also)
    words = {word.casefold() for word in arguments.word}
    traces = (trace for each in documents for trace in tracer.trace(each, arguments.lines))
    with opening.open_output(arguments) as output:
        for number, trace in enumerate(traces):
            lines = [""] * bool(number) + list(report(trace, words, arguments.weights))
            lines += _prosody_tree(trace) if has_tree else []
            output.write("".join(f"{line}\n" for line in lines).encode(errors="backslashreplace"))
    return 0


def _prosody_tree(trace: Trace) -> list[str]:
    tree = bachenko.phrase({name: trace.columns[name] for name in bachenko.FIELDS}).tree
    words = [token.text for token in trace.sentence.tokens]
    return ["", bachenko.format_tree(tree, words)] if tree else []
