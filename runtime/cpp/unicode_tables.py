"""Prints engine/text/unicode_tables.inc, from the Unicode database of the Python that runs it."""

import sys
import unicodedata
from itertools import groupby

WIDTH = 100


def table(kind: str, name: str, rows: list[tuple[int, int, int]]) -> str:
    lines = [""]
    for row in sorted(rows):
        cell = "{" + ",".join(f"0x{number:X}" for number in row) + "},"
        if len(lines[-1]) + len(cell) > WIDTH:
            lines.append("")
        lines[-1] += cell
    return "\n".join([f"constexpr std::array<{kind}, {len(rows)}> {name} = {{{{", *lines, "}};"])


def main() -> None:
    codes = range(sys.maxunicode + 1)
    classes = [
        (run[0], run[-1], value)
        for value, group in groupby(codes, lambda code: unicodedata.combining(chr(code)))
        if value and (run := list(group))
    ]
    decompositions, compositions = [], []
    for code in codes:
        parts = unicodedata.decomposition(chr(code)).split()
        if parts and not parts[0].startswith("<") and not 0xAC00 <= code <= 0xD7A3:  # not Hangul
            first, second, *_ = [*(int(part, 16) for part in parts), 0]
            decompositions.append((code, first, second))
            if unicodedata.is_normalized("NFC", chr(code)):
                compositions.append((first, second, code))
    print(f"// Made by runtime/cpp/unicode_tables.py from Unicode {unicodedata.unidata_version}.")
    print("// The data is the Unicode Consortium's, under docs/licences/Unicode.txt.")
    print(table("ClassRange", "kClasses", classes))
    print(table("Decomposition", "kDecompositions", decompositions))
    print(table("Composition", "kCompositions", compositions))


if __name__ == "__main__":
    main()
