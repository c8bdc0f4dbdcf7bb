"""Points of a picture, and the fitting of a model's coordinates into it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

#: At this width, the labels of a picture can be read on a phone.
WIDTH = 400


class Point(NamedTuple):
    """A point of the picture. Its y goes down the page."""

    x: float
    y: float

    def towards(self, angle: float, distance: float) -> "Point":
        turn = math.radians(angle)
        return Point(self.x + distance * math.cos(turn), self.y - distance * math.sin(turn))

    def angle_to(self, other: "Point") -> float:
        return math.degrees(math.atan2(self.y - other.y, other.x - self.x)) % 360

    def part_way(self, other: "Point", share: float = 0.5) -> "Point":
        return Point(self.x + share * (other.x - self.x), self.y + share * (other.y - self.y))


ORIGIN = Point(0, 0)


@dataclass(frozen=True)
class Viewport:
    """Places a model, whose y goes up, in the middle of a picture. Both axes have one scale."""

    scale: float
    #: Where the model's (0, 0) is.
    origin: Point
    width: float
    height: float

    @classmethod
    def fitting(
        cls, points: Iterable[Sequence[float]], margin: float = 70, tallest: float = 220
    ) -> "Viewport":
        """Leave `margin` on each side. The model itself is at most `tallest` high."""
        xs, ys = zip(*([(each[0], each[1]) for each in points] or [ORIGIN]), strict=True)
        wide, high = max(xs) - min(xs), max(ys) - min(ys)
        rooms = ((WIDTH - 2 * margin, wide), (tallest, high))
        scale = min((room / size for room, size in rooms if size > 0), default=1.0)
        origin = Point(WIDTH / 2 - scale * (min(xs) + wide / 2), margin + scale * max(ys))
        return cls(scale, origin, WIDTH, scale * high + 2 * margin)

    def point(self, x: float, y: float) -> Point:
        return Point(self.origin.x + self.scale * x, self.origin.y - self.scale * y)


def angle_between(first: float, second: float) -> float:
    """Return how far apart two directions are, from 0 to 180."""
    return abs((first - second + 180) % 360 - 180)


def freest(taken: Iterable[float], choices: Sequence[float], enough: float = 45) -> float:
    """Choose the first direction that is `enough` clear of those taken, or else the clearest."""
    others = list(taken)

    def clearance(choice: float) -> float:
        return round(min([enough, *(angle_between(choice, each) for each in others)]))

    return max(choices, key=clearance)
