import codecs
import gzip
import io
import random
import wave
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from troncon.files.lines import whole_lines
from troncon.files.messages import ReadError
from troncon.files.reading import TextReader, read_blocks

TEXT = "Le phare.\n\nÀ l’aube, « le cœur léger », Zoé paie 3 € …\nVoilà.\n"


class Fragments:
    """A pipe that delivers these fragments and stalls after each."""

    def __init__(self, fragments, stalls=False):
        self.left = [fragment for fragment in fragments if fragment]
        self.stalls = stalls

    def read(self, size):
        return self.left.pop(0) if self.left else b""

    def ready(self, patience):
        return not self.stalls


def read(data, encoding=None, tolerant=False, size=1 << 20):
    """The text, and the messages."""
    messages = []
    source = Fragments(data[at : at + size] for at in range(0, len(data), size))
    blocks = TextReader("in", source, size, tolerant, messages.append).blocks(encoding)
    return "".join(block.decode() for block in blocks), messages


@pytest.mark.parametrize("size", [1, 3, 1 << 20])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding", "guessed"),
    [
        ("", "utf-8", None),
        ("\ufeff", "utf-8", None),
        ("\ufeff", "utf-16-le", None),
        ("\ufeff", "utf-16-be", None),
        ("\ufeff", "utf-32-le", None),
        ("", "utf-16-le", "UTF-16-LE"),
        ("", "utf-16-be", "UTF-16-BE"),
        ("", "cp1252", "line 3: not UTF-8, read as Windows-1252"),
    ],
)
def test_every_saved_form_gives_the_same_text(mark, encoding, guessed, line_end, size):
    long = TEXT * 80  # longer than the head, which is read in one piece
    data = (mark + long.replace("\n", line_end)).encode(encoding)
    for saved in (data, gzip.compress(data)):
        text, messages = read(saved, size=size)
        assert text == long
        assert [guessed in message for message in messages] == ([True] if guessed else [])


@pytest.mark.parametrize("encoding", ["latin-1", "mac-roman", "cp850"])
def test_other_western_code_pages_are_told_apart(encoding):
    assert read("Déjà l'été, ça va.".encode(encoding))[0] == "Déjà l'été, ça va."


def test_the_first_accent_may_come_late(tmp_path):
    text = "Rien que des lettres simples.\n" * 100_000 + "Enfin un été.\n"
    (tmp_path / "late").write_bytes(text.encode("latin-1"))
    messages = []
    assert b"".join(read_blocks(str(tmp_path / "late"), notify=messages.append)) == text.encode()
    assert len(messages) == 1
    assert "line 100001" in messages[0]


def test_a_code_page_that_starts_like_utf8_is_still_recognised():
    text = "FERMÉ\xa0! Le musée rouvre en été."
    assert read(text.encode("cp1252"))[0] == text


def test_one_damaged_byte_does_not_make_utf8_a_code_page():
    data = b"Un\n\xff " + "été à Sète\n".encode()
    with pytest.raises(ReadError, match="in: line 2: cannot decode 0xFF as UTF-8"):
        read(data)
    assert read(data, tolerant=True)[0] == "Un\n\ufffd été à Sète\n"


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        ("é\r\n\r\né".encode()[:-1], None, "line 3: cannot decode 0xC3 as UTF-8"),
        (b"\xe9t\xe9\n\x81", None, "line 2: cannot decode 0x81 as Windows-1252"),
        (b"\xe9t\xe9\n", "utf-8", "line 1: cannot decode 0xE9 as UTF-8"),
        (codecs.BOM_UTF16_LE + b"a\0\n\0\0\xd8b\0", None, "line 2: cannot decode 0x00 0xD8"),
        (codecs.BOM_UTF16_LE + b"a\0b", None, "line 1: cannot decode 0x62"),
        (b"\xe9t\xe9 \xe0 S\xe8te\ncaf\xc3\xa9", None, "line 2: UTF-8 in a text that began as"),
    ],
)
def test_bad_bytes_are_named_by_line(data, encoding, message):
    with pytest.raises(ReadError, match=message):
        read(data, encoding)
    assert message in read(data, encoding, tolerant=True)[1][-1]


