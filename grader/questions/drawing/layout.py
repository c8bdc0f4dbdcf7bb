"""Collects the parts of a picture, keeps labels off them, and frames the whole."""

import math
from collections.abc import Sequence
from itertools import pairwise

from grader.questions.drawing.shapes import FONT_SIZE, INK, label, label_centre, label_width, svg
from grader.questions.drawing.viewport import WIDTH, Point

_SPACING = 5
_BORDER = 8


class PictureLayout:
    def __init__(self) -> None:
        self.parts: list[str] = []
        #: Points along all that is drawn.
        self.taken: list[Point] = []

    def add(self, markup: str, *lines: Sequence[Point]) -> None:
        """Add a part. `lines` run through the room that it takes."""
        self.parts.append(markup)
        for points in lines:
            self.taken.append(points[0])
            for start, end in pairwise(points):
                count = math.ceil(math.dist(start, end) / _SPACING)
                self.taken += [start.part_way(end, (i + 1) / count) for i in range(count)]

    def add_under(self, markup: str) -> None:
        """Add a thin line that all the rest may cover."""
        self.parts.insert(0, markup)

    def add_label(
        self, markup: str, at: Point, sides: Sequence[float], colour: str = INK, gap: float = 6
    ) -> None:
        """Write a label on the first of these sides that is clear, or else on the clearest."""
        half_width, half_height = label_width(markup) / 2, FONT_SIZE / 2

        def covered(centre: Point) -> int:
            return sum(
                abs(x - centre.x) < half_width + 2 and abs(y - centre.y) < half_height + 3
                for x, y in self.taken
            )

        gaps = (gap, gap + 10, gap + 20)
        x, y = min((label_centre(markup, at, s, g) for g in gaps for s in sides), key=covered)
        rows = [
            [Point(x - half_width, y + down), Point(x + half_width, y + down)]
            for down in (-half_height, 0, half_height)
        ]
        self.add(label(markup, Point(x, y), colour=colour), *rows)

    @property
    def corners(self) -> tuple[Point, Point]:
        """The top left and the bottom right of all that is drawn."""
        xs, ys = zip(*self.taken, strict=True)
        return Point(min(xs), min(ys)), Point(max(xs), max(ys))

    def svg(self, description: str) -> str:
        first, last = self.corners
        left, right = min(0, first.x - _BORDER), max(WIDTH, last.x + _BORDER)
        height = last.y - first.y + 2 * _BORDER
        return svg(self.parts, description, height, right - left, first.y - _BORDER, left)
