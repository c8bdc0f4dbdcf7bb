"""Declares a law once, for formulas, for Python callers and for the reference page."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, get_type_hints

import numpy as np
import pint

from grader.calc.maths import Number
from grader.calc.measures import Measure
from grader.errors import GraderError
from grader.language import Message
from grader.quantities.pint_registry import look_up

#: Every law, by the name that formulas call it by: `gears.centre_distance`.
LAWS: dict[str, "Law"] = {}


class LawError(GraderError, ValueError):
    """A law was called with a wrong unit, or outside the range in which it holds."""


@dataclass(frozen=True, eq=False)
class Law:
    """A relation of machine design. Call it with pint quantities, of floats or of arrays."""

    #: The relation itself, on SI values. It checks nothing.
    compute: Callable[..., Number]
    parameters: Mapping[str, Measure]
    result: Measure
    assumes: str
    #: Conditions on several arguments: each in words, with a test on the SI arguments it names.
    needs: Mapping[str, Callable[..., Number]]
    #: Whether a worked solution can show the body. A table or an iteration has no formula.
    closed_form: bool
    #: What a worked solution then calls it, if not "table".
    label: Message | None

    @cached_property
    def name(self) -> str:
        return f"{self.compute.__module__.rpartition('.')[2]}.{self.compute.__name__}"

    @property
    def summary(self) -> str:
        return " ".join((self.compute.__doc__ or "").split())

    def conditions(self, *arguments: Number) -> Iterator[tuple[str, Number]]:
        """Yield each condition of validity in words, with where the SI arguments meet it."""
        values = dict(zip(self.parameters, arguments, strict=True))
        for name, measure in self.parameters.items():
            yield from measure.conditions(name, values[name])
        for words, test in self.needs.items():
            names = test.__code__.co_varnames[: test.__code__.co_argcount]
            yield words, test(*(values[name] for name in names))

    def holds(self, *arguments: Number) -> Number:
        """Tell where the SI arguments are within the law's range."""
        valid: Number = True
        for _, met in self.conditions(*arguments):
            valid = valid & (met == 1)
        return valid

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        bound = inspect.signature(self.compute).bind(*arguments, **keywords).arguments
        values = [self._to_si(name, bound[name]) for name in self.parameters]
        with np.errstate(all="ignore"):
            for words, met in self.conditions(*values):
                if not np.all(met == 1):
                    raise LawError(f"{self.name} needs {words}")
            result = np.asarray(self.compute(*values))
        if np.any(result == "" if self.result.kind == "text" else ~np.isfinite(result)):
            raise LawError(f"{self.name} is undefined for these arguments")
        if self.result.kind == "number":
            result = np.asarray(self.result.unit.from_si(result))
        elif self.result.kind == "truth":
            result = result == 1
        return self.result.unit.quantity(result if result.ndim else result.item())

    def _to_si(self, name: str, value: Any) -> Number:
        measure = self.parameters[name]
        if measure.kind == "text":
            return np.asarray(value, dtype=str)[()]
        is_quantity = isinstance(value, pint.Quantity)
        factor, offset, dimension = look_up(f"{value.units:D}" if is_quantity else "dimensionless")
        if dimension != measure.unit.dimension:
            raise LawError(f"{name} of {self.name} is {measure.unit.dimension}, not {dimension}")
        if offset and measure.unit.is_difference:
            raise LawError(f"{name} of {self.name} is a difference of temperatures")
        return np.asarray(value.magnitude if is_quantity else value, dtype=float) * factor + offset


def law(
    *,
    assumes: str,
    needs: Mapping[Any, Callable[..., Number]] | None = None,
    closed_form: bool = True,
    label: Message | None = None,
) -> Callable[[Callable[..., Number]], Law]:
    """Declare a function of SI values as a law. Its annotations give the units and ranges.

    Each key of `needs` is a condition in symbols, or a `Phrase` if it has words.
    """

    def declare(compute: Callable[..., Number]) -> Law:
        hints = get_type_hints(compute, include_extras=True)
        measures = {name: hint.__metadata__[-1] for name, hint in hints.items()}
        result = measures.pop("return")
        declared = Law(compute, measures, result, assumes, needs or {}, closed_form, label)
        LAWS[declared.name] = declared
        return declared

    return declare
