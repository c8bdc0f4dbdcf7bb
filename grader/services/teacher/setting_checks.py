"""The checks that any new questions, rules and dates must pass, and what the log says of them."""

from collections.abc import Callable, Iterator
from typing import Any

from grader.language import Message
from grader.lti.launch import Role
from grader.services.errors import Invalid
from grader.services.grading.policy import Policy
from grader.services.grading.renamed_steps import is_set_aside
from grader.services.library import question_versions
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.models import Assignment, Item
from grader.store.queries import class_queries

#: In the order in which they must come.
DATES = ("opens_at", "due_at", "closes_at")


def checked(context: TeacherContext, alter: Callable[[], None]) -> dict[str, Any]:
    """Alter an assignment, and return each changed setting as `[old, new]`, or raise `Invalid`.

    A flaw that it had before stops nothing: a copy has its rules before it has its dates.
    """
    assignment = context.assignment
    before, was_exam = _described(assignment), Policy.from_stored(assignment.policy).is_exam
    known = {flaw.template for flaw in _flaws(assignment)}
    alter()
    is_exam = Policy.from_stored(assignment.policy).is_exam
    assignment.is_on_hold = assignment.is_on_hold and is_exam and not assignment.opens_at
    for flaw in _flaws(assignment):
        if flaw.template not in known:
            raise Invalid(flaw)
    if is_exam != was_exam:
        _require_no_work(context)
    return {n: [before[n], new] for n, new in _described(assignment).items() if before[n] != new}


def live_items(assignment: Assignment) -> list[Item]:
    return sorted((i for i in assignment.items if not i.is_removed), key=lambda i: i.position)


def _flaws(assignment: Assignment) -> Iterator[Message]:
    policy, items = Policy.from_stored(assignment.policy), live_items(assignment)
    opens_at, due_at, closes_at = assignment.opens_at, assignment.due_at, assignment.closes_at
    if not items:
        yield Message("Keep at least one question.")
    if 0 < (pooled := sum(item.is_pooled for item in items)) < policy.pool_size:
        yield Message(
            "Each student should get {size} questions from the pool, but the pool has only "
            "{count}.",
            size=policy.pool_size,
            count=pooled,
        )
    if due_at and closes_at and closes_at < due_at:
        yield Message("The closing date cannot be before the due date.")
    if opens_at and (end := due_at or closes_at) and end <= opens_at:
        yield Message("The opening date must be before the due date and the closing date.")
    if policy.late_penalty and not due_at:
        yield Message("A late penalty needs a due date.")
    if policy.zero_for_absent and not (closes_at or (due_at and not policy.late_penalty)):
        yield Message("Giving 0 to absent students needs a closing date.")


def _require_no_work(context: TeacherContext) -> None:
    if class_queries.has_work(context.session, context.assignment.id, Role.STUDENT):
        message = Message(
            "Students have already worked on this assignment, so it cannot become an exam "
            "or stop being one. Add a new activity instead."
        )
        raise Invalid(message)


def _described(assignment: Assignment) -> dict[str, Any]:
    """Give the settings in the form that the log keeps."""
    items = [
        (question_versions.question_of(each.version).id, each) for each in live_items(assignment)
    ]
    dates = {name: getattr(assignment, name) for name in DATES}
    return {
        "questions": [[name, item.weight, item.is_pooled] for name, item in items],
        "dropped": sorted(
            f"{name} ({step})"
            for name, item in items
            for step in item.dropped or ()
            if not is_set_aside(step)
        ),
        **Policy.from_stored(assignment.policy).to_stored(),
        "time_zone": assignment.course.time_zone or "UTC",
        **{name: at and at.isoformat() for name, at in dates.items()},
    }
