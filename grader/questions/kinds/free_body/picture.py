"""The pictures of a free-body step, and what its script needs to draw on one."""

import math
from collections.abc import Iterator
from typing import Any

from grader.language import Message
from grader.quantities.formatting import show_number
from grader.questions.drawing import shapes
from grader.questions.drawing.dimensions import axes
from grader.questions.drawing.loads import couple, force
from grader.questions.drawing.shapes import ANSWER, ARROW_LENGTH, COUPLE_RADIUS
from grader.questions.drawing.viewport import Point, angle_between, freest
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.free_body.marker import FreeBodyMarker
from grader.questions.kinds.free_body.measures import BodyMeasures, finite_layout
from grader.questions.kinds.free_body.model import Arrow
from grader.questions.kinds.free_body.outline import DrawnBody
from grader.questions.kinds.free_body.reading import drawable_arrows
from grader.questions.kinds.free_body.situation import SituationPicture
from grader.questions.kinds.free_body.spec import SUPPORT_NAMES

#: An arrow that is closer than this to the body, or to another arrow, goes on the other side.
_CLEAR = 25
_FRACTIONS = {"1/3": "⅓", "1/2": "½", "2/3": "⅔"}
_ISOLATED = Message("The body alone, with the places {places}.")
_SUPPORT = Message("{support} at {place}.")
_TURNED_SUPPORT = Message("{support} at {place}, on ground that slopes at {angle}°.")
_CABLE = Message("A cable leaves {place} in the direction {angle}°.")
_FORCE = Message("The force {name} acts at {place} in the direction {angle}°.")
_SPREAD = Message("The load {name} is spread from {start} to {end}, in the direction {angle}°.")
_PEAK = Message("It is zero at {place}.")
_COUPLES = {
    1: Message("The couple {name} acts anticlockwise at {place}."),
    -1: Message("The couple {name} acts clockwise at {place}."),
}


class BodyPictures:
    def __init__(self, at: StepContext[FreeBodyMarker]) -> None:
        self.at, self.body = at, at.marker.body
        self.layout = finite_layout(self.body, at.variant.values)
        self.drawn = DrawnBody(self.body, self.layout)
        self.measures = BodyMeasures(at, self.layout)

    def situation(self) -> str:
        description = " ".join(self._sentences())
        return SituationPicture(self.body, self.drawn, self.measures).svg(description)

    def isolated(self, text: str = "", description: str = "") -> str:
        """Draw the body alone, with the arrows of a stored text."""
        drawn, height = self.drawn, self.drawn.view.height
        parts = [axes(Point(12, height - 12), length=20), drawn.markup()]
        marked: list[Point] = []
        for name, at in drawn.places.items():
            if name in drawn.named:
                side = freest(drawn.sides(name), [315, 225, 45, 135], 40)
                parts.append(shapes.label(shapes.words(name), at, side, gap=11))
            elif all(math.dist(at, each) > 1 for each in marked):
                share = shapes.element("tspan", _FRACTIONS[name[-3:]], font_size="80%")
                parts.append(shapes.label(share, at, 90, shapes.QUIET, 9))
            marked.append(at)
            parts.append(shapes.circle(at, 3.2))
        parts += self._arrows(drawable_arrows(text, self.body))
        alone = _ISOLATED.text(self.at.locale, places=", ".join(drawn.places))
        return shapes.svg(parts, f"{alone} {description}".strip(), height)

    def model(self) -> dict[str, Any]:
        """Every place offers the same directions and names, so none of this tells the answer."""
        drawn, typed = self.drawn, self.measures.typed
        slopes = [*self.layout.angles.values(), *(a.angle_to(b) for a, b in drawn.edges)]
        places = {name: [round(each, 1) for each in at] for name, at in drawn.places.items()}
        return {
            "places": places,
            "sides": {name: [round(each) for each in drawn.sides(name)] for name in places},
            "directions": sorted(
                {
                    round((each + turn) % 360, 2) % 360
                    for each in slopes
                    for turn in (0, 90, 180, 270)
                }
            ),
            "reserved": sorted({*typed, *typed.values()}),
            # A spread load is ringed at its ends, since its resultant's place is asked for.
            "faults": {
                load.name: [places[n] for n in (load.spread[:2] if load.spread else [load.at])]
                for load in self.body.loads
            },
        }

    def load_names(self) -> list[str]:
        return [self.measures.typed[load.name] for load in self.body.loads]

    def _arrows(self, arrows: list[Arrow]) -> Iterator[str]:
        """step.js draws the same arrows while the student works."""
        taken = {name: self.drawn.sides(name) for name in self.drawn.places}
        for name, place, along, turn in sorted(arrows, key=lambda each: bool(each.turn)):
            at, sides = self.drawn.places[place], taken[place]
            label = shapes.symbol(self.measures.typed.get(name, name))
            if along is None:
                sides.append(facing := freest(sides, [135, 45, 225, 315], 44))
                yield couple(at, turn, "", ANSWER, facing)
                yield shapes.label(label, at, facing, ANSWER, COUPLE_RADIUS + 5)
                continue
            pushes = not _is_clear(along, sides) and _is_clear(along + 180, sides)
            side = along + 180 * pushes
            yield force(at, along, "", ANSWER, pushes, gap=5)
            far, aside = (
                at.towards(side, ARROW_LENGTH + 5),
                90 if angle_between(side, 0) <= 90 else -90,
            )
            beside, gap = (side, 4) if _is_clear(side, sides) else (side + aside, 10)
            yield shapes.label(label, far, beside, ANSWER, gap)
            sides.append(side)

    def _sentences(self) -> Iterator[str]:
        """Say in words what the situation's picture shows."""
        locale, angles = self.at.locale, self.layout.angles

        def said(message: Message, angle: float = 0, **fields: str) -> str:
            return message.text(locale, angle=show_number(round(angle, 1), locale), **fields)

        for at, sort, along in self.body.supports:
            name = SUPPORT_NAMES[sort].text(locale)
            if along is None:
                yield said(_SUPPORT, support=name, place=at)
            elif sort == "cable":
                yield said(_CABLE, angles[along], place=at)
            else:
                yield said(_TURNED_SUPPORT, (angles[along] + 90) % 180, support=name, place=at)
        for load, name in zip(self.body.loads, self.load_names(), strict=True):
            if load.along is None:
                yield said(_COUPLES[load.turn], name=name, place=load.at)
            elif load.spread is None:
                yield said(_FORCE, angles[load.along], name=name, place=load.at)
            else:
                start, end, shape = load.spread
                yield said(_SPREAD, angles[load.along], name=name, start=start, end=end)
                if shape != "uniform":
                    yield said(_PEAK, place=start if shape == "rising" else end)


def _is_clear(side: float, taken: list[float]) -> bool:
    return all(angle_between(side, each) > _CLEAR for each in taken)
