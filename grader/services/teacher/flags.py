"""The steps that students have flagged, and that wait for a teacher."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.questions.display.step_names import StepName, step_name
from grader.questions.question import Question
from grader.services.class_list import name_of
from grader.services.grading.renamed_steps import is_set_aside, origin_of
from grader.services.library.question_versions import question_of
from grader.store.models import QuestionVersion
from grader.store.queries import assignment_queries, flag_queries


@dataclass(frozen=True)
class OpenFlag:
    member_id: int
    name: str
    attempt_key: str
    question: Question
    step_id: str
    text: str
    #: The version and the id of the step. It is an earlier version if an update removed the step.
    origin: tuple[Question, str]

    def step_name(self, locale: str) -> StepName | None:
        question, step_id = self.origin
        return (
            step_name(question.model, step_id, locale) if step_id in question.model.asked else None
        )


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
            _origin(session, versions[row.item_id], row.step),
        )
        for row in flag_queries.open_in_assignment(session, assignment_id)
        if row.item_id in versions
    ]


def _origin(session: Session, version: QuestionVersion, step_id: str) -> tuple[Question, str]:
    if is_set_aside(step_id):
        step_id, version_id = origin_of(step_id)
        version = session.get_one(QuestionVersion, version_id)
    return question_of(version), step_id
