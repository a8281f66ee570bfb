"""The examples in the README and docs run as shown, and their links lead somewhere."""

import re

import pytest

from support.examples import ROOT, blocks_in, check_transcript

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(language):
    return [
        pytest.param(block, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, block in enumerate(blocks_in(page, language))
        # The guide to a new language needs its own archive.
        if "make fst" not in block and "from fst." not in block
    ]


@pytest.mark.parametrize("transcript", blocks("console"))
def test_a_transcript_is_what_the_command_prints(transcript, tmp_path):
    check_transcript(transcript, tmp_path)


@pytest.mark.parametrize("example", blocks("python"))
def test_a_python_example_prints_something(example, capsys):
    exec(example, {})
    assert capsys.readouterr().out


def anchors(page):
    headings = re.findall(r"^#+ (.*)$", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_to_files_and_headings(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)
