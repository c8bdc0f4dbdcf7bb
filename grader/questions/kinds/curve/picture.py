"""Draws a curve. Its scale comes from the values that are drawn, never from the right ones."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from grader.formulas.evaluation import quietly
from grader.language import Message
from grader.quantities.formatting import SPACE, show_number
from grader.quantities.unit_choice import common_units
from grader.quantities.units import Unit
from grader.questions.drawing import shapes
from grader.questions.drawing.viewport import Point
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.curve.marker import CurveMarker
from grader.questions.kinds.curve.reading import rows_of, value_of
from grader.questions.kinds.curve.traces import FINE, SHAPES

LEFT, RIGHT, AXIS, REACH, HEIGHT = 44, 372, 146, 84, 300
_TOP, _BOTTOM = AXIS - REACH - 14, AXIS + REACH + 22
_SHADE = "#1d4f9122"


class CurvePictures:
    def __init__(self, at: StepContext[CurveMarker]) -> None:
        self.at = at
        curve = self.curve = at.marker.curve
        with quietly():
            self.trace = curve.trace(at.variant.values)
        count = len(curve.limits)
        if curve.shows_limits:
            limits = curve.variable_unit.from_si(np.cumsum(self.trace.widths))
            self.limits = ["0", *(show_number(float(each), at.locale, 4) for each in limits)]
            # A short piece still needs room for a finger.
            shares = np.maximum(self.trace.widths / self.trace.widths.sum(), 0.45 / count)
        else:
            self.limits = ["0", *(each.text for each in curve.limits)]
            shares = np.ones(count)
        widths = (shares / shares.sum() * (RIGHT - LEFT)).tolist()
        self.edges = [round(each, 1) for each in accumulate(widths, initial=LEFT)]
        self.spans = list(pairwise(self.edges))

    def piece_names(self) -> list[str]:
        curve, locale = self.curve, self.at.locale
        unit = f"{SPACE}{curve.variable_unit.symbol(locale)}" * curve.shows_limits
        words = Message("Piece {number}, from {start} to {end}")
        return [
            words.text(locale, number=n, start=self.limits[n - 1], end=self.limits[n] + unit)
            for n in range(1, len(self.limits))
        ]

    def model(self) -> dict[str, Any]:
        unit, locale = self.at.step.unit, self.at.locale
        factors = {e.symbol(locale): e.factor / unit.factor for e in (*common_units(unit), unit)}
        return {
            "spans": self.spans,
            "axis": AXIS,
            "reach": REACH,
            "decimal": show_number(0.5, locale)[1],
            "units": factors,
            "places": {str(n): [sum(span) / 2, _TOP - 12] for n, span in enumerate(self.spans, 1)},
        }

    def blank(self) -> str:
        description = Message("Axes on which to draw the curve.").text(self.at.locale)
        return shapes.svg(self._axes(), description, HEIGHT)

    def drawn(self, text: str, description: str) -> str:
        return shapes.svg([*self._axes(), *self._pieces(text)], description, HEIGHT)

    def _axes(self) -> Iterator[str]:
        for x, words in zip(self.edges, self.limits, strict=True):
            yield shapes.line([Point(x, _TOP), Point(x, _BOTTOM)], shapes.QUIET, 1, "3 4")
            yield shapes.label(shapes.words(words), Point(x, _BOTTOM + 12))
        for number, span in enumerate(self.spans, 1):
            middle = Point(sum(span) / 2, _TOP - 12)
            yield shapes.circle(middle, 10, shapes.QUIET, 1)
            yield shapes.element("g", shapes.label(str(number), middle), font_size=14)
        yield shapes.arrow(Point(LEFT, AXIS), Point(RIGHT + 24, AXIS), shapes.INK, 1.2)
        yield shapes.arrow(Point(LEFT, _BOTTOM), Point(LEFT, _TOP - 22), shapes.INK, 1.2)
        yield shapes.label(self._title(self.curve.id, self.at.step.unit), Point(4, 13), 0)
        across = self._title(self.curve.variable, self.curve.variable_unit)
        yield shapes.label(across, Point(400, HEIGHT - 14), 180)

    def _title(self, name: str, unit: Unit) -> str:
        symbol = unit.symbol(self.at.locale)
        return shapes.symbol(name) + shapes.words(f" ({symbol})" if symbol else "")

    def _pieces(self, text: str) -> Iterator[str]:
        unit, locale = self.at.step.unit, self.at.locale
        rows = rows_of(text, len(self.spans))
        read = [[value_of(row[side], unit, locale) for side in ("start", "end")] for row in rows]
        ends = np.array([[each.si if each else 0.0 for each in pair] for pair in read])
        bends = [SHAPES.get(row["shape"], 0) for row in rows]
        with quietly():
            heights = self.trace.through(ends, bends).fine
            size = np.abs(heights).max() or 1.0
        if not np.isfinite(size):
            return
        labels, last = [], None
        for n, (left, right) in enumerate(self.spans):
            if not all(read[n]):
                continue
            # A piece that should be straight has no bulge of its own to show.
            bulge = 0 if self.trace.bends[n] else 56 * bends[n] * FINE * (1 - FINE)
            ys = AXIS - REACH * heights[n] / size - bulge
            points = [Point(left + t * (right - left), y) for t, y in zip(FINE, ys, strict=True)]
            outline = shapes.through([Point(left, AXIS), *points, Point(right, AXIS)], True)
            yield shapes.path(outline, "none", fill=_SHADE)
            yield shapes.line([Point(left, last[1] if last else AXIS), *points], shapes.ANSWER, 2.5)
            last = points[-1]
            for value, point in zip(ends[n], (points[0], last), strict=True):
                words = show_number(float(unit.from_si(value)), locale, 4)
                is_on_axis = point.x == LEFT and len(words) < 5
                labels.append((words, point, 180 if is_on_axis else 90 if value >= 0 else 270))
        if last:
            yield shapes.line([last, Point(last.x, AXIS)], shapes.ANSWER, 2.5)
        written: list[tuple[str, Point]] = []
        for words, point, side in labels:
            is_known = any(words == other and abs(point.y - at.y) < 1 for other, at in written[-1:])
            if words != "0" and not is_known:
                yield shapes.label(shapes.words(words), point, side, shapes.ANSWER)
            written.append((words, point))
