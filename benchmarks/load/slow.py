"""What 500 unfinished requests do to the time in which another student's save is answered."""

import statistics
import time
from urllib.parse import urlsplit

from benchmarks.load.school import new_school
from benchmarks.load.students import Failure, Student
from tests.faults.slow import slow_clients

SLOW = 500
TURNS = 10
SAVES = 50


def among_slow_clients(kind: str) -> None:
    with new_school(kind) as school:
        student, port = Student(school, "saving"), urlsplit(school.server.address).port
        student.launch()
        _saves(student)  # to warm the processes
        alone, crowded = [], []
        for _ in range(TURNS):
            alone += _saves(student)
            with slow_clients(port, SLOW) as slow:
                crowded += _saves(student)
                if not all(client.is_waiting() for client in slow):
                    raise Failure("The server let a slow client go.")
    for name, percent in ("median", 50), ("99 %", 99):
        few, many = (statistics.quantiles(each, n=100)[percent - 1] for each in (alone, crowded))
        print(
            f"save, {name}: {few:.1f} ms alone, {many:.1f} ms among {SLOW} slow clients, ", end=""
        )
        print(f"ratio {many / few:.2f}")


def _saves(student: Student) -> list[float]:
    """Return the milliseconds of each. A first one, behind all who came before it, is not timed."""
    student.save()
    times = []
    for _ in range(SAVES):
        start = time.perf_counter()
        student.save()
        times.append(1000 * (time.perf_counter() - start))
    return times
