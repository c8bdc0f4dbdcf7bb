"""Builds a step: its kind makes the step itself, and the texts around it are added here."""

from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.registry import KINDS
from grader.questions.kinds.step_schema import check_keys
from grader.questions.model.definition import StepDefinition
from grader.questions.model.schema import StepSpec


def build_step(context: BuildContext, index: int, spec: StepSpec, names: Names) -> StepDefinition:
    path, givens = ("steps", index), names.givens
    check_keys(context.document, spec, path)
    built = KINDS[spec.kind].build(context, spec, path, names)
    return StepDefinition(
        built.step,
        context.place((*path, built.main_key)),
        context.text(spec.ask, (*path, "ask"), givens),
        context.symbol(spec.symbol, spec.id, path),
        built.options,
        built.items,
        [
            context.optional_text(each.say, (*path, "mistakes", n, "say"), givens)
            for n, each in enumerate(built.mistakes)
        ],
        context.hints(spec.hint, (*path, "hint"), givens),
        context.optional_text(spec.solution, (*path, "solution"), context.scope, inline=False),
        frozenset(spec.intended),
        context.optional_text(spec.say_right, (*path, "say_right"), givens),
        context.optional_text(spec.say_wrong, (*path, "say_wrong"), givens),
    )
