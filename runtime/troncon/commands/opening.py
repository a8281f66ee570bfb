"""Opens what the shared flags name: the grammar, the inputs and the output."""

import argparse
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from typing import TYPE_CHECKING, TypeVar

from troncon.bulk.job import GrammarChoice
from troncon.commands.options import UsageError
from troncon.documents import AUTO, TEXT
from troncon.documents.document import Document
from troncon.documents.opening import document_of, open_input
from troncon.engines import Engine
from troncon.errors import InputError
from troncon.files import writing
from troncon.files.listing import list_inputs
from troncon.files.messages import ReadError, report

if TYPE_CHECKING:
    from troncon import Annotator

Item = TypeVar("Item")


def open_engine(arguments: argparse.Namespace) -> Engine:
    """The engine that the flags of `add_grammar` ask for."""
    return grammar_choice(arguments).open()


def open_annotator(arguments: argparse.Namespace) -> "Annotator":
    """The annotator that the flags of `add_grammar` ask for."""
    from troncon import Annotator

    return Annotator(
        arguments.grammar, far=arguments.far, engine=arguments.engine, lexicon=arguments.lexicon
    )


def grammar_choice(arguments: argparse.Namespace) -> GrammarChoice:
    choice = GrammarChoice(arguments.grammar, arguments.far, arguments.engine, ())
    if arguments.lexicon is None:
        return choice
    from troncon.user_lexicon import read_overrides

    return choice._replace(
        overrides=tuple(read_overrides(arguments.lexicon, choice.open(), report))
    )


def grammar_files(arguments: argparse.Namespace) -> list[str]:
    return [path for flag in ("far", "lexicon") if (path := getattr(arguments, flag, None))]


def input_format_of(arguments: argparse.Namespace, by_line: bool) -> str:
    return arguments.input_format or (TEXT if by_line else AUTO)


def read_inputs(arguments: argparse.Namespace) -> Iterator[Document]:
    """Each input that the flags of `add_input` give. It is open until the next is asked for."""
    tolerant, input_format = (
        arguments.on_error == "skip",
        input_format_of(arguments, arguments.lines),
    )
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
    return iter([document_of(text, input_format_of(arguments, arguments.lines))])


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
    return writing.open_output(arguments.output, texts + grammar_files(arguments))
