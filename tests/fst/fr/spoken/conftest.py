import pytest

from support.reading_archive import reader_in


@pytest.fixture(scope="session")
def reader(tmp_path_factory):
    return reader_in(tmp_path_factory.getbasetemp())


@pytest.fixture(scope="session")
def reference_reader(tmp_path_factory):
    return reader_in(tmp_path_factory.getbasetemp(), "pynini")
