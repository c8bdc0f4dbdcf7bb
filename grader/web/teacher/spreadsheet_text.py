"""Keeps a spreadsheet from taking a text in a CSV file for a formula, a number or a date."""

import re
import unicodedata
from functools import cache

from babel.dates import get_day_names, get_month_names

from grader.language import LANGUAGES
from grader.quantities.unit_words import fold

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
#: A spreadsheet set to the other separator starts a new cell after one, even within quotes.
_FORMULA_IN_NEXT_CELL = re.compile(r"([,;\t\r\n])(?=[=+\-@])")
#: A number that is shown again digit for digit. Excel shortens one of twelve digits.
_UNCHANGED = {
    ".": re.compile(r"(?!.{12})(0|[1-9][0-9]*)(\.(?!0000)[0-9]*[1-9])?"),
    ",": re.compile(r"(?!.{12})(0|[1-9][0-9]*)"),
}
#: The letters of 1e3, of 2030-01-02T10:00Z, and of 5 PM, for which Excel also takes 5 A.
_LETTERS_IN_VALUES = re.compile(r"(?<=[\d.,]) ?e ?(?=[+\-]?\d)|(?<=\d)(t(?=\d)|z$| ?[ap]m?\b)")
_WORD = re.compile(r"[^\W\d_]+")
_SIGNS_IN_VALUES = frozenset(".,:/+-−%()'’")
_CONSTANT = re.compile(r"true|false|vrai|faux|#[\w/]+[!?]?")


def without_formulas(text: str) -> str:
    text = _FORMULA_IN_NEXT_CELL.sub(r"\1'", text.replace("\0", ""))
    return f"'{text}" if _FORMULA.match(text) else text


def as_text(text: str, point: str) -> str:
    """Put an apostrophe before what would not stay as it was typed. `point` is the file's own."""
    text = without_formulas(text)
    is_safe = text.startswith("'") or _UNCHANGED[point].fullmatch(text) or not _is_value(text)
    return text if is_safe else f"'{text}"


def _is_value(text: str) -> bool:
    """Whether a spreadsheet in some language reads a number, a date, a time or a constant."""
    text = " ".join(unicodedata.normalize("NFKC", text).lower().split())
    if _CONSTANT.fullmatch(text):
        return True
    rest = _LETTERS_IN_VALUES.sub("", text)
    rest = _WORD.sub(lambda word: "" if fold(word[0]) in _date_words() else word[0], rest)
    return any(map(str.isdigit, rest)) and all(
        sign.isdigit() or sign in _SIGNS_IN_VALUES or unicodedata.category(sign) in ("Sc", "Zs")
        for sign in rest
    )


@cache
def _date_words() -> frozenset[str]:
    """The names of months and days, whole or cut short."""
    names = (
        fold(name.lower())
        for language in LANGUAGES
        for listed in (get_month_names, get_day_names)
        for name in listed(locale=language).values()
    )
    return frozenset(name[:end] for name in names for end in range(3, len(name) + 1))
