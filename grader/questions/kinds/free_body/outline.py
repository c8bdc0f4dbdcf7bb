"""A body as it is drawn in one variant: a bar through its places, or a plate."""

import math
from collections.abc import Iterator
from itertools import pairwise

from grader.questions.drawing.shapes import FOCUS, INK, element, path, through
from grader.questions.drawing.viewport import Point, Viewport
from grader.questions.kinds.free_body.model import Body, Layout

#: Room around the body for an arrow and its name.
_MARGIN = 82
_TALLEST = 190
HALF_THICKNESS = 5


class DrawnBody:
    def __init__(self, body: Body, layout: Layout) -> None:
        self.view = Viewport.fitting(layout.places.values(), _MARGIN, _TALLEST)
        #: The places that the author named. The others divide a spread load.
        self.named = [name for name in layout.places if " " not in name]
        self.places = {
            n: self.view.point(*layout.places[n])
            for n in dict.fromkeys([*self.named, *layout.places])
        }
        self.corners = [self.places[name] for name in body.outline]
        self.is_plate = len(self.corners) > 3 and body.outline[0] == body.outline[-1]
        self.edges = [(a, b) for a, b in pairwise(self.corners) if math.dist(a, b) > 0.5]
        #: Short bars that join the outline to the places beside it.
        self.arms = list(self._arms())

    def markup(self) -> str:
        arms = "".join(through(each) for each in self.arms)
        if self.is_plate:
            return _bar(arms) + path(through(self.corners, True), fill=FOCUS)
        return _bar(through([self.corners[0], *self.corners]) + arms)

    def sides(self, name: str) -> list[float]:
        """List the directions in which the body lies, seen from one of its places."""
        at = self.places[name]
        touching = [e for e in (*self.edges, *self.arms) if math.dist(at, _nearest(at, *e)) < 0.5]
        along = [at.angle_to(end) for edge in touching for end in edge if math.dist(at, end) > 0.5]
        return along + [side for side in range(0, 360, 15) if self._holds(at.towards(side, 20))]

    def _arms(self) -> Iterator[tuple[Point, Point]]:
        edges = self.edges or [(self.corners[0], self.corners[0])]
        for at in (self.places[name] for name in self.named):
            _, foot = min((math.dist(at, each), each) for each in (_nearest(at, *e) for e in edges))
            if math.dist(at, foot) > 0.5 and not self._holds(at):
                yield foot, at

    def _holds(self, point: Point) -> bool:
        crossings = sum(
            point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
            for a, b in self.edges
            if (a.y > point.y) != (b.y > point.y)
        )
        return self.is_plate and crossings % 2 == 1


def _bar(data: str) -> str:
    layers = path(data, INK, 2 * HALF_THICKNESS + 1) + path(data, FOCUS, 2 * HALF_THICKNESS - 2.5)
    return data and element("g", layers, stroke_linecap="round")


def _nearest(point: Point, start: Point, end: Point) -> Point:
    """Find the point of a segment that is nearest to another point."""
    across, down = end.x - start.x, end.y - start.y
    share = ((point.x - start.x) * across + (point.y - start.y) * down) / (across**2 + down**2 or 1)
    return start.part_way(end, min(max(share, 0), 1))
