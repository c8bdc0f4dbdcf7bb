"""A class launches within a minute, saves every 10 s, times out together, and gets its marks."""

import math
import random
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import timedelta
from itertools import count, pairwise
from threading import Event
from typing import Any

from sqlalchemy import func, select

from benchmarks.load.exam_people import QUESTIONS, Candidate, Teacher, Typist, answers_to
from benchmarks.load.school import School, new_school
from benchmarks.load.students import BRAKE, Failure
from benchmarks.load.waits import summary
from grader.store.models import Assignment, Attempt, Member, Participant, Submission, User, now

LAUNCH_SECONDS, EXAM_SECONDS, SAVE_SECONDS = 60, 120, 10
#: The pages that the teacher keeps open, and the seconds between two looks at each.
WATCHED = {"live": 10, "dashboard": 15}
#: Once the exam is over, one student of another class for so many of this one goes on saving.
CLASS_TO_NEIGHBOURS = 5
_PATIENCE_SECONDS = 600
PHASES = ("launching", "sitting", "timing out and marking", "releasing", "sending grades")


def run(kind: str, students: int, saves_per_question: int) -> None:
    for question in QUESTIONS:
        answers_to(question)
    with new_school(kind) as school, ThreadPoolExecutor(2 * students + 10) as threads:
        teacher, stop = Teacher(school), Event()
        neighbours = [Typist(school, f"other{n}") for n in range(students // CLASS_TO_NEIGHBOURS)]
        for neighbour in neighbours:
            neighbour.launch()
        sitting = [Candidate(school, str(number)) for number in range(students)]
        start = time.monotonic() + 2
        end = start + EXAM_SECONDS
        _set_closing_time(school, end)
        watching = {
            page: threads.submit(teacher.watch, page, s, stop) for page, s in WATCHED.items()
        }
        exams = [threads.submit(_sit, each, start, saves_per_question) for each in sitting]
        others = [threads.submit(_keep_saving, each, end, stop) for each in neighbours]
        helpers = threads.submit(_largest_helper, school, stop)
        try:
            marks = _live_through(school, teacher, start)
        finally:
            stop.set()
        _report_errors([*exams, *others, *watching.values()])
        _report_saves([*sitting, *neighbours], marks)
        for name, label in (
            ("start", "launching and starting"),
            ("question", "opening a question"),
            ("end", "being told that time is up"),
        ):
            print(f"{label}:", summary(wait for each in sitting for wait in each.waits[name]))
        for page, looks in watching.items():
            print(
                f"the teacher's {page} page:", summary(() if looks.exception() else looks.result())
            )
        _report_losses(school, sitting, neighbours)
        print(f"largest web process: {school.server.largest_process():.0f} MB (target: under 200)")
        print(f"largest process for long work: {helpers.result():.0f} MB")


def _live_through(school: School, teacher: Teacher, start: float) -> list[tuple[float, float]]:
    """Return the time, and the server's CPU time, at the start of each phase and at the end."""
    marks = []
    for at in (start, start + LAUNCH_SECONDS, start + EXAM_SECONDS):
        time.sleep(max(at - time.monotonic(), 0))
        marks.append((at, school.server.cpu()))
    steps: list[Callable[[], None]] = [
        lambda: _until(lambda: not _count(school, Participant.collect_at), "Exams still run."),
        teacher.release,
        lambda: _until(
            lambda: len(school.lms.graded) >= _count(school, Participant.finished_at),
            "Some grades have not arrived.",
        ),
    ]
    for step in steps:
        step()
        marks.append((time.monotonic(), school.server.cpu()))
    return marks


def _sit(student: Candidate, start: float, saves_per_question: int) -> None:
    """The last save may come at the last moment. A student who has seen all stays at the last."""
    chance = random.Random(student.name)
    arrival, end = start + chance.uniform(0, LAUNCH_SECONDS), start + EXAM_SECONDS
    second = chance.randrange(1, len(QUESTIONS))
    order = [0, *range(second, len(QUESTIONS)), *range(1, second)]
    saves = [
        (arrival + (n + 1) * SAVE_SECONDS, order[min(n // saves_per_question, len(order) - 1)])
        for n in range(math.floor((end - arrival) / SAVE_SECONDS))
    ]
    student.sit(arrival, saves, end + chance.uniform(0.05, 0.3))


def _keep_saving(student: Typist, start: float, stop: Event) -> None:
    for due in count(start + student.chance.uniform(0, SAVE_SECONDS), SAVE_SECONDS):
        if stop.wait(max(due - time.monotonic(), 0)):
            return
        student.save_at(due, BRAKE)


def _largest_helper(school: School, stop: Event) -> float:
    largest = 0.0
    while not stop.wait(2):
        largest = max(largest, school.server.largest_helper())
    return largest


def _set_closing_time(school: School, end: float) -> None:
    with school.database.writing() as session:
        exam = session.scalars(select(Assignment).filter_by(link_id=",".join(QUESTIONS))).one()
        exam.closes_at = now() + timedelta(seconds=end - time.monotonic())


def _count(school: School, column: Any) -> int:
    with school.database.reading() as session:
        return int(session.execute(select(func.count(column))).scalar_one())


def _until(is_reached: Callable[[], bool], otherwise: str) -> None:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not is_reached():
        if time.monotonic() > deadline:
            raise Failure(otherwise)
        time.sleep(0.5)


def _report_errors(runs: Sequence[Future[Any]]) -> None:
    errors = [error for each in runs if (error := each.exception())]
    print(f"errors: {len(errors)} (target: 0)", *{repr(each) for each in errors[:5]})


def _report_saves(typists: Sequence[Typist], marks: Sequence[tuple[float, float]]) -> None:
    saves = [save for each in typists for save in each.saves]
    print("all saves:", summary(wait for _, wait in saves), "(target: 99 % within 250 ms)")
    for phase, ((start, before), (end, after)) in zip(PHASES, pairwise(marks), strict=True):
        waits = summary(wait for due, wait in saves if start <= due < end)
        print(f"  {phase}, {end - start:.0f} s, {after - before:.1f} s of CPU: {waits}")


def _report_losses(school: School, sitting: Sequence[Typist], others: Sequence[Typist]) -> None:
    """Each confirmed answer must be in what was marked, and each score at the LMS."""
    with school.database.reading() as session:
        marked = select(Attempt.key, Submission.answers).join(Submission).order_by(Submission.id)
        texts = dict(session.execute(marked).tuples().all())
        drafts = dict(session.execute(select(Attempt.key, Attempt.draft)).tuples().all())
        scored = select(User.lms_id, Participant.score).join_from(Participant, Member).join(User)
        scores = dict(session.execute(scored).tuples().all())
    found = [
        texts.get(key, {}).get(step) == text
        for each in sitting
        for (key, step), text in each.confirmed.items()
    ]
    found += [
        drafts[key].get(step, [None])[0] == text
        for each in others
        for (key, step), text in each.confirmed.items()
    ]
    print(f"answers lost: {found.count(False)} of {len(found)}, in {len(texts)} marked attempts")
    delivered = sum(
        math.isclose(school.lms.graded.get(each.name, -1), scores.get(each.name) or 0, abs_tol=1e-4)
        for each in sitting
    )
    print(f"right grades at the LMS: {delivered} of {len(sitting)}")
