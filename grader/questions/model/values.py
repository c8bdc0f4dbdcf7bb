"""Reads the values that an author writes or a program pins, and shows them to a reader."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Real

import pint

from grader.formulas.tree import FormulaError
from grader.formulas.value_types import TEXT, ValueType
from grader.phrases import Phrase
from grader.quantities.author_values import parse_quantity, starts_with_number
from grader.quantities.dimension import Dimension
from grader.quantities.formatting import IN_FULL, show_number, show_quantity
from grader.quantities.pint_registry import look_up
from grader.quantities.rounding import round_figures
from grader.quantities.unit_parser import UnitError, parse_unit
from grader.quantities.units import NO_UNIT, Unit
from grader.questions.model.schema import ANY_LANGUAGE
from grader.questions.model.texts import translated

#: A number in its own unit, or a text.
Value = float | str


@dataclass(frozen=True)
class Domain:
    """What the values of a given, or of a column, are: numbers in one unit, or texts."""

    value_type: ValueType
    unit: Unit = NO_UNIT
    #: How each text that has translations is worded.
    wordings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    def show(self, value: Value, locale: str, *, with_unit: bool = True) -> str:
        if isinstance(value, str):
            return translated(self.wordings.get(value, {ANY_LANGUAGE: value}), locale)
        return show_quantity(value, self.unit, locale) if with_unit else show_number(value, locale)

    def pinned(self, value: object) -> Value:
        """Take a text, a number or a pint quantity as one of these values, or raise `UnitError`."""
        if self.value_type == TEXT:
            return str(value)
        si, dimension = self._measured(value)
        if dimension != self.unit.dimension:
            raise UnitError(
                Phrase(
                    "{value!r} is not {dimension}", value=str(value), dimension=self.unit.dimension
                )
            )
        if not math.isfinite(self.unit.from_si(si)):
            raise UnitError(Phrase("{value!r} is not finite", value=str(value)))
        return self.in_own_unit(si)

    def in_own_unit(self, si: float) -> float:
        number = float(self.unit.from_si(si))
        # Converting 0 °C there and back leaves noise that no count of figures would remove.
        return round_figures(round(number, 10) if self.unit.offset else number, IN_FULL)

    def _measured(self, value: object) -> tuple[float, Dimension]:
        """Return a value in SI, with its dimension."""
        if not isinstance(value, pint.Quantity | Real):
            number, unit = parse_quantity(str(value))
            unit = unit.as_difference() if self.unit.is_difference else unit
            return unit.to_si(number), unit.dimension
        try:
            if isinstance(value, Real):
                return float(value), NO_UNIT.dimension
            factor, offset, dimension = look_up(f"{value.units:D}")
            offset = 0.0 if self.unit.is_difference else offset
            return float(value.magnitude) * factor + offset, dimension
        except (TypeError, OverflowError, KeyError, pint.PintError):
            raise UnitError(Phrase("the value is not one finite number in a known unit")) from None


def int_if_count(value: Value) -> int | Value:
    is_count = isinstance(value, float) and value.is_integer() and abs(value) < 1e6
    return int(value) if is_count else value


def read_values(
    entries: Sequence[Mapping[str, str]], unit: str | None, is_text: bool = False
) -> tuple[Domain, list[Value]]:
    """Read the entries of a list. Bare numbers are in `unit`, or in that of the first entry."""
    texts = [translated(entry, ANY_LANGUAGE).strip() for entry in entries]
    is_worded = any(ANY_LANGUAGE not in entry for entry in entries)
    if is_text or (not unit and (is_worded or any(map(_is_designation, texts)))):
        if "" in texts:
            raise FormulaError(
                Phrase("A value is empty."), Phrase("Write a number, a quantity or a text.")
            )
        return Domain(TEXT, wordings=dict(zip(texts, entries, strict=True))), list(texts)
    quantities = [parse_quantity(text) for text in texts]
    common = parse_unit(unit) if unit else next((u for _, u in quantities if u.terms), NO_UNIT)
    domain = Domain(ValueType.of(common), common)
    return domain, [
        domain.pinned(text) if own.terms else round_figures(number, IN_FULL)
        for text, (number, own) in zip(texts, quantities, strict=True)
    ]


def _is_designation(text: str) -> bool:
    """Tell `H7` and `42CrMo4` from a quantity, and from one with a misspelt unit."""
    if not starts_with_number(text):
        return True
    try:
        parse_quantity(text)
    except UnitError:
        return bool(re.fullmatch(r"\d++(?:-|[A-Z])[\w-]*", text))
    return False
