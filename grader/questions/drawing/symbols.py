"""The symbols that an author's figure can name, such as `<pin at="30 80"/>`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from grader.questions.drawing.dimensions import axes, dimension
from grader.questions.drawing.joint_symbols import JOINTS, joint
from grader.questions.drawing.loads import couple, force, spread_load
from grader.questions.drawing.supports import SUPPORTS, support
from grader.questions.drawing.viewport import ORIGIN, Point

#: The attributes that hold two numbers. They must be given. The others hold one.
POINT_ATTRIBUTES = ("at", "to")


@dataclass(frozen=True)
class Placing:
    """The attributes of a symbol's element, and its label as markup."""

    at: Point
    to: Point = ORIGIN
    along: float | None = None
    turn: float = 1
    offset: float = 0
    label: str = ""

    def along_or(self, usual: float) -> float:
        return usual if self.along is None else self.along


@dataclass(frozen=True)
class FigureSymbol:
    draw: Callable[[Placing], str]
    #: The attributes that it takes besides `at`.
    attributes: tuple[str, ...] = ("along",)


def _support(name: str) -> FigureSymbol:
    return FigureSymbol(lambda it: support(name, it.at, it.along_or(90)))


def _joint(name: str, is_along: bool) -> FigureSymbol:
    return FigureSymbol(lambda it: joint(name, it.at, it.along_or(0), is_along))


SYMBOLS: Mapping[str, FigureSymbol] = {
    **{name: _support(name) for name in SUPPORTS},
    **{f"{name}-joint": _joint(name, is_along=False) for name in JOINTS},
    **{f"{name}-joint-end": _joint(name, is_along=True) for name in JOINTS},
    "push": FigureSymbol(lambda it: force(it.at, it.along_or(-90), it.label)),
    "pull": FigureSymbol(lambda it: force(it.at, it.along_or(-90), it.label, pushes=False)),
    "couple": FigureSymbol(lambda it: couple(it.at, it.turn, it.label), ("turn",)),
    "spread": FigureSymbol(
        lambda it: spread_load(it.at, it.to, it.along_or(-90), it.label), ("to", "along")
    ),
    "dimension": FigureSymbol(
        lambda it: dimension(it.at, it.to, it.label, it.offset), ("to", "offset")
    ),
    "axes": FigureSymbol(lambda it: axes(it.at), ()),
}
