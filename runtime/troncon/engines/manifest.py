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
    manifest = Manifest({}, {})
    parts: list[Part] = []
    sections = (each.partition("\n") for each in text.split("\ngrammar\t")[1:])
    for line in "\n".join(lines for name, _, lines in sections if name == grammar).split("\n"):
        keyword, *cells = line.split("\t")
        if keyword == "stage":
            name, kind, values = cells
            parts = []
            manifest.stages[name] = Stage(name, kind, None if values == "bytes" else values, parts)
        elif keyword == "fst":
            reads = [cell.partition("@") for cell in cells[2:]]
            parts.append(
                Part(cells[0], cells[1], [Read(tier, int(at or 0)) for tier, _, at in reads])
            )
        elif keyword == "field":
            manifest.fields[cells[0]] = cells[1]
    return manifest
