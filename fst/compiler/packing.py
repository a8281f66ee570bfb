"""Makes a frozen FST small, in OpenFst's own types. docs/archive.md gives the packed form."""

import struct
from typing import NamedTuple

import numpy as np
import pywrapfst
from numpy.typing import NDArray

from fst.compiler.cache import cached
from fst.compiler.sharing import Members, Numbers, share

# The end of a const FST's header: its properties, start, number of states and number of arcs.
COUNTS = struct.Struct("<Qqqq")
HEADER_BYTES = 65
STATE = np.dtype([("final", "<f4"), ("first", "<u4"), ("arcs", "<u4"), ("epsilons", "<u4", 2)])
ARC = np.dtype([("input", "<i4"), ("output", "<i4"), ("weight", "<f4"), ("target", "<i4")])

LEAST_BYTES = 400  # Below this, a line of the manifest takes much of the gain.
MOST_LEFT = 0.5  # of the arcs. Sharing must pay well: the engine has to copy what is shared.
MOST_ARCS = 1 << 26  # The engine unpacks no more.
MOST_WEIGHT = 1 << 20
MOST_LABEL = (1 << 31) - 1


class Packing(NamedTuple):
    """The cells of a `packed` line."""

    states: int
    arcs: int
    output_bits: int
    weight_bits: int
    least_weight: int


def packed(name: str, machine: bytes) -> tuple[bytes, Packing] | None:
    """None for an FST that is stored as it is: a tiny one, or one whose arcs fit in no label."""
    is_fit = LEAST_BYTES <= len(machine) <= MOST_ARCS * ARC.itemsize
    return _packed(f"packing {name}", machine) if is_fit else None


@cached
def _packed(_name: str, machine: bytes) -> tuple[bytes, Packing] | None:
    start, end, sources, arcs = _with_one_end(machine)
    weights = arcs["weight"]
    if (weights != weights.round()).any() or abs(weights).max() > MOST_WEIGHT:
        return None  # The engine refuses it, and says why.
    least = int(weights.min())
    output_bits = int(arcs["output"].max()).bit_length()
    weight_bits = (int(weights.max()) - least).bit_length()
    if int(arcs["input"].max()).bit_length() + output_bits + weight_bits > MOST_LABEL.bit_length():
        return None
    pairs = arcs["input"].astype(np.int64) << output_bits | arcs["output"]
    labels = 1 + (pairs << weight_bits | weights.astype(np.int64) - least)
    if labels.max() > MOST_LABEL:
        return None
    acceptor = _compact(machine, start, end, *_shared(sources, labels, arcs["target"], end + 1))
    return acceptor, Packing(end, len(arcs), output_bits, weight_bits, least)


def _with_one_end(machine: bytes) -> tuple[int, int, Numbers, NDArray[np.void]]:
    """The start, a new state that each final weight leads to as an arc, the sources, the arcs."""
    _, start, state_count, arc_count = COUNTS.unpack_from(machine, HEADER_BYTES - COUNTS.size)
    states = np.frombuffer(machine, STATE, state_count, HEADER_BYTES)
    arcs = np.frombuffer(machine, ARC, arc_count, HEADER_BYTES + states.nbytes)
    finals = np.flatnonzero(states["final"] != np.inf)
    endings = np.zeros(len(finals), ARC)
    endings["weight"], endings["target"] = states["final"][finals], state_count
    sources = np.append(np.repeat(np.arange(state_count), states["arcs"]), finals)
    return start, state_count, sources, np.append(arcs, endings)


def _shared(
    sources: Numbers, labels: Numbers, targets: Numbers, state_count: int
) -> tuple[Numbers, Numbers, Numbers]:
    """The arcs, once common ones have moved to new states that epsilons lead to."""
    kinds, items = np.unique(labels * state_count + targets, return_inverse=True)
    if len(kinds) > MOST_LEFT * len(sources):
        return sources, labels, targets
    members = Members(*np.divmod(np.unique(sources * len(kinds) + items), len(kinds)))
    owners, items = share(members, state_count, len(kinds))
    if len(items) > MOST_LEFT * len(sources):
        return sources, labels, targets
    is_plain = items < len(kinds)
    labels, targets = np.divmod(kinds.take(items, mode="clip") * is_plain, state_count)
    return owners, labels, np.where(is_plain, targets, items - len(kinds) + state_count)


def _compact(
    model: bytes, start: int, end: int, sources: Numbers, labels: Numbers, targets: Numbers
) -> bytes:
    """By way of a const FST with the header of `model`, since adding arcs one by one is slow.

    A state's epsilons come first, then its arc to the end.
    """
    counts = np.bincount(sources, minlength=end + 1)
    states = np.zeros(len(counts), STATE)
    states["final"] = np.where(np.arange(len(counts)) == end, 0, np.inf)
    states["arcs"], states["first"] = counts, np.cumsum(counts) - counts
    arcs = np.zeros(len(sources), ARC)
    arcs["input"], arcs["output"], arcs["target"] = labels, labels, targets
    arcs = arcs[np.lexsort((targets, labels, targets != end, labels != 0, sources))]
    header = model[: HEADER_BYTES - COUNTS.size] + COUNTS.pack(0, start, len(states), len(arcs))
    acceptor = pywrapfst.Fst.read_from_string(header + states.tobytes() + arcs.tobytes())
    return bytes(pywrapfst.convert(acceptor, "compact_unweighted_acceptor").write_to_string())
