"""What weighs for or against each boundary that a site admits: syntax, and rhythm.

`fm` pays the weights of a `cut`. Anything stronger pays those of a `pause` as well.
"""

from collections.abc import Callable

from fst.fields import BOUNDARIES, Fields
from fst.fr.phrasing.lookahead import STRETCHES, Ahead, junctions, lengths
from fst.fr.phrasing.roles import roles
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE, COMMA, kind_of, sites
from fst.fr.phrasing.syllables import syllable_counts
from fst.learned import Cue, Memory, Model, Projection, Template, Weights
from fst.stages import table
from fst.tiers import NULL, Tier

WEIGHTS_TABLE = "fr/phrasing/weights.tsv"

CUT, PAUSE, EITHER = "cut", "pause", "either"
READINESS_TO_CUT, READINESS_TO_PAUSE = "readiness to cut", "readiness to pause"
BARE = "bare gap"

# The counters stop at these numbers of syllables. Each further state slows the search.
LONGEST_GROUP = 2
LONGEST_BREATH = 14

# Costs that are set, not learned. Speakers cut anywhere, and the reader's sentences are short.
READING_HABITS: Weights = {
    # By the syllables since the last cut, and up to the next possible one
    "group too short": {"1": {CUT: 70}},
    "next chunk too short": {"1": {CUT: 50}},
    # By the syllables beyond the longest breath
    "out of breath": {str(syllables): {EITHER: 6 * syllables} for syllables in range(1, 7)},
}
IMPOSED = 100  # A penalty under which the trainer leaves a template alone.


def cut(boundary: str) -> str | None:
    return None if boundary == NULL else CUT


def pause(boundary: str) -> str | None:
    return None if boundary in (NULL, "fm") else PAUSE


def phrasing_model(fields: Fields) -> Model:
    role = roles(fields)
    site = sites(fields, role)
    length = lengths(site, syllable_counts(fields))
    factors = [_site(site), _junction(junctions(role)), _ahead(length)]
    word = table("phrasing.word", [length], lambda label: "/".join(label.split("/")[:2]))
    return Model("phrasing", BOUNDARIES, [*factors, _group(word), _breath(word)])


def _site(site: Tier) -> Cue:
    def kind(name: str) -> str:
        return COMMA if kind_of(name) == COMMA else BARE

    def bare(name: str) -> str | None:
        return BARE if kind(name) == BARE else None

    templates = [
        *_both("site", str),
        Template("gap: pause", kind, pause, penalty=0.1),
        # Each talk has its own rates, so that no feature is learned as a sign of who speaks.
        Template("talk: cut", kind, cut, by_source=True, penalty=0.1),
        Template("talk: pause", kind, pause, by_source=True, penalty=0.1),
        Template(READINESS_TO_CUT, bare, cut, penalty=IMPOSED),
        Template(READINESS_TO_PAUSE, kind, pause, penalty=IMPOSED),
    ]
    return Cue("site", site, templates, allows=BOUNDARIES_OF_SITE.__getitem__)


def _junction(junction: Tier) -> Cue:
    templates = [
        *_both("word before", lambda label: label.split("/")[0]),
        *_both("phrase after", lambda label: label.split("/")[1]),
        *_both("junction", str, penalty=2),
    ]
    return Cue("junction", junction, templates)


def _ahead(length: Tier) -> Cue:
    def measure(name: str) -> Callable[[str], int]:
        return lambda label: int(getattr(Ahead.of(label), name))

    def stretch(label: str) -> str:
        ahead = Ahead.of(label)
        return f"{ahead.kind} before {'the last' if ahead.last else 'an inner'} stretch"

    templates = [
        *_steps("word", measure("word"), cut, (2, 3, 4)),
        *_steps("word", measure("word"), pause, (2, 3, 4)),
        *_steps("next chunk", measure("next_chunk"), cut, (2, 3, 4, 5)),
        *_steps("rest", measure("rest"), cut, (3, 5, 8)),
        *_pause_steps("next chunk", measure("next_chunk"), (2, 3, 4, 5)),
        *_pause_steps("rest", measure("rest"), STRETCHES[1:]),
        Template("stretch: pause", stretch, pause),
        Template(
            "next chunk too short", lambda at: str(Ahead.of(at).next_chunk), cut, penalty=IMPOSED
        ),
    ]
    return Cue("syllables-ahead", length, templates)


def _group(length: Tier) -> Memory:
    templates = [
        *_steps("group", _so_far, cut, (2, 3)),
        Template("group too short", lambda *at: str(_so_far(*at)), cut, penalty=IMPOSED),
    ]
    return _counter("syllables-since-cut", length, cut, LONGEST_GROUP, templates)


def _breath(length: Tier) -> Memory:
    def overrun(count: int, label: str) -> str:
        return str(_so_far(count, label) - LONGEST_BREATH)

    templates = [
        *_pause_steps("breath", _so_far, (2, 3, 4, 5, 6, 8, 10, 12, 14)),
        Template("out of breath", overrun, lambda _: EITHER, penalty=IMPOSED),
    ]
    return _counter("syllables-since-pause", length, pause, LONGEST_BREATH, templates)


def _counter(
    name: str, length: Tier, resets: Projection, most: int, templates: list[Template]
) -> Memory:
    """Counts syllables since the last boundary that `resets` it."""

    def step(count: int, label: str, reset: str) -> int:
        return 0 if reset else min(_so_far(count, label), most)

    return Memory(name, 0, step, templates, sees=lambda label: resets(label) or "", tier=length)


def _so_far(count: int, label: str) -> int:
    return count + Ahead.of(label).word


def _both(name: str, context: Callable[[str], str], penalty: float = 1) -> list[Template]:
    return [
        Template(f"{name}: {label.__name__}", context, label, penalty=penalty)
        for label in (cut, pause)
    ]


def _pause_steps(name: str, measure: Callable[..., int], steps: tuple[int, ...]) -> list[Template]:
    """Weights that all gaps share, and others for each kind of gap."""

    def reaching(step: int) -> Callable[..., str | None]:
        return lambda *at: Ahead.of(at[-1]).kind if measure(*at) >= step else None

    own = [Template(f"{name} of {step}+ at: pause", reaching(step), pause) for step in steps]
    return [*_steps(name, measure, pause, steps), *own]


def _steps(
    name: str, measure: Callable[..., int], label: Projection, steps: tuple[int, ...]
) -> list[Template]:
    """One weight for reaching each step, so that near lengths share what was learned."""

    def reaching(step: int) -> Callable[..., str | None]:
        return lambda *at: "yes" if measure(*at) >= step else None

    return [
        Template(f"{name} of {step}+: {label.__name__}", reaching(step), label) for step in steps
    ]
