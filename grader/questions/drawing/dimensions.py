"""Dimensions, angles and the axes of a frame."""

import math

from grader.questions.drawing.shapes import (
    DIMENSION,
    QUIET,
    arc,
    arrow,
    arrowhead,
    label,
    line,
    path,
    placed,
    symbol,
)
from grader.questions.drawing.viewport import ORIGIN, Point


def dimension(
    start: Point, end: Point, name: str, offset: float = 0, colour: str = DIMENSION
) -> str:
    """Measure between two points, on a line that is `offset` to the left, looking from `start`."""
    along = start.angle_to(end)
    first, last = start.towards(along + 90, offset), end.towards(along + 90, offset)
    parts = [line([first, last], colour, 1)]
    if offset:
        side = along + math.copysign(90, offset)
        parts += [
            line([each.towards(side, 4), each.towards(side, abs(offset) + 5)], colour, 0.8)
            for each in (start, end)
        ]
    size = min(10, math.dist(start, end) / 2.5)
    parts += [arrowhead(first, along + 180, colour, size), arrowhead(last, along, colour, size)]
    upright = along - 180 if 90.5 < along <= 270.5 else along
    parts.append(placed(label(name, ORIGIN, 90, colour, 4), first.part_way(last), upright))
    return "".join(parts)


def angle_mark(at: Point, start: float, end: float, name: str, radius: float = 34) -> str:
    """Mark the angle from a thin line in the direction `start` to the direction `end`."""
    base = line([at, at.towards(start, radius + 10)], DIMENSION, 0.8)
    named = label(name, at, (start + end) / 2, DIMENSION, radius + 3)
    return base + path(arc(at, radius, start, end), DIMENSION, 1) + named


def axes(at: Point, names: tuple[str, str] = ("x", "y"), length: float = 26) -> str:
    return "".join(
        arrow(at, at.towards(along, length), QUIET, 1)
        + label(symbol(name), at, along, QUIET, length + 3)
        for name, along in zip(names, (0, 90), strict=True)
    )
