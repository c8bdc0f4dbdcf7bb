"""Files whose ids are taken. They wait on the server until their teacher says what to do."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import timedelta

from grader.language import Message
from grader.questions.display.summary import QuestionSummary
from grader.questions.editing.differences import Differences
from grader.questions.model.source import Source
from grader.services.author import add_or_replace
from grader.services.author.add_or_replace import (
    AddResult,
    AddStatus,
    ClashAnswer,
    IncomingQuestion,
)
from grader.services.author.own_questions import AuthorContext
from grader.services.author.version_history import ListedVersion, compared
from grader.services.errors import NotFound
from grader.services.library import question_versions, summaries
from grader.store import queries
from grader.store.models import Ticket, now
from grader.store.queries import library_queries

_KIND = "waiting files"
_LIFE = timedelta(days=2)


@dataclass(frozen=True)
class ExistingQuestion:
    """A version that a file would replace."""

    version: ListedVersion
    differences: Differences | None


@dataclass(frozen=True)
class AddedFiles:
    """What became of files that came together."""

    receipts: Sequence[AddResult]
    #: Names the files that wait, if any does.
    key: str | None
    #: Each file that waits, by its index among those that the key names.
    clashes: Mapping[int, tuple[IncomingQuestion, Sequence[ExistingQuestion]]]


def deliver(context: AuthorContext, files: Sequence[IncomingQuestion]) -> AddedFiles:
    """Store the files that replace nothing, and keep the others waiting."""
    receipts = add_or_replace.take(context.database, context.teacher, files, {})
    if not (waiting := [each for each in receipts if each.fate is AddStatus.WAITING]):
        return AddedFiles(receipts, None, {})
    kept = [asdict(each.file) for each in waiting]
    with context.database.writing() as session:
        details = {"member": context.teacher(session).id, "files": kept}
        ticket = queries.add(session, Ticket(kind=_KIND, details=details, expires_at=now() + _LIFE))
    return AddedFiles(receipts, ticket.key, _clashes(context, waiting))


def answer(context: AuthorContext, key: str, answers: Mapping[int, ClashAnswer]) -> AddedFiles:
    """Do with the waiting files as the answers say. Doing it again changes nothing."""
    files = _waiting(context, key)
    if answers:
        receipts = add_or_replace.take(context.database, context.teacher, files, answers)
    else:
        receipts = add_or_replace.dry_run(context.database, context.teacher, files)
    return AddedFiles(receipts, key, _clashes(context, receipts))


def rivals_of(
    context: AuthorContext, receipts: Sequence[AddResult]
) -> list[list[ExistingQuestion]]:
    """Describe what each of these files would replace."""
    with context.database.reading() as session:
        teacher = context.teacher(session)
        zone = teacher.course.time_zone
        names = {
            v.question_id: name for name, v in question_versions.on_offer(session, teacher).items()
        }
        rows = {n: library_queries.whole_version(session, n) for r in receipts for n in r.rivals}
        counts = library_queries.version_counts(session, [row.question_id for row in rows.values()])
    found = summaries.of_versions(context.database, rows)
    versions = {
        n: ListedVersion(
            n, names[row.question_id], counts[row.question_id], row.created_at, zone, found[n]
        )
        for n, row in rows.items()
    }
    pairs = [
        (question_versions.source_of(rows[n]), r.file.source) for r in receipts for n in r.rivals
    ]
    differences = iter(compared(teacher.user_id, pairs))
    return [
        [ExistingQuestion(versions[n], next(differences)) for n in each.rivals] for each in receipts
    ]


def _clashes(
    context: AuthorContext, receipts: Sequence[AddResult]
) -> dict[int, tuple[IncomingQuestion, list[ExistingQuestion]]]:
    waiting = {index: each for index, each in enumerate(receipts) if each.fate is AddStatus.WAITING}
    described = zip(waiting, rivals_of(context, list(waiting.values())), strict=True)
    return {index: (waiting[index].file, rivals) for index, rivals in described}


def _waiting(context: AuthorContext, key: str) -> list[IncomingQuestion]:
    with context.database.reading() as session:
        member_id = context.teacher(session).id
        ticket = queries.find(session, Ticket, kind=_KIND, key=key) if key.isalnum() else None
    if ticket is None or ticket.expires_at < now() or ticket.details["member"] != member_id:
        raise NotFound(Message("These files are no longer available. Upload them again."))
    return [
        IncomingQuestion(
            each["label"],
            each["slug"],
            Source.from_stored(**each["source"]),
            QuestionSummary(**each["summary"]),
        )
        for each in ticket.details["files"]
    ]
