"""Tells which equations say something that those before them do not."""

from collections.abc import Sequence
from typing import NamedTuple

#: How far from a combination of the others an equation must be, without and with rounded numbers.
_APART, _APART_IF_ROUNDED = 1e-4, 0.015
#: What is new in an equation must be this much larger than the amount by which it misses.
_ABOVE_MISS = 8
_NOISE = 1e-8


class Direction(NamedTuple):
    """An equation near a solution."""

    #: By how much the whole size of each unknown would change it.
    slopes: Sequence[float]
    #: By how much it misses.
    miss: float = 0.0


def independent(directions: Sequence[Direction], is_rounded: bool) -> list[bool]:
    """Eliminate each equation by those before it, and see whether anything is left.

    What is left must be large beside the other equations' slopes in that unknown, or else it is
    a rounding. It must also be large beside the miss, or else nothing has shown that it is true:
    `X + F + 0.001 Y = 0` says nothing about Y.
    """
    rows = [_scaled(each) for each in directions]
    columns = [max(map(abs, each)) or 1.0 for each in zip(*(r.slopes for r in rows), strict=True)]
    apart = _APART_IF_ROUNDED if is_rounded else _APART
    kept: list[tuple[int, Direction]] = []
    found = []
    for slopes, miss in rows:
        rest, doubt = slopes, miss
        for pivot, (other, other_miss) in kept:
            if share := rest[pivot] / other[pivot]:
                rest = [a - share * b for a, b in zip(rest, other, strict=True)]
                doubt = max(doubt, abs(share) * other_miss)
        least = max(_ABOVE_MISS * doubt, _NOISE) if kept else 0.0
        new = [n for n, each in enumerate(rest) if abs(each) > max(least, apart * columns[n])]
        if new:
            kept.append((max(new, key=lambda n: abs(rest[n])), Direction(rest, doubt)))
        found.append(bool(new))
    return found


def _scaled(direction: Direction) -> Direction:
    largest = max(map(abs, direction.slopes))
    if not 0 < largest < float("inf"):
        return Direction([0.0] * len(direction.slopes))
    return Direction([each / largest for each in direction.slopes], direction.miss / largest)
