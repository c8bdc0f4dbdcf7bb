"""An exported file, and what its teacher needs to know of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.exchange.export.tasks import Task
from grader.language import Message
from grader.questions.question import Question

#: What no quiz of an LMS does, whatever the question.
LIMITS = (
    Message("No typed units: the unit is shown, and the student types only a number."),
    Message("No follow-through: a right method that uses an earlier wrong value earns no points."),
)


class Loss(NamedTuple):
    """A way in which a step is marked otherwise than here."""

    number: int
    step_id: str
    message: Message


@dataclass
class ExportReport:
    question_id: str
    #: How many variants were written: none if no step can be marked.
    variants: int = 0
    losses: list[Loss] = field(default_factory=list)
    #: Says which of the question's documents the file leaves out, if it has any.
    lost_documents: Message | None = None

    @classmethod
    def of(cls, question: Question, locale: str) -> "ExportReport":
        titles = [each.title.plain(locale) for each in question.model.documents.values()]
        lost = Message(
            "These documents are not exported: {titles}. Add them to your course in the LMS.",
            titles=", ".join(titles),
        )
        return cls(question.id, lost_documents=lost if titles else None)

    def note(self, task: Task, message: Message | None) -> None:
        if message and (loss := Loss(task.number, task.shown.id, message)) not in self.losses:
            self.losses.append(loss)

    @property
    def steps_by_loss(self) -> dict[Message, list[int]]:
        grouped: dict[Message, list[int]] = {}
        for loss in self.losses:
            grouped.setdefault(loss.message, []).append(loss.number)
        return grouped


class Export(NamedTuple):
    content: bytes
    reports: Sequence[ExportReport]
