import pytest

import troncon
from support.tiny_voices import write_piper
from support.voice_grammar import write_voice_archive


@pytest.fixture(scope="session")
def far(tmp_path_factory):
    return write_voice_archive(tmp_path_factory.mktemp("grammar"))


@pytest.fixture(scope="session")
def annotator(far):
    return troncon.Annotator("small", far=far)


@pytest.fixture(scope="session")
def piper(tmp_path_factory):
    return write_piper(tmp_path_factory.mktemp("piper"))
