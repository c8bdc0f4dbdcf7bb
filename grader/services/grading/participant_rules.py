"""An assignment's rules and dates as they hold for one participant."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from grader.lti.launch import Role
from grader.marking.results import SUCCESSES, Verdict
from grader.marking.steps import Step
from grader.services.grading.deadlines import GRACE, closing_time, time_up
from grader.services.grading.lms_dates import Dates, DateSource, source_of
from grader.services.grading.policy import Policy
from grader.store.light_rows import AnyParticipant


@dataclass(frozen=True)
class ParticipantRules:
    policy: Policy
    opens_at: datetime | None
    due_at: datetime | None
    #: When work is no longer taken. For an exam that has started, when its time is up.
    closes_at: datetime | None
    #: What arrives from then on is late. Where an exam's clock ran out, it is a moment later.
    takes_until: datetime | None
    extra_tries: int
    #: An exam's time limit.
    minutes: int | None
    #: Whether marks are withheld, as an exam's are until they are released.
    marks_withheld: bool
    #: Whether this is a teacher or a guest, whose work leaves no grade.
    is_ungraded: bool
    #: Whether it waits for the teacher to give it an opening time.
    is_on_hold: bool
    #: Whether this is an observer or a guest, who could pass an exam's questions on.
    is_observer: bool = False
    date_source: DateSource = DateSource.HERE
    #: Whether `closes_at` is a date that was set, and not a time limit, a hand-in or a release.
    closes_by_date: bool = False

    @classmethod
    def of(cls, participant: AnyParticipant) -> "ParticipantRules":
        assignment = participant.assignment
        policy = Policy.from_stored(assignment.policy)
        is_teacher = participant.member.role == Role.TEACHER
        extra = timedelta(minutes=participant.extra_minutes if policy.is_exam else 0)
        dates = Dates.of(participant, policy)
        ends = dates.due_at, closing_time(policy, dates.due_at, dates.closes_at)
        due_at, closes_at = (at and max(at + extra, participant.extended_to or at) for at in ends)
        # Work ends by the clock, or because someone stops it.
        limit, stop = None if is_teacher else closes_at, assignment.archived_at
        if policy.is_exam:
            limit = _first(limit, time_up(policy, participant))
            if not (is_teacher or participant.extended_to):
                stop = _first(stop, assignment.released_at)
            if participant.finished_at != limit:
                stop = _first(stop, participant.finished_at)
        is_running = participant.started_at is not None and participant.finished_at is None
        return cls(
            policy,
            None if is_teacher else dates.opens_at,
            due_at,
            _first(limit, stop),
            _first(limit + GRACE if limit and policy.is_exam else limit, stop),
            participant.extra_tries,
            policy.minutes and policy.minutes + participant.extra_minutes,
            policy.is_exam and (is_running or not (assignment.released_at or is_teacher)),
            participant.member.role != Role.STUDENT,
            assignment.is_on_hold and not is_teacher,
            participant.member.role == Role.GUEST,
            source_of(participant, policy, is_extended=(due_at, closes_at) != ends),
            closes_at is not None and closes_at == _first(limit, stop),
        )

    @property
    def ends_by_clock(self) -> bool:
        """Whether an exam ends because its time is up, and not because someone stops it."""
        return self.takes_until != self.closes_at

    @property
    def is_due_in_time(self) -> bool:
        """Whether there is a due date that matters. An exam's time may be up before it."""
        return self.due_at is not None and self.due_at <= (self.closes_at or self.due_at)

    def has_opened(self, at: datetime) -> bool:
        return not self.is_on_hold and (self.opens_at is None or at >= self.opens_at)

    def has_closed(self, at: datetime) -> bool:
        return self.closes_at is not None and at >= self.closes_at

    def minutes_on_starting(self, at: datetime) -> int | None:
        """Return how long an exam that starts then would last, if it ends at all."""
        until_closing = (self.closes_at - at) // timedelta(minutes=1) if self.closes_at else None
        return min(
            (each for each in (self.minutes, until_closing) if each is not None), default=None
        )

    @property
    def last_full_start(self) -> datetime | None:
        """An exam that starts after this is cut short by its closing time."""
        return self.closes_at and self.closes_at - timedelta(minutes=self.minutes or 0)

    def is_late(self, at: datetime) -> bool:
        return self.due_at is not None and at > self.due_at

    def tries_at(self, step: Step) -> int | None:
        """A closed choice never has a try for each of its options. A teacher counts no tries."""
        if self.policy.tries is None or step.rubric:
            return None
        tries = self.policy.tries + self.extra_tries
        return min(tries, len(step.options) - 1 + self.extra_tries) if step.options else tries

    def is_done_with(self, step: Step, verdict: str, possible: float, tries_used: int) -> bool:
        """Whether a step is right, counts for nothing, or has no try left.

        With a step that has a rubric, the student's part is done once it is answered.
        """
        if step.rubric:
            is_answered = verdict not in (Verdict.BLANK, Verdict.UNREADABLE)
            return is_answered or not (possible or self.policy.is_practice)
        allowed = self.tries_at(step)
        is_spent = allowed is not None and tries_used >= allowed
        return verdict in SUCCESSES or not possible or is_spent


def _first(*times: datetime | None) -> datetime | None:
    return min(filter(None, times), default=None)
