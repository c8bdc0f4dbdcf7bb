"""The symbols of formula steps, and the sample points at which typed formulas are compared."""

import hashlib
import math
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_undefined, quietly
from grader.formulas.formula import Formula
from grader.formulas.value_types import ValueType
from grader.marking.steps import step_id_of
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.geometry import Geometry
from grader.questions.model.definition import StepDefinition, Symbol, with_outputs
from grader.questions.model.givens import Derived, Given, GivenLabel
from grader.questions.model.schema import SymbolSpec

POINTS = 96
#: How far a given is moved from the values that it is drawn with, so that no constant stays one.
_JITTER = 0.1
#: The SI sizes of a symbol without a range. Near 1, no term of a sum drowns another.
_SIZES = (0.5, 2.0)
_ACUTE = (math.radians(5), math.radians(85))


def build_symbols(context: BuildContext, specs: Mapping[str, SymbolSpec]) -> dict[str, Symbol]:
    symbols = {}
    for name, spec in specs.items():
        symbols[name] = _build_symbol(context, name, spec)
        if spec.varies:
            derivatives = dict(_derivatives(context, name, symbols[name], specs))
            symbols[name] = replace(symbols[name], derivatives=tuple(derivatives))
            symbols |= derivatives
    context.definitions.bounds.update({name: _bounds(each) for name, each in symbols.items()})
    return symbols


def _bounds(symbol: Symbol) -> tuple[float, float]:
    """Tell between which values a symbol lies. The usual sizes only stand for a sign."""
    (low, high), *others = symbol.ranges
    if others:
        return (-math.pi, math.pi) if symbol.unit.dimension == ANGLE else (-math.inf, math.inf)
    for usual, end in ((_SIZES, math.inf), (_ACUTE, math.pi / 2)):
        if (low, high) == usual or (-high, -low) == usual:
            return (0.0, end) if low > 0 else (-end, 0.0)
    return low, high


def _derivatives(
    context: BuildContext, name: str, symbol: Symbol, declared: Collection[str]
) -> Iterator[tuple[str, Symbol]]:
    """Define `NAME_dot` and `NAME_ddot`. They take both signs, and the statement omits them."""
    path, before = ("symbols", name, "varies"), name
    for dots, time in (("dot", "s"), ("ddot", "s^2")):
        if (rate := f"{name}_{dots}") in declared or rate in context.scope:
            problem = Phrase(
                "{name} varies, so {rate} is already the name of its derivative.",
                name=name,
                rate=rate,
            )
            raise context.place(path).fault(
                problem, Phrase("Remove {rate}, or rename it.", rate=rate)
            )
        unit = _rate_unit(symbol.unit, time)
        context.reserve(rate, ValueType.of(unit), path)
        context.definitions.derivatives[before], before = rate, rate
        latex = {key: _dotted(each, dots) for key, each in symbol.heading.symbol.items()}
        heading = GivenLabel(context.symbol(latex, rate, path), None, False)
        yield rate, Symbol(heading, unit, _default_ranges(unit, "any"))


def _rate_unit(unit: Unit, time: str) -> Unit:
    above = parse_unit("rad") if unit.dimension == ANGLE else unit
    powers = Counter(dict(above.terms))
    powers.subtract(dict(parse_unit(time).terms))
    return Unit(tuple((named, power) for named, power in powers.items() if power))


def _dotted(latex: str, dots: str) -> str:
    """Put dots over a symbol's letter, and not over its index."""
    letter = re.match(r"(\\[A-Za-z]+|\w)(?=_|$)", latex)
    head = letter[0] if letter else latex
    return f"\\{dots}{{{head}}}{latex[len(head) :]}"


def _build_symbol(context: BuildContext, name: str, spec: SymbolSpec) -> Symbol:
    path = ("symbols", name)
    unit = context.unit(spec.unit, path)
    context.reserve(name, ValueType.of(unit), path)
    label = context.optional_text(spec.label, (*path, "label"), ())
    heading = GivenLabel(context.symbol(spec.symbol, name, path), label, spec.show)
    if spec.start is None and spec.to is None:
        return Symbol(heading, unit, _default_ranges(unit, spec.sign))
    if spec.start is None or spec.to is None or spec.start >= spec.to or spec.sign:
        remedy = Phrase("Give `from` and a larger `to`, or else `sign`.").in_forms(
            Phrase("Give a `from` and a larger `to`, or leave both empty.")
        )
        raise context.place(path).fault(
            Phrase("The keys of {name} do not define a range.", name=name).in_forms(
                Phrase("The fields of {name} do not define a range.", name=name)
            ),
            remedy,
        )
    return Symbol(heading, unit, ((unit.to_si(spec.start), unit.to_si(spec.to)),))


