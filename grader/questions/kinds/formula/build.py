"""Builds a step whose answer is a formula."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np
import pydantic

from grader.formulas.author_parser import nearest_name
from grader.formulas.evaluation import compile_tree, quietly
from grader.formulas.formula import LARGEST_FORMULA, Formula
from grader.formulas.plain_text import typeable, write_plain
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.tree import FormulaError, Name, Node, Words, rewrite, walk
from grader.formulas.value_types import TEXT, ValueType
from grader.language import LANGUAGES
from grader.marking.rules import DEFAULT_RULES
from grader.marking.steps import Mistake, Step
from grader.quantities.dimension import ANGLE
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import type_for
from grader.questions.kinds.formula.marker import FEWEST_POINTS, FormulaMarker, agree
from grader.questions.model import schema
from grader.questions.model.definition import with_outputs
from grader.questions.model.findings import FileLine
from grader.questions.model.texts import translated
from grader.questions.model.yaml_reader import Path

_MOST_SYMBOLS = 40


class FormulaSpec(schema.StepSpec):
    formula: str
    unit: str = ""
    #: What the student may use in a typed formula.
    symbols: schema.Words = pydantic.Field([])
    mistakes: shared_keys.Mistakes = pydantic.Field([])


def build_formula_step(context: BuildContext, spec: FormulaSpec, path: Path, names: Names) -> Step:
    scope = context.scope | context.abstract
    unit, place = context.unit(spec.unit, path), context.place((*path, "formula"))
    if unit.in_turns:
        problem = f"{unit} counts turns, so it is unclear whether a typed formula needs 2π."
        raise context.place((*path, "unit")).fault(problem, "Ask for it in rad/s, or as a length.")
    value_type, role = type_for(unit)
    formula = context.symbolic(spec.formula, (*path, "formula"), value_type, role)
    allowed = _allowed(context, spec, path, formula, names)
    with place.blamed():
        solution = typeable(_written_out(formula, allowed, names))
    mistakes = [
        Mistake(context.symbolic(each.formula, (*path, "mistakes", n, "formula")), each.credit)
        for n, each in enumerate(spec.mistakes)
    ]
    names.sample([*allowed, *formula.names, *(n for m in mistakes for n in m.formula.names)])
    marker = FormulaMarker(
        formula,
        solution,
        {
            language: StudentSymbols({n: translated(names.latex(n), language) for n in allowed})
            for language in LANGUAGES
        },
        {name: _without_angle(scope[name]) for name in allowed},
        _without_angle(value_type),
        names.samples,
        frozenset(name for name in allowed if scope[name].dimension == ANGLE),
        value_type.dimension == ANGLE,
    )
    has_value = context.abstract.keys().isdisjoint(formula.names)  # in each variant
    step = Step(
        spec.id,
        str(spec.kind),
        formula if has_value else Formula(Words(write_plain(solution, {})), TEXT, (), 1),
        marker,
        spec.points,
        unit,
        mistakes=tuple(mistakes),
        symbolic=formula,
        symbols=tuple(allowed),
    )
    with quietly():
        _check_typed_back(step, marker, place)
        _check_mistakes(context, marker, mistakes, path)
    if has_value:
        context.define(spec.id, value_type, unit, (*path, "id"))
    else:
        context.define_abstract(spec.id, value_type, (*path, "id"))
    return step


def _allowed(
    context: BuildContext, spec: FormulaSpec, path: Path, formula: Formula, names: Names
) -> list[str]:
    """List the symbols that the student may use."""
    scope = context.scope | context.abstract
    place = context.place((*path, "symbols" if spec.symbols else "formula"))
    needed = _needed(formula, names)
    allowed = spec.symbols or [*names.symbols, *(name for name in scope if name in needed)]
    for name in (allowed := names.with_derivatives(allowed)):
        if name not in scope:
            remedy = nearest_name(name, scope) or "Declare it under the question's `symbols`."
            raise place.fault(f"{name} is not a symbol, a given or an earlier step.", remedy)
        if scope[name].kind != "number":
            raise place.fault(f"{name} is not a number.", "Leave it out of this step.")
        if scope[name].in_turns:
            problem = f"{name} counts turns, so it is unclear whether a typed formula needs 2π."
            raise place.fault(problem, "Use a symbol in rad/s, or a length for a pitch.")
    if not 0 < len(allowed) <= _MOST_SYMBOLS:
        problem = f"A formula step needs from 1 to {_MOST_SYMBOLS} symbols."
        raise place.fault(problem, "List them under the step's `symbols`.")
    return allowed


def _needed(formula: Formula, names: Names) -> set[str]:
    """Find what a formula names, once earlier formula steps are written out."""
    needed = set(formula.names)
    for name, asked in reversed(with_outputs(names.asked.values()).items()):
        if name in needed and names.is_symbolic(name):
            needed = needed - {name} | set(asked.formula.names)
    return needed


def _written_out(formula: Formula, allowed: Collection[str], names: Names) -> Node:
    """Replace each name that the student may not use by its own formula."""

    def replaced(node: Node) -> Node:
        if not isinstance(node, Name) or node.name in allowed:
            return node
        definition = names.definition(node.name)
        if definition is None or not definition.names:
            problem = f"The answer needs {node.name}, which the student may not use."
            raise FormulaError(problem, "Add it to the step's `symbols`.")
        return definition.expanded

    tree = formula.expanded
    while (further := rewrite(tree, replaced)) != tree:
        tree = further
        if _is_too_large(tree):
            problem = "Written out in the step's symbols, the answer is too long to type."
            raise FormulaError(problem, "List earlier steps under the step's `symbols`.")
    return tree


def _is_too_large(tree: Node) -> bool:
    return any(count > LARGEST_FORMULA // 10 for count, _ in enumerate(walk(tree)))


def _without_angle(value_type: ValueType) -> ValueType:
    dimension = value_type.dimension and value_type.dimension.without_angle
    return replace(value_type, dimension=dimension, in_turns=False, temperatures=None)


def _check_typed_back(step: Step, marker: FormulaMarker, place: FileLine) -> None:
    """Check that the worked solution, typed back in each language, is the author's formula."""
    targets = np.broadcast_to(marker.formula.follow(marker.samples), _shape(marker.samples))
    if np.count_nonzero(np.isfinite(targets)) < FEWEST_POINTS:
        problem = "The formula is undefined for nearly all values of its symbols."
        raise place.fault(problem, "Give the symbols ranges that suit it, with `from` and `to`.")
    for language in marker.alphabets:
        text = marker.right_text(step, None, language)
        try:
            tree = marker.read(step, text, language, DEFAULT_RULES).content.tree
        except UnreadableAnswer as refusal:
            remedy = "Shorten it, or give its symbols names that differ more."
            raise place.fault(f"The answer {text} cannot be typed: {refusal}", remedy) from None
        if not agree(compile_tree(tree, within_range=False)(marker.samples), targets):
            problem = f"Typed as {text}, the answer does not equal the formula."
            remedy = "Give each symbol its own `symbol`, and list free choices under `symbols`."
            raise place.fault(problem, remedy)


def _shape(samples: Mapping[str, np.ndarray]) -> tuple[int, ...]:
    return next(iter(samples.values())).shape


def _check_mistakes(
    context: BuildContext, marker: FormulaMarker, mistakes: Sequence[Mistake], path: Path
) -> None:
    for index, mistake in enumerate(mistakes):
        place = context.place((*path, "mistakes", index, "formula"))
        if mistake.formula.value_type.kind != "number" or mistake.formula.value_type.items:
            raise place.fault(
                f"This mistake gives {mistake.formula.value_type}.", "Make it a number."
            )
        if agree(mistake.formula.follow(marker.samples), marker.formula.follow(marker.samples)):
            remedy = "Remove it, or give a symbol `sign: any` if only signs tell them apart."
            warning = place.finding("This mistake equals the answer.", remedy, "mistake-passes")
            context.warnings.append((path, warning))
