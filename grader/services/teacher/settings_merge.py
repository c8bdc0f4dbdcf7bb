"""A teacher's edit of the settings, which a colleague may have changed in the meantime."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from grader.language import Message
from grader.services.grading.policy import Policy
from grader.services.library.question_versions import question_of
from grader.services.teacher.assignment_changes import Change
from grader.services.teacher.concurrent_edits import merge
from grader.services.teacher.logged_questions import LoggedQuestions
from grader.services.teacher.setting_checks import DATES
from grader.services.teacher.settings import (
    QuestionSlot,
    Settings,
    available_versions,
    change_to,
    settings_of,
)
from grader.services.teacher.teacher_context import EditConflict, TeacherContext
from grader.store.models import QuestionVersion

_Versions = dict[int | str, QuestionVersion]


class SettingsClash(EditConflict):
    def __init__(
        self, merged: Settings, fields: dict[str, list[Any]], questions: LoggedQuestions
    ) -> None:
        super().__init__(
            Message(
                "Since you opened this page, someone has changed a setting that you also changed. "
                "The form now shows your values and their other changes. Save again to apply your "
                "values."
            )
        )
        self.merged = merged
        #: Each one's `[stored, typed]` values, in the form that the log keeps.
        self.fields = fields
        self.questions = questions


def edit(opened: Settings, typed: Settings) -> Change:
    def change(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
        current = settings_of(context.assignment)
        stored = _fields(current)
        values, clashes = merge(_fields(opened), _fields(typed), stored)
        fields = {name: [_logged(stored[name]), _logged(values[name])] for name in clashes}
        places, do_places_clash = _merge_places(opened.places, typed.places, current.places)
        versions = _versions(context, [*current.places, *places]) if do_places_clash else {}
        if do_places_clash:
            fields["questions"] = [
                _logged_places(versions, each) for each in (current.places, places)
            ]
        zone, dates = values.pop("time_zone"), {name: values.pop(name) for name in DATES}
        merged = Settings(places, Policy(**values), zone, dates)
        if fields:
            raise SettingsClash(merged, fields, LoggedQuestions.of(versions.values()))
        return change_to(merged)(context)

    return change


def _fields(settings: Settings) -> dict[str, Any]:
    return {**settings.policy.to_stored(), **settings.dates, "time_zone": settings.time_zone}


def _merge_places(
    opened: Sequence[QuestionSlot], typed: Sequence[QuestionSlot], current: Sequence[QuestionSlot]
) -> tuple[list[QuestionSlot], bool]:
    """A question that either has removed goes, and one that either has added stays."""
    sides = was, mine, theirs = [
        {each.question: each for each in places} for places in (opened, typed, current)
    ]
    kept = was.keys() & mine.keys() & theirs.keys()
    order = merge(*({"order": [name for name in side if name in kept]} for side in sides))
    weights = merge(*({name: side[name].weight for name in kept} for side in sides))
    pooled = merge(*({name: side[name].is_pooled for name in kept} for side in sides))
    places = [QuestionSlot(n, weights.values[n], pooled.values[n]) for n in order.values["order"]]
    for at, place in enumerate(current):
        if place.question not in was:
            places.insert(at, place)
    added = [place for place in typed if place.question not in was]
    return places + added, bool(order.clashes or weights.clashes)


def _logged(value: object) -> object:
    return value.isoformat() if isinstance(value, datetime) else value


def _versions(context: TeacherContext, places: Sequence[QuestionSlot]) -> _Versions:
    known = available_versions(context)
    return {each.question: known[each.question] for each in places if each.question in known}


def _logged_places(versions: _Versions, places: Sequence[QuestionSlot]) -> list[list[Any]]:
    ids = {name: question_of(version).id for name, version in versions.items()}
    return [[ids.get(each.question, each.question), each.weight, each.is_pooled] for each in places]
