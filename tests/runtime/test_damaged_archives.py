import random
import re
import struct
from itertools import pairwise
from pathlib import Path

import pytest

import fst.compiler.archive
from support.small_grammar import write_small_archive
from troncon import Annotator, ArchiveError, far_path
from troncon.engines import ENGINES


@pytest.fixture
def archive(tmp_path):
    write_small_archive(tmp_path / "small.far")
    return tmp_path / "small.far"


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: b"", "not an OpenFst archive"),
        (lambda data: b"%PDF-1.7" + data, "not an OpenFst archive"),
        (lambda data: data[: len(data) // 2], "truncated"),
        (lambda data: data[:-1], "truncated"),
        (lambda data: data[:-3000] + bytes([data[-3000] ^ 1]) + data[-2999:], "damaged"),
    ],
)
def test_a_spoiled_archive_is_named_with_the_cause(archive, engine, spoil, cause):
    archive.write_bytes(spoil(archive.read_bytes()))
    with pytest.raises(ArchiveError, match=f"^{re.escape(str(archive))}: [^\n]*{cause}"):
        Annotator("small", far=archive, engine=engine)


def test_a_changed_byte_is_refused_or_changes_nothing(archive):
    data, text = archive.read_bytes(), "Le chat-huant dort, et la poule ?"
    expected = Annotator("small", far=archive).annotate(text)
    draw, refused = random.Random(0), 0
    for _ in range(300):
        spoiled = bytearray(data)
        spoiled[draw.randrange(len(data))] ^= draw.randint(1, 255)
        archive.write_bytes(spoiled)
        try:
            assert Annotator("small", far=archive).annotate(text) == expected
        except ArchiveError:
            refused += 1
    assert refused > 200


def test_a_large_fst_is_checked_when_it_is_first_used(tmp_path):
    data = bytearray(Path(far_path("en")).read_bytes())
    count = int.from_bytes(data[-8:], "little")
    starts = struct.unpack(f"<{count}q", data[-8 * (count + 1) : -8])
    manifest = data.index(b"\x08\0\0\0manifest")
    for start, end in pairwise(starts):
        if end - start > 1 << 20 and start != manifest:
            data[end - 1] ^= 1
    archive = tmp_path / "en.far"
    archive.write_bytes(data)
    annotator = Annotator("en", far=archive)
    for _ in range(2):
        with pytest.raises(ArchiveError, match=f"^{re.escape(str(archive))}: .*fails its checksum"):
            annotator.phonemize("A word.")


def test_a_newer_format_asks_for_an_upgrade(tmp_path, monkeypatch):
    monkeypatch.setattr(fst.compiler.archive, "PACKED_FORMAT", 3)
    write_small_archive(tmp_path / "next.far")
    with pytest.raises(ArchiveError, match=r"has format 3.*upgrade troncon"):
        Annotator("small", far=tmp_path / "next.far")


def test_a_missing_archive_or_grammar_is_named(archive):
    with pytest.raises(ArchiveError, match=r"absent\.far: No such file"):
        Annotator(far=archive.with_name("absent.far"))
    with pytest.raises(ArchiveError, match="no grammar fr: the archive has small"):
        Annotator("fr", far=archive)
    with pytest.raises(ArchiveError, match="no grammar 'xx': the languages are en, fr"):
        far_path("xx")
