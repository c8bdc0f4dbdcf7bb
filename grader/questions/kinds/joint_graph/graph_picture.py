"""Draws a joint graph: the bodies in a ring, and a named line for each joint.

step.js lays out the joints that a student draws in the same way.
"""

import math
import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from grader.questions.drawing.shapes import INK, QUIET, element, path, svg, through
from grader.questions.drawing.viewport import WIDTH, Point
from grader.questions.kinds.joint_graph.colours import colours_of
from grader.questions.kinds.joint_graph.joints import TYPES, Joint

#: How far each further joint between the same two bodies bows away from the middle of the ring.
_BOWS = (14, -36, 62, -84, 108, -130)
#: Where along its line a joint's name may stand, the best first.
_STOPS = (0.5, 0.4, 0.6, 0.32, 0.68)
_LETTER, _LINE = 7.4, 16


class NameBox(NamedTuple):
    centre: Point
    lines: Sequence[str]

    @property
    def size(self) -> tuple[float, float]:
        return _LETTER * max(map(len, self.lines)) + 10, _LINE * len(self.lines) + 4

    def overlap(self, other: "NameBox") -> float:
        sides = zip(self.centre, other.centre, self.size, other.size, strict=True)
        return math.prod(max(0, (a + b) / 2 + 6 - abs(p - q)) for p, q, a, b in sides)

    def drawn(self, colour: str, is_body: bool = False) -> str:
        (x, y), (width, height) = self.centre, self.size
        width, height = (width + 18, height + 16) if is_body else (width, height)
        box = element(
            "rect",
            x=x - width / 2,
            y=y - height / 2,
            width=width,
            height=height,
            rx=18 if is_body else 4,
            fill="#fff",
            stroke=colour if is_body else None,
            stroke_width=2.5,
        )
        top = y + 5 - _LINE * (len(self.lines) - 1) / 2
        texts = (
            element("text", escape(line), x=x, y=top + _LINE * index)
            for index, line in enumerate(self.lines)
        )
        style = {"fill": colour, "text_anchor": "middle", "font_weight": "600" if is_body else None}
        return box + element("g", "".join(texts), font_size=14, **style)


def _wrapped(words: str) -> list[str]:
    return textwrap.wrap(words, 13, max_lines=3, placeholder="…") or [" "]


class GraphPicture:
    def __init__(self, names: Mapping[str, str], given: Sequence[Joint], locale: str) -> None:
        count = len(names)
        half_height = {2: 70, 3: 115}.get(count, 32 * count)
        self.height = 2 * half_height + 80
        self.middle = Point(WIDTH / 2, self.height / 2)
        self.given, self.colours = given, colours_of(names)
        self.type_lines = {name: _wrapped(each.name.text(locale)) for name, each in TYPES.items()}
        self.nodes = {}
        for index, (body, name) in enumerate(names.items()):
            turn = math.radians((180 if count == 2 else 270) - 360 * index / count)
            x, y = 138 * math.cos(turn), half_height * math.sin(turn)
            box = NameBox(self.middle, _wrapped(name))
            room = (WIDTH - box.size[0]) / 2 - 14
            x = self.middle.x + max(-room, min(x, room))
            self.nodes[body] = box._replace(centre=Point(round(x), round(self.middle.y - y)))

    def svg(self, joints: Sequence[Joint], description: str) -> str:
        links = list(self._links([*self.given, *joints]))
        colours = [QUIET] * len(self.given) + [INK] * len(joints)
        lines = [path(curve, c, 1.5) for (curve, _), c in zip(links, colours, strict=True)]
        names = [box.drawn(c) for (_, box), c in zip(links, colours, strict=True)]
        nodes = (
            element("g", box.drawn(self.colours[body], is_body=True), data_handle=body)
            for body, box in self.nodes.items()
        )
        bodies = element("g", "".join(nodes), class_="joint-bodies")
        return svg([*lines, *names, bodies], description, self.height)

    def model(self) -> dict[str, Any]:
        """Give step.js what it needs to add joints."""
        taken = [*self.nodes.values(), *(box for _, box in self._links(self.given))]
        return {
            "places": {body: box.centre for body, box in self.nodes.items()},
            "middle": self.middle,
            "taken": [[*box.centre, *box.size] for box in taken],
            "given": [joint[:2] for joint in self.given],
            "typeLines": self.type_lines,
            "layout": {"bows": _BOWS, "stops": _STOPS, "letter": _LETTER, "line": _LINE},
        }

    def _links(self, joints: Sequence[Joint]) -> Iterator[tuple[str, NameBox]]:
        taken, lanes = list(self.nodes.values()), Counter[tuple[str, ...]]()
        for joint in joints:
            start, end = self.nodes[joint.first].centre, self.nodes[joint.second].centre
            bend = self._bend(start, end, _BOWS[lanes[joint.site] % len(_BOWS)])
            lanes[joint.site] += 1
            lines = [
                *self.type_lines.get(joint.type, ["?"]),
                *[f"({joint.axis})"] * bool(joint.axis),
            ]
            stops = (start.part_way(bend, t).part_way(bend.part_way(end, t), t) for t in _STOPS)
            boxes = (NameBox(stop, lines) for stop in stops)
            taken.append(min(boxes, key=lambda box: sum(map(box.overlap, taken))))
            yield f"{through([start])}Q{bend.x:.1f} {bend.y:.1f} {end.x} {end.y}", taken[-1]

    def _bend(self, start: Point, end: Point, bow: float) -> Point:
        half_way, along = start.part_way(end), start.angle_to(end)
        left, right = (half_way.towards(along + side, 1) for side in (90, -90))
        is_left_out = math.dist(left, self.middle) > math.dist(right, self.middle) - 0.5
        return half_way.towards(along + (90 if is_left_out else -90), 2 * bow)
