"""Turns a value of a question's file into the text of a field, and back."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from grader.language import LANGUAGES, decimal_mark
from grader.questions.model.editor_fields import Field, Widget

#: Ends the name of the menu in which an option is picked, in place of typing a formula.
PICK = "pick"
_TRUE = ("true", "yes", "on", "y", "t", "1")
_DECIMAL_COMMA = re.compile(r"^([±+-]?\s*\d+),(?=\d)")
_BETWEEN_ENTRIES = re.compile(r";|,\s")


def shown(spec: Field, written: Any, language: str) -> dict[str, str] | None:
    """Return what a field holds in each language, or None if it could not give the value back."""
    if spec.widget in (Widget.TEXT, Widget.PROSE):
        versions = versions_of(spec, written, language)
        if not isinstance(versions, dict) or not _are_texts(versions.values()):
            return None
        return {each: (versions.get(each) or "").strip() for each in LANGUAGES}
    text = _text(spec, written)
    if spec.choices and spec.widget is not Widget.WAY and text is not None:
        text = text or spec.default
        if spec.widget is Widget.LIST:  # in any order
            entries = set(text.split("; "))
            text = next((each for each in spec.choices if set(each.split("; ")) == entries), text)
        return {"": text} if text in spec.choices else None
    return None if text is None else {"": text.strip()}


def cells_of(rows: Any, width: int) -> dict[str, str] | None:
    """Return a grid's texts under `ROW.COLUMN`, or `ROW.COLUMN.LANGUAGE` for translations."""
    if not isinstance(rows := rows or [], list) or not all(isinstance(row, list) for row in rows):
        return None
    cells: dict[str, Any] = {}
    for r, row in enumerate(rows):
        for c, cell in enumerate(row + [""] * (width - len(row))):
            if isinstance(cell, dict):
                cells |= {f"{r}.{c}.{language}": cell.get(language) for language in LANGUAGES}
            else:
                cells[f"{r}.{c}"] = cell
    if not _are_texts(cells.values()):
        return None
    return {place: " ".join((text or "").split("\n")).strip() for place, text in cells.items()}


def is_ticked(written: Any) -> bool:
    return str(written).lower() in _TRUE


def versions_of(spec: Field, written: Any, language: str) -> Any:
    def joined(text: Any) -> Any:
        """An option's spellings are shown as one text, which a file may hold too."""
        is_list = spec.holds_spellings and isinstance(text, list)
        is_plain = is_list and all(isinstance(each, str) and ";" not in each for each in text)
        return "; ".join(text) if is_plain else text

    if isinstance(written := joined(written), dict):
        return {key: joined(text) for key, text in written.items()}
    return {language: written} if isinstance(written, str) else written or {}


def _text(spec: Field, written: Any) -> str | None:
    if spec.widget is Widget.LIST and isinstance(written, list):
        is_plain = all(isinstance(e, str) and not _BETWEEN_ENTRIES.search(e) for e in written)
        return "; ".join(written) if is_plain else None
    if spec.widget is Widget.FORMULA and isinstance(written, list):  # a system of equations
        return "; ".join(written) if all(isinstance(each, str) for each in written) else None
    if spec.widget is Widget.PAIRS and written:
        return _pairs(written)
    if not _are_texts([written]):
        return None
    if spec.widget is Widget.TICK:
        return "true" if is_ticked(written or spec.default) else "false"
    return " ".join((written or "").split("\n"))


def _pairs(written: Any) -> str | None:
    entries = [written] if isinstance(written, str) else written
    if isinstance(entries, list):  # the right options, without conditions
        return "\n".join(f"{each}: yes" for each in entries) if _are_texts(entries) else None
    if not _are_texts(entries.values()):
        return None
    return "\n".join(f"{key}: {' '.join((value or '').split())}" for key, value in entries.items())


def _are_texts(values: Iterable[Any]) -> bool:
    return all(each is None or isinstance(each, str) for each in values)


def read(spec: Field, text: str, locale: str) -> Any:
    """Return the value that a field's text stands for, or None if its key is not needed."""
    # A typed number is kept: 1 point for a table differs from the default of 1 for each cell.
    if not text or (text == spec.default and spec.widget is not Widget.NUMBER):
        return None
    if spec.widget is Widget.NUMBER:
        return with_point(text, locale)
    if spec.widget is Widget.LIST:
        entries = (each.strip() for each in _BETWEEN_ENTRIES.split(text))
        return [with_point(each, locale) for each in entries if each]
    if spec.widget is Widget.PAIRS:
        pairs = (line.partition(":") for line in text.split("\n") if line.strip())
        return {key.strip(): value.strip() or None for key, _, value in pairs}
    return text


def with_point(text: str, locale: str) -> str:
    """Files take a decimal point. In English, 1,500 is left for the check to query."""
    return _DECIMAL_COMMA.sub(r"\1.", text) if decimal_mark(locale) == "," else text


def typed_in(sent: Mapping[str, str], control: str) -> str | None:
    text = sent.get(control)
    return None if text is None else cleaned(text).strip()


def cleaned(text: str) -> str:
    """Give back the line ends that browsers change, and drop what no file can hold."""
    return re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", "", text.replace("\r\n", "\n"))
