"""The stored text of a curve: the parts `1.start`, `1.end`, `1.shape`, `2.start` and so on."""

from collections.abc import Mapping
from typing import NamedTuple

from grader.language import Message
from grader.marking.plain_data import as_text
from grader.quantities.reading import Reading, read
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.units import Unit
from grader.questions.kinds.common.refusals import NOT_AMONG
from grader.questions.kinds.curve.traces import SHAPES
from grader.questions.kinds.form_values import FormValues

KEYS = ("start", "end", "shape")

_NOT_PIECES = RefusalText(
    "curve-not-pieces",
    Refusal.NOT_A_NUMBER,
    Message("Give the start, the end and the shape of each piece. Number of pieces: {count}."),
)
_NO_VALUE = RefusalText(
    "curve-no-value",
    Refusal.NOT_A_NUMBER,
    Message(
        "In piece {number}, “{text}” is not clear. Type one value with its sign, such as {example}."
    ),
)


class DrawnPiece(NamedTuple):
    start: Reading | None
    end: Reading | None
    #: A value of `SHAPES`. A piece is straight until the student bends it.
    bend: int


def rows_of(text: str, count: int) -> list[dict[str, str]]:
    values = FormValues.from_text(text)
    return [{key: values.text(f"{n + 1}.{key}").strip() for key in KEYS} for n in range(count)]


def text_of_rows(data: object) -> str:
    if not (isinstance(data, list | tuple) and all(isinstance(row, Mapping) for row in data)):
        return as_text(data)
    cells = ((f"{n + 1}.{key}", each) for n, row in enumerate(data) for key, each in row.items())
    return FormValues({part: [as_text(each)] for part, each in cells}).to_text()


def value_of(text: str, unit: Unit, locale: str, arithmetic: bool = True) -> Reading | None:
    """Read one end, if the text is a value. A bare number is in the axis's unit."""
    try:
        reading = read(text, unit, locale, arithmetic=arithmetic, unit_is_shown=True)
    except UnreadableAnswer:
        return None
    return reading if reading.fits and not (reading.is_size or reading.is_bound) else None


def read_pieces(
    text: str, count: int, unit: Unit, locale: str, arithmetic: bool
) -> list[DrawnPiece]:
    """Raises `UnreadableAnswer`."""
    rows, known = rows_of(text, count), {f"{n + 1}.{key}" for n in range(count) for key in KEYS}
    has_others = not known.issuperset(filter(None, FormValues.from_text(text).parts))
    if has_others or not any(row["start"] or row["end"] for row in rows):
        raise _NOT_PIECES.error(count=count)
    pieces = []
    for number, row in enumerate(rows, 1):
        if row["shape"] and row["shape"] not in SHAPES:
            raise NOT_AMONG.error(word=row["shape"][:40], known=", ".join(SHAPES))
        ends = []
        for typed in (row["start"], row["end"]):
            ends.append(value_of(typed, unit, locale, arithmetic) if typed else None)
            if typed and ends[-1] is None:
                example = f"−1250 {unit.symbol(locale)}".strip()
                raise _NO_VALUE.error(number=number, text=typed[:40], example=example)
        pieces.append(DrawnPiece(ends[0], ends[1], SHAPES[row["shape"] or "line"]))
    return pieces
