"""What the teacher's services share: the assignment, its lock, its students and its log."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader.language import Message
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import class_of, name_of
from grader.services.errors import Invalid, Refused
from grader.services.teacher.logged_questions import LoggedQuestions, around_events
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Event, Member, Participant
from grader.store.queries import person_queries


class EditConflict(Invalid):
    """A form changes something that has also been changed since the form was opened."""


class TeacherContext(NamedTuple):
    """A teacher at one of their assignments, within a transaction."""

    session: Session
    assignment: Assignment
    teacher: Member

    @classmethod
    def open(cls, session: Session, signed_in: SignedInUsers, key: str) -> "TeacherContext":
        return cls(session, *access.taught_assignment(session, signed_in, key))

    @classmethod
    def open_to_edit(cls, session: Session, signed_in: SignedInUsers, key: str) -> "TeacherContext":
        context = cls.open(session, signed_in, key)
        access.require_editor(context.teacher)
        return context

    def require_unarchived(self) -> None:
        if self.assignment.archived_at:
            raise Refused(
                Message("This assignment is archived. You can view it, but not change it.")
            )

    def locked(self) -> "TeacherContext":
        """Make submissions and other changes wait until this transaction ends."""
        queries.lock(self.session, self.assignment.course)  # the settings include its time zone
        queries.lock(self.session, self.assignment)
        self.require_unarchived()
        return self

    def log(
        self, action: str, about: int | None = None, *, is_by_lms: bool = False, **details: Any
    ) -> None:
        author = None if is_by_lms else self.teacher.user_id
        ids = {"assignment_id": self.assignment.id, "user_id": author}
        self.session.add(Event(**ids, action=action, about_id=about, details=details))

    def students(self) -> list[Participant]:
        """List the class by name."""
        students = [
            participant or self._absentee(member)
            for member, participant in class_of(self.session, self.assignment)
        ]
        return sorted(students, key=lambda each: name_of(each.member.user).casefold())

    def student(self, member_id: int) -> Participant:
        member = queries.find(
            self.session, Member, id=member_id, course_id=self.assignment.course_id
        )
        if member is None or member.user.lms_id.startswith(person_queries.ERASED):
            raise access.not_found()
        ids = {"assignment_id": self.assignment.id, "member_id": member.id}
        return queries.find(self.session, Participant, **ids) or self._absentee(member)

    def _absentee(self, member: Member) -> Participant:
        """Stand in for a student who has not come, with a row that is never stored."""
        ids = {"assignment_id": self.assignment.id, "member_id": member.id}
        return Participant(
            **ids, assignment=self.assignment, member=member, extra_minutes=0, extra_tries=0
        )


@dataclass(frozen=True)
class LogEntry:
    at: datetime
    #: None for the LMS.
    who: str | None
    action: str
    details: dict[str, Any]
    #: The questions that `details` names by id, before the change and after it.
    before: LoggedQuestions = field(default_factory=LoggedQuestions)
    after: LoggedQuestions = field(default_factory=LoggedQuestions)


@contextmanager
def changing(database: Database, signed_in: SignedInUsers, key: str) -> Iterator[TeacherContext]:
    """Open the transaction of a teacher's change. Submissions and other changes wait for it."""
    with database.writing() as session:
        yield TeacherContext.open(session, signed_in, key).locked()


def get_log(
    database: Database, signed_in: SignedInUsers, key: str
) -> tuple[AssignmentHeading, list[LogEntry]]:
    """Return every change, the latest first."""
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        events = list(queries.every(session, Event, assignment_id=assignment.id))[::-1]
        entries = [
            LogEntry(e.created_at, name_of(e.user) if e.user else None, e.action, e.details, *named)
            for e, named in zip(events, around_events(session, assignment, events), strict=True)
        ]
        return AssignmentHeading.of(assignment), entries
