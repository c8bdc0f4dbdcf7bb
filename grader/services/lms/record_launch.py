"""Lets the user of a verified launch in, and records what the platform says of them."""

from dataclasses import dataclass
from datetime import timedelta
from enum import Enum, auto
from zoneinfo import available_timezones

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.launch import Launch, Purpose, Role, WorkLink, text_of
from grader.services import access
from grader.services.assignments import adopt, assignment_for
from grader.services.class_list import member_for
from grader.services.errors import Forbidden
from grader.services.grading import lms_dates
from grader.services.lms import activity_roster, deep_linking, launch_dates, move_from_lti_1_1
from grader.services.lms.verify_launch import VerifiedLaunch, use_nonce
from grader.services.teacher import lms_changes
from grader.store import queries
from grader.store.database import Conflict, Database
from grader.store.models import Assignment, Course, Member, Participant, User, now
from grader.store.queries import erasures, grade_queue, launch_queries

#: A teacher's launch has the roster read again, if it is older than this.
_ROSTER_LIFE = timedelta(minutes=1)


class LaunchTarget(Enum):
    PICKER = auto()
    DASHBOARD = auto()
    STUDENT = auto()
    ASSIGNMENT = auto()
    COURSE = auto()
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
    viewed = launch.work_link.user_id if launch.work_link else launch.for_user_id
    if not is_teacher and (launch.purpose is Purpose.PICK or viewed not in (None, launch.user_id)):
        raise Forbidden(Message("This page is for the teachers of the course."))
    with database.writing() as session:  # in the order of `queries.locks`
        use_nonce(session, verified)
        course = _course(session, verified.platform_id, launch)
        if launch.purpose is Purpose.PICK:
            member = _member(session, course, launch)
            request = deep_linking.note_request(session, member, launch)
            return RecordedLaunch(member.user_id, LaunchTarget.PICKER, request)
        if launch.work_link:
            return _open_work(session, course, launch, launch.work_link)
        if launch.is_from_course_menu or launch.custom.get("view") == "course":
            member = _member(session, course, launch)
            return RecordedLaunch(member.user_id, LaunchTarget.COURSE, course.key)
        assignment = assignment_for(session, course, launch)
        is_roster_wanted = activity_roster.plan_reading(
            verified.vendor, course, assignment, launch.role
        )
        member = _member(session, course, launch)
        student = _reviewed(session, course, viewed) if is_teacher else None
        assignment = assignment or adopt(session, member, launch)
        if is_roster_wanted:
            assignment.is_roster_wanted = True
        may_edit = access.may_edit(member)
        is_news = lms_changes.note(session, assignment, launch.custom)
        launch_dates.note_for_class(assignment, member, launch)
        participant = _note_visit(session, assignment, member, launch)
        own_closing = launch_dates.note_for_student(session, participant, launch)
    if own_closing:
        launch_dates.look_for_absence(database, assignment.id, own_closing)
    if is_teacher and lms_dates.are_waiting(assignment):
        launch_dates.apply_soon(database, assignment.id, member)
    is_waiting = assignment.lms_change is not None
    if is_waiting and (is_news or is_teacher):
        is_waiting = not lms_changes.make_if_harmless(database, assignment.id, member.id)
    if student:
        return RecordedLaunch(member.user_id, LaunchTarget.STUDENT, assignment.key, student.id)
    must_decide = is_waiting and may_edit
    teachers_place = LaunchTarget.LMS_CHANGE if must_decide else LaunchTarget.DASHBOARD
    return RecordedLaunch(
        member.user_id, teachers_place if is_teacher else LaunchTarget.ASSIGNMENT, assignment.key
    )


def _open_work(session: Session, course: Course, launch: Launch, link: WorkLink) -> RecordedLaunch:
    """This launch is not the activity's own, so it says nothing of its dates or its column."""
    member = _member(session, course, launch)
    assignment = queries.find(session, Assignment, course_id=course.id, key=link.assignment_key)
    if assignment is None:
        raise access.not_found()
    if launch.role is not Role.TEACHER:
        return RecordedLaunch(member.user_id, LaunchTarget.ASSIGNMENT, assignment.key)
    user = queries.find(session, User, platform_id=course.platform_id, lms_id=link.user_id)
    student = user and queries.find(session, Member, course_id=course.id, user_id=user.id)
    if student is None:
        raise access.not_found()
    queries.lock(session, assignment, shared=True)
    launch_queries.note_participant(session, assignment.id, member.id, None)
    return RecordedLaunch(member.user_id, LaunchTarget.STUDENT, assignment.key, student.id)


def _course(session: Session, platform_id: int, launch: Launch) -> Course:
    ids = {"platform_id": platform_id, "lms_id": launch.course_id}
    course = (
        queries.find(session, Course, **ids)
        or move_from_lti_1_1.course_for(session, platform_id, launch)
        or queries.add(session, Course(**ids))
    )
    course.title = launch.course_title or course.title
    course.roster_url = launch.roster_url or course.roster_url
    course.launch_url = course.launch_url or launch.launch_url
    if not launch.group_names.items() <= course.group_names.items():
        course.group_names = {**course.group_names, **launch.group_names}
    if launch.role is Role.TEACHER:
        course.launch_url = launch.launch_url or course.launch_url
        zone = launch.custom.get("time_zone")  # Moodle sends 99 for "the server's"
        if not course.time_zone and zone and "/" in zone and zone in available_timezones():
            course.time_zone = zone
        if course.roster_url:
            course.roster_due_at = (
                course.roster_read_at + _ROSTER_LIFE if course.roster_read_at else now()
            )
    if course.moved_from:
        move_from_lti_1_1.bring_launcher(session, course, launch)
    return course


def _member(session: Session, course: Course, launch: Launch) -> Member:
    user_id = launch_queries.note_user(
        session, course.platform_id, launch.user_id, name=launch.name, email=launch.email
    )
    sent = launch.custom.get("groups") or launch.custom.get("sections") or ""
    groups = sorted(filter(None, map(text_of, sent.split(",")[:100])))
    member = launch_queries.note_member(session, course, user_id, launch.role, groups)
    member.is_assistant = launch.is_assistant
    return member


def _reviewed(session: Session, course: Course, lms_id: str | None) -> Member | None:
    """Return the student whose work a teacher has come for. That brings no erased one back."""
    if not lms_id:
        return None
    is_known = queries.find(session, User, platform_id=course.platform_id, lms_id=lms_id)
    if not is_known and erasures.among(session, course.platform_id, [lms_id]):
        raise access.not_found()
    return member_for(session, course, lms_id, Role.STUDENT)


def _note_visit(
    session: Session, assignment: Assignment, member: Member, launch: Launch
) -> Participant:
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
    return participant
