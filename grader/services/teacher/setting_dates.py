"""Sets an assignment's dates, of which some may be the LMS's to set."""

from collections.abc import Mapping
from datetime import datetime

from grader.language import Message
from grader.lti.dates import SENDABLE
from grader.services.errors import Invalid
from grader.services.grading.lms_dates import from_stored, to_stored
from grader.services.grading.policy import Policy
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.models import Assignment, now
from grader.store.queries import class_queries


def set_dates(context: TeacherContext, typed: Mapping[str, datetime | None]) -> None:
    """Take the LMS's dates if the assignment follows them, and send it those that are edited."""
    assignment = context.assignment
    follows = Policy.from_stored(assignment.policy).follows_lms_dates
    from_lms = from_stored(assignment.lms_dates) if follows else {}
    for name, at in typed.items():
        if at == getattr(assignment, name) or _is_as_in(from_lms, name, at):
            setattr(assignment, name, from_lms.get(name, at))
        elif from_lms.get(name):
            message = Message(
                "A date that you changed comes from the LMS. Change it there, or untick “Use the "
                "dates from the LMS”."
            )
            raise Invalid(message)
        else:
            _move_copies(context, name, at)
            setattr(assignment, name, at)
            _send_soon(assignment, name)
    assignment.lms_dates = {name: at for name, at in assignment.lms_dates.items() if at}


def _move_copies(context: TeacherContext, name: str, at: datetime | None) -> None:
    """Canvas sends our date back to each student as their own. Those copies must follow it."""
    old = getattr(context.assignment, name)
    for each in class_queries.with_lms_dates(context.session, context.assignment.id):
        own = from_stored(each.lms_dates or {})
        if name in own and own[name] == old:
            each.lms_dates = to_stored(own | {name: at})


def _send_soon(assignment: Assignment, name: str) -> None:
    if name in SENDABLE and assignment.grade_service.get("lineitem"):
        assignment.unsent_dates = sorted({*assignment.unsent_dates, name})
        assignment.dates_due_at = now()


def _is_as_in(from_lms: Mapping[str, datetime | None], name: str, typed: datetime | None) -> bool:
    """A form takes no seconds, and Canvas ends a day at 23:59:59."""
    sent = from_lms.get(name)
    return sent is not None and typed == sent.replace(second=0)
