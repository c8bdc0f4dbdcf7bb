"""Draws a kinematic diagram: the bodies' outlines, and a standard symbol at each joint."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise, product
from typing import Any, NamedTuple

from grader.formulas.evaluation import Values, quietly
from grader.questions.drawing import shapes
from grader.questions.drawing.joint_symbols import (
    JOINT_RADIUS,
    ON_A_NORMAL,
    ON_A_SHAFT,
    joint_layers,
)
from grader.questions.drawing.supports import ground
from grader.questions.drawing.viewport import WIDTH, Point, Viewport, angle_between, freest
from grader.questions.drawing.wheels import wheel
from grader.questions.kinds.joint_graph.colours import colours_of
from grader.questions.kinds.joint_graph.joints import TYPES, Joint
from grader.questions.kinds.joint_graph.mechanism import Mechanism, Skeleton

_LEGEND_LEFT, _LEGEND_LINE = 96, 21


class SymbolPose(NamedTuple):
    """How a symbol stands. It owes nothing to which joint is right."""

    is_along: bool
    turn: float
    #: Which of the joint's two bodies is the shaft or the ball: 0 or 1.
    inner: int


class SkeletonPicture:
    def __init__(
        self, mechanism: Mechanism, names: Mapping[str, str], given: Sequence[Joint], values: Values
    ) -> None:
        assert mechanism.skeleton
        self.skeleton: Skeleton = mechanism.skeleton
        self.mechanism, self.names, self.colours = mechanism, names, colours_of(names)
        self.given = [joint for joint in given if joint.at]
        with quietly():
            places = {n: [f.follow(values) for f in xy] for n, xy in self.skeleton.places.items()}
            own = {n: math.degrees(f.follow(values)) for n, f in self.skeleton.angles.items()}
            self.radii = [each.radius.follow(values) for each in self.skeleton.wheels]
        #: The axis that points at the reader has no angle.
        self.angles: dict[str, float] = dict(zip(self.skeleton.plane, (0, 90), strict=True)) | own
        extent = [*places.values(), *self._rims(places)]
        self.viewport = Viewport.fitting(extent, margin=46, tallest=380)
        self.points = {name: self.viewport.point(*xy) for name, xy in places.items()}

    def svg(self, joints: Sequence[Joint], description: str) -> str:
        drawn = [*self.given, *(joint for joint in joints if joint.type)]
        empty = sorted(self.mechanism.open_places.keys() - {joint.at for joint in drawn})
        legend, height = self._legend()
        parts = [
            *self._outlines(),
            *(self._empty_place(at) for at in empty),
            *map(self._symbol, drawn),
            *(self._name(site) for site in self.mechanism.sites if site.at),
            self._axes(),
            legend,
        ]
        return shapes.svg(parts, description, height)

    def model(self) -> dict[str, Any]:
        """Give step.js every symbol, and how it would stand at each place."""
        sites = self.mechanism.open_places.values()
        return {
            "places": {site.at: self.points[site.at] for site in sites},
            "angles": self.angles,
            "symbols": {
                name: [joint_layers(name, each, "INNER", "OUTER") for each in (False, True)]
                for name in TYPES
            },
            "sites": [self._site_model(site) for site in sites],
        }

    def _site_model(self, site: Joint) -> dict[str, Any]:
        joints = (site.of_type(*each) for each in product(TYPES, ("", *self.mechanism.axes)))
        return {
            "at": site.at,
            "colours": [self.colours[body] for body in site[:2]],
            "stems": [self._stem(body, site.at) for body in site[:2]],
            "poses": {f"{joint.type} {joint.axis}": self._pose(joint) for joint in joints},
        }

    # The skeleton

    def _rims(self, places: Mapping[str, Sequence[float]]) -> Iterator[tuple[float, float]]:
        for each, radius in zip(self.skeleton.wheels, self.radii, strict=True):
            (x, y), axis = places[each.at], self.angles.get(each.axis)
            for side in (0, 90, 180, 270) if axis is None else (axis + 90, axis - 90):
                turn = math.radians(side)
                yield x + radius * math.cos(turn), y + radius * math.sin(turn)

    def _neighbours(self, body: str, at: str) -> list[Point]:
        steps = (pair for line in self.skeleton.outlines[body] for pair in pairwise(line))
        names = dict.fromkeys(a if b == at else b for a, b in steps if at in (a, b) and a != b)
        return [self.points[name] for name in names]

    def _arms(self, body: str, at: str) -> list[float]:
        """List the directions in which a body's lines leave a place."""
        return [self.points[at].angle_to(each) for each in self._neighbours(body, at)]

    def _outlines(self) -> Iterator[str]:
        for body, lines in self.skeleton.outlines.items():
            for line in lines:
                yield shapes.line([self.points[name] for name in line], self.colours[body])
        for each, radius in zip(self.skeleton.wheels, self.radii, strict=True):
            size, axis = radius * self.viewport.scale, self.angles.get(each.axis)
            yield wheel(each.type, self.points[each.at], size, axis, self.colours[each.body])
        frame, joined = next(iter(self.names)), {site.at for site in self.mechanism.sites}
        joined.update(each.at for each in self.skeleton.wheels)
        for end in dict.fromkeys(
            line[i] for line in self.skeleton.outlines[frame] for i in (0, -1)
        ):
            if end not in joined and len(arms := self._arms(frame, end)) == 1:
                yield shapes.placed(ground(0, 14), self.points[end], arms[0] - 90)

    def _empty_place(self, at: str) -> str:
        x, y = self.points[at]
        style = {"fill": "#fff", "stroke": shapes.QUIET, "stroke_dasharray": "4 3"}
        return shapes.element("circle", cx=x, cy=y, r=JOINT_RADIUS - 2, data_empty=at, **style)

    def _name(self, site: Joint) -> str:
        arms = [*self._arms(site.first, site.at), *self._arms(site.second, site.at)]
        side = freest(arms, (90, 135, 45, 270, 225, 315, 180, 0), enough=44)
        return shapes.label(
            shapes.symbol(site.at), self.points[site.at], side, gap=JOINT_RADIUS + 5
        )

    def _axes(self) -> str:
        origin, parts = Point(34, self.viewport.height + 34), []
        for name, angle in self.angles.items():
            tip = origin.towards(angle % 180, 30)
            parts += [
                shapes.arrow(origin, tip, shapes.QUIET, 1),
                shapes.label(shapes.symbol(name), tip, angle % 180, shapes.QUIET, 2),
            ]
        [normal] = set("xyz") - set(self.skeleton.plane)
        parts += [
            shapes.circle(origin, 4, shapes.QUIET, 1),
            shapes.label(shapes.symbol(normal), origin, 200, shapes.QUIET, 7),
        ]
        return "".join(parts)

    def _legend(self) -> tuple[str, float]:
        """Name the colours below the diagram, and return the height of the whole."""
        x, y, parts = float(_LEGEND_LEFT), self.viewport.height + 16, []
        for body, name in self.names.items():
            width = 34 + 7.4 * len(name)
            if x > _LEGEND_LEFT and x + width > WIDTH:
                x, y = _LEGEND_LEFT, y + _LEGEND_LINE
            colour = self.colours[body]
            parts += [
                shapes.line([Point(x, y - 5), Point(x + 16, y - 5)], colour, 3),
                shapes.element(
                    "text", shapes.words(name), x=x + 21, y=y, fill=colour, font_size=14
                ),
            ]
            x += width
        return "".join(parts), max(y + 12, self.viewport.height + 50)

    # The symbols

    def _stem(self, body: str, at: str) -> str:
        """Draw a body's lines again, as far as a symbol may cover them."""
        point, colour = self.points[at], self.colours[body]
        ends = (
            point.towards(point.angle_to(each), min(JOINT_RADIUS, math.dist(point, each)))
            for each in self._neighbours(body, at)
        )
        return "".join(shapes.line([point, end], colour) for end in ends)

    def _symbol(self, joint: Joint) -> str:
        is_along, turn, inner = self._pose(joint)
        inside, outside = joint[:2][inner], joint[:2][1 - inner]
        layers = joint_layers(joint.type, is_along, self.colours[inside], self.colours[outside])
        under, over = (shapes.placed(each, self.points[joint.at], turn) for each in layers)
        return under + self._stem(inside, joint.at) + over

    def _pose(self, joint: Joint) -> SymbolPose:
        """Turn a symbol to its axis, the way round in which it best meets the two outlines."""
        arms = [self._arms(body, joint.at) for body in joint[:2]]
        axis = self.angles.get(joint.axis or self.skeleton.plane[0])
        if joint.type in ON_A_SHAFT and axis is not None:
            lengthwise = [_lengthwise(each, axis) for each in arms]
            return SymbolPose(False, round(axis, 1), int(lengthwise[1] >= lengthwise[0]))
        inner = int(len(arms[1]) >= len(arms[0]) or joint.first == next(iter(self.names)))
        up = _away_from(arms[1 - inner], arms[inner])
        if joint.type in ("spherical", "spherical-slot") and len(arms[inner]) == 1:
            up = arms[inner][0]
        elif axis is not None and joint.type in (*ON_A_NORMAL, "sphere-cylinder", "cylinder-plane"):
            normal = axis if joint.type in ON_A_NORMAL else axis + 90
            up = normal if angle_between(normal, up) <= 90 else normal + 180
        return SymbolPose(axis is None, round(up - 90, 1), inner)


def _lengthwise(arms: Sequence[float], axis: float) -> float:
    """Measure how much of a body's lines runs along an axis."""
    return round(sum(abs(math.cos(math.radians(arm - axis))) for arm in arms), 3)


def _away_from(outer: Sequence[float], inner: Sequence[float]) -> float:
    """Find the side of a place on which the inner body is."""
    if len(outer) == 1:
        return outer[0] + 180
    if outer:
        sides = (outer[0] + 90, outer[0] - 90)
        return min(sides, key=lambda side: angle_between(side, inner[0] if inner else 90))
    return inner[0] if inner else 90
