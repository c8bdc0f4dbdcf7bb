"""Lets the user of a verified launch in, and records what the platform says of them."""

from dataclasses import dataclass
from datetime import timedelta
from enum import Enum, auto
from zoneinfo import available_timezones

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.launch import Launch, Purpose, Role, text_of
from grader.services import access
from grader.services.assignments import adopt, assignment_for
from grader.services.class_list import member_for
from grader.services.errors import Forbidden
from grader.services.lms import activity_roster, deep_linking
from grader.services.lms.verify_launch import VerifiedLaunch
from grader.services.teacher import lms_changes
from grader.store import queries
from grader.store.database import Conflict, Database
from grader.store.models import Assignment, Course, Member, User, now
from grader.store.queries import erasures, grade_queue, launch_queries

#: A teacher's launch has the roster read again, if it is older than this.
_ROSTER_LIFE = timedelta(minutes=1)


class LaunchTarget(Enum):
    PICKER = auto()
    DASHBOARD = auto()
    STUDENT = auto()
    ASSIGNMENT = auto()
    #: Where a teacher decides on a change made in the LMS.
    LMS_CHANGE = auto()


@dataclass(frozen=True)
class RecordedLaunch:
    user_id: int
    place: LaunchTarget
    key: str
    #: The member whose work a teacher has come to review.
    member_id: int | None = None


def record_launch(database: Database, verified: VerifiedLaunch) -> RecordedLaunch:
    for _ in range(3):
        try:
            return _arrive(database, verified)
        except Conflict:  # as when another launch has just made the same course
            continue
    return _arrive(database, verified)


def _arrive(database: Database, verified: VerifiedLaunch) -> RecordedLaunch:
    launch = verified.launch
    is_teacher = launch.role is Role.TEACHER
    if not is_teacher and (
        launch.purpose is Purpose.PICK or launch.for_user_id not in (None, launch.user_id)
    ):
        raise Forbidden(Message("This page is for the teachers of the course."))
    with database.writing() as session:  # in the order of `queries.locks`
        course = _course(session, verified.platform_id, launch)
        if launch.purpose is Purpose.PICK:
            member = _member(session, course, launch)
            request = deep_linking.note_request(session, member, launch)
            return RecordedLaunch(member.user_id, LaunchTarget.PICKER, request)
        assignment = assignment_for(session, course, launch)
        is_roster_wanted = activity_roster.plan_reading(
            verified.vendor, course, assignment, launch.role
        )
        member = _member(session, course, launch)
        student = _reviewed(session, course, launch) if is_teacher else None
        assignment = assignment or adopt(session, member, launch)
        if is_roster_wanted:
            assignment.is_roster_wanted = True
        is_news = lms_changes.note(session, assignment, launch.custom)
        _note_visit(session, assignment, member, launch)
    is_waiting = assignment.lms_change is not None
    if is_waiting and (is_news or is_teacher):
        is_waiting = not lms_changes.make_if_harmless(database, assignment.id, member.id)
    if student:
        return RecordedLaunch(member.user_id, LaunchTarget.STUDENT, assignment.key, student.id)
    teachers_place = LaunchTarget.LMS_CHANGE if is_waiting else LaunchTarget.DASHBOARD
    return RecordedLaunch(
        member.user_id, teachers_place if is_teacher else LaunchTarget.ASSIGNMENT, assignment.key
    )


def _course(session: Session, platform_id: int, launch: Launch) -> Course:
    ids = {"platform_id": platform_id, "lms_id": launch.course_id}
    course = queries.find(session, Course, **ids) or queries.add(session, Course(**ids))
    course.title = launch.course_title or course.title
    course.roster_url = launch.roster_url or course.roster_url
    if launch.role is Role.TEACHER:
        zone = launch.custom.get("time_zone")  # Moodle sends 99 for "the server's"
        if not course.time_zone and zone and "/" in zone and zone in available_timezones():
            course.time_zone = zone
        if course.roster_url:
            course.roster_due_at = (
                course.roster_read_at + _ROSTER_LIFE if course.roster_read_at else now()
            )
    return course


def _member(session: Session, course: Course, launch: Launch) -> Member:
    user_id = launch_queries.note_user(
        session, course.platform_id, launch.user_id, name=launch.name, email=launch.email
    )
    sent = launch.custom.get("groups") or launch.custom.get("sections") or ""
    groups = sorted(filter(None, map(text_of, sent.split(",")[:100])))
    return launch_queries.note_member(session, course, user_id, launch.role, groups)


def _reviewed(session: Session, course: Course, launch: Launch) -> Member | None:
    """Return the student whose work a teacher has come for. That brings no erased one back."""
    if not (lms_id := launch.for_user_id):
        return None
    is_known = queries.find(session, User, platform_id=course.platform_id, lms_id=lms_id)
    if not is_known and erasures.among(session, course.platform_id, [lms_id]):
        raise access.not_found()
    return member_for(session, course, lms_id, Role.STUDENT)


def _note_visit(session: Session, assignment: Assignment, member: Member, launch: Launch) -> None:
    assignment.title = launch.link_title or assignment.title
    service = dict(launch.grade_service or {})
    has_moved = service and service != assignment.grade_service  # or the column has come or gone
    if has_moved:
        assignment.grade_service = service
    queries.lock(session, assignment, shared=True)  # after any write to it, which locks it wholly
    if assignment.archived_at:
        raise Conflict("The activity has been given another assignment.")
    participant = launch_queries.note_participant(
        session, assignment.id, member.id, launch.result_id or None
    )
    if has_moved:
        grade_queue.send_all_again(session, assignment.id)
    elif participant.score is not None and launch.role is Role.STUDENT:
        grade_queue.send_refused_again(session, participant.id)  # its cause may have been fixed
