"""Has the simulated class work through the course, by the same services as real students."""

from collections.abc import Iterator
from contextlib import suppress
from io import BytesIO
from random import Random
from threading import Event

from grader.demo import course, open_answers
from grader.demo.course import EXAM, HOMEWORK, PRACTICE, PROBLEM, STUDENTS, DemoActivity, DemoPerson
from grader.demo.lms import Lms
from grader.demo.open_answers import SKETCHED_STEP
from grader.demo.students import SimulatedStudent
from grader.language import DEFAULT_LANGUAGE
from grader.lti.launch import Launch, Purpose, custom_from, role_from
from grader.marking.open_answers import OpenAnswer
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services.errors import Refused
from grader.services.lms.record_launch import RecordedLaunch, record_launch
from grader.services.lms.verify_launch import VerifiedLaunch
from grader.services.student import answer_files, attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.student.page_data import get_overview, get_variant, open_item
from grader.store.database import Database

#: The share of the class that does each activity.
_TURNOUT = ((HOMEWORK, 0.94), (EXAM, 0.45), (PRACTICE, 0.3), (PROBLEM, 0.2))
#: One student types the answers that are right for another's numbers.
COPIER, COPIED = STUDENTS[22], STUDENTS[21]
#: One asks the teacher about the first step of the homework.
ASKER = STUDENTS[11]
_NOTE = "(Simulated) Does the cutting speed apply at the radius of the hob, or of the blank?"
_FAULTLESS = SimulatedStudent(skill=1.0)
#: SQLite has one writer at a time, and a visitor must get a turn.
_PAUSE_SECONDS = 0.02


def _takes_part(person: DemoPerson, activity: DemoActivity, share: float) -> bool:
    if activity is HOMEWORK and person in (COPIER, COPIED, ASKER):
        return True
    return person not in course.NEWCOMERS and Random(activity.id + person.id).random() < share


#: Who does what, in order. The homework comes first, since a visitor looks there first.
VISITS = [
    (person, activity)
    for activity, share in _TURNOUT
    for person in STUDENTS
    if _takes_part(person, activity, share)
]
#: Each picture is cleaned in a process of its own, so only a few students send one.
_SKETCHERS = [person for person, activity in VISITS if activity is PROBLEM][:3]


def simulate_class(lms: Lms, stopping: Event) -> None:
    """Go on from where the last run stopped. Every installation gets the same class."""
    done = lms.records.visits_simulated()
    if not done:
        for activity in course.FIRST_ACTIVITIES:
            _arrive(lms, course.TEACHER, activity)
    for count, (person, activity) in enumerate(VISITS[done:], done + 1):
        if stopping.wait(_PAUSE_SECONDS):
            return
        with suppress(Refused):  # a visitor has meanwhile closed it, or taken this place
            _work(lms, person, activity)
        lms.records.note_simulated(count)


def _work(lms: Lms, person: DemoPerson, activity: DemoActivity) -> None:
    student = _FAULTLESS if person == COPIED else SimulatedStudent.draw(Random(person.id))
    random = Random(f"{person.id}/{activity.id}")
    database, arrival = lms.database, _arrive(lms, person, activity)
    signed_in = [arrival.user_id]
    if activity is EXAM:
        exams.start_exam(database, signed_in, arrival.key)
    for position, key, question, variant in _open_questions(database, person, arrival):
        submissions = list(student.sheets(variant, random))
        if activity is HOMEWORK and person == COPIER:
            submissions = [_FAULTLESS.fill_in(question.variant(_seed(COPIED, position)), {})]
        for submission in submissions[:1] if activity is EXAM else submissions:
            form = AnswerForm(key, submission, student.locale)
            if activity is PROBLEM and submission is submissions[-1]:
                submission |= open_answers.texts(student.skill)
                if person in _SKETCHERS:
                    photo = open_answers.sketch(student.skill, random)
                    submission[SKETCHED_STEP] = _with_photo(database, signed_in, form, photo)
            attempts.submit(database, signed_in, form)
        if activity is HOMEWORK and person == ASKER and position == 0:
            step = variant.model.steps[0].id
            attempts.flag_step(
                database, signed_in, AnswerForm(key, {}, student.locale), step, _NOTE
            )
        if random.random() < 0.3 * (1 - student.skill):
            break
    if activity is EXAM:
        exams.hand_in(database, signed_in, arrival.key)


def _with_photo(database: Database, signed_in: list[int], form: AnswerForm, photo: BytesIO) -> str:
    """Upload a sketch, and return the answer that has it beside its text."""
    answer_files.add_file(database, signed_in, form, SKETCHED_STEP, photo)
    files = answer_files.held_files(database, signed_in, form, SKETCHED_STEP)
    return OpenAnswer(form.answers[SKETCHED_STEP], files).to_text()


def _open_questions(
    database: Database, person: DemoPerson, arrival: RecordedLaunch
) -> Iterator[tuple[int, str, Question, Variant]]:
    """Open each question in turn, and yield it with its position, attempt's key and variant."""
    signed_in = [arrival.user_id]
    for position, entry in enumerate(get_overview(database, signed_in, arrival.key).entries):
        key = open_item(database, signed_in, arrival.key, entry.item_id, _seed(person, position))
        if entry.best_score is None:  # or else an earlier run, or a visitor, has answered it
            yield position, key, entry.question, get_variant(database, signed_in, key)[0]


def _seed(person: DemoPerson, position: int) -> int:
    return Random(f"{person.id}/{position}").getrandbits(63)


def _arrive(lms: Lms, person: DemoPerson, activity: DemoActivity) -> RecordedLaunch:
    launch = Launch(
        purpose=Purpose.WORK,
        user_id=person.id,
        name=person.name(),
        email=None,
        role=role_from([person.role]),
        course_id=course.COURSE_ID,
        course_title=course.COURSE_TITLE.text(DEFAULT_LANGUAGE),
        link_id=activity.id,
        link_title=activity.name(),
        locale=None,
        custom=custom_from(activity.parameters_for(person)),
        grade_service=lms.grade_service(activity.id),
        roster_url=lms.roster_url,
    )
    return record_launch(lms.database, VerifiedLaunch(lms.platform_id, launch))
