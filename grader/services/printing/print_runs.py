"""Print runs. One keeps its versions, rules, seeds and students, so that its key always fits."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import datetime

from sqlalchemy.orm import Session

from grader.language import Message
from grader.progress import Stage, counted
from grader.questions.display.statement import title_of
from grader.questions.numbered_series import Numbering
from grader.questions.question import Question
from grader.services import access, class_list
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.errors import Invalid, NotFound
from grader.services.grading.policy import Policy
from grader.services.library import assignment_documents, question_versions
from grader.services.printing.sheet_plan import PrintedQuestion, PrintedSheet, SheetPlan
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Course, Member, PrintRun, QuestionVersion, now
from grader.store.queries import assignment_queries, class_queries
from grader.store.queries.person_queries import ERASED


@dataclass(frozen=True)
class ListedRun:
    number: int
    plan: SheetPlan
    #: The id of the member who has each named sheet, by its number.
    students: Mapping[int, int]
    copies: int
    started_at: datetime
    printed_at: datetime | None

    @classmethod
    def of(cls, row: PrintRun) -> "ListedRun":
        students = {int(number): member_id for number, member_id in row.students.items()}
        plan = SheetPlan.from_stored(row.plan)
        return cls(row.number, plan, students, row.copies, row.created_at, row.printed_at)


@dataclass(frozen=True)
class Paper:
    """An assignment or a question as it would be printed today, and its runs so far."""

    #: The assignment's key, or the question's name.
    key: str
    title: str
    course_key: str
    course_title: str
    time_zone: str | None
    #: The columns that its runs have in common.
    subject: Mapping[str, int]
    plan: SheetPlan
    #: The one whose sheets were shown last comes first.
    runs: Sequence[ListedRun]
    #: The ids of the enrolled students whom it is for, by the sheets that a new run gives them.
    students: Mapping[int, int]
    names: Mapping[int, str | None]
    #: None for a question that is printed on its own.
    assignment: AssignmentHeading | None = None
    #: The titles of the assignment's own documents.
    documents: Sequence[str] = ()

    def run(self, number: int) -> ListedRun:
        if found := next((each for each in self.runs if each.number == number), None):
            return found
        raise NotFound(Message("There is no such print run."))

    @property
    def current_run(self) -> ListedRun | None:
        return next((each for each in self.runs if each.plan == self.plan), None)

    def holders(self, run: ListedRun | None) -> dict[int, int]:
        """Give each student a sheet. A newcomer changes nobody else's, and joins no old run."""
        holders = dict(run.students) if run else {}
        if run is None or run.plan == self.plan or not holders:
            seated = set(holders.values())
            for number, member_id in self.students.items():
                if member_id not in seated:
                    holders[max(holders) + 1 if number in holders else number] = member_id
        return dict(sorted(holders.items()))


@dataclass(frozen=True)
class PrintRequest:
    """What a teacher asks to print."""

    #: None for the paper as it stands.
    run: ListedRun | None
    is_key: bool
    first: int
    #: None for one sheet for each student.
    copies: int | None


@dataclass(frozen=True)
class Printout:
    run: ListedRun
    sheets: Sequence[PrintedSheet]
    #: The numbers of the sheets that a browser could not print along with these.
    later: Sequence[int]


def assignment_paper(database: Database, signed_in: SignedInUsers, key: str) -> Paper:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        policy = Policy.from_stored(assignment.policy)
        questions = [
            PrintedQuestion(
                each.version_id,
                f"{key}/{each.id}",
                each.weight,
                each.is_pooled,
                (*each.dropped,),
                {step: lines for step, lines in each.rubric_points.items() if lines},
            )
            for each in assignment_queries.items_of(session, assignment.id)
        ]
        plan = SheetPlan(questions, policy.rules, policy.pool_size)
        subject = {"assignment_id": assignment.id}
        students = class_list.students_of(session, assignment)
        paper = _paper(session, assignment.course, students, subject, key, assignment.title, plan)
        expected = {each.member.id for each in class_list.class_of(session, assignment)}
        seated = {number: each for number, each in paper.students.items() if each in expected}
        titles = [each.title for each in assignment_documents.from_stored(assignment.documents)]
        heading = AssignmentHeading.of(assignment)
        return replace(paper, students=seated, assignment=heading, documents=titles)


def question_paper(
    database: Database,
    signed_in: SignedInUsers,
    course_key: str,
    name: str,
    number: int | None,
    locale: str,
) -> Paper:
    """Prepare the version with this number of a question, or its latest."""
    with database.reading() as session:
        teacher = access.teacher_of(session, signed_in, course_key)
        version = question_versions.offered_version(session, teacher, name, number)
        question = question_versions.glance_at(version)
        plan = SheetPlan([PrintedQuestion(version.id, f"{course_key}/{question.id}")])
        subject = {"question_id": version.question_id}
        students = class_list.students_in_course(session, teacher.course_id)
        return _paper(
            session, teacher.course, students, subject, name, title_of(question, locale), plan
        )


