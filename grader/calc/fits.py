"""Limits and fits of ISO 286, for sizes up to 500 mm."""

import re
import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from grader.calc.law import law
from grader.calc.maths import Number, at_least, at_most, where
from grader.calc.measures import Length, Measure, Size, Text
from grader.language import Message
from grader.phrases import Phrase
from grader.quantities.rounding import SLACK

NominalSize = Annotated[Number, Measure("mm", above=0, at_most=500)]
Grade = Annotated[Number, Measure(at_least=0, at_most=18, whole=True)]

_TABLES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
#: Upper ends of the narrowest bands, in mm. Some classes only start above 1 mm.
_BANDS = np.array([1, *_TABLES["intermediate"]["up_to"]], dtype=float)
_UNDEFINED = np.full(len(_BANDS), np.nan)
_CLASS = re.compile(r"([a-z]{1,2}|[A-Z]{1,2})(01|[0-9]|1[0-8])")
_UPPER, _LOWER = 0, 1


@cache
def _rows(table: str) -> dict[str, Number]:
    """Spread each row of a table over the narrowest bands."""
    columns = np.searchsorted(_TABLES[table]["up_to"], _BANDS)
    return {
        name: np.concatenate([row, _UNDEFINED])[columns]
        for name, row in _TABLES[table]["rows"].items()
    }


def _listed(name: str) -> Number:
    return _rows("main").get(name, _rows("intermediate").get(name, _UNDEFINED))


def _above_1_mm(row: Number) -> Number:
    return np.where(_BANDS > 1, row, np.nan)


def _tolerance(grade: str) -> Number:
    row = _rows("grades")[grade]
    return _above_1_mm(row) if int(grade) >= 14 else row


def _shaft_deviation(letters: str, grade: int) -> Number:
    """Return a shaft's fundamental deviation in each band."""
    if letters in ("a", "b"):
        return _above_1_mm(_listed(letters))
    if letters == "j":
        return _listed(f"j{grade}")
    if letters == "k" and not 4 <= grade <= 7:
        return np.zeros(len(_BANDS))
    return _listed(letters)


def _hole_deviation(letters: str, grade: int) -> Number:
    """Return a hole's fundamental deviation in each band: the shaft's mirrored, with exceptions."""
    if letters <= "H":
        return -_shaft_deviation(letters.lower(), grade)
    if letters == "J":
        return _listed(f"J{grade}")
    if grade < 3:  # the standard gives no delta for these
        return _UNDEFINED
    mirrored = -_listed(letters.lower())
    if grade <= (8 if letters in ("K", "M", "N") else 7):
        # Delta makes P7/h6 the same fit as H7/p6.
        delta = (_tolerance(str(grade)) - _tolerance(str(grade - 1))) * (_BANDS > 3)
        exception = ((letters, grade) == ("M", 6)) & np.isin(_BANDS, (280, 315))
        return np.where(exception, -9.0, mirrored + delta)
    if letters == "K":
        return np.where(_BANDS > 3, np.nan, mirrored)
    if letters == "N":
        return _above_1_mm(np.where(_BANDS > 3, 0.0, mirrored))
    return mirrored


@lru_cache(maxsize=2048)
def _deviations(tolerance_class: str) -> tuple[Number, Number]:
    """Return a class's upper and lower deviations in each band, in µm."""
    if not (parts := _CLASS.fullmatch(tolerance_class)):
        return _UNDEFINED, _UNDEFINED
    letters, grade = parts.groups()
    width = _tolerance(grade)
    if letters in ("js", "JS"):
        return width / 2, -width / 2
    is_hole = letters.isupper()
    start = (_hole_deviation if is_hole else _shaft_deviation)(letters, int(grade))
    start = np.where(np.isnan(width), np.nan, start)
    starts_at_upper = is_hole != (letters.lower() <= "h")
    return (start, start - width) if starts_at_upper else (start + width, start)


def _read(row: Number, D: Number) -> Number:
    """Read a row at the size `D`, in metres."""
    band = np.searchsorted(_BANDS, D * 1e3 * (1 - SLACK))
    return np.where(D > 0, np.append(row, np.nan)[band], np.nan) / 1e6 + 0.0


