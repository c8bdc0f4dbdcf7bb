"""A change made in the LMS: an activity's parameters are edited, or its content is picked again.

It shows only at a launch, which may be anyone's. It is made at once if nobody has worked on the
assignment and it needs no confirming. Otherwise it waits for a teacher, and nobody is kept out.
"""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.errors import LaunchRefused
from grader.lti.launch import Role
from grader.services import assignments
from grader.services.access import SignedInUsers, require_editor
from grader.services.assignment_heading import AssignmentHeading
from grader.services.assignments import KEY_PARAMETER, PickedQuestion, origin_of
from grader.services.errors import Invalid
from grader.services.grading.policy import Mode, Policy
from grader.services.teacher import assignment_changes
from grader.services.teacher.assignment_changes import ChangePreview
from grader.services.teacher.setting_checks import checked, live_items
from grader.services.teacher.teacher_context import TeacherContext, changing
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, QuestionVersion
from grader.store.queries import class_queries

_PARAMETERS = (KEY_PARAMETER, "questions", "mode", "course_history")


@dataclass(frozen=True)
class PendingLmsChange:
    assignment: AssignmentHeading
    #: Names the parameters, so that turning them down turns down no later ones.
    digest: str
    #: What the change would do, or else why it cannot be made.
    preview: ChangePreview | None
    problem: Message | None


def note(session: Session, assignment: Assignment, custom: Mapping[str, str]) -> bool:
    """Record what a launch asks for, if the assignment is otherwise. Tell whether that is news."""
    if _asked(assignment, custom) == assignment.lms_change:
        return False
    queries.lock(session, assignment)
    earlier, assignment.lms_change = assignment.lms_change, _asked(assignment, custom)
    return assignment.lms_change not in (None, earlier)


def make_if_harmless(database: Database, assignment_id: int, member_id: int) -> bool:
    """Try the change that waits, with the questions on offer to the member who has launched."""
    with database.reading() as session:
        if class_queries.has_work(session, assignment_id, Role.STUDENT):
            return False
    return assignment_changes.make_for_lms(
        database, assignment_id, member_id, follow_lms, _is_harmless
    )


def is_waiting(database: Database, signed_in: SignedInUsers, key: str) -> bool:
    with database.reading() as session:
        return TeacherContext.open(session, signed_in, key).assignment.lms_change is not None


def get_waiting(database: Database, signed_in: SignedInUsers, key: str) -> PendingLmsChange | None:
    with database.reading() as session:
        assignment = TeacherContext.open(session, signed_in, key).assignment
        if assignment.lms_change is None:
            return None
        heading, digest = AssignmentHeading.of(assignment), _digest(assignment.lms_change)
    try:
        return PendingLmsChange(
            heading, digest, assignment_changes.preview(database, signed_in, key, follow_lms), None
        )
    except Invalid as problem:
        return PendingLmsChange(heading, digest, None, problem.message)


def turn_down(database: Database, signed_in: SignedInUsers, key: str, digest: str) -> None:
    """Keep the assignment as it is, and do not ask about these parameters again."""
    with changing(database, signed_in, key) as context:
        require_editor(context.teacher)
        asked = context.assignment.lms_change
        if asked is not None and _digest(asked) == digest:
            context.assignment.origin, context.assignment.lms_change = origin_of(asked), None
            context.log("lms-turned-down")


def follow_lms(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
    """The `Change` that waits."""
    assignment, asked = context.assignment, context.assignment.lms_change
    if asked is None:
        return None
    alter = _take_picked if KEY_PARAMETER in asked else _take_parameters
    try:
        changed = checked(context, partial(alter, context, asked))
    except LaunchRefused as refusal:
        raise Invalid(refusal.message) from None
    assignment.origin, assignment.lms_change = origin_of(asked), None
    return ("lms-settings", changed) if changed else None


def _asked(assignment: Assignment, custom: Mapping[str, str]) -> dict[str, str] | None:
    if not (origin := origin_of(custom)):
        return assignment.lms_change  # some launches, such as a review, bring no parameters
    if origin == assignment.origin:
        return None
    return {name: custom[name] for name in _PARAMETERS if name in custom}


def _take_picked(context: TeacherContext, asked: Mapping[str, str]) -> None:
    """The picker sets questions, a mode and a due date. An assignment in use brings all."""
    assignment = context.assignment
    source = assignments.named_by(context.session, assignment.course, asked)
    if assignments.is_unused(source):
        _set_mode(assignment, Policy.from_stored(source.policy).mode)
        _set_questions(assignment, [item.version for item in live_items(source)])
        assignment.due_at = source.due_at or assignment.due_at
    elif source is not assignment:
        assignments.take_over(assignment, source)


def _take_parameters(context: TeacherContext, asked: Mapping[str, str]) -> None:
    """Follow only a parameter that was edited: the settings may have overruled the other."""
    assignment = context.assignment
    earlier = dict(each.partition("=")[::2] for each in assignment.origin.split("&"))
    if asked.get("mode") != earlier.get("mode"):
        _set_mode(assignment, assignments.mode_in(asked))
    if asked.get("questions") not in (None, earlier.get("questions")):
        _set_questions(assignment, assignments.versions_in(context.session, context.teacher, asked))


def _set_mode(assignment: Assignment, mode: Mode) -> None:
    assignment.policy = Policy.from_stored(assignment.policy).in_mode(mode).to_stored()


def _set_questions(assignment: Assignment, versions: Sequence[QuestionVersion]) -> None:
    """A question that stays keeps its weight, its place in the pool, and any copy in its place."""
    staying = {
        question_id: PickedQuestion(item.version, item.weight, item.is_pooled)
        for item in live_items(assignment)
        for question_id in (item.first_question_id, item.version.question_id)
    }
    picks = [staying.get(each.question_id) or PickedQuestion(each) for each in versions]
    assignments.set_questions(assignment, list(dict.fromkeys(picks)))


def _is_harmless(preview: ChangePreview) -> bool:
    return not preview.needs_confirming


def _digest(asked: Mapping[str, str]) -> str:
    return hashlib.sha256(origin_of(asked).encode()).hexdigest()[:24]
