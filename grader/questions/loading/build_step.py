"""Builds a step: its kind makes the step itself, and the texts around it are added here."""

import re
from dataclasses import replace

from grader.formulas.latex import as_text
from grader.marking.steps import Step
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.registry import KINDS
from grader.questions.kinds.step_schema import check_keys
from grader.questions.loading.step_figures import with_figures
from grader.questions.model.definition import StepDefinition
from grader.questions.model.schema import ANY_LANGUAGE, StepSpec
from grader.questions.model.yaml_reader import Path

_ARROW = re.compile(r"\\(?:vec|overrightarrow)(?![a-z])")


def build_step(context: BuildContext, path: Path, spec: StepSpec, names: Names) -> StepDefinition:
    givens = names.givens
    check_keys(context.document, spec, path)
    built = KINDS[spec.kind].build(context, spec, path, names)
    usual_symbol = {ANY_LANGUAGE: built.symbol} if built.symbol else None
    for each in (built.step, *built.step.outputs):
        if each.symbolic:
            context.definitions.expressions[each.id] = each.symbolic.source
    asked = StepDefinition(
        built.step,
        context.place((*path, built.main_key)),
        context.text(spec.ask, (*path, "ask"), givens),
        context.symbol(spec.symbol or usual_symbol, spec.id, path),
        built.options,
        built.items,
        [
            context.optional_text(each.say, (*path, "mistakes", n, "say"), givens)
            for n, each in enumerate(built.mistakes)
        ],
        context.hints(spec.hint, (*path, "hint"), givens),
        context.optional_text(spec.solution, (*path, "solution"), context.showable, inline=False),
        frozenset(spec.intended),
        context.optional_text(spec.say_right, (*path, "say_right"), givens),
        context.optional_text(spec.say_wrong, (*path, "say_wrong"), givens),
        context.optional_text(spec.say_partial, (*path, "say_partial"), givens),
    )
    asked = with_figures(context, path, spec, asked, names)
    return replace(asked, outputs=[_output(asked, each) for each in built.step.outputs])


def _output(asked: StepDefinition, output: Step) -> StepDefinition:
    """Its symbol is the step's, with its own name as an index."""
    index = as_text(output.id.partition(".")[2].replace(".", ","))
    symbol = {
        language: f"{{{_ARROW.sub('', latex)}}}_{{{index}}}"
        for language, latex in asked.symbol.items()
    }
    return replace(asked, step=output, symbol=symbol, mistake_feedback=(), solution=None)
