"""Splits a text that was copied from a spreadsheet, or from a CSV file, into its cells."""

import csv
import io
import re
import unicodedata

from grader.language import Message
from grader.questions.model.schema import LONGEST_VALUE

MOST_CELLS, MOST_COLUMNS = 3000, 40
_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060\u00ad]")
#: Chinese and Japanese keyboards type wide digits and brackets.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


class UnreadableTable(Exception):
    def __init__(self, message: Message) -> None:
        self.message = message


def pasted_cells(text: str) -> dict[int, list[str]]:
    """Return the rows that are not empty by their numbers, without the empty columns."""
    text = re.sub(r"\Asep=.\n", "\n", _INVISIBLE.sub("", text))
    text = unicodedata.normalize("NFC", text).translate(_NARROW)
    too_large = Message(
        "A table can have at most {cells} cells and {columns} columns, with {length} characters "
        "in a cell.",
        cells=MOST_CELLS,
        columns=MOST_COLUMNS,
        length=LONGEST_VALUE,
    )
    if len(text) > MOST_CELLS * 40:
        raise UnreadableTable(too_large)
    try:
        lines = list(csv.reader(io.StringIO(text), delimiter=_delimiter(text), strict=True))
    except csv.Error:
        raise UnreadableTable(Message("A quotation mark in the table is not closed.")) from None
    spaced = ([" ".join(cell.split()) for cell in line] for line in lines)
    rows = {number: row for number, row in enumerate(spaced, 1) if any(row)}
    used = sorted({c for row in rows.values() for c, cell in enumerate(row) if cell})
    longest = max((len(cell) for row in rows.values() for cell in row), default=0)
    if len(used) > MOST_COLUMNS or len(used) * len(rows) > MOST_CELLS or longest > LONGEST_VALUE:
        raise UnreadableTable(too_large)
    return {n: [row[c] if c < len(row) else "" for c in used] for n, row in rows.items()}


def _delimiter(text: str) -> str:
    """A comma separates cells only if the headings have one too. Otherwise it is in a number."""
    bare = re.sub(r'"[^"]*"', "x", text)
    lines = [line for line in bare.split("\n") if line.strip()]
    if "\t" in bare:
        return "\t"
    for mark in ";|":
        if 2 * sum(mark in line for line in lines) > len(lines):
            return mark
    in_headings = any(re.search(r"[^\W\d].*,.*[^\W\d]", line) for line in lines[:5])
    return "," if in_headings else "\t"
