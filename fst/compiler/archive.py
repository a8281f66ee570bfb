"""Writes compiled grammars as one FAR with its manifest. docs/archive.md gives the format."""

import tempfile
import zlib
from collections.abc import Sequence
from pathlib import Path

import pynini
import pywrapfst

from fst.compiler.cache import write_atomically
from fst.compiler.machines import frozen
from fst.compiler.packing import packed
from fst.compiler.tiers import NULL, CompiledGrammar, Read

PLAIN_FORMAT = 1
PACKED_FORMAT = 2


def write_archive(path: Path, grammars: Sequence[CompiledGrammar], *, pack: bool = False) -> None:
    """Replace `path` in one step. Equal FSTs and equal inventories are stored once."""
    keys: dict[bytes | tuple[str, ...], str] = {}
    entries: dict[str, bytes] = {}
    lines = [["troncon", str(PACKED_FORMAT if pack else PLAIN_FORMAT)]]
    packings = []

    def store(name: str, content: bytes | tuple[str, ...]) -> str:
        """A key is a file name to `farextract`, and short, to keep the manifest small."""
        if content not in keys:
            key = keys[content] = f"{len(keys):03}"
            if isinstance(content, tuple):
                entries[key] = _symbols(content)
            elif pack and (found := packed(name, content)):
                entries[key], packing = found
                packings.append(["packed", key, *map(str, packing)])
            else:
                entries[key] = content
        return keys[content]

    for grammar in grammars:
        lines.append(["grammar", grammar.name])
        for tier in grammar.tiers:
            values = "bytes" if tier.labels is None else store(tier.name, tier.labels)
            lines.append(["stage", tier.name, str(tier.kind), values])
            for part in tier.parts:
                name = part.name if tier.kind == "choice" else NULL
                key = store(tier.name, part.machine)
                lines.append(["fst", name, key, *map(_spelling, part.reads)])
        lines += [["field", name, tier.name] for name, tier in grammar.fields.items()]
    write_atomically(path, archive_bytes([*lines, *packings], entries))


def archive_bytes(lines: Sequence[Sequence[str]], entries: dict[str, bytes]) -> bytes:
    """`lines` are the manifest's, but for its checksums."""
    checks = [["check", key, str(zlib.adler32(entries[key]))] for key in sorted(entries)]
    manifest = "".join("\t".join(line) + "\n" for line in [*lines, *checks])
    manifest += f"end\t{zlib.adler32(manifest.encode())}\n"
    if lines[0][1] == str(PLAIN_FORMAT):
        return _far(entries | {"manifest": frozen(_chain(manifest))})
    # The version stays in a const FST, where an older runtime finds it and asks for an upgrade.
    cut = manifest.index("\n") + 1
    rest = bytes(pywrapfst.convert(_chain(manifest[cut:]), "compact_string").write_to_string())
    return _far(entries | {"manifest": frozen(_chain(manifest[:cut])), "manifest.rest": rest})


def _chain(text: str) -> pynini.Fst:
    return pynini.accep(pynini.escape(text))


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
