"""English boundaries: pauses are learned from read speech, and minor ones follow the parse."""

from collections.abc import Callable

from fst.en.chunks.clauses import RESUMED, Place
from fst.en.phrasing.lengths import lengths_after, lengths_before, syllables
from fst.en.phrasing.sites import SITES
from fst.fields import BOUNDARIES, Fields
from fst.learned import Cue, Model, Template, learned_stage, read_weights, same
from fst.stages import scan, table
from fst.tiers import EDGE, NULL, Read, Tier

WEIGHTS = "en/phrasing/weights.tsv"
PAUSE = "pause"
OPEN_SITES = ("bare", "comma")  # Where the weights decide.


def boundaries(fields: Fields) -> Fields:
    """The layer that chooses the pauses."""
    pause = learned_stage(pause_model(fields), read_weights(WEIGHTS))
    reads: list[Tier | Read] = [fields["parse"].at(+1), fields["site"], pause]
    reason = table("boundary_reason", reads, _reason)
    return {"boundary": table("boundary", reads, _boundary, BOUNDARIES), "boundary_reason": reason}


def _boundary(next_place: str, site: str, pause: str) -> str:
    if site == "bare" and pause == NULL and _group_started(next_place):
        return "fm"
    return SITES[site][pause == PAUSE] or NULL


def _reason(next_place: str, site: str, pause: str) -> str:
    if _boundary(next_place, site, pause) == NULL:
        return NULL
    if site != "bare":
        return site
    return "learned pause" if pause == PAUSE else f"before {_group_started(next_place)}"


def _group_started(label: str) -> str | None:
    """What starts at a token, if it is set off from what comes before."""
    if label == EDGE:
        return None
    _, clause, function = Place.of(label)
    if clause == RESUMED:
        return "the rest of a clause"
    if clause in ("adjunct", "coordinate") or (clause, function) == ("complement", "link"):
        return "a clause"
    return "an adjunct" if function == "adjunct" else None


def pause_model(fields: Fields) -> Model:
    """The evidence on a pause after each token: words, functions and lengths."""
    site, tag, outline, edge = (fields[name] for name in ("site", "tag", "outline", "phrase_edge"))
    place, constituent = fields["parse"], fields["constituent"]
    weight = syllables(fields["key"], fields["sign"])
    before, after = lengths_before(weight, edge), lengths_after(weight, edge)
    ended = scan("phrase_ended", [place, constituent], _phrase_ended, NULL)
    stretches = table("stretches", [before, after, site], _stretches)
    following = table("site_and_next", [constituent.at(+1), site], lambda a, b: f"{b} {a}")
    factors = [
        Cue("site", site, [_template("site")], _choices),
        _cue("word", outline),
        _cue("previous word", outline.at(-1)),
        _cue("next word", outline.at(+1)),
        _cue("tag", tag),
        Cue("ending", fields["suffix"], [_last_letters(count) for count in (1, 2, 3)]),
        _cue("phrase ended", ended),
        Cue(
            "next phrase", following, [_cells("next phrase", 1), _cells("site, next phrase", 0, 1)]
        ),
        Cue("next function", place.at(+1), [_template("next function", _without_depth)]),
        Cue("length before", before, [_cells("length of phrase", 1)]),
        Cue("length after", after, [_cells("length of next phrase", 1)]),
        Cue(
            "distance to marks",
            stretches,
            [
                _cells("since mark", 0, 1),
                _cells("until mark", 0, 2),
                _cells("between marks", 0, 1, 2),
            ],
        ),
    ]
    return Model("pause", (NULL, PAUSE), factors)


def _choices(site: str) -> list[str]:
    return [label for label, boundary in zip((NULL, PAUSE), SITES[site], strict=True) if boundary]


def _template(name: str, context: Callable[[str], str | None] = same) -> Template:
    """With two labels, one weight a context is enough."""
    return Template(name, context, lambda label: label if label == PAUSE else None)


def _cue(name: str, tier: Tier | Read) -> Cue:
    return Cue(name, tier, [_template(name)])


def _cells(name: str, *places: int) -> Template:
    """Weighs some of the words of a label."""
    return _template(
        name, lambda label: " ".join(label.split()[at] for at in places) if label != NULL else None
    )


def _last_letters(count: int) -> Template:
    return _template(
        f"last {count}", lambda suffix: suffix[-count:] if len(suffix) >= count else None
    )


def _without_depth(place: str) -> str:
    return place.partition("/")[2] or place


def _stretches(before: str, after: str, site: str) -> str:
    return f"{site} {before.split()[0]} {after.split()[0]}" if site in OPEN_SITES else NULL


def _phrase_ended(held: str, place: str, constituent: str) -> tuple[str, str]:
    """The type and function of the latest phrase."""
    function = Place.of(place).function
    if function != NULL:
        held = f"{constituent.partition('.')[0]} {function}"
    return held, held
