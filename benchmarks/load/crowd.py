"""A class that launches within a minute and then submits every 20 s."""

import random
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from benchmarks.load.school import School, new_school
from benchmarks.load.students import Student
from benchmarks.load.waits import summary, wait_for

LAUNCH_SECONDS = 60
PAUSE_SECONDS = 20
ROUNDS = 3


def whole_class(kind: str, students: int) -> None:
    with new_school(kind) as school, ThreadPoolExecutor(students) as threads:
        start, before = time.monotonic() + 2, school.server.cpu()
        runs = [threads.submit(_attend, school, number, start) for number in range(students)]
        errors = [error for run in runs if (error := run.exception())]
        waits = [run.result() for run in runs if not run.exception()]
        cores = (school.server.cpu() - before) / (time.monotonic() - start)
        print(f"{students} students, {len(errors)} errors", *{repr(each) for each in errors[:3]})
        print("launch and page:", summary([own[0] for own in waits]))
        print("submission and page:", summary([wait for own in waits for wait in own[1:]]))
        print("target: no error, and 99 % of submissions within 250 ms")
        print(f"{len(school.lms.graded)} students' grades at the LMS, {cores:.2f} cores busy")
        print(f"largest process: {school.server.largest_process():.0f} MB")


def _attend(school: School, number: int, start: float) -> list[float]:
    """Return how long a student waits for the launch, and for each submission."""
    student = Student(school, str(number))
    at = start + random.Random(number).uniform(0, LAUNCH_SECONDS)
    acts: list[Callable[[], None]] = [student.launch, *[student.submit] * ROUNDS]
    return [wait_for(act, at + turn * PAUSE_SECONDS) for turn, act in enumerate(acts)]
