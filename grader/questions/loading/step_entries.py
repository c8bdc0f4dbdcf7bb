"""Turns the entries of `steps` into one list, in which the cells of a table are steps too."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.group_base import PlacedStep
from grader.questions.kinds.registry import GROUP_KINDS
from grader.questions.kinds.step_schema import check_is_plain_step, check_keys
from grader.questions.loading.step_figures import with_group_figures
from grader.questions.loading.validation import validate_step
from grader.questions.model.schema import MOST_STEPS, QuestionSpec, StepSpec
from grader.questions.model.step_groups import StepGroup
from grader.questions.model.yaml_reader import Path


def list_steps(context: BuildContext, spec: QuestionSpec) -> list[PlacedStep]:
    steps: list[PlacedStep] = []
    for index, entry in enumerate(spec.steps):
        path = ("steps", index)
        if not isinstance(entry, StepSpec):
            continue
        if kind := GROUP_KINDS.get(entry.kind):
            check_keys(context.document, entry, path)
            steps += kind.steps(context, entry, path, partial(_read_member, context))
        else:
            steps.append(PlacedStep(path, entry))
        if len(steps) > MOST_STEPS:
            problem = Phrase(
                "The question has more than {most_steps} steps, counting cells of tables.",
                most_steps=MOST_STEPS,
            )
            raise context.place(path).fault(problem, Phrase("Split the question."))
    return steps


def build_groups(context: BuildContext, spec: QuestionSpec, names: Names) -> list[StepGroup]:
    """Lay out the steps of each group, once all are built."""
    groups: dict[str, StepGroup] = {}
    for index, entry in enumerate(spec.steps):
        if isinstance(entry, StepSpec) and (kind := GROUP_KINDS.get(entry.kind)):
            if entry.id in {*context.scope, *context.abstract, *context.lets, *groups}:
                problem = Phrase(
                    "{entry} is already the name of a given, a symbol or a step.", entry=entry.id
                )
                place = context.place(("steps", index, "id"))
                raise place.fault(problem, Phrase("Give each its own name."))
            path = ("steps", index)
            group = kind.build(context, entry, path, names)
            groups[entry.id] = with_group_figures(context, path, entry, group, names)
    return list(groups.values())


def _read_member(context: BuildContext, data: Mapping[str, Any], path: Path) -> StepSpec:
    check_is_plain_step(context.document, data, path)
    return validate_step(context.document, data, path)
