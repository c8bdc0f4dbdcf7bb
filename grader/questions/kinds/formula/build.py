"""Builds a step whose answer is a formula."""

from collections.abc import Mapping

import numpy as np
import pydantic

from grader.formulas.evaluation import compile_tree, quietly
from grader.formulas.formula import Formula
from grader.formulas.plain_text import typeable, write_plain
from grader.formulas.tree import Words
from grader.formulas.value_types import TEXT
from grader.marking.steps import Mistake, Step
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import build_equivalents, type_for
from grader.questions.kinds.common.typing_back import typed_back
from grader.questions.kinds.formula.marker import FEWEST_POINTS, FormulaMarker, agree
from grader.questions.kinds.formula.typed_symbols import (
    allowed_symbols,
    formula_marker,
    refuse_turns,
    written_out,
)
from grader.questions.model import schema
from grader.questions.model.findings import FileLine
from grader.questions.model.yaml_reader import Path


class FormulaSpec(schema.StepSpec):
    formula: str
    unit: str = ""
    #: What the student may use in a typed formula.
    symbols: schema.Words = pydantic.Field([])
    sign: shared_keys.Sign = "exact"
    period: str | None = None
    mistakes: shared_keys.Mistakes = pydantic.Field([])


def build_formula_step(context: BuildContext, spec: FormulaSpec, path: Path, names: Names) -> Step:
    unit, place = context.unit(spec.unit, path), context.place((*path, "formula"))
    refuse_turns(context, unit, path)
    value_type, role = type_for(unit)
    formula = context.symbolic(spec.formula, (*path, "formula"), value_type, role)
    listed_at = context.place((*path, "symbols")) if spec.symbols else place
    allowed = allowed_symbols(context, spec.symbols, listed_at, formula, names)
    with place.blamed():
        solution = typeable(written_out(formula, allowed, names))
    mistakes = [
        Mistake(context.symbolic(each.formula, (*path, "mistakes", n, "formula")), each.credit)
        for n, each in enumerate(spec.mistakes)
    ]
    names.sample([*allowed, *formula.names, *(n for m in mistakes for n in m.formula.names)])
    marker = formula_marker(context, formula, solution, allowed, value_type, names)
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
        equivalents=build_equivalents(context, path, spec.period, spec.sign, unit),
    )
    with quietly():
        _check_typed_back(step, marker, place)
        _check_mistakes(context, marker, step, path)
    if has_value:
        context.define(spec.id, value_type, unit, (*path, "id"))
    else:
        context.define_abstract(spec.id, value_type, (*path, "id"))
    return step


def _check_typed_back(step: Step, marker: FormulaMarker, place: FileLine) -> None:
    """Check that the worked solution, typed back in each language, is the author's formula."""
    targets = np.broadcast_to(marker.formula.follow(marker.samples), _shape(marker.samples))
    if np.count_nonzero(np.isfinite(targets)) < FEWEST_POINTS:
        problem = Phrase("The formula is undefined for nearly all values of its symbols.")
        raise place.fault(
            problem, Phrase("Give the symbols ranges that suit it, with `from` and `to`.")
        )
    for language in marker.alphabets:
        text = marker.right_text(step, None, language)
        tree = typed_back(step, text, language, place).content.tree
        if not agree(compile_tree(tree, within_range=False)(marker.samples), targets):
            problem = Phrase("Typed as {text}, the answer does not equal the formula.", text=text)
            remedy = Phrase(
                "Give each symbol its own `symbol`, and list free choices under `symbols`."
            )
            raise place.fault(problem, remedy)


def _shape(samples: Mapping[str, np.ndarray]) -> tuple[int, ...]:
    return next(iter(samples.values())).shape


def _check_mistakes(context: BuildContext, marker: FormulaMarker, step: Step, path: Path) -> None:
    right = marker.formula.follow(marker.samples)
    for index, mistake in enumerate(step.mistakes):
        place = context.place((*path, "mistakes", index, "formula"))
        if mistake.formula.value_type.kind != "number" or mistake.formula.value_type.items:
            raise place.fault(
                Phrase("This mistake gives {value_type}.", value_type=mistake.formula.value_type),
                Phrase("Make it a number."),
            )
        if agree(step.equivalents.nearest(mistake.formula.follow(marker.samples), right), right):
            remedy = Phrase(
                "Remove it, or give a symbol `sign: any` if only signs tell them apart."
            ).in_forms(
                Phrase(
                    "Remove it, or let a symbol take negative values if only signs tell them apart."
                )
            )
            warning = place.finding(
                Phrase("This mistake equals the answer."), remedy, "mistake-passes"
            )
            context.warnings.append((path, warning))
