"""Draws a body among its supports and loads, with the student's own dimensions."""

import math
from collections import Counter
from collections.abc import Sequence

from grader.questions.drawing import shapes
from grader.questions.drawing.dimensions import angle_mark, dimension
from grader.questions.drawing.layout import PictureLayout
from grader.questions.drawing.loads import SPREAD_HEIGHT, force, spread_load
from grader.questions.drawing.shapes import ARROW_LENGTH, COUPLE_RADIUS, DIMENSION, LOAD
from grader.questions.drawing.supports import support
from grader.questions.drawing.viewport import Point, freest
from grader.questions.kinds.free_body.measures import ACROSS, DIRECT, UP, BodyMeasure, BodyMeasures
from grader.questions.kinds.free_body.model import Body, Load, Support, SupportType
from grader.questions.kinds.free_body.outline import HALF_THICKNESS, DrawnBody

#: How far each symbol reaches from its place, and half of its width there.
_ROOM = {"pin": (36, 21), "roller": (39, 21), "cable": (92, 14), "slider": (18, 21)}
_ROOM_OF_A_WALL = (14, 28)
_HINGED = (SupportType.PIN, SupportType.ROLLER, SupportType.CABLE)
_SPREAD_HEIGHTS = {"uniform": (SPREAD_HEIGHT,) * 2, "rising": (0, 40), "falling": (40, 0)}
_BETWEEN_DIMENSIONS = 26


