"""Draws the assembly as hatched parts, with the condition and the dimensions below it."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

from grader.language import Message
from grader.questions.drawing import shapes
from grader.questions.drawing.shapes import ANSWER, INK, LOAD, QUIET, element
from grader.questions.drawing.viewport import ORIGIN, WIDTH, Point
from grader.questions.kinds.dimension_chain.section import HalfSection, SectionBox
from grader.questions.kinds.dimension_chain.stack import ChainLink, PartStack

_FILLS = ("#e8edf3", "#ffeec9", "#dff0e0", "#f6e1e6", "#e6e1f5", "#d9eff2")
#: From one dimension's line to the next.
_LINE = 30
_NAME_SIZE = 14


class ChainPicture:
    def __init__(self, stack: PartStack, locale: str) -> None:
        self.stack, self.locale, self.section = stack, locale, HalfSection(stack)
        boxes = [box for own in self.section.boxes.values() for box in own]
        self.top = min(box.top for box in boxes) - 12
        self.condition_y = max(box.bottom for box in boxes) + _LINE + 4
        #: The lines for dimensions. There is room for mistakes, and the count tells nothing.
        self.rows = len(stack.parts) + 2

    def model(self) -> dict[str, Any]:
        """Give step.js what it needs to draw dimensions as `svg` does."""
        parts = self.stack.parts
        return {
            "xs": self.section.xs,
            "places": {f"{p}:{f}": self._dot(p, f) for p, faces in parts.items() for f in faces},
            "names": {part: self.stack.name_of(part, self.locale) for part in parts},
            "top": self.condition_y + _LINE,
            "line": _LINE,
        }

    def svg(self, links: Sequence[ChainLink], description: str, rows: int) -> str:
        xs, bottom = self.section.xs, self.condition_y + _LINE * rows + 12
        parts = [self._hatched(part, index) for index, part in enumerate(self.stack.parts)]
        for face, x in xs.items():
            parts.insert(0, shapes.line([Point(x, self.top), Point(x, bottom - 4)], QUIET, 0.6))
            parts.append(shapes.label(escape(face), Point(x, self.top), 90, INK, 2))
        parts += [*map(self._name, self.stack.parts), self._condition()]
        for row, link in enumerate(links, 1):
            y, name = self.condition_y + _LINE * row, self.stack.name_of(link.part, self.locale)
            start, end = Point(xs[link.start], y), Point(xs[link.end], y)
            parts += [shapes.line([start, end], ANSWER, 1.5), *_ends(start, end, name, ANSWER)]
        parts += (self._handle(p, face) for p, faces in self.stack.parts.items() for face in faces)
        return shapes.svg(parts, description, bottom - self.top + 24, top=self.top - 24)

    def _hatched(self, part: str, index: int) -> str:
        """The fills cover the outlines where the boxes of one part overlap."""
        boxes, fill = self.section.boxes[part], _FILLS[index % len(_FILLS)]
        slope, spacing = (1 if index % 2 else -1), (10, 10, 7, 7, 13, 13)[index % 6]
        hatch = "".join(each for box in boxes for each in _hatch(box, slope, spacing))
        outlines = [_rectangle(box, 0.75, fill=INK) for box in boxes]
        fills = [_rectangle(box, -0.75, fill=fill) for box in boxes]
        return "".join([*outlines, *fills, shapes.path(hatch, QUIET, 0.6)])

    def _name(self, part: str) -> str:
        """A name stands above the dots. In a narrow part of the row, it runs upwards."""
        box, name = self.section.boxes[part][0], self.stack.name_of(part, self.locale)
        width, at, turn = 0.56 * _NAME_SIZE * len(name), box.centre, 0
        if part not in self.section.row:
            at, room = Point(at.x, box.top + 11), box.right - box.left - 6
        elif width > (room := box.right - box.left - 8):
            at, turn, room = Point(at.x, at.y - 9), 90, box.bottom - box.top - 22
        else:
            at = Point(at.x, at.y - 9)
        size = max(10, min(_NAME_SIZE, _NAME_SIZE * room / max(width, 1)))
        text = element("g", shapes.label(escape(name), ORIGIN), font_size=size)
        return shapes.placed(text, at, turn)

    def _condition(self) -> str:
        """A condition has a double line."""
        start, end = (Point(self.section.xs[f], self.condition_y) for f in self.stack.condition)
        lines = [
            shapes.line([Point(start.x + 8, y), Point(end.x - 8, y)], LOAD, 1.2)
            for y in (start.y - 1.6, start.y + 1.6)
        ]
        return "".join([*lines, *_ends(start, end, Message("Condition").text(self.locale), LOAD)])

    def _dot(self, part: str, face: str) -> Point:
        """A dot is a little inside its part, so that two parts that touch have one each."""
        box, x = self.section.boxes[part][0], self.section.xs[face]
        inset = min(8, self.section.pitch / 4)
        return Point(min(max(x, box.left + inset), box.right - inset), box.bottom - 13)

    def _handle(self, part: str, face: str) -> str:
        box, dot = self.section.boxes[part][0], self._dot(part, face)
        x, reach = self.section.xs[face], min(36, self.section.pitch / 2)
        area = SectionBox(max(box.left, x - reach), box.top, min(box.right, x + reach), box.bottom)
        markup = shapes.circle(dot, 4.5, ANSWER) + _rectangle(area, 0, fill="#fff", fill_opacity=0)
        return element("g", markup, data_handle=f"{part}:{face}")


def _ends(start: Point, end: Point, name: str, colour: str) -> list[str]:
    """Draw a dimension's arrowheads, and its name."""
    half = 0.28 * _NAME_SIZE * len(name)
    middle = Point(min(max((start.x + end.x) / 2, half), WIDTH - half), start.y - 12)
    text = element("g", shapes.label(escape(name), middle, colour=colour), font_size=_NAME_SIZE)
    return [shapes.arrowhead(start, 180, colour, 11), shapes.arrowhead(end, 0, colour, 11), text]


def _rectangle(box: SectionBox, grown: float, **attributes: str | float) -> str:
    left, top = box.left - grown, box.top - grown
    width, height = box.right + grown - left, box.bottom + grown - top
    return element("rect", "", x=left, y=top, width=width, height=height, **attributes)


def _hatch(box: SectionBox, slope: int, spacing: int) -> Iterator[str]:
    """Cut the lines x = offset + slope * y to a box. They run on from one box to the next."""
    offsets = [x - slope * y for x in (box.left, box.right) for y in (box.top, box.bottom)]
    for offset in range(int(min(offsets) // spacing) * spacing, int(max(offsets)) + 1, spacing):
        first, last = sorted(slope * (x - offset) for x in (box.left, box.right))
        ys = max(first, box.top), min(last, box.bottom)
        if ys[0] < ys[1]:
            yield shapes.through([Point(offset + slope * y, y) for y in ys])
