"""What an archive's manifest says of one grammar. The native loader has checked it."""

from typing import NamedTuple


class Read(NamedTuple):
    tier: str
    offset: int


class Part(NamedTuple):
    name: str
    key: str
    reads: list[Read]


class Stage(NamedTuple):
    """Writes the tier `name`. `labels_key` is the entry that lists its labels, if it has any."""

    name: str
    kind: str
    labels_key: str | None
    parts: list[Part]


class Manifest(NamedTuple):
    stages: dict[str, Stage]  # In the order in which they can run.
    fields: dict[str, str]


def parse_manifest(text: str, grammar: str) -> Manifest:
    manifest, inside = Manifest({}, {}), False
    parts: list[Part] = []
    for line in text.split("\n"):
        keyword, *cells = line.split("\t")
        if keyword == "grammar":
            inside = cells[0] == grammar
        elif inside and keyword == "stage":
            name, kind, values = cells
            parts = []
            manifest.stages[name] = Stage(name, kind, None if values == "bytes" else values, parts)
        elif inside and keyword == "fst":
            reads = [cell.partition("@") for cell in cells[2:]]
            parts.append(
                Part(cells[0], cells[1], [Read(tier, int(at or 0)) for tier, _, at in reads])
            )
        elif inside and keyword == "field":
            manifest.fields[cells[0]] = cells[1]
    return manifest
