"""A teacher picks questions for new activities, at the platform's request."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.deep_linking import Activity, linking_response
from grader.lti.launch import Launch
from grader.lti.tool_description import DATE_PARAMETERS
from grader.lti.vendors.registry import vendor_at
from grader.questions.display.statement import title_of
from grader.services import access, assignments
from grader.services.access import SignedInUsers
from grader.services.assignments import KEY_PARAMETER, PickedQuestion
from grader.services.errors import Invalid, NotFound
from grader.services.grading.policy import Mode, Policy
from grader.services.library import question_versions
from grader.services.lms.platforms import registration_of
from grader.services.lms.signing_keys import signing_key
from grader.services.time_zones import read_time
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Member, Ticket, now

PICKING = "picking"
_LIFE = timedelta(hours=4)


@dataclass(frozen=True)
class DeepLinkRequest:
    course_key: str
    takes_several: bool
    time_zone: str | None = None


@dataclass(frozen=True)
class DeepLinkChoice:
    question_ids: Sequence[str]
    title: str
    mode: Mode
    #: Whether each question is to be an activity of its own.
    is_one_each: bool
    locale: str
    #: As typed, in the course's time zone.
    due_at: str = ""


def note_request(session: Session, teacher: Member, launch: Launch) -> str:
    details = {**(launch.picking or {}), "course": teacher.course.key, "member": teacher.id}
    return queries.add(session, Ticket(kind=PICKING, details=details, expires_at=now() + _LIFE)).key


def get_request(database: Database, signed_in: SignedInUsers, key: str) -> DeepLinkRequest:
    with database.reading() as session:
        ticket, teacher = _own(session, signed_in, key)
        return DeepLinkRequest(
            teacher.course.key, ticket.details["several"], teacher.course.time_zone
        )


def answer_request(
    database: Database, signed_in: SignedInUsers, key: str, choice: DeepLinkChoice, launch_url: str
) -> tuple[str, str]:
    """Make the assignments. Return where the browser is to take them, and the signed message."""
    with database.writing() as session:
        ticket, teacher = _own(session, signed_in, key)
        offered = question_versions.on_offer(session, teacher)
        names = dict.fromkeys(choice.question_ids)
        picks = [PickedQuestion(offered[name]) for name in names if name in offered]
        if not picks:
            raise Invalid(Message("Tick at least one question."))
        if len(picks) < len(names):
            raise Invalid(question_versions.GONE)
        question_versions.hold(session, [each.version.id for each in picks])
        is_one_each = choice.is_one_each and ticket.details["several"]
        due_at = read_time(choice.due_at, teacher.course.time_zone, is_deadline=True)
        # Each activity asks for its dates, since an older registration does not.
        variables = DATE_PARAMETERS if vendor_at(teacher.course.platform.auth_url).has_dates else {}
        activities = []
        for group in [[pick] for pick in picks] if is_one_each else [picks]:
            title = _title(group, "" if is_one_each else choice.title, choice.locale)
            policy = Policy.of(choice.mode)
            assignment = assignments.create(session, teacher.course, title, policy, group)
            assignment.due_at = due_at
            custom = {KEY_PARAMETER: assignment.key, **variables}
            activities.append(Activity(title, custom, policy.sends_grades, due_at))
        platform = registration_of(teacher.course.platform)
        message = linking_response(
            platform, signing_key(session), launch_url, activities, ticket.details
        )
        return ticket.details["return_url"], message


def _title(picks: Sequence[PickedQuestion], typed: str, locale: str) -> str:
    if title := " ".join(typed.replace("\0", "").split())[:200]:
        return title
    first = title_of(question_versions.question_of(picks[0].version), locale)
    return first if len(picks) == 1 else f"{first} (+{len(picks) - 1})"


def _own(session: Session, signed_in: SignedInUsers, key: str) -> tuple[Ticket, Member]:
    ticket = queries.find(session, Ticket, kind=PICKING, key=key) if key.isalnum() else None
    if ticket is None or ticket.expires_at < now():
        raise NotFound(Message("This page has expired. Select the content again from your course."))
    teacher = access.editor_of(session, signed_in, ticket.details["course"])
    if teacher.id != ticket.details["member"]:
        raise access.not_found()
    return ticket, teacher
