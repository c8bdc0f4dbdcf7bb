"""Builds the sections of a question, and tells each step which results were shown before it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from grader.marking.steps import step_id_of
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.group_base import PlacedStep
from grader.questions.loading.build_figure import optional_figure
from grader.questions.model.definition import StepDefinition, with_outputs
from grader.questions.model.schema import QuestionSpec, SectionSpec
from grader.questions.model.sections import SectionDefinition
from grader.questions.model.yaml_reader import Path


def build_sections(
    context: BuildContext, spec: QuestionSpec, steps: Sequence[PlacedStep], names: Names
) -> list[SectionDefinition]:
    """Call it once all the steps are built."""
    specs = {n: each for n, each in enumerate(spec.steps) if isinstance(each, SectionSpec)}
    sections = []
    for start, end in zip(specs, [*specs, len(spec.steps)][1:], strict=True):
        own = tuple(step.id for path, step in steps if start < int(path[1]) < end)
        earlier = (names.asked[step.id] for path, step in steps if int(path[1]) < start)
        with context.part():
            sections.append(
                _section(context, ("steps", start), specs[start], own, with_outputs(earlier), names)
            )
    context.stop_if_faulty()
    names.asked.update(_with_shown_results(sections, names.asked))
    return sections


def _section(
    context: BuildContext,
    path: Path,
    spec: SectionSpec,
    steps: tuple[str, ...],
    earlier: Mapping[str, StepDefinition],
    names: Names,
) -> SectionDefinition:
    if not steps:
        remedy = Phrase("Put a step after it, or remove it.")
        raise context.place(path).fault(Phrase("This section has no step."), remedy)
    title = context.text(spec.section, (*path, "section"), names.givens)
    if not all(map(title.plain, title.versions)):
        raise context.place(path).fault(
            Phrase("This section has no title."), Phrase("Write it after `section`.")
        )
    known: Collection[str] = {*names.givens, *earlier}
    text = context.text(spec.text, (*path, "text"), known, inline=False)
    shows = tuple(name for name in earlier if name in text.names)
    for name in dict.fromkeys(map(step_id_of, shows)):
        if earlier[name].step.points and "result-shown" not in earlier[name].intended:
            problem = Phrase(
                "This text shows the result of {name}, so copying it earns points there.", name=name
            )
            remedy = Phrase(
                "Give {name} `points: 0` and mark the working in an `open` step, or add "
                "`intended: [result-shown]` to the section.",
                name=name,
            ).in_forms(
                Phrase(
                    "Give {name} 0 `points` and mark the working in a step of kind `open`, or "
                    "type result-shown under `intended` in the section.",
                    name=name,
                )
            )
            warning = context.place((*path, "text")).finding(problem, remedy, "result-shown")
            context.warnings.append((path, warning))
    figure = optional_figure(context, spec.figure, (*path, "figure"), title, names.givens)
    return SectionDefinition(title, text, figure, steps, shows)


def _with_shown_results(
    sections: Sequence[SectionDefinition], asked: Mapping[str, StepDefinition]
) -> Iterator[tuple[str, StepDefinition]]:
    shown: tuple[str, ...] = ()
    for section in sections:
        shown = tuple(dict.fromkeys((*shown, *section.shows)))
        for name in section.steps if shown else ():
            yield name, replace(asked[name], step=replace(asked[name].step, shown_before=shown))
