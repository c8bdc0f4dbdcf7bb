"""A student's whole exam at a glance: what is blank, unreadable or late. It shows no mark."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.language import Message
from grader.marking.read_answers import Unread, read_step
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.grading import saved_answers
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.library.question_versions import question_of
from grader.services.student.page_data import Overview, QuestionLink, overview_of
from grader.store.database import Database
from grader.store.models import Attempt
from grader.store.queries import participant_queries


@dataclass(frozen=True)
class Gap:
    """A step that is blank, unreadable or only partly answered."""

    step_id: str
    number: int
    #: Why its text cannot be read. None if it is blank.
    refusal: Message | None
    #: Which part is empty, if the rest can be read.
    missing: Message | None = None


@dataclass(frozen=True)
class QuestionGaps:
    entry: QuestionLink
    steps: int
    gaps: Sequence[Gap]


@dataclass(frozen=True)
class ExamSummary:
    overview: Overview
    questions: Sequence[QuestionGaps]


def get_summary(database: Database, signed_in: SignedInUsers, key: str) -> ExamSummary:
    with database.reading() as session:
        participant = access.own_participant(session, signed_in, key)
        own_rules = ParticipantRules.of(participant)
        overview = overview_of(session, participant, own_rules)
        attempts = participant_queries.attempts_of(session, participant.id)
        latest = {each.item_id: each for each in attempts}
        return ExamSummary(
            overview,
            [_summary(entry, latest, own_rules) for entry in overview.entries],
        )


def count_late(database: Database, signed_in: SignedInUsers, key: str) -> int:
    """Count the answers that came too late, and wait for the teacher."""
    with database.reading() as session:
        participant = access.own_participant(session, signed_in, key)
        own_rules = ParticipantRules.of(participant)
        attempts = participant_queries.attempts_with_late_texts(session, participant.id)
        return sum(len(saved_answers.too_late(each, own_rules)) for each in attempts)


def _summary(
    entry: QuestionLink, attempts: Mapping[int, Attempt], own_rules: ParticipantRules
) -> QuestionGaps:
    attempt = attempts.get(entry.item_id)
    texts = saved_answers.current(attempt, own_rules) if attempt else {}
    steps = (question_of(attempt.version) if attempt else entry.question).model.steps
    gaps = []
    for number, step in enumerate(steps, 1):
        saved = texts.get(step.id)
        answer = (
            read_step(step, saved.text, saved.locale, own_rules.policy.rules) if saved else Unread()
        )
        if attempt and step.id in attempt.item.dropped:
            continue
        if isinstance(answer, Unread):
            gaps.append(Gap(step.id, number, answer.refusal.message if answer.refusal else None))
        elif answer.missing:
            gaps.append(Gap(step.id, number, None, answer.missing))
    return QuestionGaps(entry, len(steps), gaps)
