"""The symbols of supports. Each is drawn around (0, 0), with its ground below."""

from collections.abc import Callable, Mapping

from grader.questions.drawing.shapes import PART, QUIET, circle, path, placed
from grader.questions.drawing.viewport import ORIGIN, Point


def ground(y: float = 0, half_width: int = 21) -> str:
    """Draw a level line with hatching under it."""
    strokes = "".join(f"M{x} {y}l-7 8" for x in range(7 - half_width, half_width + 1, 7))
    return path(strokes, QUIET, 1) + path(f"M{-half_width} {y}H{half_width}")


def _pin() -> str:
    return ground(28) + path("M0 0L14 28H-14z", width=1.5, fill=PART)


def _roller() -> str:
    wheels = circle(Point(-7, 26), 4) + circle(Point(7, 26), 4)
    return ground(31) + path("M0 0L13 22H-13z", width=1.5, fill=PART) + wheels


def _cable() -> str:
    return ground(84, 14) + path("M0 0V81", width=1.5) + circle(Point(0, 81), 3)


def _fixed() -> str:
    return path("M-28 0h56v8h-56z", "none", fill="#fff") + ground(0, 28)


def _slider() -> str:
    guide = ground(10)
    return guide + placed(guide, ORIGIN, 180) + path("M-14 -8h28v16h-28z", width=1.5, fill=PART)


def _rough() -> str:
    return ground(8, 28) + path("M-28 8" + "l3.5 -3l3.5 3" * 8, width=1)


SUPPORTS: Mapping[str, Callable[[], str]] = {
    "pin": _pin,
    "roller": _roller,
    "cable": _cable,
    "fixed": _fixed,
    "slider": _slider,
    "rough": _rough,
}


def support(name: str, at: Point, along: float = 90) -> str:
    """Draw a support. `along` points from its ground to the body."""
    return placed(SUPPORTS[name](), at, along - 90)
