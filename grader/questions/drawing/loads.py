"""Forces, couples and spread loads, each with its label."""

import math

from grader.questions.drawing.shapes import (
    ARROW_LENGTH,
    COUPLE_RADIUS,
    LOAD,
    arrow,
    label,
    line,
    turning_arrow,
)
from grader.questions.drawing.viewport import Point

SPREAD_HEIGHT = 28


def force(
    at: Point, along: float, name: str, colour: str = LOAD, pushes: bool = True, gap: float = 0
) -> str:
    """Draw a force. Its tip is `gap` from the point if it pushes, and otherwise its tail."""
    side = along + 180 * pushes
    near, far = at.towards(side, gap), at.towards(side, gap + ARROW_LENGTH)
    shaft = arrow(far, near, colour) if pushes else arrow(near, far, colour)
    return shaft + label(name, far, side, colour, 4)


def couple(at: Point, turn: float, name: str, colour: str = LOAD, facing: float = 90) -> str:
    named = label(name, at, facing, colour, COUPLE_RADIUS + 5)
    return turning_arrow(at, turn, colour, facing) + named


def spread_load(
    start: Point,
    end: Point,
    along: float,
    name: str,
    heights: tuple[float, float] = (SPREAD_HEIGHT, SPREAD_HEIGHT),
) -> str:
    """Draw a row of arrows that push on a line. `heights` are those at its two ends."""
    first, last = start.towards(along, -heights[0]), end.towards(along, -heights[1])
    count = max(2, min(round(math.dist(start, end) / 20), 60))
    pairs = [
        (first.part_way(last, i / count), start.part_way(end, i / count)) for i in range(count + 1)
    ]
    arrows = "".join(arrow(tail, tip, LOAD, 1.2) for tail, tip in pairs if math.dist(tail, tip) > 9)
    named = label(name, first.part_way(last), along + 180, LOAD)
    return arrows + line([first, last], LOAD, 1.2) + named
