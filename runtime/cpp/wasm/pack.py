"""pack.py ARCHIVE.far OUT.pack: the part of an archive that JavaScript can reach, compressed.

docs/browser.md gives the format.
"""

import gzip
import re
import sys
from pathlib import Path

from fst.compiler.archive import write_archive
from fst.compiler.machines import frozen
from fst.compiler.tiers import TEXT, CompiledGrammar, Part, Read, Tier
from troncon.engines.manifest import parse_manifest
from troncon.engines.reference.entries import Entries

GRAMMARS = ("fr", "fr-be", "fr-ch", "en")
FIELDS = re.compile(
    "gap|join|sentence|modality|spoken|tag|upos|sequence|boundary|locution"
    "|key|user_tag|pronounceable|phones|typed_phones"  # for a lexicon
    r"|spacing\..*|(?!syllables).*\.(casual|standard|formal)"
)
PLANES = 16  # the size of an arc


def trimmed(entries: Entries, name: str) -> CompiledGrammar:
    manifest = parse_manifest(entries.manifest_text, name)
    tiers = {TEXT.name: TEXT}

    def tier(tier_name: str) -> Tier:
        if tier_name not in tiers:
            stage, labels = manifest.stages[tier_name], None
            if stage.labels_key:
                labels = tuple(label for _, label in entries[stage.labels_key].output_symbols())[1:]
            parts = tuple(
                Part(
                    part.name,
                    frozen(entries[part.key]),
                    tuple(Read(tier(read.tier), read.offset) for read in part.reads),
                )
                for part in stage.parts
            )
            tiers[tier_name] = Tier(tier_name, labels, stage.kind, parts)
        return tiers[tier_name]

    fields = {key: tier(each) for key, each in manifest.fields.items() if FIELDS.fullmatch(key)}
    return CompiledGrammar(name, fields, [tiers[each] for each in manifest.stages if each in tiers])


def in_planes(data: bytes) -> bytes:
    """Like bytes of successive arcs then stand together, which nearly halves what gzip gives."""
    whole = len(data) - len(data) % PLANES
    return b"".join(data[plane:whole:PLANES] for plane in range(PLANES)) + data[whole:]


def pack(source: Path, target: Path) -> None:
    entries = Entries(str(source))
    names = [name for name in GRAMMARS if f"\ngrammar\t{name}\n" in entries.manifest_text]
    archive = target.with_suffix(".far")
    write_archive(archive, [trimmed(entries, name) for name in names])
    target.write_bytes(gzip.compress(in_planes(archive.read_bytes()), 6, mtime=0))
    archive.unlink()


if __name__ == "__main__":
    pack(*map(Path, sys.argv[1:]))
