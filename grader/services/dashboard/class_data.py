"""Reads a class's work on one assignment. What teachers and guests tried is left out."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from sqlalchemy.orm import Session

from grader.language import Message
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import class_of, name_of
from grader.services.dashboard.records import AttemptRecord, ItemRecords
from grader.services.errors import NotFound
from grader.services.grading.assignment_score import items_for
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.stored_marks import StepRecord, step_records
from grader.services.library.question_versions import question_of
from grader.store.models import Assignment, Item, Member, Participant
from grader.store.queries import assignment_queries, dashboard_queries


class WorkStage(StrEnum):
    FINISHED = "finished"
    STARTED = "started"
    NOT_STARTED = "not-started"


@dataclass(frozen=True)
class StudentRow:
    member_id: int
    name: str
    is_enrolled: bool
    stage: WorkStage
    score: float | None


@dataclass(frozen=True)
class ClassData:
    heading: AssignmentHeading
    students: Sequence[StudentRow]
    items: Sequence[ItemRecords]
    #: Every participant who is a student, of whichever group, by their member's id.
    participants: Mapping[int, Participant]


def read_class(session: Session, assignment: Assignment, group: str | None = None) -> ClassData:
    listed = class_of(session, assignment)
    everyone = [each.member for each in listed]
    heading, members = heading_of(assignment, everyone, group), in_group(everyone, group)
    participants = {member.id: participant for member, participant in listed if participant}
    items = assignment_queries.items_of(session, assignment.id)
    member_ids = {member.id for member in members}
    work = {item.id: _work_on(session, item, member_ids) for item in items}
    students = [_student(each, participants.get(each.id), items, work) for each in members]
    # One who has left the course without any work would count as not started, for ever.
    shown = [
        each
        for each in students
        if each.is_enrolled or each.score is not None or each.stage is not WorkStage.NOT_STARTED
    ]
    return ClassData(heading, shown, list(work.values()), participants)


def in_group(members: Iterable[Member], group: str | None) -> list[Member]:
    return [member for member in members if group is None or group in member.groups]


def heading_of(
    assignment: Assignment, students: Iterable[Member], group: str | None
) -> AssignmentHeading:
    groups = {each for member in students for each in member.groups}
    if group is not None and group not in groups:
        raise NotFound(Message("This group has no known students in this course."))
    names = assignment.course.group_names
    in_order = sorted(groups, key=lambda each: (names.get(each, "").casefold(), len(each), each))
    return replace(
        AssignmentHeading.of(assignment), groups=in_order, group=group, group_names=names
    )


def _work_on(session: Session, item: Item, member_ids: Collection[int]) -> ItemRecords:
    work = ItemRecords(item.id, question_of(item.version), item.dropped, {}, {})
    known: dict[StepRecord, StepRecord] = {}  # equal records, such as blanks, are kept once
    for row in dashboard_queries.attempts_at(session, item.id):
        if row.member_id in member_ids:
            marks = step_records(row.standing).items()
            record = AttemptRecord(
                row.givens,
                row.version_id == item.version_id,
                row.score,
                {name: known.setdefault(each, each) for name, each in marks},
                tuple(row.overrides),
                row.has_seen_solution,
            )
            work.add(row.member_id, record)
    return work


def _student(
    member: Member,
    participant: Participant | None,
    items: Sequence[Item],
    work: Mapping[int, ItemRecords],
) -> StudentRow:
    stage = _stage(participant, items, work) if participant else WorkStage.NOT_STARTED
    score = participant.score if participant else None
    return StudentRow(member.id, name_of(member.user), member.is_enrolled, stage, score)


def _stage(
    participant: Participant, items: Sequence[Item], work: Mapping[int, ItemRecords]
) -> WorkStage:
    who = participant.member_id
    opened = {item_id: each.best[who] for item_id, each in work.items() if who in each.best}
    if not (opened or participant.started_at):
        return WorkStage.NOT_STARTED
    own_rules = ParticipantRules.of(participant)
    if own_rules.policy.is_exam:
        return WorkStage.FINISHED if participant.finished_at else WorkStage.STARTED
    own = items_for(participant, items, own_rules.policy.pool_size, opened)
    is_done = all(i.id in opened and _is_done(work[i.id], opened[i.id], own_rules) for i in own)
    return WorkStage.FINISHED if is_done else WorkStage.STARTED


def _is_done(item: ItemRecords, record: AttemptRecord, own_rules: ParticipantRules) -> bool:
    asked = item.question.model.asked
    return bool(record.marks) and (
        record.has_seen_solution
        or all(
            own_rules.is_done_with(asked[name].step, mark.last_verdict, mark.possible, mark.tries)
            for name, mark in record.marks.items()
            if name in asked
        )
    )