def _default_ranges(unit: Unit, sign: str | None) -> tuple[tuple[float, float], ...]:
    low, high = _ACUTE if unit.dimension == ANGLE else _SIZES
    if sign == "any":
        high = math.pi - low if unit.dimension == ANGLE else high
        return (low, high), (-high, -low)
    return ((-high, -low),) if sign == "negative" else ((low, high),)


@dataclass(frozen=True)
class Names:
    """All that a formula step may name. `asked` and `samples` grow as the steps are built."""

    symbols: Mapping[str, Symbol]
    givens: Mapping[str, Given]
    asked: dict[str, StepDefinition]
    samples: dict[str, Number]
    geometry: Geometry

    def step_named(self, name: str) -> StepDefinition | None:
        """Find an earlier step, or an output of one."""
        owner = self.asked.get(step_id_of(name))
        return with_outputs([owner]).get(name) if owner else None

    def latex(self, name: str) -> Mapping[str, str]:
        if found := self.step_named(name):
            return found.symbol
        return (self.symbols.get(name) or self.givens[name]).heading.symbol

    def with_derivatives(self, names: Iterable[str]) -> list[str]:
        """List these names once each, with the derivatives of each symbol that varies after it."""
        rates = {name: symbol.derivatives for name, symbol in self.symbols.items()}
        return list(dict.fromkeys(each for n in names for each in (n, *rates.get(n, ()))))

    def is_symbolic(self, name: str) -> bool:
        """Whether this is a step that is answered in symbols."""
        return bool((found := self.step_named(name)) and found.step.symbolic)

    def definition(self, name: str) -> Formula | None:
        """Return the formula that ties a derived given or a step to other names."""
        if found := self.step_named(name):
            return found.formula
        source = self.givens[name].source if name in self.givens else None
        return source.formula if isinstance(source, Derived) else None

    def sample(self, names: Iterable[str]) -> None:
        """Give these names their values at the sample points, which depend on no variant."""
        for name in self._with_inputs(names):
            with quietly():
                self.samples[name] = np.broadcast_to(self._values(name), POINTS)

    def _with_inputs(self, names: Iterable[str]) -> Iterable[str]:
        """Yield those that have no values yet, each after the names that it is computed from."""
        pending = list(names)
        while pending:
            formula = self.definition(pending[-1])
            if lacking := [n for n in (formula.names if formula else ()) if n not in self.samples]:
                pending += lacking
            elif (name := pending.pop()) not in self.samples:
                yield name

    def _values(self, name: str) -> Number:
        if formula := self.definition(name):
            return self._computed(name, formula)
        if name in self.symbols:
            return _within(name, self.symbols[name].ranges)
        given = self.givens[name]
        assert not isinstance(given.source, Derived)
        picks = (_shares(name) * given.source.count).astype(np.int64)
        return _jittered(name, given.to_si(given.source.at(picks)))

    def _computed(self, name: str, formula: Formula) -> Number:
        """A value that follows from others stays tied to them: R is D/2 at every point."""
        values = np.broadcast_to(formula.follow(self.samples), POINTS)
        if self.is_symbolic(name) or formula.value_type.kind != "number":
            return values
        if np.mean(is_undefined(values)) > 0.5:  # a table that has no entry between its rows
            return _within(name, (_SIZES,))
        is_free = name in self.asked and self.asked[name].step.accept
        return _jittered(name, values) if is_free or np.ptp(values) == 0 else values


def _shares(key: str) -> Number:
    """Return numbers from 0 to 1 that are the same on every machine and in every release."""
    return np.frombuffer(hashlib.shake_256(key.encode()).digest(4 * POINTS), ">u4") / 2**32


def _within(name: str, ranges: tuple[tuple[float, float], ...]) -> Number:
    low, high = np.array(ranges)[(_shares(f"{name}/range") * len(ranges)).astype(np.int64)].T
    return low + (high - low) * _shares(name)


def _jittered(name: str, values: Number) -> Number:
    if values.dtype.kind == "U":
        return values
    return values * (1 + _JITTER * (2 * _shares(f"{name}/jitter") - 1))
