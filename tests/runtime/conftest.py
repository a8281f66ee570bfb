import pytest

from support.command_line import run_here
from support.small_grammar import write_small_archive


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """The flags that choose the small grammar."""
    path = tmp_path_factory.mktemp("archive") / "small.far"
    write_small_archive(path)
    return ["--far", str(path), "--grammar", "small"]


@pytest.fixture
def small_annotate(small, capfd, tmp_path, monkeypatch):
    """`troncon annotate` with the small grammar, run in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: run_here(capfd, "annotate", *small, *arguments)
