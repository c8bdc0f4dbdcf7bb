"""Builds the figures of a step: its own, those of its options and items, and its solution's."""

from collections.abc import Mapping
from dataclasses import replace

from grader.formulas.author_parser import nearest_name
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.loading.build_figure import build_figure, optional_figure
from grader.questions.model.definition import StepDefinition
from grader.questions.model.figures import Figure
from grader.questions.model.schema import FigureSpec, StepSpec
from grader.questions.model.step_groups import StepGroup
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path


def with_figures(
    context: BuildContext, path: Path, spec: StepSpec, asked: StepDefinition, names: Names
) -> StepDefinition:
    """Only the solution's figure may use the results of steps."""

    def beside(key: str, texts: Mapping[str, Text]) -> dict[str, Figure]:
        return _beside_texts(context, (*path, key), getattr(spec, key) or {}, texts, names)

    return replace(
        asked,
        figure=optional_figure(context, spec.figure, (*path, "figure"), asked.ask, names.givens),
        solution_figure=_of_solution(context, path, spec, asked.ask),
        option_figures=beside("option_figures", asked.options),
        item_figures=beside("item_figures", asked.items),
    )


def with_group_figures(
    context: BuildContext, path: Path, spec: StepSpec, group: StepGroup, names: Names
) -> StepGroup:
    """The figure of a table's solution goes with that solution, to the last cell."""
    if of_solution := _of_solution(context, path, spec, group.ask):
        last = names.asked[list(group.labels)[-1]]
        if last.solution_figure:
            problem = Phrase("The table and its last cell both have a `solution_figure`.")
            raise context.place((*path, "solution_figure")).fault(problem, Phrase("Keep one."))
        names.asked[last.step.id] = replace(last, solution_figure=of_solution)
    figure = optional_figure(context, spec.figure, (*path, "figure"), group.ask, names.givens)
    return replace(group, figure=figure)


def _of_solution(context: BuildContext, path: Path, spec: StepSpec, ask: Text) -> Figure | None:
    where = (*path, "solution_figure")
    return optional_figure(context, spec.solution_figure, where, ask, context.scope)


def _beside_texts(
    context: BuildContext,
    path: Path,
    specs: Mapping[str, FigureSpec],
    texts: Mapping[str, Text],
    names: Names,
) -> dict[str, Figure]:
    for name in specs:
        place = context.place((*path, name))
        if name not in texts:
            remedy = nearest_name(name, texts) or Phrase(
                "Use one of: {names}.", names=", ".join(texts)
            )
            raise place.fault(
                Phrase("This figure is for {name}, which the step does not list.", name=name),
                remedy,
            )
        if twin := next((n for n in texts if n != name and _alike(texts[n], texts[name])), None):
            problem = Phrase(
                "{name} and {twin} have the same text, so they would count as one.",
                name=name,
                twin=twin,
            )
            raise place.fault(
                problem, Phrase("Give each its own text, such as Layout A and Layout B.")
            )
    return {
        name: build_figure(context, spec, (*path, name), texts[name], names.givens)
        for name, spec in specs.items()
    }


def _alike(one: Text, other: Text) -> bool:
    return any(one.html(each) == other.html(each) for each in {*one.versions, *other.versions})
