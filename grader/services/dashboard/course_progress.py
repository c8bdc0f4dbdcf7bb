"""A course across its assignments, by topic: for its teacher, and for one student."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import fmean
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.lti.launch import Role
from grader.questions.question import Question
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import students_in_course
from grader.services.dashboard.class_data import heading_of, in_group
from grader.services.dashboard.statistics import ScoreDistribution, spread
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.library.question_versions import question_of
from grader.services.student.page_data import Overview, overview_of
from grader.store.database import Database
from grader.store.models import Assignment, Course, Member, now
from grader.store.queries import dashboard_queries

#: A member's id, a question that they answered, and their best score at it.
Answered = tuple[int, Question, float]


class AssignmentScores(NamedTuple):
    key: str
    title: str
    spread: ScoreDistribution | None
    topics: Mapping[str, ScoreDistribution]


@dataclass(frozen=True)
class CourseView:
    title: str | None
    topics: Mapping[str, ScoreDistribution]
    assignments: Sequence[AssignmentScores]
    #: The assignment from whose pages it was opened, if any.
    heading: AssignmentHeading | None = None


@dataclass(frozen=True)
class Progress:
    topics: Mapping[str, ScoreDistribution]
    assignments: Sequence[Overview]


def by_topic(answered: Iterable[Answered]) -> dict[str, ScoreDistribution]:
    """Spread the students' mean scores in each topic, the weakest first. No topic is `""`."""
    scores: dict[str, dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
    for who, question, score in answered:
        for topic in question.model.topics or ("",):
            scores[topic][who].append(score)
    spreads = {
        topic: found
        for topic, students in scores.items()
        if (found := spread([fmean(own) for own in students.values()]))
    }
    return dict(sorted(spreads.items(), key=lambda each: (each[1].mean, each[0])))


def get_course(
    database: Database, signed_in: SignedInUsers, key: str, group: str | None = None
) -> CourseView:
    with database.reading() as session:
        opened, _ = access.taught_assignment(session, signed_in, key)
        students = students_in_course(session, opened.course_id)
        heading = heading_of(opened, students, group)
        view = _course_view(session, opened.course, in_group(students, group))
        return replace(view, heading=heading)


def get_progress(database: Database, signed_in: SignedInUsers, key: str) -> Progress:
    with database.reading() as session:
        return _progress(session, access.own_participant(session, signed_in, key).member_id)


def get_overview(
    database: Database, signed_in: SignedInUsers, course_key: str
) -> CourseView | Progress:
    """Show a teacher the whole class, and anyone else their own progress."""
    with database.reading() as session:
        member = access.member_of(session, signed_in, course_key)
        if member.role != Role.TEACHER:
            return _progress(session, member.id)
        return _course_view(session, member.course, students_in_course(session, member.course_id))


def _course_view(session: Session, course: Course, students: Iterable[Member]) -> CourseView:
    chosen = {member.id for member in students}
    assignments = dashboard_queries.assignments_in_use(session, course.id)
    totals = defaultdict(list)
    for who, place, score in dashboard_queries.assignment_scores(session, course.id):
        if who in chosen:
            totals[place].append(score)
    scores = dashboard_queries.item_scores(session, course.id)
    answered = _by_assignment(assignments, (each for each in scores if each[0] in chosen))
    return CourseView(
        course.title,
        by_topic(each for rows in answered.values() for each in rows),
        [
            AssignmentScores(a.key, a.title, spread(totals[a.id]), by_topic(answered[a.id]))
            for a in assignments
        ],
    )


def _progress(session: Session, who: int) -> Progress:
    """Show only what the student has launched. An overview holds no score that is withheld."""
    overviews = [
        overview_of(session, each, ParticipantRules.of(each))
        for each in dashboard_queries.launched_by(session, who)
        if not each.assignment.archived_at
    ]
    answered = (
        (who, entry.question, entry.best_score)
        for overview in overviews
        for entry in overview.entries
        if entry.best_score is not None and overview.own_rules.has_opened(now())
    )
    return Progress(by_topic(answered), overviews)


def _by_assignment(
    assignments: Sequence[Assignment], scores: Iterable[tuple[int, int, float]]
) -> dict[int, list[Answered]]:
    places = {
        item.id: (assignment.id, question_of(item.version))
        for assignment in assignments
        for item in assignment.items
        if not item.is_removed
    }
    answered: dict[int, list[Answered]] = {assignment.id: [] for assignment in assignments}
    for who, item_id, score in scores:
        if item_id in places:
            assignment_id, question = places[item_id]
            answered[assignment_id].append((who, question, score))
    return answered
