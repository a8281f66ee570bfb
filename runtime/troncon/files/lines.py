"""Regroup blocks of text into whole lines, in bounded memory."""

from collections.abc import Callable, Iterable, Iterator


def whole_lines(
    blocks: Iterable[bytes], limit: int, on_overlong: Callable[[int], None]
) -> Iterator[list[bytes]]:
    """Batches of lines, without their ends.

    A line over `limit` bytes comes out empty. `on_overlong` is given its number as soon as that is
    known, and after the lines before it have been taken.
    """
    taken = 0
    unfinished = bytearray()
    overlong = False
    for block in blocks:
        # In a slice of this size, only the line that began earlier can be too long.
        for start in range(0, len(block), limit):
            end, *lines = block[start : start + limit].split(b"\n")
            if not overlong:
                unfinished += end
            if len(unfinished) > limit:
                on_overlong(taken + 1)
                unfinished.clear()
                overlong = True
            if lines:
                yield [bytes(unfinished), *lines[:-1]]
                taken += len(lines)
                unfinished = bytearray(lines[-1])
                overlong = False
    if unfinished or overlong:
        yield [bytes(unfinished)]
