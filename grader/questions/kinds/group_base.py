"""`GroupKind`: an entry of `steps` that is no step itself, but holds some and lays them out."""

import inspect
import pathlib
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from grader.language import Message
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.model.editor_fields import Field, Group
from grader.questions.model.schema import StepSpec
from grader.questions.model.step_groups import StepGroup
from grader.questions.model.yaml_reader import Path

S = TypeVar("S", bound=StepSpec)

#: Checks the keys of the step at a path, or raises `QuestionError`.
ReadStep = Callable[[Mapping[str, Any], Path], StepSpec]


class PlacedStep(NamedTuple):
    path: Path
    spec: StepSpec


class GroupKind(ABC, Generic[S]):
    """Its attributes mean the same as those of a `StepKind`."""

    name: str
    label: Message
    spec: type[S]
    editor_fields: Sequence[Field | Group] = ()

    @cached_property
    def folder(self) -> pathlib.Path:
        return pathlib.Path(inspect.getfile(type(self))).parent

    @abstractmethod
    def steps(
        self, context: BuildContext, spec: S, path: Path, read_step: ReadStep
    ) -> list[PlacedStep]:
        """List the steps that it holds. They are built and marked in this order."""

    @abstractmethod
    def build(self, context: BuildContext, spec: S, path: Path, names: Names) -> StepGroup:
        """Lay out its steps, which are in `names.asked` by now."""
