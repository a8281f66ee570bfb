"""Writes the figures of an evaluation as plain text."""

from troncon.evaluation.measures import Figures

TITLES = {
    "tags": "Tags, from raw text",
    "confusions": "Commonest confusions (reference as found)",
    "against_reference_tags": "Against the same grammar given the reference tags",
    "chunks": "Chunks",
    "chunk_sizes": "Chunks by number of words",
    "chunk_types": "Commonest chunk types",
    "against_baseline": "Against {baseline}",
}
NOT_PERCENTAGES = ("mean_words",)


def report_text(figures: Figures, baseline: str) -> str:
    blocks = []
    for name, section in figures.items():
        lines = [TITLES[name].format(baseline=baseline)]
        for label, value in section.items():
            shown = f"{value:.2f}" if isinstance(value, float) else str(value)
            unit = "%" if isinstance(value, float) and label not in NOT_PERCENTAGES else ""
            lines.append(f"{shown:>9} {unit:1}  {label.replace('_', ' ')}")
        blocks.append("\n".join(lines) + "\n")
    return "\n".join(blocks)
