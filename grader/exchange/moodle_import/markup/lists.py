"""The labels that a browser gives to the items of a list."""

import re

from grader.exchange.moodle_import.markup.tree import HtmlElement

_TYPES = {"a": "lower-alpha", "A": "upper-alpha", "i": "lower-roman", "I": "upper-roman"}
_LETTERS = {"alpha": "abcdefghijklmnopqrstuvwxyz", "greek": "αβγδεζηθικλμνξοπρστυφχψω"}
_LETTERS["latin"] = _LETTERS["alpha"]
_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


def style_of(element: HtmlElement, written: str, inherited: str) -> str:
    """`written` is the element's `list-style`."""
    words = re.sub(r"\b(?:inside|outside|inherit|initial)\b", "", written).split()
    return words[0] if words else _TYPES.get(element.get("type"), inherited)


def label_of(number: int, style: str) -> str | None:
    """Return None for a style that is not known."""
    case, _, system = style.partition("-")
    if style in ("none", "disc", "circle", "square"):
        return "" if style == "none" else "-"
    if case == "decimal" or not 0 < number < 4000:
        return f"{number}."
    label = ""
    if system == "roman":
        for letters, value in _ROMAN.items():
            count, number = divmod(number, value)
            label += letters * count
    elif alphabet := _LETTERS.get(system):
        while number:
            number, place = divmod(number - 1, len(alphabet))
            label = alphabet[place] + label
    else:
        return None
    return f"{label.upper() if case == 'upper' else label}."
