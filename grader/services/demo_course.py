"""The demo's open course, where any visitor practises on every question without an LMS."""

from dataclasses import replace

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.launch import Role
from grader.services import assignments
from grader.services.access import SignedInUsers
from grader.services.class_list import member_for, participant_for
from grader.services.errors import NotFound
from grader.services.grading.policy import Mode, Policy
from grader.services.library.question_versions import question_of
from grader.services.student.page_data import DEMO_ORIGIN, QuestionLink, open_item
from grader.store import queries
from grader.store.database import Database
from grader.store.migrate import take_set_up_lock
from grader.store.models import Assignment, Course, Participant, Platform, new_key, now
from grader.store.queries import (
    assignment_queries,
    attempt_queries,
    identity_queries,
    library_queries,
)

_PLATFORM = {"issuer": "urn:stepgrader:showroom", "client_id": "", "deployment_id": ""}


def set_up_demo_course(database: Database) -> None:
    """Make the course if it is missing, and bring it to the latest versions of the questions."""
    with database.writing() as session:
        take_set_up_lock(session)
        if not queries.find(session, Platform, **_PLATFORM):
            course = queries.add(
                session, Course(platform=Platform(**_PLATFORM), lms_id=DEMO_ORIGIN)
            )
            policy = replace(Policy.of(Mode.PRACTICE), sends_grades=False)
            assignments.create(session, course, "", policy, ()).origin = DEMO_ORIGIN
        assignment = _assignment(session)
        latest = {v.question_id: v for v in library_queries.latest_versions(session)}
        assignments.set_questions(
            assignment, [assignments.PickedQuestion(each) for each in latest.values()]
        )
        for item in assignment.items:
            item.version = latest.get(item.version.question_id, item.version)


def admit_visitor(database: Database, signed_in: SignedInUsers) -> tuple[int, int] | None:
    """Return the ids of the platform and of a new user, unless the signed_in has one here."""
    with database.writing() as session:
        assignment = _assignment(session)
        if _participant(session, assignment, signed_in):
            return None
        member = member_for(session, assignment.course, new_key(), Role.STUDENT)
        participant_for(session, assignment, member).launched_at = now()
        return assignment.course.platform_id, member.user_id


def entries(database: Database, signed_in: SignedInUsers) -> list[QuestionLink]:
    with database.reading() as session:
        assignment = _assignment(session)
        visitor = _participant(session, assignment, signed_in)
        scores = attempt_queries.best_scores(session, visitor.id) if visitor else {}
        return [
            QuestionLink(
                item.id, question_of(item.version), 1.0, item.id in scores, scores.get(item.id)
            )
            for item in assignment_queries.items_of(session, assignment.id)
        ]


def open_question(database: Database, signed_in: SignedInUsers, question_id: str) -> str:
    """Return the key of the visitor's attempt at a question."""
    with database.reading() as session:
        assignment = _assignment(session)
        ids = {
            i.version.question.slug: i.id
            for i in assignment_queries.items_of(session, assignment.id)
        }
    if question_id not in ids:
        raise NotFound(Message("There is no such question."))
    return open_item(database, signed_in, assignment.key, ids[question_id])


def _assignment(session: Session) -> Assignment:
    return queries.one(session, Assignment, origin=DEMO_ORIGIN)


def _participant(
    session: Session, assignment: Assignment, signed_in: SignedInUsers
) -> Participant | None:
    member = identity_queries.member_among(session, signed_in, assignment.course_id)
    if member is None:
        return None
    return queries.one(session, Participant, assignment_id=assignment.id, member_id=member.id)
