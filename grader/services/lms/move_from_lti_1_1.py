"""Brings a course and its work from an LTI 1.1 platform to the LTI 1.3 one that replaces it.

The course moves at once. Its members and activities can have new ids, so each follows when a launch
or the roster gives both of its ids.
"""

from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.errors import LaunchRefused, WhoCanFix
from grader.lti.launch import Launch
from grader.lti.migration_claim import is_signed_with
from grader.services.lms.platforms import LEGACY_ISSUER, PlatformError
from grader.store import queries
from grader.store.database import Conflict, Database
from grader.store.models import Assignment, Course, Member, Platform, User
from grader.store.queries import class_queries, course_moves, erasures


class MovedCourses(NamedTuple):
    moved: int
    #: The titles of those that have students' work on both platforms.
    left: list[str]


def course_for(session: Session, platform_id: int, launch: Launch) -> Course | None:
    """For a launch from an unknown course, move the LTI 1.1 course that it proves to be."""
    old = launch.old_ids
    if queries.every(session, Course, moved_from=f"{platform_id}/{launch.course_id}"):
        message = Message(
            "This course has moved to LTI 1.3, but this activity still uses the LTI 1.1 tool."
        )
        raise LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    if not old.consumer_key:
        return None
    consumer = queries.find(
        session, Platform, issuer=LEGACY_ISSUER, client_id=old.consumer_key, removed_at=None
    )
    lms_id = old.course_id or launch.course_id
    course = consumer and queries.find(session, Course, platform_id=consumer.id, lms_id=lms_id)
    if not (consumer and consumer.secret and course):
        return None
    if not is_signed_with(old, consumer.secret):
        message = Message(
            "This course has work from LTI 1.1, but the LMS did not sign the move to LTI 1.3 with "
            "the shared secret of the consumer key {key}.",
            key=old.consumer_key[:100],
        )
        raise LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    queries.lock(session, course)
    if course.platform_id != consumer.id:
        raise Conflict("Another launch has just moved the course.")
    course_moves.move_course(session, course, platform_id, launch.course_id)
    return course


def bring_launcher(session: Session, course: Course, launch: Launch) -> None:
    """Give a launch's user and activity, in a course that has moved, what they had before."""
    old = launch.old_ids
    old_id = old.user_id or launch.user_id
    _bring_member(session, course, old_id, launch.user_id)
    _bring_erasures(session, course, {old_id: launch.user_id})
    if not (old.link_id and launch.link_id):
        return
    activity = queries.find(session, Assignment, course_id=course.id, link_id=old.link_id)
    if activity:
        queries.lock(session, course)
        if not queries.find(session, Assignment, course_id=course.id, link_id=launch.link_id):
            activity.link_id = launch.link_id


def bring_listed(database: Database, course_id: int, new_ids: Mapping[str, str]) -> None:
    """Do so for those on a roster, given the new id for each old one, so that none is doubled."""
    with database.reading() as session:
        course = session.get_one(Course, course_id)
        members = class_queries.members_of(session, course_id)
        waiting = [m.user.lms_id for m in members if m.user.platform_id != course.platform_id]
    with database.writing() as session:
        _bring_erasures(session, course, new_ids)
    for old_id in waiting:
        if old_id in new_ids:
            with database.writing() as session:
                _bring_member(session, session.get_one(Course, course_id), old_id, new_ids[old_id])


def move_all(database: Database, old_id: int, new_id: int) -> MovedCourses:
    """Move every course of a platform, on an administrator's word that the two are one LMS."""
    with database.reading() as session:
        old, new = (queries.find(session, Platform, id=each) for each in (old_id, new_id))
        if not (old and old.issuer == LEGACY_ISSUER):
            raise PlatformError(f"Platform {old_id} is not an LTI 1.1 platform.")
        if not (new and new.auth_url) or new.removed_at:
            raise PlatformError(f"Platform {new_id} is not an LTI 1.3 platform.")
        courses = queries.every(session, Course, platform_id=old_id)
    left = [each.title or each.lms_id for each in courses if not _move(database, each.id, new_id)]
    return MovedCourses(len(courses) - len(left), left)


def _move(database: Database, course_id: int, platform_id: int) -> bool:
    """A launch before the move has made the course anew. That gives way, unless it has work."""
    with database.writing() as session:
        course = session.get_one(Course, course_id)
        queries.lock(session, course)
        if course.moved_from:  # by a launch, meanwhile
            return True
        if twin := queries.find(session, Course, platform_id=platform_id, lms_id=course.lms_id):
            queries.lock(session, twin)
            if not course_moves.retire_if_unused(session, twin):
                return False
        course_moves.move_course(session, course, platform_id, course.lms_id)
        return True


def _old_platform(course: Course) -> int:
    return int((course.moved_from or "").partition("/")[0])


def _bring_erasures(session: Session, course: Course, new_ids: Mapping[str, str]) -> None:
    erasures.carry_over(session, _old_platform(course), course.platform_id, new_ids)


def _bring_member(session: Session, course: Course, old_id: str, new_id: str) -> None:
    old_platform = _old_platform(course)
    if course_moves.member_named(session, course.id, old_platform, old_id) is None:
        return
    queries.lock(session, course)  # so that they are brought only once
    if member := course_moves.member_named(session, course.id, old_platform, old_id):
        ids = {"platform_id": course.platform_id, "lms_id": new_id}
        details = {"name": member.user.name, "email": member.user.email}
        user = queries.find(session, User, **ids) or queries.add(session, User(**ids, **details))
        twin = queries.find(session, Member, course_id=course.id, user_id=user.id)
        if twin is None or not twin.launched_at:  # which only a roster has listed
            course_moves.move_member(session, member, user, twin)
