"""What the frame of each of a teacher's pages shows of an assignment."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from grader.services.grading import lms_dates
from grader.services.grading.policy import Policy
from grader.services.library.question_versions import question_of
from grader.store.models import Assignment


@dataclass(frozen=True)
class AssignmentHeading:
    key: str
    title: str
    course_key: str
    time_zone: str | None
    archived_at: datetime | None
    #: Whether a change made in the LMS waits for a teacher.
    has_lms_change: bool
    #: The LMS's dates for the class, and whether they wait for a teacher to apply them.
    lms_dates: Mapping[str, datetime | None] = field(default_factory=dict)
    are_dates_waiting: bool = False
    is_exam: bool = False
    #: Whether a question has a step that a teacher marks.
    has_rubrics: bool = False
    #: On the dashboard: the LMS's ids of the students' groups, and the one that the page is about.
    groups: Sequence[str] = ()
    group: str | None = None
    group_names: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, assignment: Assignment) -> "AssignmentHeading":
        course = assignment.course
        return cls(
            assignment.key,
            assignment.title,
            course.key,
            course.time_zone,
            assignment.archived_at,
            assignment.lms_change is not None,
            lms_dates.from_stored(assignment.lms_dates),
            lms_dates.are_waiting(assignment),
            Policy.from_stored(assignment.policy).is_exam,
            any(
                step.rubric
                for item in assignment.items
                if not item.is_removed
                for step in question_of(item.version).model.steps
            ),
        )
