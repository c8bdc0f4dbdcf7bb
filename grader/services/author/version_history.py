"""The versions of a question: listing, comparing and restoring them."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from grader.questions.display.summary import QuestionSummary
from grader.questions.editing.differences import Differences, differences
from grader.questions.model.source import Source
from grader.questions.question import Question
from grader.services import child_process
from grader.services.author import own_questions
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import Refused
from grader.services.library import question_versions, summaries
from grader.store import queries


@dataclass(frozen=True)
class ListedVersion:
    id: int
    #: The name under which its question is offered.
    name: str
    number: int
    saved_at: datetime
    time_zone: str | None
    summary: QuestionSummary


@dataclass(frozen=True)
class VersionPage:
    question: Question
    number: int
    #: The number of the latest version, and what restoring this one would change in it.
    latest: int
    differences: Differences | None


def versions(context: AuthorContext, name: str) -> list[ListedVersion]:
    """List a question's versions, the latest first."""
    with context.database.reading() as session:
        teacher = context.reader(session)
        rows = dict(enumerate(question_versions.offered_versions(session, teacher, name), start=1))
        zone = teacher.course.time_zone
    found = summaries.of_versions(context.database, rows)
    return [
        ListedVersion(rows[n].id, name, n, rows[n].created_at, zone, found[n])
        for n in reversed(rows)
    ]


def show(context: AuthorContext, name: str, number: int | None) -> VersionPage:
    """Load the version with this number, or the latest."""
    with context.database.reading() as session:
        teacher = context.reader(session)
        rows = question_versions.offered_versions(session, teacher, name)
        version = question_versions.numbered(rows, number)
        question = question_versions.glance_at(version)
        pairs = (
            []
            if version is rows[-1]
            else [(question_versions.source_of(rows[-1]), question.source)]
        )
    found = compared(teacher.user_id, pairs)
    return VersionPage(question, number or len(rows), len(rows), found[0] if found else None)


def restore(context: AuthorContext, name: str, number: int) -> None:
    """Make an earlier version the latest again, as a new version, unless the two are the same."""
    with context.database.writing() as session:
        teacher = context.teacher(session)
        queries.lock(session, teacher.user)
        slug = own_questions.own_version(session, teacher, name).question.slug
        version = question_versions.offered_version(session, teacher, name, number)
        question_versions.store_version(
            session, slug, question_versions.source_of(version), author=teacher
        )


def compared(user_id: int, pairs: Sequence[tuple[Source, Source]]) -> Sequence[Differences | None]:
    """Compare old sources with new ones. If that takes too long, a page does without."""
    with suppress(Refused):
        return child_process.run(user_id, differences, pairs, seconds=5) if pairs else []
    return [None] * len(pairs)
