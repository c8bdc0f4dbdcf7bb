"""Steps that are shown together, as the cells of a table. Each is an ordinary step all the same."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.language import Message
from grader.questions.model.figures import Figure
from grader.questions.model.texts import Text


@dataclass(frozen=True)
class Cell:
    """A fixed text, a step with any text of its own, or nothing."""

    text: Text | None = None
    step_id: str | None = None
    #: The rows that it covers, counting its own. It is 0 for a place that a cell above covers.
    height: int = 1


@dataclass(frozen=True, eq=False)
class StepGroup:
    id: str
    kind: str
    ask: Text
    #: Tells its kind's template how to draw it.
    layout: str
    columns: Sequence[Text]
    rows: Sequence[Sequence[Cell]]
    #: The name of each of its steps within the group, in their order.
    labels: Mapping[str, Text]
    #: What students must know about how its steps are marked together.
    rule: Message | None = None
    figure: Figure | None = None
