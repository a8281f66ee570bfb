from pathlib import Path

import pytest

from support.command_line import run_here


@pytest.fixture(scope="session")
def paragraphs():
    text = (Path(__file__).parent.parent / "chapter-fr.txt").read_text("utf-8")
    return [each.replace("\n", " ").strip() for each in text.split("\n\n") if each.strip()]


@pytest.fixture
def read(french):
    """The plain sentences of a document, with ` / ` between them."""

    def read(document, input_format):
        sentences = french.annotate(document, input_format=input_format)
        return " / ".join(" ".join((each.plain or each.text).split()) for each in sentences)

    return read


@pytest.fixture
def command(capfd, tmp_path, monkeypatch):
    """Runs in an empty folder, after saving `files` there."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments, files=None):
        for name, content in (files or {}).items():
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return run_here(capfd, *arguments)

    return command
