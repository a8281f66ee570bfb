"""An archive's FSTs, each checked and unpacked on first use. See docs/archive.md."""

import itertools
import struct
import zlib
from pathlib import Path

import pynini
import pywrapfst

from troncon.errors import ArchiveError

_FIELD = 8  # bytes, in a FAR's index


class Entries(dict[str, pynini.Fst]):
    """The native loader has checked the archive's index and manifest."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._stored = stored_entries(Path(path).read_bytes())
        chains = [key for key in ("manifest", "manifest.rest") if key in self._stored]
        self.manifest_text = "".join(_read(self._stored[key]).string() for key in chains)
        self.lines = [line.split("\t") for line in self.manifest_text.split("\n")]
        self._checksums = {line[1]: int(line[2]) for line in self.lines if line[0] == "check"}
        self._packings = {line[1]: line[4:] for line in self.lines if line[0] == "packed"}

    def stored(self, key: str) -> bytes:
        if key in self._checksums and zlib.adler32(self._stored[key]) != self._checksums[key]:
            fault = f"the archive is damaged: entry {key} fails its checksum"
            raise ArchiveError(f"{self._path}: {fault}")
        return self._stored[key]

    def __missing__(self, key: str) -> pynini.Fst:
        machine = _read(self.stored(key))
        if key in self._packings:
            _unpack(machine, *map(int, self._packings[key]))
        return self.setdefault(key, machine)


def stored_entries(far: bytes) -> dict[str, bytes]:
    """Each entry's bytes. OpenFst's own reader would parse an entry before it can be checked."""
    count = int.from_bytes(far[-_FIELD:], "little")
    index = len(far) - _FIELD * (count + 2)
    starts = struct.unpack_from(f"<{count}q", far, index + _FIELD)
    entries = {}
    for start, end in itertools.pairwise([*starts, index]):
        (length,) = struct.unpack_from("<i", far, start)
        key = start + 4
        entries[far[key : key + length].decode()] = far[key + length : end]
    return entries


def _read(stored: bytes) -> pynini.Fst:
    return pynini.Fst.from_pywrapfst(pywrapfst.Fst.read_from_string(stored))


def _unpack(machine: pynini.Fst, output_bits: int, weight_bits: int, least_weight: int) -> None:
    encoder = pynini.EncodeMapper("standard", encode_labels=True, encode_weights=True)
    codes = []
    for label in {arc.ilabel for state in machine.states() for arc in machine.arcs(state)} - {0}:
        pair, weight = divmod(label - 1, 1 << weight_bits)
        arc = pynini.Arc(*divmod(pair, 1 << output_bits), weight + least_weight, 0)
        codes.append((label, encoder(arc).ilabel))
    # Decoding also turns the arcs to the end state back into final weights.
    machine.relabel_pairs(codes, codes).rmepsilon().decode(encoder).arcsort("ilabel")
