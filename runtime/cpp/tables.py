"""Writes the tables that C++ takes from the Python package. Run it after changing one of them."""

import textwrap
import unicodedata
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from troncon.engines.characters import traits_of
from troncon.voices.symbols import STAND_INS

HERE = Path(__file__).parent
OTHER_SYMBOL, UNPRINTABLE = 1 << 12, 1 << 13


def traits() -> str:
    runs = (f"{{{next(codes):#x},{bits:#x}}}" for bits, codes in groupby(range(0x110000), _traits))
    source = f"Unicode {unicodedata.unidata_version}, under docs/licences/Unicode.txt"
    return _banner(source) + _array("Run", "kRuns", runs)


def stand_ins() -> str:
    def literal(text: str) -> str:
        return 'U"' + "".join(f"\\x{ord(each):x}" for each in text) + '"'

    pairs = [(symbol, each) for symbol, choices in STAND_INS.items() for each in choices]
    entries = (f"{{{ord(symbol):#x},{literal(each)}}}" for symbol, each in pairs)
    return _banner("troncon/voices/symbols.py") + _array("StandIn", "kStandIns", entries)


TABLES = {"engine/text/traits.inc": traits, "api/stand_ins.inc": stand_ins}


def _traits(code: int) -> int:
    symbol = OTHER_SYMBOL * (unicodedata.category(chr(code)) == "So")
    return traits_of(code) | symbol | UNPRINTABLE * (not chr(code).isprintable())


def _banner(source: str) -> str:
    return f"// Written by runtime/cpp/tables.py from {source}.\n"


def _array(kind: str, name: str, entries: Iterable[str]) -> str:
    return f"constexpr {kind} {name}[] = {{\n{textwrap.fill(', '.join(entries), 100)}}};\n"


if __name__ == "__main__":
    for file_name, make in TABLES.items():
        (HERE / file_name).write_text(make(), encoding="ascii")
