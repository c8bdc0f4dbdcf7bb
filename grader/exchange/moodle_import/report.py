"""What became of each question of a file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Self

from grader.errors import GraderError
from grader.language import DEFAULT_LANGUAGE, Message
from grader.questions.display.summary import QuestionSummary
from grader.questions.loading.load import load_version
from grader.questions.model.source import Source
from grader.questions.question import Question


class _Explained(GraderError):
    def __init__(self, message: Message) -> None:
        super().__init__(message.text(DEFAULT_LANGUAGE))
        self.message = message

    def __reduce__(self) -> tuple[type[Self], tuple[Message]]:
        return type(self), (self.message,)


class BadFile(_Explained):
    """The file is refused as a whole."""


class CannotConvert(_Explained):
    """A question, or a part of one, cannot be carried over."""


class Fate(StrEnum):
    WHOLE = "whole"
    WITH_LOSS = "with-loss"
    LEFT_OUT = "left-out"


_FATES = {
    Fate.WHOLE: Message("fully imported"),
    Fate.WITH_LOSS: Message("imported with changes"),
    Fate.LEFT_OUT: Message("not imported"),
}
#: The ways in which every imported question differs from its original.
COMMON_DIFFERENCES = (
    Message(
        "Students see the question’s name as its title. Change any title that reveals the answer."
    ),
    Message(
        "The assignment’s settings decide the number of tries, their penalty, and when hints "
        "and solutions are shown."
    ),
    Message(
        "Students may type a calculation. If the answer has a unit, they may use another unit "
        "for the same quantity."
    ),
    Message("A student who leaves out a required unit is asked to add it, with no penalty."),
)


@dataclass(frozen=True)
class Outcome:
    #: The question's name and type in Moodle.
    name: str
    kind: str
    #: What the question lost, or why it was left out.
    remarks: Sequence[Message]
    #: The id, the files and the summary of a question that came.
    id: str = ""
    source: Source | None = None
    summary: QuestionSummary | None = None

    @property
    def fate(self) -> Fate:
        if self.source is None:
            return Fate.LEFT_OUT
        return Fate.WITH_LOSS if self.remarks else Fate.WHOLE

    @property
    def label(self) -> Message:
        return _FATES[self.fate]


@dataclass(frozen=True)
class Report:
    outcomes: Sequence[Outcome]

    @property
    def questions(self) -> list[Question]:
        """The questions that came, in the file's order."""
        return [load_version(each.source, each.id) for each in self.outcomes if each.source]

    @property
    def sources(self) -> list[Source]:
        return [each.source for each in self.outcomes if each.source]

    @property
    def worst_first(self) -> list[Outcome]:
        """The outcomes, starting with those that need the teacher's attention."""
        return sorted(self.outcomes, key=lambda each: -list(Fate).index(each.fate))

    @property
    def summary(self) -> Message:
        fates = [each.fate for each in self.outcomes]
        whole, lossy, out = map(fates.count, Fate)
        return Message(
            "Fully imported: {whole}. With changes: {lossy}. Not imported: {out}.",
            whole=whole,
            lossy=lossy,
            out=out,
        )

    def lines(self, locale: str) -> Iterator[str]:
        for each in self.outcomes:
            target = f" -> {each.id}" if each.source else ""
            yield f"{each.name} [{each.kind}]{target}: {each.label.text(locale)}"
            yield from (f"    {remark.text(locale)}" for remark in each.remarks)
        yield self.summary.text(locale)
