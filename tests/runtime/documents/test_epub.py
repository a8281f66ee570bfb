import gzip
import io
import json
import unicodedata
import zipfile

import pytest

from support.books import epub, xhtml
from support.command_line import start
from troncon.documents import limits
from troncon.documents.opening import document_of
from troncon.documents.sentences import read_sentences

CHAPTERS = {
    "z un.xhtml": xhtml(
        '<h1>1<span class="t">Début</span></h1><div epub:type="toc">Non</div>'
        '<p>Les<a epub:type="noteref" href="#n">1</a> a<span class="pagenum">[7]</span>mis.'
        ' Oui.<br/>Là.</p><aside epub:type="footnote" id="n">Note.</aside>',
        '<link rel="stylesheet" href="../s.css"/>',
    ),
    "été.xhtml": xhtml("<nav>Non</nav><p>Fin.</p>"),
}
FILES = {
    "s.css": ".t { display: block }",
    "OPS/nav.xhtml": xhtml('<h1>Table</h1><nav><a href="z%20un.xhtml#a">Le&nbsp;début</a></nav>'),
    "OPS/toc.ncx": "<ncx><navPoint><navLabel><text>La fin</text></navLabel>"
    '<content src="été.xhtml"/></navPoint></ncx>',
    "OPS/old.html": xhtml("<p>Table</p>"),
}
BOOK = epub(
    CHAPTERS,
    FILES,
    items='<item id="n" href="nav.xhtml" properties="nav"/><item id="o" href="old.html"/>'
    '<item id="x" href="toc.ncx" media-type="application/x-dtbncx+xml"/>',
    spine='<itemref idref="n"/><itemref idref="o"/>',
    guide='<guide><reference type="toc" href="old.html"/></guide>',
)
SAID = "1\nDébut\nLes amis.\nOui.\nLà.\nNote.\nFin.\n"
TWO = {"a.xhtml": xhtml("Non."), "b.xhtml": xhtml("Oui.")}


def encryption(name):
    data = f'<e:EncryptedData><e:CipherReference URI="{name}"/></e:EncryptedData>'
    return {"META-INF/encryption.xml": f"<encryption>{data}</encryption>"}


def test_the_spine_is_read_from_a_file_from_gzip_and_from_a_pipe(command):
    for name, content in {"a.epub": BOOK, "nameless": BOOK, "a.gz": gzip.compress(BOOK)}.items():
        assert command("split", name, files={name: content}) == (0, SAID, "")
    assert start("split").communicate(BOOK) == (SAID.encode(), b"")


@pytest.mark.parametrize(
    "renamed",
    [
        pytest.param(lambda name: f"Mon livre/{name}", id="with its folder"),
        pytest.param(lambda name: f"./{name}", id="from a dot"),
        pytest.param(lambda name: name.replace("/", "\\"), id="on Windows"),
        pytest.param(lambda name: unicodedata.normalize("NFD", name), id="on macOS"),
    ],
)
def test_a_book_that_was_zipped_by_hand_is_read(command, renamed):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(BOOK)) as book, zipfile.ZipFile(saved, "w") as again:
        for name in book.namelist():
            again.writestr(renamed(name), book.read(name))
    assert command("split", "a.epub", files={"a.epub": saved.getvalue()}) == (0, SAID, "")


def test_offsets_count_in_the_part(command):
    output = command("phonemize", "a.epub", "--format", "jsonl", files={"a.epub": BOOK}).output
    records = list(map(json.loads, output.splitlines()))
    assert [record["part"] for record in records] == ["OPS/z un.xhtml"] * 6 + ["OPS/été.xhtml"]
    for record in records:
        assert CHAPTERS[record["part"][4:]].startswith(record["text"], record["start"])


def test_sentence_numbers_run_through_the_book(command):
    output = command("annotate", "a.epub", "--format", "conllu", files={"a.epub": BOOK}).output
    assert "# sent_id = 7\n# text = Fin." in output


def test_sentences_know_their_chapter_and_their_block(french):
    found = read_sentences(french._engine, document_of(BOOK, "epub"), [])
    assert [(each.title, each.heading, each.ends_paragraph) for each in found] == [
        ("Le début", True, False),
        ("Le début", True, True),
        ("Le début", False, False),
        ("Le début", False, False),
        ("Le début", False, True),
        ("Le début", False, True),
        ("La fin", False, True),
    ]


def test_a_skipped_part_is_not_opened(french):
    book = document_of(epub(TWO, {"OPS/a.xhtml": None}), "epub")
    (found,) = read_sentences(french._engine, book, [], skip={"OPS/a.xhtml"})
    assert found.analysis.text == "Oui."


def test_python_takes_a_path(read, tmp_path):
    (tmp_path / "a.epub").write_bytes(epub(TWO, encryption("OPS/font.otf")))
    assert read(tmp_path / "a.epub", "auto") == "Non. / Oui."


def damaged():
    book = bytearray(epub(TWO))
    book[book.index(b"OPS/a.xhtml") + 30] ^= 0xFF
    return bytes(book)


BAD_BOOKS = {
    "not an EPUB book, or one that is cut short": (BOOK[:900], ""),
    "OPS/b.xhtml: the book is locked by DRM": (epub(TWO, encryption("OPS/b.xhtml")), ""),
    "container.xml: this file is missing": (epub(TWO, {"META-INF/container.xml": None}), ""),
    "OPS/book.opf: line 2: malformed XML": (epub(TWO, {"OPS/book.opf": "<a>\n</b>"}), ""),
    "declares the entity": (epub(TWO, {"OPS/book.opf": '<!DOCTYPE a [<!ENTITY b "c">]><a/>'}), ""),
    "OPS/a.xhtml: this file is missing": (epub(TWO, {"OPS/a.xhtml": None}), "Oui.\n"),
    "OPS/a.xhtml: the book is damaged": (damaged(), "Oui.\n"),
    "OPS/a.xhtml: line 1: elements are nested": (
        epub(TWO, {"OPS/a.xhtml": "<div>" * 2000}),
        "Oui.\n",
    ),
    "../outside.html: this file is missing": (
        epub({"../../outside.html": None, "b.xhtml": "Oui."}),
        "Oui.\n",
    ),
}


@pytest.mark.parametrize("message", BAD_BOOKS)
def test_a_bad_book_follows_on_error(command, message):
    book, kept = BAD_BOOKS[message]
    files = {"in/a.epub": book, "outside.html": "Non.", "next.txt": "Suite."}
    status, output, messages = command("split", "in/a.epub", files=files)
    assert (status, output, messages.count("\n")) == (1, "", 1)
    assert messages.startswith("troncon: in/a.epub: ")
    assert message in messages
    status, output, messages = command("split", "in/a.epub", "next.txt", "--on-error", "skip")
    assert (status, output, messages.count("\n")) == (0, f"{kept}Suite.\n", 1)


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [
        ("BOOK_ENTRIES", 4, "the book has more than 4 entries"),
        ("BOOK_TEXT_BYTES", 2 << 20, "its text unpacks to over 2 MiB"),
        ("PART_BYTES", 1 << 20, "OPS/a.xhtml: it unpacks to over 1 MiB"),
    ],
)
def test_a_book_past_a_limit_is_refused(command, monkeypatch, limit, value, message):
    monkeypatch.setattr(limits, limit, value)
    files = {"a.epub": epub(dict.fromkeys(TWO, "a " * 600_000))}
    assert command("split", "a.epub", files=files) == (1, "", f"troncon: a.epub: {message}\n")