@pytest.mark.parametrize("size", [1, 2, 1 << 20])
def test_utf8_inside_a_code_page_is_recovered_wherever_blocks_end(size):
    start = "été " * 20_000
    data = start.encode("cp1252") + "l’âme\n".encode() + b"\xe2"
    source = Fragments([data[:-12], *(data[-12:][n : n + size] for n in range(0, 12, size))])
    blocks = TextReader("in", source, size, True, [].append).blocks(None)
    assert b"".join(blocks).decode() == start + "l’âme\nâ"


@pytest.mark.parametrize(
    ("saved", "named"),
    [("iso-8859-15",) * 2, ("utf-16-be", "utf-16"), ("utf-16", "utf-16"), ("utf-8-sig", "utf-8")],
)
def test_a_given_encoding_is_obeyed_in_silence(saved, named):
    assert read("Un œuf à 1 €".encode(saved), named) == ("Un œuf à 1 €", [])


@given(st.binary(max_size=40), st.integers(1, 5), st.sampled_from(["utf-8", "utf-16-le", "cp1252"]))
def test_tolerant_reading_agrees_with_python(tail, size, encoding):
    data = ("a" * 4096).encode(encoding) + tail
    expected = data.decode(encoding, "replace").replace("\r\n", "\n").replace("\r", "\n")
    cuts = [data[: -len(tail) or None], *(tail[n : n + size] for n in range(0, len(tail), size))]
    blocks = TextReader("in", Fragments(cuts), size, True, [].append).blocks(encoding)
    assert "".join(block.decode() for block in blocks) == expected


@pytest.mark.parametrize("first", [b"Oui\n", "Été\r".encode(), b"\xc9t\xe9\n"])
def test_a_line_is_given_before_the_next_is_read(first):
    source = Fragments([first, b"Non\n"], stalls=True)
    blocks = TextReader("in", source, 1 << 20, False, [].append).blocks(None)
    assert next(blocks).endswith(b"\n")
    assert source.left == [b"Non\n"]


def zipped(name):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, "Bonjour")
    return buffer.getvalue()


def silence():
    buffer = io.BytesIO()
    with wave.open(buffer, "wb") as audio:
        audio.setparams((1, 2, 16000, 0, "NONE", ""))
        audio.writeframes(b"a\0" * 4000)  # reads like UTF-16
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"%PDF-1.4\n1 0 obj\n", "a PDF document"),
        (gzip.compress(b"%PDF-1.4\n"), "a PDF document"),
        (zipped("word/document.xml"), "a Word document"),
        (zipped("a.txt"), "a zip archive"),
        (silence(), "WAV audio"),
        (b"ID3\x04\0\0", "MP3 audio"),
        (b"{\\rtf1\\ansi Bonjour}", "an RTF document"),
        (random.Random(1).randbytes(2000), "binary data"),
        (bytes(100), "binary data"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_binary_files_are_refused_by_name(data, kind):
    with pytest.raises(ReadError, match=f"in: this is {kind}"):
        read(data)


@pytest.mark.parametrize("text", ["", "ID3 est un format.", "RIFF de guitare", "Un\0nul", "PK 12"])
def test_text_that_resembles_a_signature_is_read(text):
    assert read(text.encode()) == (text, [])


def test_gzip_members_follow_each_other():
    assert read(gzip.compress(b"Un ") + gzip.compress(b"deux") + bytes(9), size=7)[0] == "Un deux"


@pytest.mark.parametrize(
    ("damage", "message"),
    [(lambda data: data[:-5], "cut short"), (lambda data: data[:-8] + bytes(8), "corrupt")],
)
def test_damaged_gzip_is_reported(damage, message):
    with pytest.raises(ReadError, match=message):
        read(damage(gzip.compress(TEXT.encode())))


@given(st.lists(st.text("ab\n", max_size=9).map(str.encode)))
def test_whole_lines_empties_and_names_those_over_the_limit(blocks):
    lines, overlong = b"".join(blocks).splitlines(), []
    found = [line for batch in whole_lines(blocks, 4, overlong.append) for line in batch]
    assert found == [line if len(line) <= 4 else b"" for line in lines]
    assert overlong == [number for number, line in enumerate(lines, 1) if len(line) > 4]