def count_variants(paper: Paper, order: PrintRequest) -> int:
    """Count the variants on the sheets that are asked for. An impossible order is refused."""
    known = order.run or paper.current_run
    plan = known.plan if known else paper.plan
    if not plan.questions:
        raise Invalid(Message("This assignment has no question to print."))
    return len(_numbers(paper, order, paper.holders(known))) * len(plan.questions_on(1))


def start_run(database: Database, paper: Paper, order: PrintRequest) -> tuple[int, ListedRun]:
    """Put an order's run on record, and return it with the id of its row."""
    count_variants(paper, order)  # an order that is refused starts no run
    known = order.run or paper.current_run
    return _record(database, paper, order, known.plan if known else paper.plan)


def print_out(database: Database, paper: Paper, order: PrintRequest) -> Printout:
    """Draw the sheets that are asked for, once their run is on record."""
    row_id, run = start_run(database, paper, order)
    plan, numbers = run.plan, _numbers(paper, order, run.students)
    at_once, later = numbers[: plan.sheets_at_once], numbers[plan.sheets_at_once :]
    drawn = _numbered(database, row_id, plan, at_once[-1])
    names = {} if order.copies else {n: paper.names.get(each) for n, each in run.students.items()}
    sheets = [
        PrintedSheet(n, names.get(n), plan.variants_on(n, drawn))
        for n in counted(Stage.DRAWING, at_once)
    ]
    return Printout(run, sheets, later)


def _paper(
    session: Session,
    course: Course,
    students: Sequence[Member],
    subject: dict[str, int],
    key: str,
    title: str,
    plan: SheetPlan,
) -> Paper:
    subject |= {"course_id": course.id}
    runs = [ListedRun.of(row) for row in queries.every(session, PrintRun, **subject)]
    members = class_queries.members_of(session, course.id)
    return Paper(
        key,
        title,
        course.key,
        course.title or "",
        course.time_zone,
        subject,
        plan,
        sorted(runs, key=lambda run: run.printed_at or run.started_at, reverse=True),
        {number: each.id for number, each in enumerate(students, start=1) if each.is_enrolled},
        {each.id: _name(each) for each in members},
    )


def _name(member: Member) -> str | None:
    user = member.user
    return None if user.lms_id.startswith(ERASED) else user.name or user.lms_id


def _numbers(paper: Paper, order: PrintRequest, holders: Mapping[int, int]) -> list[int]:
    """List the sheets asked for. A student who has left needs no sheet, but may need marking."""
    if order.copies:
        return list(range(order.first, order.first + order.copies))
    enrolled = set(paper.students.values())
    wanted = (n for n, member_id in holders.items() if order.is_key or member_id in enrolled)
    if not (numbers := sorted(number for number in wanted if number >= order.first)):
        raise Invalid(
            Message("No student has a sheet numbered {number} or higher.", number=order.first)
        )
    return numbers


def _record(
    database: Database, paper: Paper, order: PrintRequest, plan: SheetPlan
) -> tuple[int, ListedRun]:
    """Find the run with a plan, or start it, and note what is printed of it."""
    with database.writing() as session:
        queries.lock(session, session.get_one(Course, paper.subject["course_id"]))
        rows = queries.every(session, PrintRun, **paper.subject)
        row = next((each for each in rows if SheetPlan.from_stored(each.plan) == plan), None)
        if row is None:
            question_versions.hold(session, [each.version_id for each in plan.questions])
            new = PrintRun(**paper.subject, number=len(rows) + 1, plan=plan.to_stored())
            new.printed_at = now()
            row = queries.add(session, new)
        if order.copies is None:
            row.students = {str(n): each for n, each in paper.holders(ListedRun.of(row)).items()}
        if not order.is_key:
            row.printed_at = now()
            row.copies = max(row.copies, order.first + order.copies - 1 if order.copies else 0)
        return row.id, ListedRun.of(row)


def _numbered(
    database: Database, row_id: int, plan: SheetPlan, last_sheet: int
) -> dict[str, tuple[Question, Numbering]]:
    """Load a run's questions with their seeds, which are found once for all its sheets."""
    with database.reading() as session:
        stored = session.get_one(PrintRun, row_id).seeds
        versions = [session.get_one(QuestionVersion, each.version_id) for each in plan.questions]
        questions = [question_versions.glance_at(version) for version in versions]
    drawn, is_stored = {}, True
    for planned, question in zip(counted(Stage.SEEDS, plan.questions), questions, strict=True):
        numbering = Numbering(**stored[planned.salt]) if planned.salt in stored else None
        if numbering is None or not numbering.reaches(last_sheet):
            numbering, is_stored = planned.numbering(question, last_sheet), False
        drawn[planned.salt] = question, numbering
    if not is_stored:
        with database.writing() as session:
            seeds = {salt: asdict(numbering) for salt, (_, numbering) in drawn.items()}
            session.get_one(PrintRun, row_id).seeds = seeds
    return drawn
