"""Rounding as it is taught, whatever floating point made of a half."""

import math

#: The relative error that comparisons and rounding forgive.
SLACK = 1e-9


def round_half_away(number: float) -> float:
    size = abs(number)
    return math.copysign(math.floor(size + 0.5 + min(size * SLACK, 1e-3)), number) + 0.0


def last_place(number: float, digits: int) -> int:
    """Return the exponent of the last of `digits` significant figures of a non-zero number."""
    return math.floor(math.log10(abs(number))) - digits + 1


def round_figures(number: float, digits: int) -> float:
    """Round to significant figures."""
    if not 1e-290 < abs(number) < 1e290:
        return number
    place = last_place(number, digits)
    return float(f"{round_half_away(number / 10.0**place):.0f}e{place}")


def roundings(number: float, digits: int) -> tuple[float, ...]:
    """List the ways to round to significant figures: two for a half, which may go to the even."""
    away = round_figures(number, digits)
    gap = away - number
    if not gap or not 1e-290 < abs(number) < 1e290:
        return (away,)
    place = 10.0 ** last_place(number, digits)
    is_half = abs(abs(gap) - place / 2) <= min(abs(number) * SLACK, place * 1e-3)
    return (
        (away, round_figures(away - math.copysign(place, number), digits)) if is_half else (away,)
    )


def rounds_to(number: float, rounded: float, digits: int) -> bool:
    return any(math.isclose(each, rounded, rel_tol=SLACK) for each in roundings(number, digits))
