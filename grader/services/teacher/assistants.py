"""A teacher decides whether a course's assistants may change rules, questions and tokens."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.language import Message
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.class_list import name_of
from grader.services.errors import Forbidden
from grader.store.database import Database
from grader.store.queries import class_queries


@dataclass(frozen=True)
class Assistants:
    names: Sequence[str]
    may_edit: bool
    #: Whether the viewer is one of them, and so cannot decide.
    is_viewer_one: bool


def get_assistants(database: Database, signed_in: SignedInUsers, course_key: str) -> Assistants:
    with database.reading() as session:
        viewer = access.teacher_of(session, signed_in, course_key)
        members = class_queries.members_of(session, viewer.course_id)
        names = [name_of(m.user) for m in members if m.is_enrolled and access.is_assistant(m)]
        return Assistants(
            sorted(names, key=str.casefold),
            viewer.course.assistants_may_edit,
            access.is_assistant(viewer),
        )


def let_edit(database: Database, signed_in: SignedInUsers, course_key: str, may_edit: bool) -> None:
    with database.writing() as session:
        teacher = access.teacher_of(session, signed_in, course_key)
        if access.is_assistant(teacher):
            raise Forbidden(Message("Only a teacher can decide what assistants may do."))
        teacher.course.assistants_may_edit = may_edit


def viewer_may_edit(database: Database, signed_in: SignedInUsers, course_key: str) -> bool:
    with database.reading() as session:
        return access.may_edit(access.member_of(session, signed_in, course_key))
