import gzip
import os

import pytest

from troncon.files.listing import list_inputs
from troncon.files.messages import ReadError, WriteError
from troncon.files.writing import open_output


def write(path, data=b"new", inputs=()):
    with open_output(str(path), map(str, inputs)) as output:
        output.write(data)


def test_the_name_appears_only_when_the_file_is_whole(tmp_path):
    with open_output(str(tmp_path / "out")) as output:
        output.write(b"new")
        assert not (tmp_path / "out").exists()
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


def test_a_failure_leaves_the_previous_file_and_nothing_else(tmp_path):
    (tmp_path / "out").write_bytes(b"old")
    with pytest.raises(TypeError):
        write(tmp_path / "out", None)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_replacing_keeps_links_and_permissions(tmp_path):
    (tmp_path / "real").touch(mode=0o600)
    (tmp_path / "link").symlink_to("real")
    write(tmp_path / "link")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_bytes() == b"new"
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600


def test_gzip_output_holds_no_date(tmp_path):
    write(tmp_path / "out.gz")
    data = (tmp_path / "out.gz").read_bytes()
    assert gzip.decompress(data) == b"new"
    assert data[4:8] == bytes(4)


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_an_input_is_protected_under_any_name(tmp_path, link):
    (tmp_path / "in").write_bytes(b"old")
    link(tmp_path / "in", tmp_path / "out")
    with pytest.raises(WriteError, match="refusing to overwrite an input"):
        write(tmp_path / "out", inputs=[tmp_path / "in"])
    assert (tmp_path / "in").read_bytes() == b"old"


def test_a_named_pipe_is_written_in_place(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    write(tmp_path / "pipe")
    assert os.read(reader, 9) == b"new"
    os.close(reader)


@pytest.mark.parametrize(
    ("name", "cause"), [("no/out", "no such file"), (".", "is a directory"), ("new/", "a folder")]
)
def test_a_place_that_cannot_be_written_is_named(tmp_path, name, cause):
    with pytest.raises(WriteError, match=f"cannot write: .*{cause}"):
        write(f"{tmp_path}/{name}")


def test_folders_are_listed_in_order_without_hidden_files_or_loops(tmp_path):
    for name in ("b", "a/z", "a/.hidden", ".git/x", "out/done"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "a/up").symlink_to(tmp_path)
    found = list_inputs([str(tmp_path)], leave_out=str(tmp_path / "out"))
    assert found == [str(tmp_path / "a/z"), str(tmp_path / "b")]


def test_an_empty_folder_is_an_error(tmp_path):
    with pytest.raises(ReadError, match="no file in this folder"):
        list_inputs([str(tmp_path)])
