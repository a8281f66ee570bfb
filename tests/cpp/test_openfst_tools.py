"""OpenFst's own commands take an archive apart, and put it together again."""

import os
import shutil
import subprocess

import pytest

import troncon
from troncon.engines import ENGINES

TEXT = "The 12 birds can't stay. Les oiseaux couvent."


@pytest.mark.parametrize("language", ["en", "fr"])
def test_farcreate_rebuilds_what_farextract_wrote(language, tmp_path):
    if not shutil.which("farextract") and not os.environ.get("CI"):
        pytest.skip("needs libfst-tools")
    entries, rebuilt = tmp_path / "entries", tmp_path / "rebuilt.far"
    entries.mkdir()
    subprocess.run(["farextract", troncon.far_path(language)], cwd=entries, check=True)
    subprocess.run(["farcreate", *sorted(entries.iterdir()), rebuilt], check=True)
    expected = troncon.Annotator(language).phonemize(TEXT)
    for engine in ENGINES:
        assert troncon.Annotator(language, far=rebuilt, engine=engine).phonemize(TEXT) == expected
