"""Simulated students, and a database filled with a class of them."""

import math
from collections.abc import Sequence
from random import Random
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader import Variant
from grader.formulas.evaluation import quietly
from grader.lti.launch import Role
from grader.marking.steps import Step
from grader.quantities.formatting import show_quantity
from grader.questions.model.values import Value
from grader.services import assignments
from grader.services.grading.assignment_score import update_score
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.services.grading.saved_answers import SavedAnswer
from grader.services.grading.submissions import store_submission
from grader.services.library.question_versions import question_of
from grader.store import queries
from grader.store.database import Database
from grader.store.models import (
    Assignment,
    Attempt,
    Course,
    Member,
    Participant,
    Platform,
    Submission,
    User,
    new_key,
    now,
)
from grader.store.queries import class_queries, library_queries

QUESTIONS = (
    "hoist-disc-brake",
    "hoist-epicyclic-reducer",
    "tapping-shaft-torsion",
    "pinion-ball-bearing",
    "screw-jack",
)
TRIES = 3
_COMMON_FACTORS = (2, 0.5, 10, 1000, 0.001, 2 * math.pi, 60 / (2 * math.pi), -1, 9.81)


class SimulatedClass(NamedTuple):
    key: str
    platform_id: int
    teacher_id: int


def work(variant: Variant, chance: Random, slip_rate: float, figures: int = 3) -> dict[str, str]:
    """Fill in a sheet, slipping at some steps and going on from the wrong values."""
    values, sheet = dict(variant.values), {}
    for step in variant.model.steps:
        with quietly():
            value = step.formula.follow(values)
        if step.is_numeric and chance.random() < slip_rate:
            is_common = chance.random() < 0.5
            value *= chance.choice(_COMMON_FACTORS) if is_common else chance.lognormvariate(0, 0.4)
        values[step.id], sheet[step.id] = value, _typed(step, value, figures)
    return sheet


def _typed(step: Step, value: Value, figures: int) -> str:
    if not step.is_numeric:
        return step.marker.right_text(step, value, "en")
    if not math.isfinite(number := float(step.unit.from_si(float(value)))):
        return ""
    number = number if step.marker.is_rounded else round(number)
    return show_quantity(number, step.unit, "en", figures)


def fill(
    database: Database, students: int, questions: Sequence[str] = QUESTIONS, seed: int = 0
) -> SimulatedClass:
    """Add a course in which every student submits three sheets for each question."""
    chance = Random(seed)
    with database.writing() as session:
        platform = Platform(issuer="simulated", client_id=new_key(), deployment_id="1")
        course = queries.add(session, Course(platform=platform, lms_id="1"))
        versions = [library_queries.latest_version(session, slug) for slug in questions]
        picks = [assignments.PickedQuestion(version) for version in versions if version]
        assignment = assignments.create(session, course, "Simulated class", Policy(), picks)
        teacher = _member(session, course, "teacher", Role.TEACHER)
        session.add(Participant(assignment=assignment, member=teacher, launched_at=now()))
        for number in range(1, students + 1):
            member = _member(session, course, f"student {number:04}", Role.STUDENT)
            member.groups = [str(1 + number % 4)]
            participant = Participant(assignment=assignment, member=member, launched_at=now())
            _do_assignment(session, queries.add(session, participant), chance)
        return SimulatedClass(assignment.key, platform.id, teacher.user_id)


def multiply(database: Database, simulated: SimulatedClass, times: int) -> None:
    """Make a class larger with students who repeat the others' work, which spares marking it."""
    with database.writing() as session:
        assignment = queries.one(session, Assignment, key=simulated.key)
        attempts = class_queries.attempts_by_participant(session, assignment.id)
        submissions = queries.every(session, Submission)
        models = [p for p in class_queries.participants_of(session, assignment.id) if p.grade]
        for turn in range(1, times):
            copies = {}
            for model in models:
                name = f"{model.member.user.lms_id}.{turn}"
                member = _member(session, assignment.course, name, Role.STUDENT)
                copy = queries.add(session, _copy(model, member_id=member.id))
                session.add(_copy(model.grade, participant_id=copy.id))
                for each in attempts[model.id]:
                    copies[each.id] = _copy(each, participant_id=copy.id, key=new_key())
            session.add_all(copies.values())
            session.flush()
            session.add_all(_copy(s, attempt_id=copies[s.attempt_id].id) for s in submissions)


def _copy(row: Any, **changes: object) -> Any:
    columns = {each.key: getattr(row, each.key) for each in row.__table__.c}
    return type(row)(**columns | changes | {"id": None})


def _member(session: Session, course: Course, name: str, role: Role) -> Member:
    user = User(platform_id=course.platform_id, lms_id=name, name=f"Simulated {name}")
    return queries.add(session, Member(course=course, user=user, role=role))


def _do_assignment(session: Session, participant: Participant, chance: Random) -> None:
    own_rules, slip_rate = ParticipantRules.of(participant), chance.uniform(0.05, 0.6)
    for item in participant.assignment.items:
        variant = question_of(item.version).variant(chance.getrandbits(63))
        attempt = Attempt(
            participant=participant,
            item=item,
            number=1,
            version=item.version,
            seed=variant.seed,
            givens=dict(variant.numbers),
        )
        queries.add(session, attempt)
        for done in range(TRIES):
            sheet = work(variant, chance, slip_rate * 0.8**done)
            texts = {name: SavedAnswer(text, "en") for name, text in sheet.items()}
            store_submission(session, attempt, own_rules, texts, "en", now())
    update_score(session, participant, own_rules)
