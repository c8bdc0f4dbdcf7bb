"""A change to a whole assignment: first who would gain and lose by it, then the regrade."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Any

from grader.courses import carry_over, regrading
from grader.courses.access import Viewer
from grader.courses.replays import Replays
from grader.courses.scores import best_by_item, score_of
from grader.courses.teaching import Desk, Heading, changing, name_of
from grader.courses.terms import Terms
from grader.store import class_queries
from grader.store.database import Database
from grader.store.models import Attempt, Participant

#: Alters rows in memory, without flushing them. It returns the action and the details to log, or
#: None if all is already as asked.
Change = Callable[[Desk], tuple[str, dict[str, Any]] | None]


@dataclass(frozen=True)
class Shift:
    """What a change does to one student's score."""

    member_id: int
    name: str
    before: float | None
    after: float

    @property
    def gain(self) -> float:
        return self.after - (self.before or 0.0)


@dataclass(frozen=True)
class Preview:
    assignment: Heading
    #: The greatest loss first.
    shifts: Sequence[Shift]
    unchanged: int


def propose(
    database: Database, viewer: Viewer, key: str, change: Change, *, is_confirmed: bool
) -> Preview | None:
    """Make a change, unless it moves scores and is not confirmed: then return its preview."""
    replays = Replays()
    seen = preview(database, viewer, key, change, replays)
    if seen.shifts and not is_confirmed:
        return seen
    with changing(database, viewer, key) as desk:
        if done := change(desk):
            action, details = done
            desk.log(action, **details)
            regrading.begin(desk.session, desk.assignment)
    regrading.finish(database, desk.assignment.id, replays)
    return None


def preview(
    database: Database, viewer: Viewer, key: str, change: Change, replays: Replays | None = None
) -> Preview:
    """Regrade in memory. Nothing is written or locked, so no student waits for it."""
    with database.snapshot() as session, session.no_autoflush:
        desk = Desk.open(session, viewer, key)
        desk.require_unarchived()
        # The session forgets rows that nothing refers to, so take them before they are changed.
        attempts = class_queries.attempts_by_participant(session, desk.assignment.id)
        students = desk.students()
        shifts = _shifts(desk, students, attempts, replays or Replays()) if change(desk) else []
        shifts.sort(key=lambda each: each.gain)
        return Preview(Heading.of(desk.assignment), shifts, len(students) - len(shifts))


def _shifts(
    desk: Desk,
    students: Sequence[Participant],
    attempts: dict[int, list[Attempt]],
    replays: Replays,
) -> list[Shift]:
    sheets = class_queries.sheets_by_attempt(desk.session, desk.assignment.id)
    items = [item for item in desk.assignment.items if not item.is_removed]
    shifts = []
    for student in students:
        terms = Terms.of(student)
        for attempt in attempts[student.id]:
            carry_over.catch_up(attempt)
        scores = best_by_item(
            (attempt.item_id, replays.of(attempt, terms, sheets[attempt.id]).score)
            for attempt in attempts[student.id]
        )
        before, after = student.score, score_of(desk.session, student, terms, items, scores)
        if after is not None and (before is None or not isclose(before, after, abs_tol=1e-9)):
            shifts.append(Shift(student.member_id, name_of(student.member.user), before, after))
    return shifts
