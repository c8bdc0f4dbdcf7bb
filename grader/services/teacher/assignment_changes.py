"""A change to a whole assignment, from whatever source: its preview, its log entry, its regrade."""

import hashlib
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import isclose
from typing import Any

from sqlalchemy.orm import Session

from grader.progress import Stage, counted
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import name_of
from grader.services.errors import Refused
from grader.services.grading import move_to_version, regrading
from grader.services.grading.assignment_score import rescore
from grader.services.grading.replay_cache import ReplayCache
from grader.services.teacher.change_effects import Effect, Situation, effects
from grader.services.teacher.logged_questions import LoggedQuestions
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.database import Database
from grader.store.models import Assignment, Attempt, Member, Participant, now
from grader.store.queries import class_queries

#: Alters the assignment and its items in memory, without flushing them. It returns the action and
#: the details to log, or None if all is already as asked. It runs first on a snapshot, and then
#: under the assignment's lock, where it must not go through the class.
Change = Callable[[TeacherContext], tuple[str, dict[str, Any]] | None]


@dataclass(frozen=True)
class ScoreChange:
    """What a change does to one student's score."""

    member_id: int
    name: str
    before: float | None
    after: float | None

    @property
    def gain(self) -> float:
        return (self.after or 0.0) - (self.before or 0.0)


@dataclass(frozen=True)
class ChangePreview:
    assignment: AssignmentHeading
    #: The assignment as the change found it, and the entry that it would leave in the log.
    state: str
    entry: tuple[str, dict[str, Any]] | None
    #: The greatest loss first.
    shifts: Sequence[ScoreChange]
    unchanged: int
    #: How many students each effect reaches.
    effects: Mapping[Effect, int]
    #: The questions that `entry` names by id.
    questions: LoggedQuestions
    #: Whether it replaces a preview that was confirmed, and had gone out of date.
    is_renewed: bool = False

    @property
    def needs_confirming(self) -> bool:
        return bool(self.shifts or self.effects)

    @property
    def digest(self) -> str:
        """Name what the teacher agrees to. Counts are rough, as a class at work moves them."""
        counts = [("lose", sum(each.gain < 0 for each in self.shifts)), *self.effects.items()]
        rough = sorted((str(name), count.bit_length()) for name, count in counts)
        return hashlib.sha256(repr((self.state, self.entry, rough)).encode()).hexdigest()[:24]


def propose(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    change: Change,
    *,
    is_confirmed: bool,
    previewed: str | None = None,
    is_marking: bool = False,
) -> ChangePreview | None:
    """Make a change, unless it needs a confirmation that it lacks: then return its preview.

    `previewed` is the digest of the preview that was confirmed, which must still hold. Assistants
    may make a change that `is_marking`.
    """

    def is_accepted(seen: ChangePreview) -> bool:
        if is_confirmed and previewed:
            return previewed == seen.digest or seen.entry is None
        return is_confirmed or not seen.needs_confirming

    open_desk = TeacherContext.open if is_marking else TeacherContext.open_to_edit
    waiting = make(
        database,
        partial(open_desk, signed_in=signed_in, key=key),
        change,
        is_accepted,
    )
    return waiting and replace(waiting, is_renewed=is_confirmed)


def make_for_lms(
    database: Database,
    assignment_id: int,
    member_id: int,
    change: Change,
    is_harmless: Callable[[ChangePreview], bool],
) -> bool:
    """Make a change that a member's launch has brought, if it is harmless. Tell whether it was."""

    def open_desk(session: Session) -> TeacherContext:
        assignment = session.get_one(Assignment, assignment_id)
        return TeacherContext(session, assignment, session.get_one(Member, member_id))

    try:
        return not make(database, open_desk, change, is_harmless, is_by_lms=True)
    except Refused:
        return False


def make(
    database: Database,
    open_desk: Callable[[Session], TeacherContext],
    change: Change,
    is_accepted: Callable[[ChangePreview], bool],
    *,
    is_by_lms: bool = False,
) -> ChangePreview | None:
    """Make a change if its preview is accepted, or else return that preview."""
    replays = ReplayCache()
    while is_accepted(seen := _preview(database, open_desk, change, replays)):
        with database.writing() as session:
            context = open_desk(session).locked()
            if _state(context.assignment) != seen.state:  # someone else has changed it meanwhile
                continue
            if entry := change(context):
                context.log(entry[0], is_by_lms=is_by_lms, **entry[1])
                regrading.begin(session, context.assignment)
        regrading.finish(database, context.assignment.id, replays)
        return None
    return seen


def preview(
    database: Database, signed_in: SignedInUsers, key: str, change: Change
) -> ChangePreview:
    return _preview(
        database, partial(TeacherContext.open, signed_in=signed_in, key=key), change, ReplayCache()
    )


def _preview(
    database: Database,
    open_desk: Callable[[Session], TeacherContext],
    change: Change,
    replays: ReplayCache,
) -> ChangePreview:
    """Regrade in memory. Nothing is written or locked, so no student waits for it."""
    with database.snapshot() as session, session.no_autoflush:
        context, at = open_desk(session), now()
        context.require_unarchived()
        heading, state = AssignmentHeading.of(context.assignment), _state(context.assignment)
        # The session forgets rows that nothing refers to, so take them before they are changed.
        attempts = class_queries.attempts_by_participant(session, context.assignment.id)
        students = context.students()
        before = [Situation.of(each, attempts[each.id], at) for each in students]
        entry = change(context)
        shifts = _shifts(context, students, attempts, replays) if entry else []
        counts = Counter(
            effect
            for student, earlier in zip(students, before, strict=True)
            for effect in effects(earlier, Situation.of(student, attempts[student.id], at), at)
        )
        questions = LoggedQuestions.of(item.version for item in context.assignment.items)
        unchanged = len(students) - len(shifts)
        return ChangePreview(heading, state, entry, shifts, unchanged, counts, questions)


def _shifts(
    context: TeacherContext,
    students: Sequence[Participant],
    attempts: dict[int, list[Attempt]],
    replays: ReplayCache,
) -> list[ScoreChange]:
    submissions = class_queries.submissions_by_attempt(context.session, context.assignment.id)
    items = [item for item in context.assignment.items if not item.is_removed]
    shifts = []
    for student in counted(Stage.PREVIEW, students):
        before = student.score
        for attempt in attempts[student.id]:
            move_to_version.catch_up(attempt)
        regrading.resume_exam(student)
        rescore(context.session, student, items, attempts[student.id], submissions, replays)
        if not _is_same(before, student.score):
            name = name_of(student.member.user)
            shifts.append(ScoreChange(student.member_id, name, before, student.score))
    return sorted(shifts, key=lambda each: each.gain)


def _is_same(before: float | None, after: float | None) -> bool:
    if before is None or after is None:
        return before is after
    return isclose(before, after, abs_tol=1e-9)


def _state(assignment: Assignment) -> str:
    items = [
        (each.id, each.position, each.version_id, each.weight, each.is_pooled, each.dropped)
        for each in assignment.items
        if not each.is_removed
    ]
    dates = assignment.opens_at, assignment.due_at, assignment.closes_at, assignment.released_at
    accepted = [(each.accepted_texts, each.rubric_points) for each in assignment.items]
    of_lms = assignment.lms_change, assignment.lms_dates
    return repr((items, accepted, assignment.policy, dates, *of_lms))
