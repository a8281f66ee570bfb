"""Writes compiled grammars as one FAR with its manifest. docs/archive.md gives the format."""

import tempfile
import zlib
from collections.abc import Sequence
from pathlib import Path

import pynini
import pywrapfst

from fst.compiler.cache import write_atomically
from fst.compiler.machines import frozen
from fst.compiler.tiers import NULL, CompiledGrammar, Read

FORMAT_VERSION = 1


def write_archive(path: Path, grammars: Sequence[CompiledGrammar]) -> None:
    """Replace `path` in one step. Equal FSTs and equal inventories are stored once."""
    keys: dict[bytes, str] = {}
    inventories: dict[tuple[str, ...], bytes] = {}

    def store(entry: bytes) -> str:
        """A key is a file name to `farextract`, and short, since a manifest byte takes 36."""
        return keys.setdefault(entry, f"{len(keys):03}")

    lines = []
    for grammar in grammars:
        lines.append(["grammar", grammar.name])
        for tier in grammar.tiers:
            values = "bytes"
            if tier.labels is not None:
                if tier.labels not in inventories:
                    inventories[tier.labels] = _symbols(tier.labels)
                values = store(inventories[tier.labels])
            lines.append(["stage", tier.name, str(tier.kind), values])
            for part in tier.parts:
                name = part.name if tier.kind == "choice" else NULL
                lines.append(["fst", name, store(part.machine), *map(_spelling, part.reads)])
        lines += [["field", name, tier.name] for name, tier in grammar.fields.items()]

    entries = {key: entry for entry, key in keys.items()}
    checks = [["check", key, str(zlib.adler32(entries[key]))] for key in sorted(entries)]
    manifest = "".join(
        "\t".join(line) + "\n" for line in [["troncon", str(FORMAT_VERSION)], *lines, *checks]
    )
    manifest += f"end\t{zlib.adler32(manifest.encode())}\n"
    entries["manifest"] = frozen(pynini.accep(pynini.escape(manifest)))
    write_atomically(path, _far(entries))


def _spelling(read: Read) -> str:
    return f"{read.tier.name}@{read.offset}" if read.offset else read.tier.name


def _symbols(labels: tuple[str, ...]) -> bytes:
    """An empty FST that carries a tier's labels as its output symbols."""
    symbols = pynini.SymbolTable("labels")
    for label in ("<epsilon>", *labels):
        symbols.add_symbol(label)
    carrier = pynini.accep("").set_output_symbols(symbols)
    return bytes(pywrapfst.convert(carrier, "const").write_to_string())


def _far(entries: dict[str, bytes]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "archive.far"
        writer = pywrapfst.FarWriter.create(str(path), "standard", "sttable")
        for key in sorted(entries, key=str.encode):
            writer[key] = pywrapfst.Fst.read_from_string(entries[key])
        del writer  # OpenFst writes the index when the writer goes.
        return path.read_bytes()
