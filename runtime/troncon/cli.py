"""The `troncon` command: choose a subcommand, run it, and turn failures into exit statuses."""

import argparse
import os
import signal
import sys
from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module
from types import FrameType

from troncon.commands.options import UsageError
from troncon.errors import Error
from troncon.files.messages import report

# Each name is a module of troncon.commands, imported only when it is called.
COMMANDS = {
    "annotate": "mark tags, sequences and prosodic boundaries",
    "phonemize": "give the phones of each sentence, with liaison",
    "split": "cut text into pieces short enough for a voice",
    "prosody": "give syllables, accents, durations and melody",
    "speak": "say a text into an audio file",
    "explain": "show which rules and weights decided an analysis",
    "evaluate": "score a grammar against a treebank",
}
BAD_INPUT = 1
KILLED_BY_SIGNAL = 128  # the shell's convention: this plus the signal's number


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command line. The exit status is 0 done, 1 bad input or archive, 2 bad usage."""
    words = sys.argv[1:] if argv is None else list(argv)
    if not words or words[0] not in COMMANDS:
        overview = _overview()
        overview.parse_args(words[:1])  # exits with the help, the version or an unknown name
        overview.error(f"give a command: {', '.join(COMMANDS)}")
    name = words[0]
    parser = argparse.ArgumentParser(f"troncon {name}", description=COMMANDS[name])
    previous_handler = signal.signal(signal.SIGTERM, _unwind)
    try:
        command = import_module(f"troncon.commands.{name}")
        status: int = command.run(_parse(parser, command.add_arguments, words[1:]))
        if sys.stdout:
            sys.stdout.flush()
        return status
    except UsageError as error:
        parser.error(str(error))
    except BrokenPipeError:
        _discard_standard_output()
        return 0
    except Error as error:
        report(str(error))
        return BAD_INPUT
    except OSError as error:
        report(f"{error.filename}: {error.strerror}" if error.filename else str(error))
        _discard_standard_output()
        return BAD_INPUT
    except KeyboardInterrupt:
        return KILLED_BY_SIGNAL + signal.SIGINT
    finally:
        signal.signal(signal.SIGTERM, previous_handler)


def _parse(
    parser: argparse.ArgumentParser,
    add_arguments: Callable[[argparse.ArgumentParser], None],
    words: list[str],
) -> argparse.Namespace:
    """Finding the terminal's width and writing the usage are slow, so both wait until needed."""
    parser.formatter_class = partial(argparse.HelpFormatter, width=80)
    add_arguments(parser)
    parser.formatter_class = argparse.HelpFormatter
    arguments, left = parser.parse_known_args(words)
    return parser.parse_intermixed_args(words) if left else arguments


def _overview() -> argparse.ArgumentParser:
    import troncon

    parser = argparse.ArgumentParser(
        "troncon",
        description="Tell a speech system how to say a text.",
        epilog="`troncon COMMAND --help` lists a command's options.",
    )
    parser.add_argument("--version", action="version", version=f"troncon {troncon.__version__}")
    commands = parser.add_subparsers(metavar="COMMAND")
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def _unwind(number: int, _frame: FrameType | None) -> None:
    """Leave by an exception, so that unfinished output is removed on the way out."""
    raise SystemExit(KILLED_BY_SIGNAL + number)


def _discard_standard_output() -> None:
    """Keep the interpreter from failing a second time when it flushes at exit."""
    if sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
