from pathlib import Path

import pytest

from troncon import far_path


@pytest.mark.parametrize("language", ["en", "fr"])
def test_an_archive_takes_at_most_30_mb(language):
    assert Path(far_path(language)).stat().st_size <= 30_000_000
