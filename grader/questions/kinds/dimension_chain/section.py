"""Gives each part of an assembly a shape, as in a half section.

Short parts stand side by side in one row. A part that spans others, such as a shaft or a housing,
is a bar below or above that row, with shoulders that reach into it.
"""

from itertools import pairwise
from typing import NamedTuple

from grader.questions.drawing.viewport import WIDTH, Point
from grader.questions.kinds.dimension_chain.stack import PartStack

_MARGIN = 30
_ROW = 84
_BAR = 44
#: How far a shoulder or a part of the row stays from the bar opposite.
_CLEAR = 10
_SHOULDER = 16


class SectionBox(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def centre(self) -> Point:
        return Point((self.left + self.right) / 2, (self.top + self.bottom) / 2)


class HalfSection:
    def __init__(self, stack: PartStack) -> None:
        self.pitch = (WIDTH - 2 * _MARGIN) / (len(stack.faces) - 1)
        self.xs = {face: _MARGIN + index * self.pitch for index, face in enumerate(stack.faces)}
        #: The boxes that make up each part. The first is its body.
        self.boxes: dict[str, list[SectionBox]] = {}
        #: The parts that stand in the row.
        self.row: set[str] = set()
        #: The stretches of the row that hold a part, a shoulder or the condition's gap.
        self._taken: list[tuple[float, float]] = []
        spans = {part: (self.xs[own[0]], self.xs[own[-1]]) for part, own in stack.parts.items()}
        for part in sorted(spans, key=lambda each: spans[each][1] - spans[each][0]):
            if len(stack.parts[part]) == 2 and self._take(*spans[part]):
                top = _CLEAR * (1 + len(self.row) % 2)
                self.boxes[part] = [SectionBox(spans[part][0], top, spans[part][1], _ROW)]
                self.row.add(part)
        self._take(*(self.xs[face] for face in stack.condition))
        levels: list[list[SectionBox]] = [[] for _ in spans]
        for part in (each for each in spans if each not in self.row):
            self._add_bar([self.xs[face] for face in stack.parts[part]], part, levels)

    def _take(self, left: float, right: float) -> bool:
        is_free = all(right <= start or end <= left for start, end in self._taken)
        if is_free:
            self._taken.append((left, right))
        return is_free

    def _add_bar(self, xs: list[float], part: str, levels: list[list[SectionBox]]) -> None:
        """Level 0 is below the row, and level 1 above it. The others lie further out."""
        level = next(
            index
            for index, others in enumerate(levels)
            if all(xs[-1] <= each.left or each.right <= xs[0] for each in others)
        )
        shoulders = self._shoulders(xs) if level < 2 else []
        ends = [*xs, *(x for each in shoulders for x in each)]
        out = level // 2 * (_BAR + _CLEAR)
        top = -_BAR - out if level % 2 else _ROW + out
        body = SectionBox(min(ends), top, max(ends), top + _BAR)
        reach = (-_CLEAR, _ROW - 3 * _CLEAR) if level else (4 * _CLEAR, _ROW + _CLEAR)
        levels[level].append(body)
        self.boxes[part] = [body, *(SectionBox(a, reach[0], b, reach[1]) for a, b in shoulders)]

    def _shoulders(self, xs: list[float]) -> list[tuple[float, float]]:
        found: list[tuple[float, float]] = []
        for pair in pairwise(xs):
            if not any(pair[0] in each for each in found) and self._take(*pair):
                found.append(pair)
        width = min(_SHOULDER, self.pitch / 2.5)
        for x in (x for x in xs if not any(x in each for each in found)):
            sides = [(x, x + width), (x - width, x)][:: -1 if x == xs[-1] else 1]
            if side := next((each for each in sides if self._take(*each)), None):
                found.append(side)
        return found
