"""Moves a course and its members to another platform."""

from sqlalchemy import Text, cast, delete, exists, select, update
from sqlalchemy.orm import Session, aliased

from grader.store.models import (
    Assignment,
    Attempt,
    Course,
    Draft,
    Event,
    Grade,
    Member,
    Participant,
    StoredQuestion,
    User,
    new_key,
    now,
)
from grader.store.queries import grade_queue, locks, person_queries


def move_course(session: Session, course: Course, platform_id: int, lms_id: str) -> None:
    """Its grades wait: the next launch of each activity says where they go, and sends them."""
    course.moved_from = f"{course.platform_id}/{course.lms_id}"
    course.platform_id, course.lms_id = platform_id, lms_id
    session.flush()
    session.expire(course, ["platform"])
    assignments = locks.take(session, Assignment, Assignment.course_id == course.id)
    session.execute(update(Assignment).filter_by(course_id=course.id).values(grade_service={}))
    participants = select(Participant.id).where(Participant.assignment_id.in_(assignments))
    grades = update(Grade).where(Grade.participant_id.in_(participants))
    session.execute(grades.values(platform_id=platform_id, lms_scores=None))


def member_named(session: Session, course_id: int, platform_id: int, lms_id: str) -> Member | None:
    query = select(Member).filter_by(course_id=course_id).join(User)
    return session.scalar(query.filter_by(platform_id=platform_id, lms_id=lms_id))


def move_member(session: Session, member: Member, user: User, twin: Member | None) -> None:
    """Give a member to another user, in place of `twin`, who has never come and so has no work.

    The old user's questions and drafts go with them. Once that user is in no course, nothing may be
    left of them, since erasing the new one would not reach it.
    """
    old_id = member.user_id
    if twin:
        absences = select(Participant.id).filter_by(member_id=twin.id)
        session.execute(delete(Grade).where(Grade.participant_id.in_(absences)))
        session.execute(delete(Participant).filter_by(member_id=twin.id))
        session.execute(update(Event).filter_by(about_id=twin.id).values(about_id=member.id))
        session.execute(delete(Member).filter_by(id=twin.id))
    member.user = user
    grade_queue.send_members_again(session, member.id)  # they could not go under the old id
    other = aliased(StoredQuestion)
    is_taken = exists().where(other.author_id == user.id, other.slug == StoredQuestion.slug)
    questions = update(StoredQuestion).filter_by(author_id=old_id).where(~is_taken)
    session.execute(questions.values(author_id=user.id))
    session.execute(update(Draft).filter_by(author_id=old_id).values(author_id=user.id))
    if not session.scalar(select(exists().where(Member.user_id == old_id))):
        session.execute(update(Event).filter_by(user_id=old_id).values(user_id=user.id))
        person_queries.make_nameless(session, old_id)


def retire_if_unused(session: Session, course: Course) -> bool:
    """Put a course out of use, also in pages that are open, unless a student has answered in it.

    Merely opening an activity makes an attempt.
    """
    assignments = locks.take(session, Assignment, Assignment.course_id == course.id)
    has_answers = (
        Attempt.score.is_not(None) | Attempt.late.is_not(None) | (cast(Attempt.draft, Text) != "{}")
    )
    attempts = select(Attempt.id).join(Participant).join(Member).where(has_answers)
    query = attempts.where(Member.course_id == course.id, Member.role == "student")
    if session.scalar(select(exists(query))):
        return False
    course.lms_id, course.roster_url = f"replaced:{new_key()}", None
    live = update(Assignment).filter_by(course_id=course.id, archived_at=None)
    session.execute(live.values(archived_at=now(), link_id=None, absences_due_at=None))
    for each in assignments:
        grade_queue.give_up(session, each)
    session.flush()
    return True