class SituationPicture:
    def __init__(self, body: Body, drawn: DrawnBody, measures: BodyMeasures) -> None:
        self.body, self.drawn, self.measures = body, drawn, measures
        self.places, self.angles = drawn.places, measures.layout.angles
        self.picture = PictureLayout()
        #: For each place, the directions in which something is drawn.
        self.taken = {name: drawn.sides(name) for name in drawn.named}
        #: The labels are written last, when it is known where there is room.
        self.labels: list[tuple[str, Point, Sequence[float], str, float]] = []

    def svg(self, description: str) -> str:
        supports, drawn = self.body.supports, self.drawn
        for each in supports:
            if each.type is not SupportType.FIXED:
                self.support(each)
        self.picture.add(drawn.markup(), drawn.corners, *drawn.arms)
        for each in supports:
            if each.type is SupportType.FIXED:  # the wall hides the end of the bar
                self.support(each)
        for load in sorted(self.body.loads, key=lambda load: (not load.spread, bool(load.turn))):
            self.load(load)
        hinges = [each.at for each in supports if each.type in _HINGED]
        for name in drawn.named:
            at, is_hinge = self.places[name], name in hinges
            dot = shapes.circle(at, 3.2) if is_hinge else shapes.circle(at, 1.5, fill=shapes.INK)
            self.picture.add(dot, [at])
            self.labels.append((shapes.words(name), at, range(135, -225, -45), shapes.INK, 9))
        lengths = list(self.measures.lengths(drawn.named))
        self.slanted([each for each in lengths if each.axes == DIRECT])
        for label in self.labels:
            self.picture.add_label(*label)
        for axes in (UP, ACROSS):
            self.dimensions([each for each in lengths if each.axes == axes], axes[0])
        return self.picture.svg(description)

    def support(self, it: Support) -> None:
        at, taken = self.places[it.at], self.taken[it.at]
        if it.along is None:
            walls = [side + 180 for side in taken[:1] if not self.drawn.is_plate]
            choices = [*walls * (it.type is SupportType.FIXED), 270, 180, 0, 90]
            side = freest(taken, choices, 180 if it.type is SupportType.FIXED else 45)
        elif it.type is SupportType.CABLE:
            side = self.angles[it.along]
        else:
            side = self.angles[it.along] + 180
            if it.type is SupportType.ROLLER:
                side = freest(taken, [side, side - 180], 25)
        reach, half_width = _ROOM.get(it.type, _ROOM_OF_A_WALL)
        ends = [at.towards(side, reach).towards(side + turn, half_width) for turn in (90, -90)]
        room = [[at, *ends, at], [at, at.towards(side, reach)]]
        if it.type in (SupportType.SLIDER, SupportType.FIXED):
            back = 2 * reach if it.type is SupportType.SLIDER else reach
            room.append([*ends, *(end.towards(side, -back) for end in reversed(ends)), ends[0]])
        self.picture.add(support(it.type, at, side + 180), *room[it.type is SupportType.CABLE :])
        taken.append(side)
        if it.along and it.type is SupportType.CABLE:
            self.slope(at, side, self.measures.sample.angles[it.along])
        elif it.along:  # the slope of the ground, marked at its lower end
            foot = at.towards(side, reach - 8)
            up = 90 if math.sin(math.radians(side + 90)) > 0 else -90
            turned = self.measures.sample.angles[it.along] + side - self.angles[it.along] + up
            self.slope(foot.towards(side + up, -half_width), side + up, turned, 41)

    def load(self, it: Load) -> None:
        label, at = self.measures.label(it.name), self.places[it.at]
        if it.along is None:
            facing = freest(self.taken[it.at], [90, 0, 180, 270])
            arc = [at.towards(facing + turn, COUPLE_RADIUS + 2) for turn in range(-105, 106, 30)]
            self.picture.add(shapes.turning_arrow(at, it.turn, LOAD, facing), arc)
            self.labels.append((label, at, _around(facing), LOAD, COUPLE_RADIUS + 6))
            return
        along = self.angles[it.along]
        gap = 1 if self.drawn.is_plate else HALF_THICKNESS + 1
        if it.spread:
            names, heights = it.spread[:2], _SPREAD_HEIGHTS[it.spread.shape]
            start, end = (self.places[name].towards(along, -gap) for name in names)
            tops = [start.towards(along, -heights[0]), end.towards(along, -heights[1])]
            halves = [start.part_way(tops[0]), end.part_way(tops[1])]
            self.picture.add(
                spread_load(start, end, along, "", heights), [start, *tops, end], halves
            )
            top = tops[0].part_way(tops[1], (heights[1] / sum(heights)))
            self.labels.append((label, top, _around(along + 180), LOAD, 5))
            return
        side = freest(self.taken[it.at], [along + 180, along], 30)
        self.taken[it.at].append(side)
        far = at.towards(side, gap + ARROW_LENGTH)
        self.picture.add(force(at, along, "", pushes=side != along, gap=gap), [at, far])
        self.labels.append((label, far, _around(side), LOAD, 5))
        self.slope(at, side, self.measures.sample.angles[it.along] + side - along)

    def slope(self, at: Point, side: float, in_sample: float, radius: float = 34) -> None:
        side %= 360
        if found := self.measures.slope(side, in_sample % 360):
            axis, label = found
            middle = (axis + side) / 2
            arc = [at, *(at.towards(each, radius) for each in (axis, middle, side))]
            self.picture.add(angle_mark(at, axis, side, "", radius), arc)
            self.labels.insert(0, (label, arc[2], _around(middle), DIMENSION, 4))

    def slanted(self, lengths: list[BodyMeasure]) -> None:
        """Put those along a sloping line under it, the longest furthest out, and mark its slope."""
        rows: Counter[int] = Counter()
        for length in sorted(lengths, key=lambda e: math.dist(*(self.places[n] for n in e[:2]))):
            names = sorted(length[:2], key=lambda name: -self.places[name].y)
            start, end = (self.places[name] for name in names)
            along = start.angle_to(end)
            row = rows[round(along)]
            rows[round(along)] += 1
            under, offset = (-1 if along < 90 else 1), 62 + _BETWEEN_DIMENSIONS * row
            room = [
                [each.towards(along + 90, under * far) for each in (start, end)]
                for far in (offset + 5, offset - 12)
            ]
            label = _fitting(length, math.dist(start, end))
            self.picture.add_under(dimension(start, end, label, under * offset))
            self.picture.add("", *room)
            if not row:
                (x, y), (to_x, to_y) = (self.measures.sample.places[name] for name in names)
                self.slope(start, along, math.degrees(math.atan2(to_y - y, to_x - x)))

    def dimensions(self, lengths: list[BodyMeasure], axis: int) -> None:
        """Put those along x in rows below all the rest, and those along y to its right."""
        rows: list[list[tuple[float, float]]] = []
        edge = self.picture.corners[1][1 - axis]
        pairs = [
            (sorted((self.places[n] for n in e[:2]), key=lambda p: p[axis]), e) for e in lengths
        ]
        for (start, end), length in sorted(pairs, key=lambda e: e[0][1][axis] - e[0][0][axis]):
            low, high = start[axis], end[axis]
            row = 1 + max(
                (i for i, row in enumerate(rows) for a, b in row if min(b, high) - max(a, low) > 1),
                default=-1,
            )
            rows += [[]] * (row == len(rows))
            rows[row].append((low, high))
            level = edge + _BETWEEN_DIMENSIONS * (row + 1) - 3
            ends = [Point(level, each) if axis else Point(each, level) for each in (low, high)]
            beyond = [each.towards(0 if axis else 270, 5) for each in ends]
            self.picture.add(dimension(ends[0], ends[1], _fitting(length, high - low)), beyond)
            for place, last in zip((start, end), beyond, strict=True):
                self.picture.add_under(shapes.line([place, last], DIMENSION, 0.6))


def _around(side: float) -> list[float]:
    return [side + turn for turn in (0, 45, -45, 90, -90)]


def _fitting(length: BodyMeasure, room: float) -> str:
    return length.label if 1.2 * shapes.label_width(length.label) < room else length.short_label
