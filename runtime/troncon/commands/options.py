"""The flags that commands share, and what they open."""

import argparse
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, TypeVar

from troncon.bulk.job import GrammarChoice, Job, Product
from troncon.bulk.plan import Plan
from troncon.documents import AUTO, INPUT_FORMATS, TEXT
from troncon.documents.document import Document
from troncon.documents.opening import document_of, open_input
from troncon.engines import ENGINES, LIAISON_STYLES, Engine
from troncon.errors import Error, InputError
from troncon.files import writing
from troncon.files.listing import list_inputs
from troncon.files.messages import ReadError, report
from troncon.files.source import STANDARD_STREAM

if TYPE_CHECKING:
    from troncon import Annotator

MAX_JOBS = 256
DEFAULT_GRAMMAR = "fr"

Item = TypeVar("Item")


class UsageError(Error):
    """Flags that do not go together. The command prints its usage and exits with status 2."""


def add_common(parser: argparse.ArgumentParser) -> None:
    """The flags of a command that reads text files and writes one output."""
    add_input(parser)
    add_output(parser)
    add_grammar(parser)
    add_jobs(parser)


def add_grammar(parser: argparse.ArgumentParser) -> None:
    """--grammar, --far, --engine and --lexicon."""
    group = parser.add_argument_group("grammar")
    group.add_argument(
        "--grammar",
        default=DEFAULT_GRAMMAR,
        metavar="NAME",
        help=f"a grammar of the archive (default: {DEFAULT_GRAMMAR})",
    )
    group.add_argument("--far", metavar="PATH", help="an archive to use for the installed one")
    group.add_argument(
        "--engine",
        choices=ENGINES,
        default="native",
        help="pynini is the slow reference (default: native)",
    )
    group.add_argument(
        "--lexicon", metavar="FILE", help="a table of your own tags, spoken forms and phones"
    )


def add_input(parser: argparse.ArgumentParser) -> None:
    """FILE…, --lines, --input-format, --encoding and --on-error."""
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="texts, documents, .gz or folders (default: stdin)"
    )
    parser.add_argument("--lines", action="store_true", help="take each line as one sentence")
    add_input_format(parser)
    add_encoding(parser)
    parser.add_argument(
        "--on-error",
        choices=("stop", "skip"),
        default="stop",
        help="after a bad byte, record or file is reported (default: stop)",
    )


def add_input_format(parser: argparse.ArgumentParser) -> None:
    """--input-format."""
    parser.add_argument(
        "--input-format",
        choices=INPUT_FORMATS,
        help="auto goes by the file's name and signature (default: auto; text with --lines"
        " or --field)",
    )


def add_encoding(parser: argparse.ArgumentParser) -> None:
    """--encoding."""
    parser.add_argument(
        "--encoding", type=_encoding, metavar="NAME", help="of the input (default: detected)"
    )


def add_output(parser: argparse.ArgumentParser) -> None:
    """-o."""
    parser.add_argument(
        "-o",
        "--output",
        type=_not_empty,
        metavar="PATH",
        help="the file to write (default: stdout)",
    )


def add_format(parser: argparse.ArgumentParser, *formats: str) -> None:
    """--format, whose default is the first of `formats`."""
    parser.add_argument(
        "--format", choices=formats, default=formats[0], help="of the output (default: %(default)s)"
    )


def add_jobs(parser: argparse.ArgumentParser) -> None:
    """--jobs."""
    parser.add_argument(
        "-j", "--jobs", type=_jobs, default=1, metavar="N", help="threads to use (default: 1)"
    )


def add_liaison(parser: argparse.ArgumentParser) -> None:
    """--liaison."""
    parser.add_argument(
        "--liaison",
        choices=LIAISON_STYLES,
        default="standard",
        help="how many optional liaisons are made (default: standard)",
    )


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
        type=_not_empty,
        metavar="FOLDER",
        help="write one output per input; a rerun skips what is complete",
    )
    group.add_argument("--gzip", action="store_true", help="compress each output in --out-dir")
    group.add_argument(
        "--scheduler", type=_not_empty, metavar="ADDRESS", help="run on this Dask scheduler"
    )


def open_engine(arguments: argparse.Namespace) -> Engine:
    """The engine that the flags of `add_grammar` ask for."""
    return _grammar(arguments).open()


