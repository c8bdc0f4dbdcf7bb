"""What a program may read with a token: questions to draw and mark, and its course's results."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.launch import Role
from grader.questions.display.summary import QuestionSummary
from grader.questions.question import Question
from grader.services.api.tokens import Scope, token_of
from grader.services.class_list import member_of
from grader.services.errors import Forbidden, NotFound
from grader.services.grading.policy import Mode, Policy
from grader.services.library import question_versions, summaries
from grader.store import queries
from grader.store.database import Database
from grader.store.models import ApiToken, Assignment, Course, Member, QuestionVersion
from grader.store.queries import library_queries, result_queries, waiting_queries


@dataclass(frozen=True)
class AssignmentEntry:
    key: str
    title: str
    mode: Mode
    due_at: datetime | None
    is_archived: bool


@dataclass(frozen=True)
class ResultEntry:
    assignment: str
    user_id: str
    name: str | None
    is_enrolled: bool
    score: float | None
    waiting: int = 0


class ResultPage(NamedTuple):
    results: list[ResultEntry]
    #: Where the next page starts, if there is one.
    cursor: int | None


def check_token(database: Database, secret: str) -> None:
    with database.reading() as session:
        token_of(session, secret)


def list_questions(database: Database, secret: str) -> Mapping[str, QuestionSummary]:
    with database.reading() as session:
        versions = _on_offer(session, token_of(session, secret))
    return summaries.of_versions(database, versions)


def open_question(
    database: Database, secret: str, name: str, digest: str | None, *, for_references: bool = False
) -> Question:
    """Return a question's latest version, or the one with this digest."""
    with database.reading() as session:
        token = token_of(session, secret)
        if for_references and not token.shows_references:
            raise Forbidden(
                Message("This token does not have permission to read reference answers.")
            )
        if (version := _on_offer(session, token).get(name)) is None:
            raise NotFound(Message("There is no such question."))
        if digest not in (None, version.digest):
            columns = {"question_id": version.question_id, "digest": digest}
            if not (earlier := queries.every(session, QuestionVersion, **columns)):
                raise NotFound(Message("This question has no such version."))
            version = earlier[0]
        return question_versions.question_of(version)


def list_assignments(database: Database, secret: str) -> list[AssignmentEntry]:
    with database.reading() as session:
        return [
            AssignmentEntry(
                each.key,
                each.title,
                Policy.from_stored(each.policy).mode,
                each.due_at,
                each.archived_at is not None,
            )
            for each in queries.every(session, Assignment, course_id=_course(session, secret).id)
        ]


def read_results(
    database: Database, secret: str, assignment_key: str | None, after: int, limit: int
) -> ResultPage:
    with database.reading() as session:
        course = _course(session, secret)
        ids = {
            each.key: each.id for each in queries.every(session, Assignment, course_id=course.id)
        }
        if assignment_key is not None and assignment_key not in ids:
            raise NotFound(Message("This course has no such assignment."))
        found = result_queries.participants_after(
            session, course.id, Role.STUDENT, ids.get(assignment_key or ""), after, limit + 1
        )
        waiting = waiting_queries.of_participants(session, [each.id for each in found])
        results = [
            ResultEntry(
                each.assignment.key,
                each.member.user.lms_id,
                each.member.user.name,
                member_of(each).is_enrolled,
                each.score,
                waiting.get(each.id, 0),
            )
            for each in found[:limit]
        ]
        return ResultPage(results, found[limit - 1].id if len(found) > limit else None)


def _course(session: Session, secret: str) -> Course:
    token = token_of(session, secret)
    if token.scope != Scope.COURSE or token.course is None:
        raise Forbidden(
            Message("This token is for marking only. To read results, use a course token.")
        )
    return token.course


def _on_offer(session: Session, token: ApiToken) -> dict[str, QuestionVersion]:
    if token.scope != Scope.COURSE or token.course is None:
        return {
            version.question.slug: version for version in library_queries.latest_versions(session)
        }
    # A token stands for the course, not for its maker, whose questions in other courses stay out
    # of reach. This member is nobody, and is never stored.
    nobody = Member(course=token.course, course_id=token.course.id, user_id=0)
    return question_versions.on_offer(session, nobody)
