"""The data of the dashboard's pages: summary, students, steps and copied answers."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from grader.quantities.unit_words import fold
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.dashboard.class_data import StudentRow, WorkStage, read_class
from grader.services.dashboard.copied_answers import Comparison, compare
from grader.services.dashboard.notices import Notices, notices_of
from grader.services.dashboard.records import ItemRecords
from grader.services.dashboard.statistics import ScoreDistribution, spread
from grader.services.dashboard.step_statistics import (
    Concern,
    StepStatistics,
    concerns,
    step_figures,
)
from grader.store.database import Database

PAGE_SIZE = 50


@dataclass(frozen=True)
class SummaryPage:
    heading: AssignmentHeading
    notices: Notices
    stages: Mapping[WorkStage, int]
    spread: ScoreDistribution | None
    concerns: Sequence[Concern]
    has_questions: bool


class GridOrder(StrEnum):
    NAME = "name"
    LOWEST = "lowest"
    HIGHEST = "highest"


@dataclass(frozen=True)
class GridSelection:
    """Which students the grid shows."""

    group: str | None = None
    stage: WorkStage | None = None
    search: str = ""
    order: GridOrder = GridOrder.NAME
    page: int = 1


@dataclass(frozen=True)
class GridPage:
    heading: AssignmentHeading
    items: Sequence[ItemRecords]
    #: Those on this page, of all who were found.
    students: Sequence[StudentRow]
    found: int
    page: int
    pages: int


@dataclass(frozen=True)
class StepsPage:
    heading: AssignmentHeading
    items: Sequence[ItemRecords]
    figures: Sequence[StepStatistics]


@dataclass(frozen=True)
class CopiedAnswersPage:
    heading: AssignmentHeading
    items: Mapping[int, ItemRecords]
    names: Mapping[int, str]
    comparison: Comparison


def get_summary(
    database: Database, signed_in: SignedInUsers, key: str, group: str | None = None
) -> SummaryPage:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        work = read_class(session, assignment, group)
        notices = notices_of(session, assignment, work)
    counts = Counter(student.stage for student in work.students)
    return SummaryPage(
        work.heading,
        notices,
        {stage: counts[stage] for stage in WorkStage},
        spread([each.score for each in work.students if each.score is not None]),
        concerns(step_figures(work.items)),
        bool(work.items),
    )


def get_grid(
    database: Database, signed_in: SignedInUsers, key: str, selection: GridSelection
) -> GridPage:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        work = read_class(session, assignment, selection.group)
    found = _selected(work.students, selection)
    pages = max(math.ceil(len(found) / PAGE_SIZE), 1)
    page = min(max(selection.page, 1), pages)
    shown = found[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    return GridPage(work.heading, work.items, shown, len(found), page, pages)


def get_steps(
    database: Database, signed_in: SignedInUsers, key: str, group: str | None = None
) -> StepsPage:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        work = read_class(session, assignment, group)
    return StepsPage(work.heading, work.items, step_figures(work.items))


def get_copied_answers(database: Database, signed_in: SignedInUsers, key: str) -> CopiedAnswersPage:
    """Always of the whole class: to test group after group would add up the false alarms."""
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        work = read_class(session, assignment)
    return CopiedAnswersPage(
        work.heading,
        {item.item_id: item for item in work.items},
        {student.member_id: student.name for student in work.students},
        compare(work.items),
    )


def _selected(students: Sequence[StudentRow], selection: GridSelection) -> list[StudentRow]:
    words = fold(selection.search).split()
    found = [
        each
        for each in sorted(students, key=lambda each: fold(each.name))
        if selection.stage in (None, each.stage) and all(word in fold(each.name) for word in words)
    ]
    if selection.order is not GridOrder.NAME:
        sign = 1 if selection.order is GridOrder.LOWEST else -1
        found.sort(key=lambda each: math.inf if each.score is None else sign * each.score)
    return found