def open_annotator(arguments: argparse.Namespace) -> "Annotator":
    """The annotator that the flags of `add_grammar` ask for."""
    from troncon import Annotator

    return Annotator(
        arguments.grammar, far=arguments.far, engine=arguments.engine, lexicon=arguments.lexicon
    )


def read_inputs(arguments: argparse.Namespace) -> Iterator[Document]:
    """Each input that the flags of `add_input` give. It is open until the next is asked for."""
    tolerant, input_format = arguments.on_error == "skip", _input_format(arguments, arguments.lines)
    for path in list_inputs(arguments.files):
        try:
            with open_input(path, input_format, arguments.encoding, tolerant=tolerant) as opened:
                yield opened.document()
        except ReadError as error:
            _skip_file(arguments, error)


def read_text_or_inputs(arguments: argparse.Namespace, doing: str) -> Iterator[Document]:
    """For a command that takes TEXT… and --file. A message says what it is `doing`."""
    if not arguments.text or arguments.text == ["-"]:
        return read_inputs(arguments)
    if arguments.files:
        raise UsageError("give TEXT or --file, not both")
    if arguments.input_format == "epub":
        raise UsageError("give a book with --file")
    text = " ".join(arguments.text)
    if any("\ud800" <= char <= "\udfff" for char in text):
        raise InputError("TEXT is not valid in this terminal's encoding")
    if os.path.isfile(text):
        report(f"{doing} the name {text}: for the file's text, use --file")
    return iter([document_of(text, _input_format(arguments, arguments.lines))])


def from_each(
    arguments: argparse.Namespace,
    documents: Iterable[Document],
    read: Callable[[Document], Iterable[Item]],
) -> Iterator[Item]:
    """What `read` gives for each document. After a fault in one, --on-error decides."""
    for document in documents:
        try:
            yield from read(document)
        except ReadError as error:
            _skip_file(arguments, error)


def _skip_file(arguments: argparse.Namespace, error: ReadError) -> None:
    if arguments.on_error != "skip":
        raise error
    report(f"{error}; file skipped")


def open_output(arguments: argparse.Namespace) -> AbstractContextManager[writing.Output]:
    """The output that -o asks for: whole or absent, and never one of the command's inputs."""
    texts = list_inputs(arguments.files) if hasattr(arguments, "files") else []
    return writing.open_output(arguments.output, texts + _grammar_files(arguments))


def run_bulk(arguments: argparse.Namespace, product: Product) -> int:
    """Make `product` of every input, as the flags of `add_common` and `add_bulk` say."""
    _check_bulk(arguments)
    job = Job(
        _grammar(arguments),
        product,
        arguments.encoding,
        arguments.on_error == "skip",
        arguments.field,
        arguments.output_field,
        _input_format(arguments, by_line=arguments.lines or arguments.field is not None),
    )
    plan = Plan(job, arguments.files, arguments.jobs, arguments.scheduler)
    if arguments.out_dir:
        plan.run_to_folder(arguments.out_dir, arguments.gzip)
    else:
        plan.run_to_stream(arguments.output, _grammar_files(arguments))
    return 0


def positive_number(text: str) -> int:
    """An argument type."""
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of 1 or more")
    return int(text)


def _input_format(arguments: argparse.Namespace, by_line: bool) -> str:
    return arguments.input_format or (TEXT if by_line else AUTO)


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


def _grammar(arguments: argparse.Namespace) -> GrammarChoice:
    choice = GrammarChoice(arguments.grammar, arguments.far, arguments.engine, ())
    if arguments.lexicon is None:
        return choice
    from troncon.user_lexicon import read_overrides

    return choice._replace(
        overrides=tuple(read_overrides(arguments.lexicon, choice.open(), report))
    )


def _grammar_files(arguments: argparse.Namespace) -> list[str]:
    return [path for flag in ("far", "lexicon") if (path := getattr(arguments, flag, None))]


def _encoding(name: str) -> str:
    try:
        "a".encode(name)  # also refuses codecs that are not text encodings, such as base64
    except (LookupError, UnicodeError):
        raise argparse.ArgumentTypeError(f"unknown encoding {name!r}") from None
    return name


def _jobs(text: str) -> int:
    if (jobs := positive_number(text)) > MAX_JOBS:
        raise argparse.ArgumentTypeError(f"at most {MAX_JOBS} threads can be used")
    return jobs


def _not_empty(text: str) -> str:
    if not text:
        raise argparse.ArgumentTypeError("this cannot be empty")
    return text
