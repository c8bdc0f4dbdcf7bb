"""All that is asked of pint: factors and dimensions once, and quantities for Python callers."""

import math
from fractions import Fraction
from functools import cache
from typing import Any

import pint
from pint.util import to_units_container

from grader.quantities.dimension import Dimension, Exponent

_ROOT_SYMBOLS = {
    "gram": "kg",
    "meter": "m",
    "second": "s",
    "kelvin": "K",
    "ampere": "A",
    "mole": "mol",
    "radian": "rad",
}
_ADDED = {"rev": "@alias turn = rev"} | {
    f"root_{name}": f"root_{name} = {name} ** 0.5"
    for name in ("meter", "millimeter", "inch", "pascal", "megapascal", "psi")
}


@cache
def registry() -> Any:
    """Return pint's application registry, so that our quantities mix with the caller's."""
    units = pint.get_application_registry()  # type: ignore[no-untyped-call]
    for name, definition in _ADDED.items():
        try:
            units.parse_units(name)
        except pint.UndefinedUnitError:
            units.define(definition)
    return units


@cache
def look_up(pint_name: str) -> tuple[float, float, Dimension]:
    """Return a unit's factor to SI, its offset (for °C and °F) and its dimension."""
    factor, root = registry().get_root_units(pint_name, check_nonmult=False)
    powers: Any = to_units_container(root)
    exponents = {_ROOT_SYMBOLS[name]: _exact(power) for name, power in powers.items()}
    factor *= 1e-3 ** exponents.get("kg", 0)  # pint counts from the gram
    offset = registry().Quantity(0.0, pint_name).to_root_units().magnitude
    return _without_noise(factor), _without_noise(offset), Dimension.of(**exponents)


def _exact(power: float) -> Exponent:
    return int(power) if power % 1 == 0 else Fraction(power)


def _without_noise(factor: float) -> float:
    """Undo the error of pint's chained products, which make the inch 0.025399999999999995 m."""
    short = float(f"{factor:.12g}")
    return short if math.isclose(short, factor, rel_tol=1e-15) else float(factor)
