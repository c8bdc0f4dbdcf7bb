"""Builds the parts that several kinds have: a value's formula, mistakes, `accept`, options."""

from collections.abc import Collection, Mapping, Sequence

from grader.formulas.author_parser import nearest_name
from grader.formulas.formula import Formula
from grader.formulas.tree import texts_given_by
from grader.formulas.value_types import NUMBER, TRUTH, ValueType
from grader.marking.equivalents import Equivalents
from grader.marking.steps import Mistake
from grader.phrases import Phrase, file_key
from grader.quantities.author_values import parse_quantity
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.tolerances import read_tolerance
from grader.questions.model.schema import MistakeSpec
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path


def type_for(unit: Unit) -> tuple[ValueType, str]:
    """Return what a formula in this unit must give, and how an error message names that."""
    if not unit.terms:
        return NUMBER, Phrase("a step without `unit`")
    return ValueType.of(unit), Phrase("the step's unit, {unit},", unit=unit)


def build_formulas(
    context: BuildContext,
    path: Path,
    step_id: str,
    texts: Sequence[str],
    wanted: tuple[ValueType, str],
    unit: Unit,
    options: Collection[str] | None = (),
) -> list[Formula]:
    """Define a step that has a value. Compile its formula, then those of its mistakes.

    A mistake may well have a wrong dimension. If `options` is None, they may give any text.
    """
    earlier, (value_type, role) = dict(context.scope), wanted
    context.define(step_id, value_type, unit, (*path, "id"))
    paths = [
        (*path, "formula"),
        *((*path, "mistakes", n, "formula") for n in range(len(texts) - 1)),
    ]
    formulas = [
        context.formula(text, where, None, role, earlier)
        if index
        else context.formula(
            text, where, value_type, role, earlier, unit if value_type.kind == "number" else None
        )
        for index, (text, where) in enumerate(zip(texts, paths, strict=True))
    ]
    for formula, place in zip(formulas, map(context.place, paths), strict=True):
        if formula.value_type.kind != value_type.kind or formula.value_type.items:
            raise place.fault(
                Phrase("This mistake gives {value_type}.", value_type=formula.value_type),
                Phrase("Make it give {value_type}.", value_type=value_type),
            )
        for text in texts_given_by(formula.tree):
            if options is not None and text not in options:
                remedy = nearest_name(text, options) or Phrase(
                    "Use one of: {names}.", names=", ".join(options)
                )
                raise place.fault(
                    Phrase("The formula can give {text!r}, which is not an option.", text=text),
                    remedy,
                )
    return formulas


def build_mistakes(
    context: BuildContext,
    path: Path,
    specs: Sequence[MistakeSpec],
    formulas: Sequence[Formula],
    unit: Unit,
) -> tuple[Mistake, ...]:
    places = (context.place((*path, "mistakes", n, "tolerance")) for n in range(len(specs)))
    return tuple(
        Mistake(formula, spec.credit, read_tolerance(spec.tolerance, unit, place))
        for spec, formula, place in zip(specs, formulas, places, strict=True)
    )


def build_equivalents(
    context: BuildContext, path: Path, period: str | None, sign: str, unit: Unit
) -> Equivalents:
    if sign == "either" and unit.offset:
        problem = Phrase("A temperature in {unit} has no opposite.", unit=unit)
        raise context.place((*path, "sign")).fault(
            problem, Phrase("For a difference, use delta_degC.")
        )
    if period is None:
        return Equivalents(None, sign == "either")
    place = context.place((*path, "period"))
    with place.blamed():
        size, own = parse_quantity(period)
    if size <= 0 or own.dimension != unit.dimension:
        example = f"360 {unit}".strip()
        remedy = Phrase(
            "Write a positive amount of the step's quantity, such as {example}.",
            example=example,
        )
        raise place.fault(
            Phrase("The period {period} is not valid for this step.", period=period), remedy
        )
    return Equivalents(size * own.factor, sign == "either")


def build_accept(
    context: BuildContext, path: Path, step_id: str, text: str | None
) -> Formula | None:
    if text is None:
        return None
    condition = context.formula(text, (*path, "accept"), TRUTH, file_key("accept"))
    if step_id not in condition.names:
        problem = Phrase("`accept` does not use the student's answer.")
        raise context.place((*path, "accept")).fault(
            problem, Phrase("Refer to it as {step_id}.", step_id=step_id)
        )
    return condition


def build_texts(
    context: BuildContext, path: Path, written: Mapping[str, Mapping[str, str]], names: Names
) -> dict[str, Text]:
    """Compile the texts of the options or items at `path`. They may show givens."""
    return {name: context.text(each, (*path, name), names.givens) for name, each in written.items()}


def require_known(
    context: BuildContext, name: str, known: Collection[str], path: Path, problem: Phrase
) -> None:
    if name not in known:
        remedy = Phrase("Use one of: {names}.", names=", ".join(known))
        raise context.place(path).fault(problem, nearest_name(name, known) or remedy)
