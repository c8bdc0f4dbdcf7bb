"""Reads a value as an author or a program writes it: `35 N*m`, `1e6 rev`, `0.2`."""

import math
import re

from grader.phrases import Clause, Phrase
from grader.quantities.calculation_parser import scan_amount
from grader.quantities.cleaning import clean
from grader.quantities.refusals import UnreadableAnswer
from grader.quantities.unit_parser import UnitError, parse_unit
from grader.quantities.units import Unit

_STARTS_WITH_NUMBER = re.compile(r"\s*[-+−]?[.,]?\d")


def starts_with_number(text: str) -> bool:
    return bool(_STARTS_WITH_NUMBER.match(text))


def parse_quantity(text: str) -> tuple[float, Unit]:
    """Return the number and its unit, or raise `UnitError`."""
    try:
        amount, rest = scan_amount(clean(text[:200]), "en")
    except UnreadableAnswer as refusal:
        raise UnitError(
            Phrase(
                "{text!r} is not a clear value ({value})", text=text, value=Clause(refusal.message)
            )
        ) from None
    spelling = rest.strip().removeprefix("*").strip()
    if len(text) > 200 or spelling == "1" or amount.is_angle:
        raise UnitError(Phrase("{text!r} is not a number followed by a unit", text=text[:40]))
    unit = parse_unit(spelling)
    if not math.isfinite(unit.to_si(amount.value)):
        raise UnitError(Phrase("{text!r} is too large", text=text))
    return amount.value, unit