def _deviation(D: Number, classes: Number, side: int) -> Number:
    D, classes = np.asarray(D, dtype=float), np.asarray(classes, dtype=str)
    found: Any = np.full(np.broadcast_shapes(D.shape, classes.shape), np.nan)
    for name in set(classes.ravel().tolist()):
        found = np.where(classes == name, _read(_deviations(name)[side], D), found)
    return found[()]


def _is_defined(D: Number, tolerance_class: Number) -> Number:
    return np.isfinite(_deviation(D, tolerance_class, _UPPER))


_ISO = "ISO 286-1:2010, at 20 °C. A size belongs to the band that it ends; js and JS are unrounded."
_CLASS_EXISTS = {Phrase("a class that ISO 286 defines at this size"): _is_defined}
_FIT_EXISTS = {
    Phrase("a hole's class, in capitals, that ISO 286 defines at this size"): lambda D, hole: (
        _is_defined(D, hole) & np.char.isupper(hole)
    ),
    Phrase("a shaft's class, in lower case, that ISO 286 defines at this size"): lambda D, shaft: (
        _is_defined(D, shaft) & np.char.islower(shaft)
    ),
}


@law(assumes=_ISO, needs=_CLASS_EXISTS, label=Message("upper deviation"), closed_form=False)
def upper_deviation(D: NominalSize, tolerance_class: Text) -> Length:
    """Largest size less the nominal size `D`, in a `tolerance_class` such as "H7" or "e7"."""
    return _deviation(D, tolerance_class, _UPPER)


@law(assumes=_ISO, needs=_CLASS_EXISTS, label=Message("lower deviation"), closed_form=False)
def lower_deviation(D: NominalSize, tolerance_class: Text) -> Length:
    """Smallest size less the nominal size `D`, in a `tolerance_class` such as "H7" or "e7"."""
    return _deviation(D, tolerance_class, _LOWER)


@law(
    assumes=_ISO,
    needs={
        Phrase("D > 1 mm from IT14 on"): lambda D, grade: (grade < 14) | (at_most(D, 1e-3) == 0)
    },
    closed_form=False,
)
def standard_tolerance(D: NominalSize, grade: Grade) -> Length:
    """Width of the tolerance at the nominal size `D`, in a `grade` such as 7 for IT7."""
    names = np.array([*(f"h{each}" for each in range(19)), ""])
    index = np.where(np.isin(grade, range(19)), grade, -1).astype(int)
    return -_deviation(D, names[index], _LOWER)


@law(assumes=_ISO, needs=_FIT_EXISTS, closed_form=False)
def largest_clearance(D: NominalSize, hole: Text, shaft: Text) -> Length:
    """Largest hole of class `hole` less the smallest shaft of class `shaft`, at the size `D`.

    A negative clearance is an interference.
    """
    return _deviation(D, hole, _UPPER) - _deviation(D, shaft, _LOWER)


@law(assumes=_ISO, needs=_FIT_EXISTS, closed_form=False)
def smallest_clearance(D: NominalSize, hole: Text, shaft: Text) -> Length:
    """Smallest hole of class `hole` less the largest shaft of class `shaft`, at the size `D`.

    A negative clearance is an interference.
    """
    return _deviation(D, hole, _LOWER) - _deviation(D, shaft, _UPPER)


@law(assumes="The part is measured at 20 °C.")
def limit_size(D: Size, deviation: Length) -> Length:
    """Size that lies a signed `deviation` from the nominal size `D`."""
    return D + deviation


@law(
    assumes="A negative clearance is an interference.",
    needs={"largest >= smallest": lambda largest, smallest: at_least(largest, smallest)},
    closed_form=False,
)
def kind_of_fit(largest: Length, smallest: Length) -> Text:
    """Kind of a fit, from its `largest` and `smallest` clearances.

    It is "clearance", "transition" or "interference".
    """
    tight = where(at_most(largest, 0), "interference", "transition")
    return where(at_least(smallest, 0), "clearance", tight)
