"""Numbered sheets, and what decides the questions and the numbers on each."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import NamedTuple

from grader.marking.rules import DEFAULT_RULES, Rules
from grader.questions.model.variant import Variant
from grader.questions.numbered_series import Numbering
from grader.questions.question import Question
from grader.services.library.quiz_export import variants_refused
from grader.store.models.base import Json

LAST_SHEET = 2000
#: A browser is given about this many variants to lay out at once.
_VARIANTS_AT_ONCE = 300


@dataclass(frozen=True)
class PrintedQuestion:
    """A question as it is set on paper."""

    version_id: int
    #: Sets its numbers apart from those that it has on other papers.
    salt: str
    weight: float = 1.0
    is_pooled: bool = False
    dropped: Sequence[str] = ()
    #: The points that a teacher has given to lines of rubrics, by step and then by line.
    rubric_points: Mapping[str, Mapping[str, float]] = field(default_factory=dict, hash=False)

    def numbering(self, question: Question, last_sheet: int) -> Numbering:
        return Numbering.of(question, _lot(self.salt), max(last_sheet, LAST_SHEET))


@dataclass(frozen=True)
class SheetPlan:
    """The questions and the rules of a print run. Two runs with one plan have the same sheets."""

    questions: Sequence[PrintedQuestion]
    rules: Rules = DEFAULT_RULES
    pool_size: int = 0

    @classmethod
    def from_stored(cls, stored: Json) -> "SheetPlan":
        questions = [
            PrintedQuestion(**(each | {"dropped": tuple(each["dropped"])}))
            for each in stored["questions"]
        ]
        return cls(questions, Rules(**stored["rules"]), stored["pool_size"])

    def to_stored(self) -> Json:
        return asdict(self)

    @property
    def sheets_at_once(self) -> int:
        return max(_VARIANTS_AT_ONCE // max(len(self.questions_on(1)), 1), 1)

    def questions_on(self, number: int) -> list[PrintedQuestion]:
        pool = (each.salt for each in self.questions if each.is_pooled)
        picked = sorted(pool, key=lambda salt: _lot(f"{salt}/{number}"))[: self.pool_size]
        return [each for each in self.questions if not each.is_pooled or each.salt in picked]

    def variants_on(
        self, number: int, drawn: Mapping[str, tuple[Question, Numbering]]
    ) -> list[tuple[PrintedQuestion, Variant]]:
        """Draw a sheet. `drawn` has each question and its numbering, by its salt."""
        with variants_refused():
            return [
                (each, numbering.variant(question, number))
                for each in self.questions_on(number)
                for question, numbering in [drawn[each.salt]]
            ]


class PrintedSheet(NamedTuple):
    number: int
    student: str | None
    variants: list[tuple[PrintedQuestion, Variant]]


def _lot(text: str) -> int:
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:6])
