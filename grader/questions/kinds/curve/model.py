"""A curve as its author states it: by formulas, or as the integral of another."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.quantities.units import Unit
from grader.questions.kinds.curve.traces import NODES, Trace, side_by_side

SIDES = ("start", "end")
EXTREMES = ("max", "min", "peak")


@dataclass(frozen=True, eq=False)
class Curve:
    id: str
    variable: str
    variable_unit: Unit
    #: Where each piece ends.
    limits: Sequence[Formula]
    #: Whether the limits only use givens, so that the student may see their values.
    shows_limits: bool
    formulas: Sequence[Formula] = ()
    integrand: "Curve | None" = None
    start: Formula | None = None

    @cached_property
    def end_names(self) -> list[str]:
        """Name the outputs that hold the start and the end of each piece."""
        return [f"{self.id}.{side}{n + 1}" for n in range(len(self.limits)) for side in SIDES]

    @cached_property
    def names(self) -> tuple[str, ...]:
        """All that `trace` needs."""
        formulas = [*self.limits, *self.formulas, *filter(None, [self.start])]
        names = [name for each in formulas for name in each.names if name != self.variable]
        if self.integrand:
            names += [*self.integrand.names, *self.integrand.end_names]
        return tuple(dict.fromkeys(names))

    def trace(self, values: Values) -> Trace:
        if self.integrand:
            ends = side_by_side([values[name] for name in self.integrand.end_names])
            ends = ends.reshape(*ends.shape[:-1], -1, 2)
            return self.integral_of(self.integrand.trace(values).through(ends), values)
        edges = [0.0, *(each.follow(values) for each in self.limits)]
        widths = [high - low for low, high in pairwise(edges)]
        heights = side_by_side(
            [
                formula.follow({**values, self.variable: low + share * width})
                for formula, low, width in zip(self.formulas, edges, widths, strict=False)
                for share in NODES
            ]
        )
        return Trace(
            side_by_side(widths), np.reshape(heights, (*heights.shape[:-1], -1, len(NODES)))
        )

    def integral_of(self, integrand: Trace, values: Values) -> Trace:
        return integrand.integral(self.start.follow(values) if self.start else 0.0)
