"""Brings to each token the label of the nearest one that has any, within a bounded reach."""

from collections.abc import Callable

from fst.stages import scan
from fst.tiers import NULL, Tier

_NONE_IN_REACH = (NULL, 0)


def nearest(
    name: str,
    tier: Tier,
    reach: int,
    describe: Callable[[str, int], str] = lambda label, _distance: label,
    *,
    backward: bool = False,
) -> Tier:
    """Looks up to `reach` tokens to the left, or to the right if `backward`. Null if none is."""

    def step(seen: tuple[str, int], own: str) -> tuple[tuple[str, int], str]:
        label, distance = seen
        result = NULL if label == NULL else describe(label, distance)
        if own != NULL:
            return (own, 1), result
        return ((label, distance + 1) if 0 < distance < reach else _NONE_IN_REACH), result

    return scan(name, [tier], step, _NONE_IN_REACH, backward=backward)
