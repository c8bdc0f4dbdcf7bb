"""Builds a curve's step, with an output for each value that its answer holds."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from grader.calc.law import Law
from grader.calc.maths import Number
from grader.calc.measures import Measure
from grader.formulas.formula import Formula
from grader.formulas.tree import Apply, Name
from grader.formulas.value_types import TEXT, ValueType
from grader.language import Message
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import NO_UNIT, Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.tolerances import read_tolerance
from grader.questions.kinds.common.building import type_for
from grader.questions.kinds.curve.marker import CurveMarker
from grader.questions.kinds.curve.model import EXTREMES, SIDES, Curve
from grader.questions.kinds.curve.spec import CurveSpec
from grader.questions.kinds.curve.traces import NODES, Trace
from grader.questions.kinds.number.kind import NumberKind
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.model.yaml_reader import Path

_Pick = Callable[[Trace], Number]


def build_curve_step(context: BuildContext, spec: CurveSpec, path: Path, names: Names) -> Step:
    unit = context.unit(spec.unit, path)
    if unit.offset:
        raise context.place((*path, "unit")).fault(
            Phrase("A curve cannot be in {unit}.", unit=unit), Phrase("Use K.")
        )
    if bool(spec.pieces) == bool(spec.integral_of):
        raise context.place(path).fault(
            Phrase("A curve needs either `pieces` or `integral_of`."), Phrase("Give one of them.")
        )
    [(variable, written)] = spec.variable.items()
    with context.place((*path, "variable")).blamed():
        across = parse_unit(written)
    bare = Curve(spec.id, variable, across, (), shows_limits=False)
    curve = (_integral if spec.integral_of else _in_pieces)(context, spec, path, names, bare, unit)
    tolerance = read_tolerance(spec.tolerance, unit, context.place((*path, "tolerance")))
    marker, outputs = NumberMarker(False, context.units, None, True), []
    for key, pick in _picks(len(curve.limits)):
        name, own_unit = f"{spec.id}.{key}", NO_UNIT if key.startswith("bend") else unit
        formula = _formula(curve, pick, own_unit)
        context.define(name, formula.value_type, own_unit, (*path, "id"))
        outputs.append(Step(name, NumberKind.name, formula, marker, 0, own_unit))
    context.define_abstract(spec.id, TEXT, (*path, "id"))
    return Step(
        spec.id,
        str(spec.kind),
        _formula(curve, lambda trace: trace.extreme("peak"), unit),
        CurveMarker(curve, spec.sign == "either"),
        spec.points,
        unit,
        tolerance=tolerance,
        outputs=tuple(outputs),
    )


def _in_pieces(
    context: BuildContext, spec: CurveSpec, path: Path, names: Names, bare: Curve, unit: Unit
) -> Curve:
    if spec.start is not None:
        raise context.place((*path, "start")).fault(
            Phrase("Only a curve with `integral_of` has a `start`."), Phrase("Remove it.")
        )
    if bare.variable not in names.symbols:
        context.require_new(bare.variable, (*path, "variable"))
    along = ValueType.of(bare.variable_unit)
    scope = {**context.scope, bare.variable: along}
    limits, formulas = [], []
    for index, piece in enumerate(spec.pieces):
        at, role = (*path, "pieces", index), Phrase("the end of a piece")
        limits.append(context.formula(piece.to, (*at, "to"), along, role))
        formulas.append(context.symbolic(piece.formula, (*at, "formula"), *type_for(unit), scope))
        context.charge(len(NODES) * formulas[-1].size, context.place(at))
        for name in formulas[-1].names:
            if name in context.abstract and name != bare.variable:
                raise context.place((*at, "formula")).fault(
                    Phrase("{name} has no value that can be used here.", name=name),
                    Phrase("Use givens, or steps that are computed from givens alone."),
                )
    are_given = all(name in names.givens for each in limits for name in each.names)
    return replace(bare, limits=limits, formulas=formulas, shows_limits=are_given)


def _integral(
    context: BuildContext, spec: CurveSpec, path: Path, names: Names, bare: Curve, unit: Unit
) -> Curve:
    earlier = names.asked.get(spec.integral_of or "")
    if not (earlier and isinstance(earlier.step.marker, CurveMarker)):
        raise context.place((*path, "integral_of")).fault(
            Phrase("{name} is not an earlier curve.", name=spec.integral_of),
            Phrase("Name an earlier step of kind curve."),
        )
    other = earlier.step.marker.curve
    if other.variable_unit.dimension != bare.variable_unit.dimension:
        raise context.place((*path, "variable")).fault(
            Phrase("{name} has another variable.", name=other.id),
            Phrase("Give both curves the same `variable`."),
        )
    dimension = earlier.step.unit.dimension * bare.variable_unit.dimension
    if dimension.without_angle != unit.dimension.without_angle:
        raise context.place((*path, "unit")).fault(
            Phrase("The integral of {name} is {dimension}.", name=other.id, dimension=dimension),
            Phrase("Change the `unit`."),
        )
    start = None
    if spec.start is not None:
        start = context.formula(spec.start, (*path, "start"), *type_for(unit))
    return replace(
        bare, limits=other.limits, shows_limits=other.shows_limits, integrand=other, start=start
    )


def _picks(count: int) -> Iterator[tuple[str, _Pick]]:
    def end(piece: int, side: int) -> _Pick:
        return lambda trace: trace.ends[..., piece, side]

    def bend(piece: int) -> _Pick:
        return lambda trace: trace.bends[..., piece]

    def extreme(name: str) -> _Pick:
        return lambda trace: trace.extreme(name)

    for piece in range(count):
        yield from ((f"{name}{piece + 1}", end(piece, side)) for side, name in enumerate(SIDES))
        yield f"bend{piece + 1}", bend(piece)
    yield from ((name, extreme(name)) for name in EXTREMES)


def _formula(curve: Curve, pick: _Pick, unit: Unit) -> Formula:
    """A value of a curve has no closed form, so it is a law of all that the curve depends on."""

    def value(*arguments: Number) -> Number:
        return pick(curve.trace(dict(zip(curve.names, arguments, strict=True))))[()]

    # A law is named by its function: this one is then `V.value` in the messages of the check.
    value.__module__ = curve.id
    parameters = dict.fromkeys(curve.names, Measure())
    law = Law(value, parameters, Measure(str(unit)), "", {}, False, Message("curve"))
    tree = Apply(law, tuple(map(Name, curve.names)))
    followed = (curve.integrand.id,) if curve.integrand else ()
    return Formula(tree, type_for(unit)[0], (), 1 + len(curve.names), followed=followed)
