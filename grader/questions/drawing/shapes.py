"""Lines, arrows and labels, in the colours of the bank's figures."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from html import escape

from grader.questions.drawing.viewport import WIDTH, Point

INK = "#1b2430"
QUIET = "#5b6675"
PART = "#e8edf3"
FOCUS = "#ffdf9e"
LOAD = "#b3261e"
DIMENSION = "#1d4f91"
#: What a student has drawn.
ANSWER = "#1d4f91"

FONT_SIZE = 16
ARROW_LENGTH = 52
COUPLE_RADIUS = 24

_INDEX = re.compile(r"_\{([^{}]+)\}")
_LOWERED = r'<tspan dy="0.3em" font-size="75%">\1</tspan><tspan dy="-0.225em">' + "\u200b</tspan>"
_GREEK = re.compile(r"(?i)alpha|beta|gamma|delta|theta|mu|tau|phi|psi|omega|sigma|rho")


def element(tag: str, content: str = "", **attributes: str | float | None) -> str:
    """Write an element around markup. `stroke_width` is `stroke-width`, and `class_` is `class`."""
    written = "".join(
        f' {name.strip("_").replace("_", "-")}="{_value(value)}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{written}>{content}</{tag}>"


def _value(value: str | float) -> str:
    return escape(value) if isinstance(value, str) else f"{round(value, 1) + 0.0:g}"


def svg(
    parts: Iterable[str],
    description: str,
    height: float,
    width: float = WIDTH,
    top: float = 0,
    left: float = 0,
) -> str:
    """Make a whole picture. `description` is for a reader who cannot see it."""
    return element(
        "svg",
        "".join(parts),
        role="img",
        aria_label=description,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=" ".join(map(_value, (left, top, width, height))),
        font_family="system-ui, sans-serif",
        font_size=FONT_SIZE,
        stroke_linejoin="round",
    )


def placed(markup: str, at: Point, turn: float = 0) -> str:
    """Move what was drawn around (0, 0) to a point, and turn it anticlockwise."""
    moved = f"translate({_value(at.x)} {_value(at.y)}) rotate({_value(-turn)})"
    return element("g", markup, transform=moved)


def path(
    data: str, colour: str = INK, width: float = 2, fill: str = "none", dashes: str | None = None
) -> str:
    return element(
        "path", d=data, fill=fill, stroke=colour, stroke_width=width, stroke_dasharray=dashes
    )


def through(points: Sequence[Point], is_closed: bool = False) -> str:
    """Write the `data` of a path through points."""
    return "M" + "L".join(f"{_value(x)} {_value(y)}" for x, y in points) + "z" * is_closed


def line(
    points: Sequence[Point], colour: str = INK, width: float = 2, dashes: str | None = None
) -> str:
    return path(through(points), colour, width, dashes=dashes)


def circle(
    at: Point, radius: float, colour: str = INK, width: float = 1.5, fill: str = "#fff"
) -> str:
    return element(
        "circle", cx=at.x, cy=at.y, r=radius, fill=fill, stroke=colour, stroke_width=width
    )


def arrowhead(tip: Point, along: float, colour: str, size: float = 12) -> str:
    barbs = [tip.towards(along + 180 + side, size) for side in (-20, 20)]
    return element("path", d=through([tip, *barbs], True), fill=colour)


def arrow(tail: Point, tip: Point, colour: str = LOAD, width: float = 2.5) -> str:
    along, size = tail.angle_to(tip), 6 + 2.8 * width
    shaft = line([tail, tip.towards(along, -0.8 * size)], colour, width)
    return shaft + arrowhead(tip, along, colour, size)


def arc(centre: Point, radius: float, start: float, end: float) -> str:
    """Write the `data` of an arc. It runs anticlockwise if `end` is the greater angle."""
    last = centre.towards(end, radius)
    flags = f"{int(abs(end - start) > 180)} {int(end < start)}"
    curve = f"A{_value(radius)} {_value(radius)} 0 {flags} {_value(last.x)} {_value(last.y)}"
    return through([centre.towards(start, radius)]) + curve


def turning_arrow(
    at: Point, turn: float, colour: str = LOAD, facing: float = 90, radius: float = COUPLE_RADIUS
) -> str:
    """Draw a couple, anticlockwise if `turn` is positive. The arc's middle is towards `facing`."""
    sense = 1 if turn > 0 else -1
    end = facing + 105 * sense
    head = arrowhead(at.towards(end, radius).towards(end + 90 * sense, 2), end + 78 * sense, colour)
    return path(arc(at, radius, facing - 105 * sense, end - 15 * sense), colour, 2.5) + head


def words(text: str) -> str:
    """Make a label's markup from any text. `Z_{ring}` has an index."""
    return _INDEX.sub(_LOWERED, escape(text))


def symbol(name: str, value: str = "") -> str:
    """Make a label's markup from a name such as `Ay`, `F_1` or `alpha`, and perhaps its value."""
    letter, _, index = name.partition("_")
    if _GREEK.fullmatch(letter):
        case = "CAPITAL" if letter[0].isupper() else "SMALL"
        letter = unicodedata.lookup(f"GREEK {case} LETTER {letter.upper()}")
    elif not index and len(name) <= 3:
        letter, index = name[:1], name[1:]
    slanted = element(
        "tspan", words(f"{letter}_{{{index}}}" if index else letter), font_style="italic"
    )
    return slanted + (escape(f" = {value}") if value else "")


def label_width(markup: str) -> float:
    """Estimate how wide a label is."""
    return 0.56 * FONT_SIZE * len(re.sub(r"<[^>]*>|\u200b", "", markup))


def label_centre(markup: str, at: Point, side: float, gap: float = 6) -> Point:
    """Find the middle of a label that stands `gap` away from a point, in the direction `side`."""
    near, turn = at.towards(side, gap), math.radians(side)
    across, up = (max(-1, min(1, 1.6 * each)) for each in (math.cos(turn), math.sin(turn)))
    return Point(near.x + across * label_width(markup) / 2, near.y - up * FONT_SIZE / 2)


def label(
    markup: str, at: Point, side: float | None = None, colour: str = INK, gap: float = 6
) -> str:
    """Write `words(…)` or `symbol(…)` beside a point, or on it. A halo keeps it legible."""
    centre = at if side is None else label_centre(markup, at, side, gap)
    return markup and element(
        "text",
        markup,
        x=centre.x,
        y=centre.y + 0.35 * FONT_SIZE,
        text_anchor="middle",
        fill=colour,
        stroke="#fff",
        stroke_width=3,
        paint_order="stroke",
    )
