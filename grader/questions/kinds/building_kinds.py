"""The kinds of step: the keys that each takes, and what builds it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.marking.steps import Kind, Step
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.twin_options import twin_finder
from grader.questions.kinds.building_expressions import build_expression
from grader.questions.kinds.building_lists import build_choices, build_matching, build_ordering
from grader.questions.kinds.building_steps import build_value
from grader.questions.model.definition import StepDefinition
from grader.questions.model.schema import StepSpec
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path


class _Form(NamedTuple):
    build: Callable[[BuildContext, StepSpec, Path, Names], Step]
    needed: tuple[str, ...]
    optional: tuple[str, ...] = ()


_ALWAYS = ("id", "ask", "kind", "points", "symbol", "hint", "solution", "intended")
_SAYINGS = ("say_right", "say_wrong")
_NUMERIC = ("mistakes", "unit", "units", "unit_credit", "accept")
_FORMS = {
    Kind.NUMBER: _Form(build_value, ("formula",), (*_NUMERIC, "tolerance", "show_tolerance")),
    Kind.INTEGER: _Form(build_value, ("formula",), _NUMERIC),
    Kind.YES_NO: _Form(build_value, ("formula",), ("mistakes", "units", "balance")),
    Kind.CHOICE: _Form(
        build_value, ("formula", "options"), ("mistakes", "units", "balance", "accept")
    ),
    Kind.FORMULA: _Form(build_expression, ("formula",), ("mistakes", "unit", "symbols")),
    Kind.CHOICES: _Form(build_choices, ("options", "right")),
    Kind.MATCHING: _Form(build_matching, ("items", "options", "right")),
    Kind.ORDERING: _Form(build_ordering, ("items",), ("before",)),
}


def kinds_taking(key: str) -> tuple[Kind, ...]:
    """List the kinds of step that have this key of their own."""
    return tuple(kind for kind, form in _FORMS.items() if key in (*form.needed, *form.optional))


def build_step(context: BuildContext, index: int, spec: StepSpec, names: Names) -> StepDefinition:
    path, givens = ("steps", index), names.givens
    _check_keys(context, spec, path)
    step = _FORMS[spec.kind].build(context, spec, path, names)

    def labels(key: str, texts: Mapping[str, Mapping[str, str]] | None) -> dict[str, Text]:
        return {n: context.text(each, (*path, key, n), givens) for n, each in (texts or {}).items()}

    options, items = labels("options", spec.options), labels("items", spec.items)
    return StepDefinition(
        replace(step, find_twins=twin_finder(options, items, givens)),
        context.place((*path, "formula" if spec.formula else "right" if spec.right else "items")),
        context.text(spec.ask, (*path, "ask"), givens),
        context.symbol(spec.symbol, spec.id, path),
        options,
        items,
        [
            context.optional_text(each.say, (*path, "mistakes", n, "say"), givens)
            for n, each in enumerate(spec.mistakes)
        ],
        context.optional_text(spec.hint, (*path, "hint"), givens, inline=False),
        context.optional_text(spec.solution, (*path, "solution"), context.scope, inline=False),
        frozenset(spec.intended),
        context.optional_text(spec.say_right, (*path, "say_right"), givens),
        context.optional_text(spec.say_wrong, (*path, "say_wrong"), givens),
        shows_tolerance=spec.show_tolerance,
    )


def _check_keys(context: BuildContext, spec: StepSpec, path: Path) -> None:
    _, needed, optional = _FORMS[spec.kind]
    for key in sorted(spec.model_fields_set - {*_ALWAYS, *_SAYINGS, *needed, *optional}):
        if getattr(spec, key):
            problem = f"A step of kind {spec.kind} has no `{key}`."
            takes = ", ".join(f"`{each}`" for each in needed)
            remedy = f"Remove it, or change the `kind`. This one needs {takes}."
            raise context.place((*path, key)).fault(problem, remedy)
    for key in needed:
        if not getattr(spec, key):
            problem = f"`{key}` is missing: a step of kind {spec.kind} needs it."
            raise context.place(path).fault(problem, "Add it.")
