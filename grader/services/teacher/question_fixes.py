"""Fixes a question for a whole class: drops a step, or moves to a corrected version."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from difflib import SequenceMatcher, unified_diff
from typing import Any

from grader.language import DEFAULT_LANGUAGE, Message
from grader.questions.display.step_names import step_in_message
from grader.questions.display.summary import QuestionSummary
from grader.questions.question import Question
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.errors import Invalid, Refused
from grader.services.grading.move_to_version import carried_givens
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.renamed_steps import (
    VersionMove,
    is_set_aside,
    moves_after,
    origin_of,
    present_id,
    set_aside,
    still_aside,
)
from grader.services.library import question_versions, summaries
from grader.services.library.question_copies import Lineage
from grader.services.library.question_versions import question_of
from grader.services.teacher import step_pairing
from grader.services.teacher.assignment_changes import Change
from grader.services.teacher.step_pairing import Pairs, Steps
from grader.services.teacher.teacher_context import TeacherContext
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, Item, QuestionVersion

_MOST_WORDS = 0.7


@dataclass(frozen=True)
class Correction:
    """A later version of a question, or a copy to put in its place."""

    version_id: int
    #: The id of the copy, if it is one.
    copy_id: int | None
    made_at: datetime
    #: The lines of its file that differ, each after `+` or `-`, among some that do not.
    differences: list[str]
    question: Question
    #: The steps that its own can continue: the present ones, then any that a move has removed.
    earlier_steps: Steps
    #: The version that each of those comes from.
    origins: Mapping[str, Question]


@dataclass(frozen=True)
class ListedCopy:
    id: int
    name: str
    summary: QuestionSummary
    #: Only a version that was saved after the item's can replace it.
    is_later: bool


@dataclass(frozen=True)
class ItemView:
    assignment: AssignmentHeading
    version_id: int
    question: Question
    dropped: Collection[str]
    correction: Correction | None
    copies: Sequence[ListedCopy]
    #: The name under which its question is on offer, if it is, and the number of its version.
    name: str | None
    number: int
    is_own: bool


def get_item(
    database: Database, signed_in: SignedInUsers, key: str, item_id: int, copy_id: int | None = None
) -> ItemView:
    """Show an item with the copy that has this id, or else with its newest version."""
    with database.reading() as session:
        context = TeacherContext.open(session, signed_in, key)
        item = item_of(context, item_id)
        offered = question_versions.on_offer(session, context.teacher)
        copies = Lineage(session, offered).copies_for(item)
        copy = next(
            (e for e in copies if e.question_id == copy_id and e.id > item.version_id), None
        )
        later, correction = copy or later_version(context, item, offered), None
        if later:
            lines = unified_diff(item.version.text.splitlines(), later.text.splitlines(), n=1)
            shown = ["…" if line.startswith("@@") else line for line in list(lines)[3:]]
            origins = _origins(context, item)
            correction = Correction(
                later.id,
                copy_id if copy else None,
                later.created_at,
                shown,
                question_of(later),
                _steps_of(origins),
                origins,
            )
        heading, question = AssignmentHeading.of(context.assignment), question_of(item.version)
        row = item.version.question
        names = {version.question_id: name for name, version in offered.items()}
        number = queries.every(session, QuestionVersion, question_id=row.id).index(item.version) + 1
        is_own = row.author_id == context.teacher.user_id
    found = summaries.of_versions(database, {each: each for each in copies})
    listed = [
        ListedCopy(e.question_id, names[e.question_id], found[e], e.id > item.version_id)
        for e in copies
    ]
    return ItemView(
        heading,
        item.version_id,
        question,
        item.dropped,
        correction,
        listed,
        names.get(row.id),
        number,
        is_own,
    )


def drop_step(
    item_id: int, step_id: str, *, is_dropped: bool = True, seen: int | None = None
) -> Change:
    """Make a step count for nobody, or count again. Its id is that of the version `seen`."""

    def change(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
        item = item_of(context, item_id)
        question = question_of(item.version)
        name = present_id(moves_after(item.moves, seen or item.version_id), step_id)
        if name not in question.model.asked:
            raise access.not_found()
        if (name in item.dropped) == is_dropped:
            return None
        item.dropped = sorted(set(item.dropped) ^ {name})
        _require_a_step(question, item.dropped)
        return "drop" if is_dropped else "restore", {"question": question.id, "step": name}

    return change


def move_to_version(
    item_id: int, version_id: int, pairs: Pairs | None = None, *, seen: int | None = None
) -> Change:
    """Move an item from the version `seen` to a later one, which may be that of a copy.

    Its attempts follow in the regrade. Without `pairs`, the steps continue each other as proposed.
    """
    is_checked = False

    def change(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
        nonlocal is_checked
        item = item_of(context, item_id)
        if item.version_id == version_id:
            return None
        offered = question_versions.on_offer(context.session, context.teacher)
        copies = Lineage(context.session, offered).copies_for(item)
        choices = filter(None, [later_version(context, item, offered), *copies])
        later = next((each for each in choices if each.id == version_id > item.version_id), None)
        if later is None or seen not in (None, item.version_id):
            raise Refused(Message("The question has changed again. Look at its latest version."))
        question_versions.hold(context.session, [later.id])
        question, origins = question_of(later), _origins(context, item)
        old = _steps_of(origins)
        chosen = step_pairing.proposed(old, question.model.asked) if pairs is None else pairs
        move = _move(item, later, origins, chosen)
        dropped = sorted(move.renamed(dict.fromkeys(item.dropped)))
        _require_a_step(question, dropped)
        if not is_checked:  # it is slow, so the preview does it, and the locked run does not
            _require_work_to_fit(context, item, question, set(chosen).difference(dropped))
            is_checked = True
        details = {
            "question": question.id,
            "versions": [item.version_id, later.id],
            "renamed": [[old[o].step.id, n] for n, o in chosen.items() if old[o].step.id != n],
            "added": [n for n in question.model.asked if n not in chosen],
            "returned": [name for name, earlier in chosen.items() if is_set_aside(earlier)],
            "removed": [name for name, new in move.steps.items() if is_set_aside(new)],
        }
        if (replaced := question_of(item.version).id) != question.id:
            details["replaced"] = replaced
        if later.question_id != item.version.question_id:
            item.first_question_id = item.first_question_id or item.version.question_id
        item.version, item.dropped, item.moves = later, dropped, [*item.moves, asdict(move)]
        item.accepted_texts = move.renamed(item.accepted_texts)
        item.rubric_points = move.renamed(item.rubric_points)
        return "version", details

    return change


def later_version(
    context: TeacherContext, item: Item, offered: Mapping[str, QuestionVersion]
) -> QuestionVersion | None:
    """Return the newest version of an item's question, or of the course's own copy of it."""
    question = item.version.question
    others = {
        each.version.question_id
        for each in context.assignment.items
        if each is not item and not each.is_removed
    }
    later = [
        each
        for each in offered.values()
        if each.id > item.version_id
        and each.question.slug == question.slug
        and each.question_id not in others
        and (each.question is question or _is_own_copy(context, each, item.version))
    ]
    return max(later, key=lambda each: each.id, default=None)


def _is_own_copy(context: TeacherContext, copy: QuestionVersion, original: QuestionVersion) -> bool:
    """Two teachers' questions may share an id by chance, so most of their words must agree too."""
    if copy.question.course_id != context.assignment.course_id:
        return False
    if original.question.author_id is None:
        return True
    old, new = (
        question_of(each).model.statement.plain(DEFAULT_LANGUAGE) for each in (original, copy)
    )
    return SequenceMatcher(None, old.split(), new.split()).ratio() > _MOST_WORDS


