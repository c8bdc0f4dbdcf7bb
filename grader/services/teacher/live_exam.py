"""Who is taking an exam at this moment, and how far each of them is."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import name_of
from grader.services.grading.assignment_score import items_for
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import SavedAnswer
from grader.services.library.question_versions import question_of
from grader.services.teacher import extra_time
from grader.services.teacher.teacher_context import LogEntry, TeacherContext
from grader.store.database import Database
from grader.store.models import Participant, now
from grader.store.queries import exam_queries

PAGE_SIZE = 100
#: An open page makes contact every 15 seconds.
SILENCE = timedelta(minutes=1)
_ADDITIONS_SHOWN = 3


class ExamStage(StrEnum):
    WORKING = "working"
    SILENT = "silent"
    TIMED_OUT = "timed-out"
    HANDED_IN = "handed-in"
    NOT_STARTED = "not-started"


@dataclass(frozen=True)
class WatchedStudent:
    member_id: int
    name: str
    stage: ExamStage
    #: None unless they are taking the exam, and it has an end.
    time_left: timedelta | None
    extra_minutes: int
    answered: int
    steps: int
    since_contact: timedelta | None
    may_get_time: bool


@dataclass(frozen=True)
class LiveExam:
    assignment: AssignmentHeading
    at: datetime
    counts: Mapping[ExamStage, int]
    #: One page of those who were asked for, by name.
    candidates: Sequence[WatchedStudent]
    page: int
    pages: int
    #: The latest additions of time, and the id of the last, which a further one must name.
    additions: Sequence[LogEntry]
    last_addition: int


def watch(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    *,
    stage: str = "",
    search: str = "",
    page: int = 1,
) -> LiveExam:
    """Only the answers of the students on the page are read."""
    with database.reading() as session:
        context, at = TeacherContext.open(session, signed_in, key), now()
        heading = AssignmentHeading.of(context.assignment)
        students = context.students() if heading.is_exam else []
        stages = {each.member_id: _stage(each, at) for each in students}
        found = [
            each
            for each in students
            if stage in ("", stages[each.member_id])
            and search.strip().casefold() in name_of(each.member.user).casefold()
        ]
        pages = max(-(-len(found) // PAGE_SIZE), 1)
        page = min(max(page, 1), pages)
        shown = found[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
        events = exam_queries.latest_events(
            session, context.assignment.id, extra_time.ACTIONS, limit=_ADDITIONS_SHOWN
        )
        return LiveExam(
            heading,
            at,
            Counter(stages.values()),
            _candidates(context, shown, stages, at),
            page,
            pages,
            [
                LogEntry(e.created_at, name_of(e.user) if e.user else None, e.action, e.details)
                for e in events
            ],
            events[0].id if events else 0,
        )


def _stage(student: Participant, at: datetime) -> ExamStage:
    if not student.started_at:
        return ExamStage.NOT_STARTED
    if student.finished_at:
        return ExamStage.TIMED_OUT if student.is_timed_out else ExamStage.HANDED_IN
    if ParticipantRules.of(student).has_closed(at):
        return ExamStage.TIMED_OUT
    since = _since_contact(student, at)
    return ExamStage.SILENT if since and since > SILENCE else ExamStage.WORKING


def _since_contact(student: Participant, at: datetime) -> timedelta | None:
    last = max(filter(None, (student.contact_at, student.started_at)), default=None)
    return max(at - last, timedelta(0)) if last else None


def _candidates(
    context: TeacherContext,
    students: Sequence[Participant],
    stages: Mapping[int, ExamStage],
    at: datetime,
) -> list[WatchedStudent]:
    items = [item for item in context.assignment.items if not item.is_removed]
    steps = {item.id: question_of(item.version).model.asked for item in items}
    answered: dict[int, dict[int, int]] = defaultdict(dict)
    for row in exam_queries.drafts_of(context.session, [each.id for each in students if each.id]):
        asked = steps.get(row.item_id, ())
        texts = [SavedAnswer(*saved).text for step, saved in row.draft.items() if step in asked]
        answered[row.participant_id][row.item_id] = sum(bool(text.strip()) for text in texts)
    candidates = []
    for each in students:
        own_rules, stage = ParticipantRules.of(each), stages[each.member_id]
        own = items_for(each, items, own_rules.policy.pool_size, answered[each.id])
        is_running = stage in (ExamStage.WORKING, ExamStage.SILENT)
        candidates.append(
            WatchedStudent(
                each.member_id,
                name_of(each.member.user),
                stage,
                own_rules.closes_at - at if is_running and own_rules.closes_at else None,
                each.extra_minutes,
                sum(answered[each.id].values()),
                sum(len(steps[item.id]) for item in own),
                _since_contact(each, at),
                extra_time.why_not(each, own_rules) is None,
            )
        )
    return candidates
