"""The flags that commands share."""

import argparse

from troncon.documents import INPUT_FORMATS
from troncon.engines import ENGINES, LIAISON_STYLES
from troncon.errors import Error

MAX_JOBS = 256
DEFAULT_GRAMMAR = "fr"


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
    _add_reading(parser)
    parser.add_argument(
        "--on-error",
        choices=("stop", "skip"),
        default="stop",
        help="after a bad byte, record or file is reported (default: stop)",
    )


def add_text(parser: argparse.ArgumentParser, verb: str) -> None:
    """TEXT…, --file, --lines, --input-format and --encoding."""
    parser.add_argument("text", nargs="*", metavar="TEXT", help=f"what to {verb} (default: stdin)")
    parser.add_argument(
        "--file",
        dest="files",
        action="append",
        default=[],
        metavar="FILE",
        help=f"a file to {verb}",
    )
    _add_reading(parser)
    parser.set_defaults(on_error="stop")


def _add_reading(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lines", action="store_true", help="take each line as one sentence")
    parser.add_argument(
        "--input-format",
        choices=INPUT_FORMATS,
        help="auto goes by the file's name and signature (default: auto; text with --lines"
        " or --field)",
    )
    add_encoding(parser)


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
        type=not_empty,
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


def positive_number(text: str) -> int:
    """An argument type."""
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of 1 or more")
    return int(text)


def not_empty(text: str) -> str:
    """An argument type."""
    if not text:
        raise argparse.ArgumentTypeError("this cannot be empty")
    return text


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
