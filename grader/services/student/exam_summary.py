"""A student's whole exam at a glance: what is blank, unreadable or late. It shows no mark."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.language import Message
from grader.marking.read_answers import Unread, read_step
from grader.services import access
from grader.services.access import Viewer
from grader.services.grading import saved_answers
from grader.services.grading.participant_rules import Terms
from grader.services.library.question_versions import question_of
from grader.services.student.page_data import Entry, Overview, overview_of
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt


@dataclass(frozen=True)
class Gap:
    """A step that would earn nothing as it stands."""

    step_id: str
    number: int
    #: Why its text cannot be read. None if it is blank.
    refusal: Message | None


@dataclass(frozen=True)
class QuestionSummary:
    entry: Entry
    steps: int
    gaps: Sequence[Gap]


@dataclass(frozen=True)
class ExamSummary:
    overview: Overview
    questions: Sequence[QuestionSummary]
    #: How many answers came too late, and wait for the teacher.
    late: int


def see_summary(database: Database, viewer: Viewer, key: str) -> ExamSummary:
    with database.reading() as session:
        participant = access.own_participant(session, viewer, key)
        terms = Terms.of(participant)
        overview = overview_of(session, participant, terms)
        attempts = queries.every(session, Attempt, participant_id=participant.id)
        latest = {each.item_id: each for each in attempts}
        return ExamSummary(
            overview,
            [_summary(entry, latest, terms) for entry in overview.entries],
            sum(len(saved_answers.too_late(each, terms)) for each in attempts),
        )


def _summary(entry: Entry, attempts: Mapping[int, Attempt], terms: Terms) -> QuestionSummary:
    attempt = attempts.get(entry.item_id)
    texts = saved_answers.current(attempt, terms) if attempt else {}
    steps = (question_of(attempt.version) if attempt else entry.question).model.steps
    gaps = []
    for number, step in enumerate(steps, 1):
        saved = texts.get(step.id)
        answer = (
            read_step(step, saved.text, saved.locale, terms.policy.rules) if saved else Unread()
        )
        if isinstance(answer, Unread) and not (attempt and step.id in attempt.item.dropped):
            gaps.append(Gap(step.id, number, answer.refusal.message if answer.refusal else None))
    return QuestionSummary(entry, len(steps), gaps)
