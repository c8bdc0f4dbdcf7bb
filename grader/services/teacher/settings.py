"""A teacher sets an assignment's questions, rules and dates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from typing import Any

from grader.language import Message
from grader.questions.question import Question
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.assignments import PickedQuestion, set_questions
from grader.services.errors import Invalid
from grader.services.grading.policy import Policy
from grader.services.library import catalogue, question_versions
from grader.services.library.catalogue import OfferedQuestion
from grader.services.teacher.assignment_changes import Change
from grader.services.teacher.question_fixes import later_version
from grader.services.teacher.setting_checks import DATES, checked, live_items
from grader.services.teacher.setting_dates import set_dates
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.database import Database
from grader.store.models import Assignment, QuestionVersion


@dataclass(frozen=True)
class QuestionSlot:
    """A question's place. One that is there is named by its item, a new one as it is on offer."""

    question: int | str
    weight: float = 1.0
    is_pooled: bool = False


@dataclass(frozen=True)
class Settings:
    places: Sequence[QuestionSlot]
    policy: Policy
    time_zone: str
    dates: Mapping[str, datetime | None]


@dataclass(frozen=True)
class SettingsView:
    assignment: AssignmentHeading
    settings: Settings
    #: The question of each item, and the items for which a later version is on offer.
    questions: Mapping[int, Question]
    outdated: frozenset[int]
    #: The questions that can be added.
    others: Sequence[OfferedQuestion]
    is_on_hold: bool


def get_settings(database: Database, signed_in: SignedInUsers, key: str) -> SettingsView:
    with database.reading() as session:
        _, assignment, teacher = context = TeacherContext.open(session, signed_in, key)
        items, heading = live_items(assignment), AssignmentHeading.of(assignment)
        questions = {item.id: question_versions.question_of(item.version) for item in items}
        offered = question_versions.on_offer(session, teacher)
        outdated = frozenset(item.id for item in items if later_version(context, item, offered))
        used = {item.version.question_id for item in items}
        unused = {
            name: version for name, version in offered.items() if version.question_id not in used
        }
        settings = settings_of(assignment)
    others = catalogue.described(database, unused, teacher.user_id)
    return SettingsView(heading, settings, questions, outdated, others, assignment.is_on_hold)


def settings_of(assignment: Assignment) -> Settings:
    return Settings(
        [QuestionSlot(item.id, item.weight, item.is_pooled) for item in live_items(assignment)],
        Policy.from_stored(assignment.policy),
        assignment.course.time_zone or "UTC",
        {name: getattr(assignment, name) for name in DATES},
    )


def change_to(settings: Settings) -> Change:
    def change(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
        changed = checked(context, partial(_apply, context, settings))
        return ("settings", changed) if changed else None

    return change


def _apply(context: TeacherContext, settings: Settings) -> None:
    assignment = context.assignment
    set_questions(assignment, _picks(context, settings.places))
    assignment.policy = settings.policy.to_stored()
    if settings.time_zone != (assignment.course.time_zone or "UTC"):
        assignment.course.time_zone = settings.time_zone
    set_dates(context, settings.dates)


def available_versions(context: TeacherContext) -> dict[int | str, QuestionVersion]:
    """Give the version that each value of a `QuestionSlot.question` stands for."""
    versions: dict[int | str, QuestionVersion] = {i.id: i.version for i in context.assignment.items}
    versions.update(question_versions.on_offer(context.session, context.teacher).items())
    return versions


def _picks(context: TeacherContext, places: Sequence[QuestionSlot]) -> list[PickedQuestion]:
    versions = available_versions(context)
    picks: dict[int, PickedQuestion] = {}
    for place in places:
        if (version := versions.get(place.question)) is None:
            raise Invalid(Message("There is no such question."))
        picks.setdefault(
            version.question_id, PickedQuestion(version, place.weight, place.is_pooled)
        )
    question_versions.hold(context.session, [each.version.id for each in picks.values()])
    return list(picks.values())
