"""Runs the `troncon` command, in this process or as a user would."""

import subprocess
import sys
from typing import NamedTuple

from troncon.cli import main

COMMAND = [sys.executable, "-m", "troncon"]


class Result(NamedTuple):
    status: int
    output: str
    messages: str


def run_here(capfd, *arguments) -> Result:
    try:
        status = main(list(map(str, arguments)))
    except SystemExit as stop:
        status = stop.code
    return Result(status, *capfd.readouterr())


def start(*arguments, **options) -> subprocess.Popen:
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **pipes | options)
