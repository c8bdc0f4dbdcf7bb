"""Sets of units that need no conversion factor between them, such as mm, N, s and MPa."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cache
from itertools import product

from grader.quantities.dimension import ANGLE, BASE_SYMBOLS, PURE, TEMPERATURE
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import NamedUnit, Term, Unit

#: The units that a value may be converted to.
_USUAL = (
    *("m", "mm", "in", "ft", "m^2", "mm^2", "m^3", "mm^3", "in^3", "m/s", "s", "min", "h", "Hz"),
    *("kg", "N", "kN", "lbf", "Pa", "MPa", "psi", "Pa*s", "W", "kW", "J", "kJ"),
)


@dataclass(frozen=True)
class UnitSystem:
    """Three units from which the others follow."""

    length: str = "m"
    force: str = "N"
    time: str = "s"
    #: The unit of every angle. Without it, degrees and turns stay as they are.
    angle: str | None = None
    #: Whether temperatures are given in kelvins.
    is_absolute: bool = False

    def counterpart(self, unit: Unit) -> Unit | None:
        """Return this system's unit for the same quantity, if it has a usual one."""
        powers: Counter[NamedUnit] = Counter()
        for named, power in unit.terms:
            if (terms := _terms_for(self, named)) is None:
                return None
            for each, exponent in terms:
                powers[each] += power * exponent
        found = Unit(tuple(term for term in powers.items() if term[1]), unit.is_difference)
        return unit if found.same_as(unit) else found


_WITH_ANY_ANGLES = [
    UnitSystem(length, force, time)
    for time, force, length in product(
        ("s", "min", "h"), ("N", "kN", "lbf"), ("m", "mm", "in", "ft")
    )
    if (force == "lbf") == (length in ("in", "ft"))
]
#: The most usual come first. The last one serves for any formula.
SYSTEMS = (
    *_WITH_ANY_ANGLES,
    UnitSystem("mm", angle="rad"),
    UnitSystem(angle="rad"),
    UnitSystem(angle="rad", is_absolute=True),
)


@cache
def _terms_for(system: UnitSystem, named: NamedUnit) -> tuple[Term, ...] | None:
    dimension = named.dimension
    if dimension == PURE:
        return ()
    if dimension == ANGLE:
        is_turns = Unit(((named, 1),)).in_turns
        spelling = system.angle or ("rev" if is_turns else None)
        return parse_unit(spelling).terms if spelling else ((named, 1),)
    if dimension == TEMPERATURE and not system.is_absolute and named.factor == 1:
        return ((named, 1),)
    length, force, time = (parse_unit(u).factor for u in (system.length, system.force, system.time))
    bases = force * time**2 / length, length, time
    factor = math.prod(base**power for base, power in zip(bases, dimension.exponents, strict=False))
    own = () if named.offset else (Unit(((named, 1),)),)
    for unit in (*own, *map(parse_unit, _USUAL)):
        if unit.dimension == dimension and math.isclose(unit.factor, factor):
            return unit.terms
    if factor != 1:
        return None
    powers = zip(BASE_SYMBOLS, dimension.exponents, strict=True)
    return tuple((parse_unit(symbol).terms[0][0], int(power)) for symbol, power in powers if power)
