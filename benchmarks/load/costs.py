"""What each thing that a student does costs in CPU. Whatever is compared takes turns."""

import random
import time
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import cycle
from pathlib import Path
from statistics import fmean, stdev

from benchmarks.load.history import fill
from benchmarks.load.school import School, new_floor, new_school
from benchmarks.load.servers import Server
from benchmarks.load.students import Browser, Student, wrong_sheet
from grader.questions.loading.load import bank

STUDENTS = 100
TURNS = 10
#: Two checkouts differ by little, so they take short turns, each with this many students.
GROUP = 20
STORED = 1_000_000

Job = Callable[[], object]


def against_floor(kind: str) -> None:
    with new_school(kind) as school, new_floor(kind) as floor:
        server, students = school.server, _warm_class(school)
        newcomers: list[Student] = []
        own, plain, first, least = _in_turns(
            lambda: _submissions(students),
            lambda: _cost(server, _visits(students, Student.submit_plainly)),
            partial(_first_launches, school, newcomers),
            _floor_measure(floor, STUDENTS),
        )
        print(f"floor: {least:.2f} ms")
        print(f"submission and page: {own:.2f} ms, ratio {own / least:.2f} (target: at most 2)")
        print(f"the same without JavaScript: {plain:.2f} ms, ratio {plain / least:.2f}")
        print(f"echo: {_cost(server, _visits(students, Student.echo, 5)):.2f} ms")
        print(f"first launch and page: {first:.2f} ms, ratio {first / least:.2f} (target: 4)")
        before = server.cpu()
        _earn_grades(school, newcomers[-STUDENTS:])
        graded = (server.cpu() - before) * 1000 / STUDENTS
        print(f"a new grade, queued and delivered: {graded - own:.2f} ms more")
        print(f"a second of rest: {_cost(server, [partial(time.sleep, 1)] * 5):.2f} ms")


def against_checkout(kind: str, checkout: Path) -> None:
    with new_school(kind) as ours, new_school(kind, checkout) as theirs, new_floor(kind) as floor:
        classes = [_warm_class(ours), _warm_class(theirs)]
        for name, act, rounds in [
            ("submission and page", Student.submit, 20),
            ("the same without JavaScript", Student.submit_plainly, 10),
            ("echo", Student.echo, 5),
            ("later launch and page", Student.launch, 2),
        ]:
            measures = [_by_groups(students, act) for students in classes]
            if act is Student.submit:
                measures.append(_floor_measure(floor, GROUP))
            turns = STUDENTS // GROUP
            _turns(measures, turns)  # to warm the servers up
            here, there, *least = _turns(measures, rounds * turns)
            print(f"{name}: {_compared(here, there)}", flush=True)
            for costs in least:
                ratios = [fmean(each) / fmean(costs) for each in (here, there)]
                print(f"  to the floor: {ratios[0]:.2f} here, {ratios[1]:.2f} there")


def _compared(here: Sequence[float], there: Sequence[float]) -> str:
    ratio = fmean(here) / fmean(there)
    gaps = [own - ratio * other for own, other in zip(here, there, strict=True)]
    margin = 2 * stdev(gaps) / len(gaps) ** 0.5 / fmean(there)  # two standard errors
    costs = f"{fmean(here):.2f} ms here, {fmean(there):.2f} ms there"
    return f"{costs}, ratio {ratio:.2f} ± {margin:.2f}"


def with_history(kind: str) -> None:
    with new_school(kind) as empty, new_school(kind) as full:
        classes = [_warm_class(empty), _warm_class(full)]
        Student(full, "earlier").launch()
        stored = fill(full.database, STORED)
        few, many = _in_turns(*(partial(_submissions, students) for students in classes))
        print(f"submission and page: {few:.2f} ms on a new database")
        print(f"with {stored:,} stored: {many:.2f} ms, ratio {many / few:.2f} (target: 1.2)")


def memory(kind: str) -> None:
    with new_school(kind) as school:
        for question in bank():
            for number in range(8):  # so that both processes come to load it
                Student(school, str(number)).launch(question)
        size = school.server.largest_process()
        print(f"largest process with {len(bank())} questions: {size:.0f} MB (target: under 200)")


def _warm_class(school: School) -> list[Student]:
    """Bring in students who have full marks, so that no later sheet changes their grade."""
    students = [Student(school, str(number)) for number in range(STUDENTS)]
    for job in _visits(students, Student.launch):
        job()
    _earn_grades(school, students)
    return students


def _earn_grades(school: School, students: Sequence[Student]) -> None:
    expected = len(school.lms.graded) + len(students)
    for job in _visits(students, lambda student: student.submit(student.right_sheet())):
        job()
    school.await_grades(expected)


def _floor_measure(floor: Server, count: int) -> Callable[[], float]:
    browser, chance = Browser(floor.address), random.Random(0)
    return partial(_cost, floor, [lambda: browser.visit("/", wrong_sheet(chance))] * count)


def _by_groups(students: Sequence[Student], act: Callable[[Student], None]) -> Callable[[], float]:
    """Return a measure that takes the next group of students each time."""
    groups = cycle(students[start : start + GROUP] for start in range(0, len(students), GROUP))
    return lambda: _cost(students[0].school.server, _visits(next(groups), act))


def _first_launches(school: School, earlier: list[Student]) -> float:
    """Bring in a group of students whom the server has never seen, and add them to `earlier`."""
    group = [Student(school, f"new{len(earlier) + number}") for number in range(GROUP)]
    earlier += group
    return _cost(school.server, _visits(group, Student.launch))


def _submissions(students: Sequence[Student]) -> float:
    return _cost(students[0].school.server, _visits(students, Student.submit))


def _visits(
    students: Sequence[Student], act: Callable[[Student], None], n: int = 1
) -> Sequence[Job]:
    return [partial(act, student) for student in students] * n


def _cost(server: Server, jobs: Iterable[Job]) -> float:
    """Return the milliseconds of CPU that a server spends on one job."""
    before = server.cpu()
    count = len([job() for job in jobs])
    return (server.cpu() - before) * 1000 / count


def _in_turns(*measures: Callable[[], float]) -> list[float]:
    """Return the mean of each measure, once the servers are warm."""
    _turns(measures, 1)
    return [fmean(costs) for costs in _turns(measures, TURNS)]


def _turns(measures: Sequence[Callable[[], float]], count: int) -> list[tuple[float, ...]]:
    """Run the measures in turn, and return the results of each."""
    turns = [[measure() for measure in measures] for _ in range(count)]
    return list(zip(*turns, strict=True))
