"""Every kind of step. The editor's menu lists them in this order."""

from typing import Any

from grader.marking.steps import Step
from grader.questions.kinds.base import AnyKind
from grader.questions.kinds.choice.kind import ChoiceKind, YesNoKind
from grader.questions.kinds.choices.kind import ChoicesKind
from grader.questions.kinds.curve.kind import CurveKind
from grader.questions.kinds.dimension_chain.kind import DimensionChainKind
from grader.questions.kinds.equation.kind import EquationKind
from grader.questions.kinds.formula.kind import FormulaKind
from grader.questions.kinds.free_body.kind import FreeBodyKind
from grader.questions.kinds.group_base import GroupKind
from grader.questions.kinds.joint_graph.kind import JointGraphKind
from grader.questions.kinds.matching.kind import MatchingKind
from grader.questions.kinds.number.kind import IntegerKind, NumberKind
from grader.questions.kinds.open.kind import OpenKind
from grader.questions.kinds.ordering.kind import OrderingKind
from grader.questions.kinds.reactions.kind import ReactionsKind
from grader.questions.kinds.table.kind import TableKind
from grader.questions.kinds.text.kind import TextKind
from grader.questions.kinds.vector.kind import VectorKind
from grader.questions.kinds.wrench.kind import WrenchKind

_ALL: list[AnyKind] = [
    NumberKind(),
    IntegerKind(),
    YesNoKind(),
    ChoiceKind(),
    FormulaKind(),
    EquationKind(),
    ChoicesKind(),
    MatchingKind(),
    OrderingKind(),
    TextKind(),
    VectorKind(),
    WrenchKind(),
    FreeBodyKind(),
    ReactionsKind(),
    CurveKind(),
    JointGraphKind(),
    DimensionChainKind(),
    OpenKind(),
]
KINDS = {kind.name: kind for kind in _ALL}
#: The entries of `steps` that hold steps. No built step has such a kind.
GROUP_KINDS: dict[str, GroupKind[Any]] = {TableKind.name: TableKind()}
#: All that a file may write after `kind:`.
ENTRY_KINDS: dict[str, AnyKind | GroupKind[Any]] = {**KINDS, **GROUP_KINDS}
#: The kind of a step that has no `kind:`.
DEFAULT_KIND = NumberKind.name


def kind_of(step: Step) -> AnyKind:
    return KINDS[step.kind]