def item_of(context: TeacherContext, item_id: int) -> Item:
    item = next((each for each in context.assignment.items if each.id == item_id), None)
    if item is None or item.is_removed:
        raise access.not_found()
    return item


def _require_a_step(question: Question, dropped: Collection[str]) -> None:
    if not any(step.points for step in question.model.steps if step.id not in dropped):
        message = Message(
            "At least one step must count. To leave out the whole question, remove it in the "
            "settings."
        )
        raise Refused(message)


def _origins(context: TeacherContext, item: Item) -> dict[str, Question]:
    """Give the version of each present step, then of each that a move has removed."""
    present = question_of(item.version)
    origins = dict.fromkeys(present.model.asked, present)
    for name in reversed(still_aside(moves_after(item.moves, 0))):
        version = queries.one(context.session, QuestionVersion, id=origin_of(name)[1])
        origins[name] = question_of(version)
    return origins


def _steps_of(origins: Mapping[str, Question]) -> Steps:
    return {
        name: question.model.asked[origin_of(name)[0] if is_set_aside(name) else name]
        for name, question in origins.items()
    }


def _move(
    item: Item, later: QuestionVersion, origins: Mapping[str, Question], pairs: Pairs
) -> VersionMove:
    model = question_of(later).model
    old, new = _steps_of(origins), model.asked
    steps = {
        name: set_aside(name, item.version_id) for name in question_of(item.version).model.asked
    }
    tokens = {}
    for name, earlier in pairs.items():
        if not (name in new and earlier in old):
            raise Invalid(Message("The question has changed again. Look at its latest version."))
        was = old[earlier].step
        old_name = step_in_message(origins[earlier].model, was.id)
        if not step_pairing.can_continue(was, new[name].step):
            message = Message(
                "Step {new} cannot replace step {old}: it has a different kind of answer.",
                new=step_in_message(model, name),
                old=old_name,
            )
            raise Invalid(message)
        if list(pairs.values()).count(earlier) > 1:
            raise Invalid(Message("Only one step can replace step {old}.", old=old_name))
        steps[earlier] = name
        if changed := step_pairing.tokens_between(old[earlier], new[name]):
            tokens[earlier] = changed
    return VersionMove(later.id, {name: to for name, to in steps.items() if name != to}, tokens)


def _require_work_to_fit(
    context: TeacherContext, item: Item, question: Question, continued: Collection[str]
) -> None:
    attempts = queries.every(context.session, Attempt, item_id=item.id)
    counts = any(step.points for step in question.model.steps if step.id in continued)
    if not counts and any(
        each.score and not ParticipantRules.of(each.participant).is_ungraded for each in attempts
    ):
        message = Message(
            "Students would lose all their marks, because no step with points replaces an old "
            "step. Choose the old step that each one replaces, or add a copy of this version as a "
            "separate question."
        )
        raise Invalid(message)
    for attempt in attempts:
        carried_givens(attempt, question)
