"""Gears and pulleys, as a kinematic diagram shows them."""

from grader.questions.drawing.shapes import element, path, placed
from grader.questions.drawing.viewport import Point

#: The rim of each wheel, around its pitch point, above a level axis.
_RIMS = {
    "gear": "m-7 0h14",
    "ring-gear": "m-7 0h14m-7 0v-9",
    "bevel-gear": "m-5 -5l10 10",
    "pulley": "m-6 -5l6 5l6 -5",
}


def wheel(name: str, at: Point, radius: float, axis: float | None, colour: str) -> str:
    """Draw a wheel from the side, given its axis's angle, or else from its face."""
    if axis is None:
        dashes = None if name == "pulley" else "12 3 2 3"
        return element(
            "circle",
            cx=at.x,
            cy=at.y,
            r=radius,
            fill="none",
            stroke=colour,
            stroke_dasharray=dashes,
        )
    web = "M0 " if name == "ring-gear" else "M0 0L0 "
    half = path(f"{web}{-radius:.1f}{_RIMS[name]}", colour)
    return placed(half + element("g", half, transform="scale(1 -1)"), at, axis)
