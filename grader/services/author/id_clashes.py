"""Files whose ids are taken. They wait on the server until their teacher says what to do."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import timedelta

from grader.language import Message
from grader.questions.display.summary import Summary
from grader.questions.editing.differences import Differences
from grader.questions.model.source import Source
from grader.services.author import adding
from grader.services.author.adding import Answer, Fate, Incoming, Receipt
from grader.services.author.own_questions import Desk
from grader.services.author.version_history import Version, compared
from grader.services.errors import NotFound
from grader.services.library import question_versions, summaries
from grader.store import queries
from grader.store.models import Ticket, now
from grader.store.queries import library_queries

_KIND = "waiting files"
_LIFE = timedelta(days=2)


@dataclass(frozen=True)
class Rival:
    """A version that a file would replace."""

    version: Version
    differences: Differences | None


@dataclass(frozen=True)
class Delivery:
    """What became of files that came together."""

    receipts: Sequence[Receipt]
    #: Names the files that wait, if any does.
    key: str | None
    #: Each file that waits, by its index among those that the key names.
    clashes: Mapping[int, tuple[Incoming, Sequence[Rival]]]


def deliver(desk: Desk, files: Sequence[Incoming]) -> Delivery:
    """Store the files that replace nothing, and keep the others waiting."""
    receipts = adding.take(desk.database, desk.teacher, files, {})
    if not (waiting := [each for each in receipts if each.fate is Fate.WAITING]):
        return Delivery(receipts, None, {})
    kept = [asdict(each.file) for each in waiting]
    with desk.database.writing() as session:
        details = {"member": desk.teacher(session).id, "files": kept}
        ticket = queries.add(session, Ticket(kind=_KIND, details=details, expires_at=now() + _LIFE))
    return Delivery(receipts, ticket.key, _clashes(desk, waiting))


def answer(desk: Desk, key: str, answers: Mapping[int, Answer]) -> Delivery:
    """Do with the waiting files as the answers say. Doing it again changes nothing."""
    files = _waiting(desk, key)
    if answers:
        receipts = adding.take(desk.database, desk.teacher, files, answers)
    else:
        receipts = adding.look(desk.database, desk.teacher, files)
    return Delivery(receipts, key, _clashes(desk, receipts))


def rivals_of(desk: Desk, receipts: Sequence[Receipt]) -> list[list[Rival]]:
    """Describe what each of these files would replace."""
    with desk.database.reading() as session:
        teacher = desk.teacher(session)
        zone = teacher.course.time_zone
        names = {
            v.question_id: name for name, v in question_versions.on_offer(session, teacher).items()
        }
        rows = {n: library_queries.whole_version(session, n) for r in receipts for n in r.rivals}
        counts = queries.version_counts(session, [row.question_id for row in rows.values()])
    found = summaries.of_versions(desk.database, rows)
    versions = {
        n: Version(
            n, names[row.question_id], counts[row.question_id], row.created_at, zone, found[n]
        )
        for n, row in rows.items()
    }
    pairs = [
        (question_versions.source_of(rows[n]), r.file.source) for r in receipts for n in r.rivals
    ]
    differences = iter(compared(teacher.user_id, pairs))
    return [[Rival(versions[n], next(differences)) for n in each.rivals] for each in receipts]


def _clashes(desk: Desk, receipts: Sequence[Receipt]) -> dict[int, tuple[Incoming, list[Rival]]]:
    waiting = {index: each for index, each in enumerate(receipts) if each.fate is Fate.WAITING}
    described = zip(waiting, rivals_of(desk, list(waiting.values())), strict=True)
    return {index: (waiting[index].file, rivals) for index, rivals in described}


def _waiting(desk: Desk, key: str) -> list[Incoming]:
    with desk.database.reading() as session:
        member_id = desk.teacher(session).id
        ticket = queries.find(session, Ticket, kind=_KIND, key=key) if key.isalnum() else None
    if ticket is None or ticket.expires_at < now() or ticket.details["member"] != member_id:
        raise NotFound(Message("These files are no longer waiting. Send them again."))
    return [
        Incoming(each["label"], each["slug"], Source(**each["source"]), Summary(**each["summary"]))
        for each in ticket.details["files"]
    ]
