"""A tiny archive with every kind of stage, for tests that are not about a language.

Run with a path, it writes the archive, for the engine's tests and as the fuzzer's seed.
"""

import sys
from pathlib import Path

from fst.compiler.archive import write_archive
from fst.fields import BOUNDARIES, GAPS, JOINS, SENTENCE_ENDS, SEQUENCES, Fields
from fst.grammar import Grammar
from fst.lookups import lookup, respelling, suffix_lookup
from fst.machines import from_arcs, frozen
from fst.stages import Factor, choice, constant, scan, sequence_stage, stage, table
from fst.strings import NUL
from fst.tiers import NULL, TEXT

KINDS = {"le": "le", "la": "le", "et": "et", "-": "hyphen", ",": "comma", ".": "stop", "?": "stop"}
TAGS = ("DET", "NOUN", "VERB", "X")


def splitter():
    """Letters and all bytes past ASCII make words. Any other visible byte is a piece.

    Each kind of space has a state, so that the packed FST has arcs to share.
    """
    spaces = " \t\r\n"
    after_letter, after_symbol, count = range(len(spaces), len(spaces) + 3)
    arcs = []
    for state in range(count):
        for byte in range(1, NUL + 1):
            mark, target = "spaced" if state < after_letter else "glued", after_symbol
            if chr(byte) in spaces:
                mark, target = "space", spaces.index(chr(byte))
            elif byte < NUL and (byte >= 0x80 or chr(byte).isalnum()):
                mark, target = "inside" if state == after_letter else mark, after_letter
            arcs.append((state, byte, GAPS.index(mark) + 1, 0, target))
    return from_arcs(arcs, range(count))


def tagger(kind, ending):
    """A choice with a factor of each sort: candidates, a word's cue, and a bigram."""
    det, noun, verb, other = range(1, 5)
    allowed = {"word": (noun, verb), "le": (det,)}
    candidates = [
        (0, number, tag, 0, 0)
        for number, label in enumerate(kind.labels, 1)
        for tag in allowed.get(label, (other,))
    ]
    tags = range(1, len(TAGS) + 1)
    cues = [(0, cue, tag, 3 * (cue == 2 and tag == noun), 0) for cue in (1, 2) for tag in tags]
    liked = {(det, noun), (noun, verb)}
    bigrams = [(a, b, b, 2 * ((a, b) not in liked), b) for a in (0, *tags) for b in tags]
    factors = [
        Factor("candidates", from_arcs(candidates, [0]), [kind]),
        Factor("ending", from_arcs(cues, [0]), [ending]),
        Factor("bigram", from_arcs(bigrams, (0, *tags))),
    ]
    return choice("tag", TAGS, factors)


def last_token(kind):
    """A sentence stage that must guess, and so is not deterministic."""
    labels = range(1, len(kind.labels) + 1)
    arcs = [(0, label, guess + 1, 0, guess) for label in labels for guess in (0, 1)]
    return sequence_stage("last", from_arcs(arcs, [1]), [kind], (NULL, "last"))


def join_step(after_hyphen, kind, gap):
    return kind == "hyphen", JOINS[gap == "glued" and (after_hyphen or kind == "hyphen")]


def sequence_step(following, tag):
    sequence = {"NOUN": "N", "VERB": "V", "DET": following}.get(tag, NULL)
    return sequence, sequence


def boundary_of(last, kind, following):
    if last == "last":
        return "FT"
    return "FM" if kind == "comma" else "fm" if following == "et" else NULL


def layer(_: Fields) -> Fields:
    gap = stage("gap", "split", frozen(splitter()), [TEXT], GAPS)
    key = respelling("key", TEXT, {"Le": "le", "La": "la"})
    kind = lookup("kind", key, KINDS, "word")
    tag = tagger(kind, suffix_lookup("ending", key, {"ent": "ent"}, NULL))
    phones = respelling("phones", key, {"le": "lə", "et": "e", ".": "", ",": ""})
    return {
        "gap": gap,
        "key": key,
        "join": scan("join", [kind, gap], join_step, False, JOINS),
        "sentence": table("sentence", [kind], lambda k: SENTENCE_ENDS[k == "stop"], SENTENCE_ENDS),
        "modality": lookup("modality", key, {"?": "interrogative"}, "assertive"),
        "tag": tag,
        "upos": tag,
        "sequence": scan("sequence", [tag], sequence_step, NULL, SEQUENCES, backward=True),
        "boundary": table(
            "boundary", [last_token(kind), kind, kind.at(1)], boundary_of, BOUNDARIES
        ),
        "spoken": key,
        "phones": phones,
        "ipa.standard": phones,
        "liaison.standard": table("liaison", [kind], lambda k: NULL, (NULL, "z")),
        "motto": constant("motto", "small"),
    }


def write_small_archive(path: Path) -> None:
    write_archive(path, [Grammar("small", [layer]).compile()], pack=True)


if __name__ == "__main__":
    write_small_archive(Path(sys.argv[1]))
