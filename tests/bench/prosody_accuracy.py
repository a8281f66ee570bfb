"""Compare planned accents, durations and pitch with held-out talks of Rhapsodie.

    python tests/bench/prosody_accuracy.py DATA

The estimates are made again here without those talks. The default grammar has no learned weights,
so nothing that is measured has seen them.
"""

import argparse
import math
import statistics
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import troncon
from fst.fr.prosody.layer import phone_table
from fst.training.fr.prosody.syllables import Measured, Recorded, is_public, read_talk, talks
from fst.training.fr.prosody.train import estimate
from troncon.prosody import Planner, Syllable, Utterance
from troncon.prosody.voice import Voice

SYSTEMS = {
    "limsi": {"melody": "limsi"},
    "fipsvox": {"melody": "fipsvox"},
    "fipsvox, own phrasing": {"melody": "fipsvox", "phrasing": "fipsvox"},
}


class Pair(NamedTuple):
    planned: Syllable
    spoken: Measured
    place: float  # in the sentence, from 0 to 1


def aligned(utterance: Utterance, sentence: Recorded) -> Iterator[Pair]:
    """The fluent syllables of each word that has as many in the plan as in the recording."""
    planned, spoken = defaultdict(list), defaultdict(list)
    for index, syllable in enumerate(utterance.syllables):
        end = utterance.sentence.tokens[syllable.token].end
        planned[end].append((syllable, index / len(utterance.syllables)))
    for syllable in sentence.syllables:
        spoken[syllable.word[1]].append(syllable)
    for end, said in spoken.items():
        if len(said) == len(planned[end]) and said[0].fluent:
            for (ours, place), theirs in zip(planned[end], said, strict=True):
                yield Pair(ours, theirs, place)


def accent_f1(pairs: list[Pair], accented) -> float:
    labelled = [(accented(p), p.spoken.prominent) for p in pairs if p.spoken.prominent is not None]
    both = sum(ours and theirs for ours, theirs in labelled)
    return 200 * both / sum(ours + theirs for ours, theirs in labelled)


def correlation(pairs: list[Pair], predicted, measure: str) -> float:
    usable = [pair for pair in pairs if getattr(pair.spoken, measure) is not None]
    measured = [getattr(pair.spoken, measure) for pair in usable]
    return statistics.correlation([predicted(pair) for pair in usable], measured)


def vowel_pitch(pair: Pair) -> float:
    return next(math.log(hz) for p in pair.planned.phones for at, hz in p.f0 if at == 50)


def figures(pairs: list[Pair], accented, duration, pitch) -> str:
    return (
        f"{accent_f1(pairs, accented):8.1f}{correlation(pairs, duration, 'ms'):10.3f}"
        f"{correlation(pairs, pitch, 'semitones'):8.3f}"
    )


def report(title: str, sentences: list[Recorded], planners: dict[str, Planner]) -> None:
    print(f"\n{title:46}accent F1  duration   pitch")
    for name, planner in planners.items():
        utterances = planner.plan("".join(s.text + "\n" for s in sentences), lines=True)
        pairs = [p for u, s in zip(utterances, sentences, strict=True) for p in aligned(u, s)]
        row = figures(
            pairs,
            lambda pair: pair.planned.accent is not None,
            lambda pair: pair.planned.end_ms - pair.planned.start_ms,
            vowel_pitch,
        )
        print(f"  {name:44}{row}")
    row = figures(
        pairs, lambda p: p.spoken.final, lambda p: len(p.planned.phones), lambda p: -p.place
    )
    print(f"  {'each word end; phone count; a falling line':44}{row}")
    print(f"  {len(pairs)} of {sum(len(s.syllables) for s in sentences)} syllables compared")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder that holds rhapsodie/")
    parser.add_argument("--grammar", default="fr-limsi")
    parser.add_argument(
        "--development", action="store_true", help="measure on the talks of the estimates instead"
    )
    arguments = parser.parse_args()
    training, held_out = talks(arguments.data)
    durations, estimates = estimate(training)
    voice = Voice(phone_table(durations), "".join(f"{k}\t{v}\n" for k, v in estimates.items()))
    annotator = troncon.Annotator(arguments.grammar)
    planners = {name: Planner(annotator, **settings) for name, settings in SYSTEMS.items()}
    for planner in planners.values():
        planner._speaker = replace(planner._speaker, voice=voice)
    corpus = {talk: read_talk(talk) for talk in (training if arguments.development else held_out)}
    public = [talk for talk in corpus if is_public(talk)]
    for title, chosen in (("all", list(corpus)), ("public", public)):
        report(f"{title}: {len(chosen)} talks", [s for t in chosen for s in corpus[t]], planners)


if __name__ == "__main__":
    main()
