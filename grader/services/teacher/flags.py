"""The steps that students have flagged, and that wait for a teacher."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.questions.display.step_names import StepName, step_name
from grader.questions.question import Question
from grader.services.class_list import name_of
from grader.services.library.question_versions import question_of
from grader.store.queries import assignment_queries, flag_queries


@dataclass(frozen=True)
class OpenFlag:
    member_id: int
    name: str
    attempt_key: str
    question: Question
    step_id: str
    text: str

    def step_name(self, locale: str) -> StepName | None:
        """None if the present version lacks the step."""
        model = self.question.model
        return step_name(model, self.step_id, locale) if self.step_id in model.asked else None


def open_flags(session: Session, assignment_id: int) -> list[OpenFlag]:
    """List the flags on an assignment's present questions, oldest first."""
    versions = {
        item.id: item.version for item in assignment_queries.items_of(session, assignment_id)
    }
    return [
        OpenFlag(
            row.member_id,
            name_of(row.user),
            row.attempt_key,
            question_of(versions[row.item_id]),
            row.step,
            row.text,
        )
        for row in flag_queries.open_in_assignment(session, assignment_id)
        if row.item_id in versions
    ]
