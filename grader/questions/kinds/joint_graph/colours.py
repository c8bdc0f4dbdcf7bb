"""The colour of each body. The frame is black, and all can be read as text on white."""

from collections.abc import Iterable

from grader.questions.drawing.shapes import INK

_COLOURS = (
    *(INK, "#c2261c", "#1259b8", "#16793a", "#b35a00", "#8e2aa8"),
    *("#00767f", "#b81f6e", "#6b6b00", "#70452a", "#4b45c6", "#5b6675"),
)


def colours_of(bodies: Iterable[str]) -> dict[str, str]:
    return dict(zip(bodies, _COLOURS, strict=False))
