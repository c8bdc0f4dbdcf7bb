"""Makes assignments, and ties each to its activity in the LMS."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.errors import LaunchRefused, WhoCanFix
from grader.lti.launch import Launch
from grader.services.errors import Invalid
from grader.services.grading import regrading
from grader.services.grading.policy import Mode, Policy
from grader.services.library import question_versions
from grader.store import queries
from grader.store.models import Assignment, Course, Item, Member, QuestionVersion
from grader.store.queries import assignment_queries, class_queries

#: The custom parameter by which an activity, and each copy of it, names its assignment.
KEY_PARAMETER = "assignment"


@dataclass(frozen=True)
class PickedQuestion:
    """A question as a teacher sets it."""

    version: QuestionVersion
    weight: float = 1.0
    is_pooled: bool = False


def create(
    session: Session, course: Course, title: str, policy: Policy, picks: Sequence[PickedQuestion]
) -> Assignment:
    assignment = queries.add(
        session, Assignment(course=course, title=title, policy=policy.to_stored())
    )
    assignment.origin = f"{KEY_PARAMETER}={assignment.key}"
    set_questions(assignment, picks)
    return assignment


def set_questions(assignment: Assignment, picks: Sequence[PickedQuestion]) -> None:
    """Set the questions in this order. One that was there keeps its version and its work."""
    # A copy that has replaced a question may also be there as an item that was removed.
    worked_last = sorted(assignment.items, key=lambda each: (not each.is_removed, bool(each.moves)))
    items = {item.version.question_id: item for item in worked_last}
    for earlier in items.values():
        earlier.is_removed = True
    for position, pick in enumerate(picks):
        if (item := items.get(pick.version.question_id)) is None:
            item = Item(version=pick.version, position=position)
            assignment.items.append(item)
        item.position, item.weight, item.is_pooled = position, pick.weight, pick.is_pooled
        item.is_removed = False


def take_over(assignment: Assignment, source: Assignment) -> None:
    """Give an assignment the questions and settings of another; its dates only in one course."""
    items = [item for item in source.items if not item.is_removed]
    set_questions(
        assignment, [PickedQuestion(item.version, item.weight, item.is_pooled) for item in items]
    )
    originals = {item.version_id: item for item in items}
    for item in assignment.items:
        if original := originals.get(item.version.id):
            item.dropped = item.dropped or list(original.dropped)
            item.accepted_texts = item.accepted_texts or dict(original.accepted_texts)
            item.rubric_points = item.rubric_points or dict(original.rubric_points)
    assignment.policy, assignment.documents = dict(source.policy), dict(source.documents)
    if assignment.course_id == source.course_id:
        assignment.opens_at, assignment.due_at = source.opens_at, source.due_at
        assignment.closes_at, assignment.is_on_hold = source.closes_at, source.is_on_hold
    else:
        is_timed = source.opens_at is not None or source.is_on_hold
        assignment.is_on_hold = is_timed and Policy.from_stored(source.policy).is_exam


def regrade_assignment(session: Session, assignment: Assignment) -> None:
    """Do all that follows from a change within this one transaction, so only for a few people."""
    regrading.begin(session, assignment)
    flagged = class_queries.awaiting_regrade(session, assignment.id)
    regrading.catch_up(session, assignment.id, flagged)


def assignment_for(session: Session, course: Course, launch: Launch) -> Assignment | None:
    """Return the assignment of a launched activity. If it has none, lock the course for `adopt`."""
    ids = {"course_id": course.id, "link_id": launch.link_id}
    if assignment := queries.find(session, Assignment, **ids):
        return assignment
    queries.lock(session, course)  # a whole class may be the first to launch it
    return queries.find(session, Assignment, **ids)


def adopt(session: Session, member: Member, launch: Launch) -> Assignment:
    """Give an activity its assignment at its first launch: the one picked, a copy, or a new one."""
    course, custom, origin = member.course, launch.custom, origin_of(launch.custom)
    source = named_by(session, course, custom) if KEY_PARAMETER in custom else None
    if source and source.course_id == course.id and is_unused(source):
        source.link_id = launch.link_id
        return source
    source = source or _original(session, course, launch, origin)
    assignment = create(session, course, launch.link_title or "", Policy(), ())
    if source:
        take_over(assignment, source)
    else:
        assignment.policy = Policy.of(mode_in(custom)).to_stored()
        set_questions(
            assignment, [PickedQuestion(each) for each in versions_in(session, member, custom)]
        )
    assignment.link_id, assignment.origin = launch.link_id, origin
    regrade_assignment(session, assignment)
    return assignment


def is_unused(assignment: Assignment) -> bool:
    """Whether it has been picked, and no activity has come for it yet."""
    return assignment.link_id is None and assignment.archived_at is None


def origin_of(custom: Mapping[str, str]) -> str:
    names = [KEY_PARAMETER] if KEY_PARAMETER in custom else ["questions", "mode"]
    return "&".join(f"{name}={custom[name]}" for name in names if name in custom)


def named_by(session: Session, course: Course, custom: Mapping[str, str]) -> Assignment:
    """Of the copies of an activity, take the one in this course, or in its nearest ancestor."""
    lineage = [course.lms_id, *custom.get("course_history", "").split(",")]
    copies = assignment_queries.assignments_from(session, course.platform, origin_of(custom))
    if not copies:  # its first activity has since been given other content
        key = custom[KEY_PARAMETER]
        copies = assignment_queries.assignments_keyed(session, course.platform, key)
    if not copies:
        message = Message(
            "This activity links to an assignment that does not exist on this site. Edit the "
            "activity and select its content again."
        )
        raise LaunchRefused(message, WhoCanFix.TEACHER)
    return min(copies, key=lambda each: [*lineage, each.course.lms_id].index(each.course.lms_id))


def _original(session: Session, course: Course, launch: Launch, origin: str) -> Assignment | None:
    """Find what an activity without a key was copied from. The same parameters alone prove nothing.

    A restored course names its ancestors, and a duplicate is titled as in "Week 1 (copy)".
    """
    ancestors, title = launch.custom.get("course_history", "").split(","), launch.link_title or ""
    for each in assignment_queries.assignments_from(session, course.platform, origin):
        is_duplicate = each.course_id == course.id and re.fullmatch(
            rf"{re.escape(each.title)} \(?cop\w+\)?", title, re.I
        )
        if is_duplicate or (each.course.lms_id in ancestors and each.title == title):
            return each
    return None


def mode_in(custom: Mapping[str, str]) -> Mode:
    mode = custom.get("mode", Mode.HOMEWORK).lower()
    if mode not in list(Mode):
        message = Message(
            "The custom parameter mode={mode} must be practice, homework or exam.", mode=mode[:50]
        )
        raise LaunchRefused(message, WhoCanFix.TEACHER)
    return Mode(mode)


def versions_in(
    session: Session, member: Member, custom: Mapping[str, str]
) -> list[QuestionVersion]:
    offered = question_versions.on_offer(session, member)
    slugs = dict.fromkeys(custom.get("questions", "").replace(",", " ").split())
    if unknown := [slug for slug in slugs if slug not in offered]:
        message = Message(
            "The custom parameter “questions” includes {name}, but there is no such question.",
            name=unknown[0][:100],
        )
        raise LaunchRefused(message, WhoCanFix.TEACHER)
    try:
        question_versions.hold(session, [offered[slug].id for slug in slugs])
    except Invalid as refusal:
        raise LaunchRefused(refusal.message, WhoCanFix.TEACHER) from None
    return [offered[slug] for slug in slugs]
