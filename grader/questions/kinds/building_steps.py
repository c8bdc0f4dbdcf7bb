"""Builds a step whose answer is one value: a number, yes or no, or an option."""

from collections.abc import Collection, Iterator, Mapping

from grader.formulas.author_parser import nearest_name
from grader.formulas.formula import Formula
from grader.formulas.tree import texts_given_by
from grader.formulas.value_types import NUMBER, TEXT, TRUTH, ValueType
from grader.marking.steps import NO, YES, Kind, Mistake, Option, Step
from grader.marking.tolerance import Tolerance
from grader.quantities.author_values import parse_quantity, starts_with_number
from grader.quantities.unit_parser import UnitError
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.tolerances import read_tolerance
from grader.questions.model.schema import TRUTHS, StepSpec
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path


def build_value(context: BuildContext, spec: StepSpec, path: Path, names: Names) -> Step:
    earlier = dict(context.scope)
    unit = context.unit(spec.unit, path)
    sort, role = _sort(spec, unit)
    if quantities := _option_quantities(spec, earlier):
        unit = quantities[0][1]
        sort, role = ValueType.of(unit), "each option"
    context.define(spec.id, sort, unit, (*path, "id"))
    formula = context.formula(
        _quoted(spec.formula or "", spec, earlier), (*path, "formula"), sort, role, earlier
    )
    if formula.sort.temperatures == 0 and unit.is_temperature:  # kelvins of difference
        unit = unit.as_difference()
    labels = {
        key: context.text(text, (*path, "options", key), names.givens)
        for key, text in (spec.options or {}).items()
    }
    mistakes = [
        context.formula(
            _quoted(each.formula, spec, earlier),
            (*path, "mistakes", n, "formula"),
            None,
            role,
            earlier,
        )
        for n, each in enumerate(spec.mistakes)
    ]
    _check_outcomes(context, spec, sort, [formula, *mistakes], path)
    return Step(
        spec.id,
        formula,
        spec.kind,
        unit,
        spec.units,
        spec.points,
        _tolerance(context, spec.tolerance, unit, path),
        _accept(context, spec, path),
        (YES, NO) if spec.kind is Kind.YES_NO else tuple(_options(quantities, labels)),
        tuple(
            Mistake(
                made, each.credit, _tolerance(context, each.tolerance, unit, (*path, "mistakes", n))
            )
            for n, (made, each) in enumerate(zip(mistakes, spec.mistakes, strict=True))
        ),
        context.units,
        unit_credit=spec.unit_credit,
    )


def _sort(spec: StepSpec, unit: Unit) -> tuple[ValueType, str]:
    """Return what the step's formula must give, and how a fault names that."""
    if spec.kind is Kind.YES_NO:
        return TRUTH, "a yes-no step"
    if spec.kind is Kind.CHOICE:
        return TEXT, "an option's id"
    return (
        (ValueType.of(unit), f"the step's unit, {unit},")
        if unit.terms
        else (NUMBER, "a step without `unit`")
    )


def _quoted(formula: str, spec: StepSpec, scope: Collection[str]) -> str:
    """Take a formula that is only an answer, whose quotes YAML took off, as that answer."""
    if formula in scope:
        return formula
    if spec.kind is Kind.YES_NO:
        return TRUTHS.get(formula, formula)
    return f'"{formula}"' if formula in (spec.options or {}) else formula


def _option_quantities(spec: StepSpec, scope: Mapping[str, ValueType]) -> list[tuple[float, Unit]]:
    """Read the options' ids as formulas do, if all are quantities such as `2.5 mm` or `6204`."""
    if spec.kind is not Kind.CHOICE or scope.get(spec.formula or "") == TEXT:
        return []
    keys = spec.options or {}
    try:
        return [parse_quantity(key) for key in keys] if all(map(starts_with_number, keys)) else []
    except UnitError:
        return []


def _options(quantities: list[tuple[float, Unit]], labels: Mapping[str, Text]) -> Iterator[Option]:
    values = [unit.to_si(number) for number, unit in quantities] or list(labels)
    texts = list(labels.values())
    for index, (key, label) in enumerate(labels.items()):
        is_typeable = not label.names and label not in texts[:index]  # the first twin will do
        spellings = tuple(map(label.plain, label.versions)) if is_typeable else ()
        yield Option(key, values[index], spellings)


def _check_outcomes(
    context: BuildContext, spec: StepSpec, sort: ValueType, formulas: list[Formula], path: Path
) -> None:
    """Check the step's formula and its mistakes. A mistake may well have a wrong dimension."""
    keys: list[Path] = [("formula",), *(("mistakes", n, "formula") for n in range(len(formulas)))]
    for formula, key in zip(formulas, keys, strict=False):
        place = context.place((*path, *key))
        if formula.sort.kind != sort.kind or formula.sort.items:
            raise place.fault(f"This mistake gives {formula.sort}.", f"Make it give {sort}.")
        for text in texts_given_by(formula.tree):
            if text not in (options := spec.options or {}):
                remedy = nearest_name(text, options) or f"Use one of: {', '.join(options)}."
                raise place.fault(f"The formula can give {text!r}, which is no option.", remedy)


def _accept(context: BuildContext, spec: StepSpec, path: Path) -> Formula | None:
    if spec.accept is None:
        return None
    condition = context.formula(spec.accept, (*path, "accept"), TRUTH, "`accept`")
    if spec.id not in condition.names:
        problem = "`accept` does not use the student's answer."
        raise context.place((*path, "accept")).fault(problem, f"Refer to it as {spec.id}.")
    return condition


def _tolerance(context: BuildContext, text: str | None, unit: Unit, path: Path) -> Tolerance | None:
    return read_tolerance(text, unit, context.place((*path, "tolerance")))
