"""`troncon prosody`: accents, durations and melody, in a format to read, draw or synthesise."""

import argparse
import gc
import sys
from collections.abc import Iterable
from dataclasses import asdict, fields
from pathlib import PurePath

from troncon.commands import opening, options
from troncon.documents.document import Document
from troncon.errors import Error
from troncon.prosody.output import STREAMED, WHOLE, encode
from troncon.prosody.planner import Planner
from troncon.prosody.settings import CHOICES, LIMITS, Settings

FORMATS = tuple(name for name in (*STREAMED, *WHOLE) if name != "wav")
BINARY = ("png", "wav")
# Plans are many small objects with no cycles, on which the collector only loses time.
OBJECTS_BETWEEN_COLLECTIONS = 100_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_common(parser)
    parser.add_argument(
        "--format", choices=FORMATS, help="what to write (default: as -o ends, or else jsonl)"
    )
    parser.add_argument(
        "--ssml-voice", metavar="NAME", help="put SSML in a <voice> element, as Azure requires"
    )
    add_settings(parser)


def add_settings(parser: argparse.ArgumentParser) -> None:
    """The flags that `speak` has too."""
    options.add_liaison(parser)
    group, default = parser.add_argument_group("prosody"), Settings()
    meanings = {
        "phrasing": "what places the boundaries",
        "melody": "the model of accents and pitch",
    }
    for name, meaning in meanings.items():
        group.add_argument(
            f"--{name}",
            choices=CHOICES[name],
            default=getattr(default, name),
            help=f"{meaning} (default: %(default)s)",
        )
    for name, (least, most, meaning) in LIMITS.items():
        group.add_argument(
            f"--{name}",
            type=float,
            default=getattr(default, name),
            metavar="HZ" if name == "pitch" else "FACTOR",
            help=f"{meaning}, from {least:g} to {most:g} (default: %(default)g)",
        )


def settings_of(arguments: argparse.Namespace) -> Settings:
    try:
        return Settings(**{each.name: getattr(arguments, each.name) for each in fields(Settings)})
    except Error as error:
        raise options.UsageError(f"--{error}") from None


def run(arguments: argparse.Namespace) -> int:
    suffix = PurePath((arguments.output or "").lower().removesuffix(".gz")).suffix[1:]
    if suffix == "wav" and not arguments.format:
        raise options.UsageError("audio comes from `troncon speak`")
    name = arguments.format or (suffix if suffix in FORMATS else "jsonl")
    if arguments.ssml_voice is not None and not name.startswith("ssml"):
        raise options.UsageError("--ssml-voice goes with the formats ssml and ssml-lean")
    return write(name, opening.read_inputs(arguments), arguments)


def write(name: str, documents: Iterable[Document], arguments: argparse.Namespace) -> int:
    """Plan each document, and write them all as one file in the format `name`."""
    settings = settings_of(arguments)
    if name in BINARY and not arguments.output and sys.stdout and sys.stdout.isatty():
        raise options.UsageError(f"{name} is not for a terminal: give -o FILE, or use a pipe")
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    planner = Planner(opening.open_annotator(arguments), **asdict(settings))
    read = opening.from_each(
        arguments, documents, lambda each: planner._read(each, arguments.lines)
    )
    if arguments.jobs > 1 and name in STREAMED:
        from troncon.prosody.parallel import encode_in_parallel

        blocks = encode_in_parallel(name, read, planner, arguments.jobs)
    else:
        blocks = encode(name, planner._utterances(read, name), planner._speaker)
    with opening.open_output(arguments) as output:
        for block in blocks:
            output.write(block)
    return 0
