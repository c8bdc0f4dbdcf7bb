"""A teacher's own questions: checking, listing and sharing them."""

from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.language import Message
from grader.questions.check.run import check_question
from grader.questions.loading.load import load_source
from grader.questions.model.findings import Finding, QuestionError
from grader.questions.model.source import Source
from grader.services.access import SignedInUsers, editor_of, teacher_of
from grader.services.author.add_or_replace import IncomingQuestion
from grader.services.errors import Forbidden
from grader.services.library import question_versions
from grader.store.database import Database
from grader.store.models import Member, QuestionVersion
from grader.store.queries import library_queries


@dataclass(frozen=True)
class AuthorContext:
    """Where a teacher works: all that a service needs to find out who may do what."""

    database: Database
    signed_in: SignedInUsers
    course_key: str

    def teacher(self, session: Session) -> Member:
        return editor_of(session, self.signed_in, self.course_key)

    def reader(self, session: Session) -> Member:
        """An assistant may read the questions that they may not change."""
        return teacher_of(session, self.signed_in, self.course_key)


@dataclass(frozen=True)
class Ownership:
    """Whose a question is, to a teacher who is offered it."""

    is_own: bool
    is_shared: bool
    author: str | None
    versions: int
    tags: list[str]
    is_archived: bool


@dataclass(frozen=True)
class CheckedQuestion:
    findings: list[Finding]
    #: A sound question, without the figures that it does not name.
    sound: IncomingQuestion | None = None


def check_source(source: Source, name: str) -> CheckedQuestion:
    """Load and check a question. That can take long, so call it through `child_process.run`."""
    try:
        question = load_source(source, name)
        report = check_question(question)
    except QuestionError as error:
        return CheckedQuestion(list(error.findings))
    return CheckedQuestion(
        report.findings, IncomingQuestion.of(question, name) if report.is_sound else None
    )


def ownerships(
    database: Database, signed_in: SignedInUsers, course_key: str
) -> dict[str, Ownership]:
    """Describe by their names the offered questions that a teacher wrote."""
    with database.reading() as session:
        teacher = teacher_of(session, signed_in, course_key)
        offered = question_versions.on_offer(session, teacher)
        counts = library_queries.version_counts(
            session, [each.question_id for each in offered.values()]
        )
        return {
            name: Ownership(
                row.author is teacher.user,
                row.is_shared,
                author.name,
                counts[row.id],
                row.tags,
                row.archived_at is not None,
            )
            for name, version in offered.items()
            if (author := (row := version.question).author)
        }


def share(
    database: Database, signed_in: SignedInUsers, course_key: str, name: str, is_shared: bool
) -> None:
    with database.writing() as session:
        teacher = editor_of(session, signed_in, course_key)
        own_version(session, teacher, name).question.is_shared = is_shared


def own_version(session: Session, teacher: Member, name: str) -> QuestionVersion:
    version = question_versions.offered_version(session, teacher, name)
    if version.question.author_id != teacher.user_id:
        raise Forbidden(Message("Only its author can change this question. Edit a copy of it."))
    return version
