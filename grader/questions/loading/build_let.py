"""Builds a `let` among the steps: a value that is not asked, and that later formulas contain."""

from grader.formulas.definitions import Let
from grader.formulas.value_types import ValueType
from grader.phrases import Phrase
from grader.quantities.dimension import PURE
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.model.definition import LetDefinition
from grader.questions.model.schema import LetSpec
from grader.questions.model.yaml_reader import Path


def build_let(context: BuildContext, path: Path, spec: LetSpec, names: Names) -> None:
    context.require_new(spec.id, (*path, "id"))
    unit, place = context.unit(spec.unit, path), context.place((*path, "let"))
    wanted = ValueType.of(unit) if unit.terms else None
    formula = context.symbolic(
        spec.let, (*path, "let"), wanted, Phrase("its unit, {unit},", unit=unit), unit=unit
    )
    found = formula.value_type
    if found.items or not (wanted or found.dimension in (PURE, None)):
        remedy = Phrase("Make it one value.") if found.items else Phrase("Add its `unit`.")
        raise place.fault(
            Phrase("The formula of {spec} gives {found}.", spec=spec.id, found=found), remedy
        )
    unit = formula.unit_of_result(unit)
    value_type = ValueType.of(unit) if found.kind == "number" else found
    context.definitions.lets[spec.id] = Let(formula.source, value_type)
    context.lets[spec.id] = LetDefinition(
        formula,
        value_type,
        unit,
        context.symbol(spec.symbol, spec.id, path),
        place,
        after=len(names.asked),
        has_value=context.abstract.keys().isdisjoint(formula.names),
    )
