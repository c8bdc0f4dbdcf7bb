"""Reads a tolerance as an author writes it."""

from dataclasses import replace

from grader.marking.tolerance import Tolerance
from grader.phrases import Phrase
from grader.quantities.author_values import parse_quantity
from grader.quantities.units import Unit
from grader.questions.model.findings import FileLine


def read_tolerance(text: str | None, unit: Unit, place: FileLine) -> Tolerance | None:
    """Read `2 %`, `0.5 µm`, `factor 1.1`, `2 % or 0.5 µm`, or one of these after `<`."""
    if text is None:
        return None
    main, _, other = text.removeprefix("<").partition(" or ")
    with place.blamed():
        tolerance, least = _single(main, unit), _single(other, unit) if other else None
    if not tolerance or (other and (tolerance.unit or not (least and least.unit))):
        example = f"0.5 {unit}".strip()
        remedy = Phrase(
            "Write a percentage, such as 2 %, or an amount: {example}.",
            example=example,
        )
        raise place.fault(
            Phrase("The tolerance {text} is not valid for this step.", text=text), remedy
        )
    amount = float(least.margin(0.0, unit)) if least else None
    return replace(tolerance, least=amount, is_strict=text.startswith("<"))


def _single(text: str, unit: Unit) -> Tolerance | None:
    text = text.strip()
    size, own = parse_quantity(text.removeprefix("±").removeprefix("factor").strip())
    if text.startswith("factor"):
        return Tolerance(size - 1, is_factor=True) if size >= 1 and not own.terms else None
    if size >= 0 and own.symbol() == "%":
        return Tolerance(size / 100)
    if size < 0 or (own.dimension != unit.dimension and size):
        return None
    return Tolerance(size, own if size else unit)
