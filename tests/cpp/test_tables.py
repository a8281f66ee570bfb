"""The tables that C++ takes from Python are up to date."""

import runpy
import unicodedata
from pathlib import Path

import pytest

SOURCES = Path(__file__).parents[2] / "runtime/cpp"
TABLES = runpy.run_path(str(SOURCES / "tables.py"))["TABLES"]


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_what_its_script_writes(name):
    committed = (SOURCES / name).read_text("ascii")
    if "Unicode" in committed and f"Unicode {unicodedata.unidata_version}," not in committed:
        pytest.skip("this Python has another version of Unicode")
    assert committed.splitlines() == TABLES[name]().splitlines()
