"""An assignment's students, as their teacher sees them."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from grader.quantities.unit_words import fold
from grader.services import access
from grader.services.access import Viewer
from grader.services.dashboard.class_data import Heading, Stage, Student, read_class
from grader.services.dashboard.copied_answers import Comparison, compare
from grader.services.dashboard.notices import Notices, notices_of
from grader.services.dashboard.records import ItemWork
from grader.services.dashboard.statistics import Spread, spread
from grader.services.dashboard.step_statistics import Concern, StepFigures, concerns, step_figures
from grader.store.database import Database

PAGE_SIZE = 50


@dataclass(frozen=True)
class Summary:
    heading: Heading
    notices: Notices
    stages: Mapping[Stage, int]
    spread: Spread | None
    concerns: Sequence[Concern]
    has_questions: bool


class Order(StrEnum):
    NAME = "name"
    LOWEST = "lowest"
    HIGHEST = "highest"


@dataclass(frozen=True)
class Selection:
    """Which students the grid shows."""

    group: str | None = None
    stage: Stage | None = None
    search: str = ""
    order: Order = Order.NAME
    page: int = 1


@dataclass(frozen=True)
class Grid:
    heading: Heading
    items: Sequence[ItemWork]
    #: Those on this page, of all who were found.
    students: Sequence[Student]
    found: int
    page: int
    pages: int


@dataclass(frozen=True)
class Steps:
    heading: Heading
    items: Sequence[ItemWork]
    figures: Sequence[StepFigures]


@dataclass(frozen=True)
class Likenesses:
    heading: Heading
    items: Mapping[int, ItemWork]
    names: Mapping[int, str]
    comparison: Comparison


def see_summary(database: Database, viewer: Viewer, key: str, group: str | None = None) -> Summary:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, viewer, key)
        work = read_class(session, assignment, group)
        notices = notices_of(session, assignment, work)
    counts = Counter(student.stage for student in work.students)
    return Summary(
        work.heading,
        notices,
        {stage: counts[stage] for stage in Stage},
        spread([each.score for each in work.students if each.score is not None]),
        concerns(step_figures(work.items)),
        bool(work.items),
    )


def see_grid(database: Database, viewer: Viewer, key: str, selection: Selection) -> Grid:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, viewer, key)
        work = read_class(session, assignment, selection.group)
    found = _selected(work.students, selection)
    pages = max(math.ceil(len(found) / PAGE_SIZE), 1)
    page = min(max(selection.page, 1), pages)
    shown = found[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    return Grid(work.heading, work.items, shown, len(found), page, pages)


def see_steps(database: Database, viewer: Viewer, key: str, group: str | None = None) -> Steps:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, viewer, key)
        work = read_class(session, assignment, group)
    return Steps(work.heading, work.items, step_figures(work.items))


def see_likenesses(database: Database, viewer: Viewer, key: str) -> Likenesses:
    """Always of the whole class: to test group after group would add up the false alarms."""
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, viewer, key)
        work = read_class(session, assignment)
    return Likenesses(
        work.heading,
        {item.item_id: item for item in work.items},
        {student.member_id: student.name for student in work.students},
        compare(work.items),
    )


def _selected(students: Sequence[Student], selection: Selection) -> list[Student]:
    words = fold(selection.search).split()
    found = [
        each
        for each in sorted(students, key=lambda each: fold(each.name))
        if selection.stage in (None, each.stage) and all(word in fold(each.name) for word in words)
    ]
    if selection.order is not Order.NAME:
        sign = 1 if selection.order is Order.LOWEST else -1
        found.sort(key=lambda each: math.inf if each.score is None else sign * each.score)
    return found
