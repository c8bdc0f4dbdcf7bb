"""Reads and writes the arrows of a diagram. Nothing here knows what is right.

The stored text is that of the form's rows: `name1`, `at1` and `along1`, then `name2` and so on.
`along` is a number of degrees, or `ccw` or `cw` for a couple.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.free_body.model import Arrow, Body
from grader.questions.kinds.free_body.names import KnownSymbols, is_name, key_of, tidy

MOST_ARROWS = 16
TURNS = {"ccw": 1, "cw": -1}
_KEYS = ("name", "at", "along")
_PART = re.compile(r"(name|at|along)(\d{1,3})")
_DEGREES = re.compile(r"([-+]?\d{1,4}(?:\.\d*)?(?:e-\d+)?) ?(?:°|deg)?")

_NOT_A_DIAGRAM = RefusalText(
    "not-a-free-body",
    Refusal.NOT_A_FORMULA,
    Message("Draw from 1 to {most} arrows. Each needs a name, a place and a direction."),
)
_BAD_NAME = RefusalText(
    "arrow-name",
    Refusal.NOT_A_FORMULA,
    Message("Give the arrow at {place} a name of letters and digits, such as R1 or A_x."),
)
_NO_PLACE = RefusalText(
    "arrow-place",
    Refusal.NOT_A_FORMULA,
    Message("Put each arrow at one of these places: {places}."),
)
_NO_DIRECTION = RefusalText(
    "arrow-direction",
    Refusal.NOT_A_NUMBER,
    Message("Give {name} a direction in degrees, such as 90, or make it a couple."),
)
_NAME_TWICE = RefusalText(
    "arrow-name-twice",
    Refusal.AMBIGUOUS,
    Message("Two arrows are named {name}. Give each its own name."),
)
_NAME_TAKEN = RefusalText(
    "arrow-name-taken",
    Refusal.AMBIGUOUS,
    Message("{name} already stands for a value of this question. Give the arrow another name."),
)


def rows_of(text: str) -> list[dict[str, str]]:
    """List the rows that are not empty, as they were typed."""
    rows: dict[int, dict[str, str]] = {}
    for part, (value, *_) in FormValues.from_text(text).parts.items():
        if (found := _PART.fullmatch(part)) and value.strip():
            rows.setdefault(int(found[2]), dict.fromkeys(_KEYS, ""))[found[1]] = value.strip()
    return [rows[number] for number in sorted(rows)]


def read_arrows(text: str, body: Body, known: KnownSymbols, locale: str) -> tuple[Arrow, ...]:
    """A known load gets the name of its given, however that was spelt."""
    rows = rows_of(text)
    if not 0 < len(rows) <= MOST_ARROWS:
        raise _NOT_A_DIAGRAM.error(most=MOST_ARROWS)
    arrows: dict[str, Arrow] = {}
    for row in rows:
        if row["at"] not in body.places:
            raise _NO_PLACE.error(places=", ".join(body.places))
        name = _name(row, body, known, locale)
        if key_of(name) in arrows:
            raise _NAME_TWICE.error(name=row["name"])
        along = _tidy_direction(row["along"])
        if along in TURNS:
            arrows[key_of(name)] = Arrow(name, row["at"], None, TURNS[along])
        elif degrees := _DEGREES.fullmatch(along):
            arrows[key_of(name)] = Arrow(name, row["at"], float(degrees[1]) % 360)
        else:
            raise _NO_DIRECTION.error(name=row["name"])
    return tuple(arrows.values())


def drawable_arrows(text: str, body: Body) -> list[Arrow]:
    """List the rows that have a place and a direction, whatever is wrong with the rest."""
    arrows = []
    for row in rows_of(text)[:MOST_ARROWS]:
        along = _tidy_direction(row["along"])
        degrees = _DEGREES.fullmatch(along)
        if row["at"] in body.places and (degrees or along in TURNS):
            angle = float(degrees[1]) % 360 if degrees else None
            arrows.append(Arrow(row["name"][:24], row["at"], angle, TURNS.get(along, 0)))
    return arrows


def _tidy_direction(typed: str) -> str:
    return typed.lower().replace(",", ".").replace("\N{MINUS SIGN}", "-")


def _name(row: Mapping[str, str], body: Body, known: KnownSymbols, locale: str) -> str:
    name = tidy(row["name"][:60])
    symbols = known.named_by(name, locale)
    for load in body.loads:
        if symbols == (load.name,) and is_name(name):
            return load.name
        if row["name"] == load.name or (load.spread and load.name in symbols):  # such as q L
            return load.name
    if not is_name(name):
        raise _BAD_NAME.error(place=row["at"])
    if len(symbols) == 1:
        raise _NAME_TAKEN.error(name=row["name"])
    return name


def as_data(arrows: Iterable[Arrow]) -> list[dict[str, Any]]:
    return [
        {"name": name, "at": at} | ({"turn": turn} if along is None else {"along": round(along, 2)})
        for name, at, along, turn in arrows
    ]


def text_of_data(data: Iterable[object]) -> str:
    """Write the stored text of a list of `{name, at, along}` and `{name, at, turn}`."""
    parts = {}
    for number, entry in enumerate(data, 1):
        row = dict(entry) if isinstance(entry, Mapping) and entry else {"name": "?"}
        if (turn := row.get("turn")) is not None:
            words = {"1": "ccw", "+1": "ccw", "1.0": "ccw", "-1": "cw", "-1.0": "cw"}
            row["along"] = words.get(str(turn), "?") if row.get("along") is None else "?"
        for key in _KEYS:
            value = row.get(key)
            text = f"{value:.10g}" if isinstance(value, float) else str(value)
            parts[f"{key}{number}"] = ["" if value is None else text]
    return FormValues(parts).to_text()
