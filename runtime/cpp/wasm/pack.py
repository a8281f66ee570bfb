"""pack.py ARCHIVE.far OUT.pack: the part of an archive that JavaScript can reach, compressed.

docs/browser.md gives the format.
"""

import gzip
import re
import sys
from pathlib import Path

from fst.compiler.archive import archive_bytes
from troncon.engines.manifest import Manifest, parse_manifest
from troncon.engines.reference.entries import Entries

GRAMMARS = ("fr", "fr-be", "fr-ch", "en")
FIELDS = re.compile(
    "gap|join|sentence|modality|spoken|tag|upos|sequence|boundary|locution"
    "|key|user_tag|pronounceable|phones|typed_phones"  # for a lexicon
    r"|spacing\..*|(?!syllables).*\.(casual|standard|formal)"
)
PLANES = 8  # the size of a packed arc


def reached(manifest: Manifest) -> set[str]:
    """The tiers that the wanted fields depend on."""
    tiers = {tier for field, tier in manifest.fields.items() if FIELDS.fullmatch(field)}
    for stage in reversed(manifest.stages.values()):
        if stage.name in tiers:
            tiers |= {read.tier for part in stage.parts for read in part.reads}
    return tiers


def trimmed(entries: Entries) -> bytes:
    lines, keys = [entries.lines[0]], set[str]()
    tiers, is_kept = set[str](), False
    for line in entries.lines:
        match line:
            case ["grammar", name]:
                is_kept = name in GRAMMARS
                tiers = reached(parse_manifest(entries.manifest_text, name)) if is_kept else set()
            case ["stage", tier, _, key]:
                is_kept = tier in tiers
                keys |= {key} - {"bytes"} if is_kept else set()
            case ["fst", _, key, *_]:
                keys |= {key} if is_kept else set()
            case ["field", name, _]:
                is_kept = bool(tiers and FIELDS.fullmatch(name))
            case ["packed", key, *_]:
                is_kept = key in keys
            case _:
                is_kept = False
        if is_kept:
            lines.append(line)
    return archive_bytes(lines, {key: entries.stored(key) for key in keys})


def in_planes(data: bytes) -> bytes:
    """Like bytes of successive arcs then stand together, so gzip gives about a third less."""
    whole = len(data) - len(data) % PLANES
    return b"".join(data[plane:whole:PLANES] for plane in range(PLANES)) + data[whole:]


def pack(source: Path, target: Path) -> None:
    archive = trimmed(Entries(str(source)))
    target.write_bytes(gzip.compress(in_planes(archive), 6, mtime=0))


if __name__ == "__main__":
    pack(*map(Path, sys.argv[1:]))
