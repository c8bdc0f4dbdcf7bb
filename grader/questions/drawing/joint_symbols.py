"""The plane symbols of the eleven standard joints (ISO 3952-1), seen along and across their axes.

Each is drawn around (0, 0) in two colours. The inner body is the shaft, the ball or the part that
rests on the plane. A shaft lies level, and any other inner body is above.
"""

from typing import NamedTuple

from grader.questions.drawing.shapes import INK, LOAD, circle, element, path, placed
from grader.questions.drawing.viewport import ORIGIN, Point

#: A symbol fits in a circle of this radius.
JOINT_RADIUS = 21
#: The joints whose inner body is a shaft, and those whose axis is a plane's normal.
ON_A_SHAFT = ("revolute", "prismatic", "helical", "cylindrical")
ON_A_NORMAL = ("planar", "sphere-plane")
JOINTS = (
    *("fixed", *ON_A_SHAFT, "spherical", "spherical-slot", *ON_A_NORMAL),
    *("sphere-cylinder", "cylinder-plane"),
)

_WHITE = "#fff"


class JointLayers(NamedTuple):
    """A symbol covers the lines that lead to it. That of the inner body goes between its layers."""

    under: str
    over: str


def joint_layers(name: str, is_along: bool, inner: str, outer: str) -> JointLayers:
    """Draw a joint whose axis points at the reader if `is_along`, in its two bodies' colours."""
    if name in ON_A_SHAFT:
        return (_shaft_end if is_along else _shaft_side)(name, inner, outer)
    if name in ON_A_NORMAL and is_along:
        return _plane_from_above(name, inner, outer)
    if name in ("spherical", "spherical-slot"):
        return _ball_joint(name, inner, outer)
    if name == "fixed":
        return JointLayers("", path("M0 0V-9L9 0z", inner, 1, inner) + path("M-12 0H12", outer))
    return _contact(name, is_along, inner, outer)


def _blank(data: str) -> str:
    return element("path", d=data, fill=_WHITE)


def _ball(radius: float, colour: str) -> str:
    return circle(ORIGIN, radius, colour, 2)


def _shaft_side(name: str, inner: str, outer: str) -> JointLayers:
    box, shaft = path("M-13 -8h26v16h-26z", outer, fill=_WHITE), path("M-21 0H21", inner)
    if name == "prismatic":
        return JointLayers(shaft, box)
    if name == "helical":
        return JointLayers(shaft, box + path("M-13 0h3l2.5 -5l5 10l5 -10l5 10l2.5 -5h3", inner))
    shoulders = path("M-17.5 -7v14M17.5 -7v14", inner) if name == "revolute" else ""
    return JointLayers(box, shaft + shoulders)


def _shaft_end(name: str, inner: str, outer: str) -> JointLayers:
    if name == "prismatic":
        square = path("M-10 -10h20v20h-20z", outer, fill=_WHITE)
        return JointLayers("", square + path("M-9 -9L9 9M-9 9L9 -9", inner, 1.5))
    if name == "cylindrical":
        return JointLayers(_ball(10, outer), circle(ORIGIN, 2.5, inner, fill=inner))
    thread = path("M-5.5 0a5.5 5.5 0 0 1 11 0M0 -5.5V-11", inner) if name == "helical" else ""
    return JointLayers("", _ball(10, outer) + thread)


def _plane_from_above(name: str, inner: str, outer: str) -> JointLayers:
    plane = path("M-13 -13h26v26h-26z", outer, fill=_WHITE)
    block = path("M0 -9L9 0L0 9L-9 0z", inner, fill=_WHITE)
    return JointLayers(plane, block if name == "planar" else _ball(7, inner))


def _ball_joint(name: str, inner: str, outer: str) -> JointLayers:
    cup = path("M-8.8 -8.8A12.5 12.5 0 1 0 8.8 -8.8", outer, fill=_WHITE)
    if name == "spherical":
        return JointLayers(cup, _ball(8, inner))
    pin = path("M0 0L13.5 13.5", _WHITE, 6) + path("M0 0L13.5 13.5", inner)
    return JointLayers(cup + pin, _ball(8, inner))


def _contact(name: str, is_along: bool, inner: str, outer: str) -> JointLayers:
    if name == "planar":
        return JointLayers("", _blank("M-16 -3h32v6h-32z") + _plane(-3, inner) + _plane(3, outer))
    if name == "sphere-plane":
        return JointLayers(_plane(10, outer), _ball(8, inner))
    if name == "cylinder-plane":
        wedge = "M0 7L-10 -9H10z" if is_along else "M-10 7L-15 -9H15L10 7z"
        return JointLayers(
            _blank("M-4 0h8v9h-8z") + _plane(9, outer), path(wedge, inner, fill=_WHITE)
        )
    if is_along:
        gutter = path("M-11.5 0a11.5 11.5 0 0 0 23 0", outer, fill=_WHITE) + _plane(12.5, outer)
    else:
        gutter = path("M-16 1h32v11h-32z", outer, fill=_WHITE)
    return JointLayers(gutter, _ball(8, inner))


def _plane(y: float, colour: str) -> str:
    return path(f"M-16 {y}H16", colour)


def joint(name: str, at: Point, turn: float = 0, is_along: bool = False) -> str:
    """Draw a joint by itself, with a short line of each body, turned anticlockwise."""
    under, over = joint_layers(name, is_along, LOAD, INK)
    is_level = name in ON_A_SHAFT and not is_along
    stem = "" if is_level else path(f"M0 0V-{JOINT_RADIUS}", LOAD)
    return placed(path(f"M0 0V{JOINT_RADIUS}") + under + stem + over, at, turn)
