import pytest

from support.phones_archive import phonemizer_in


@pytest.fixture(scope="session")
def phonemizer(tmp_path_factory):
    return phonemizer_in(tmp_path_factory.getbasetemp())


@pytest.fixture(scope="session")
def reference_phonemizer(tmp_path_factory):
    return phonemizer_in(tmp_path_factory.getbasetemp(), "pynini")
