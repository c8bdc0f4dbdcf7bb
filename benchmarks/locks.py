"""Measures the longest transaction of a change to a class of 300, on both databases.

Run as `python -m benchmarks.locks`. Each student is sitting an exam of five questions, with every
answer saved. A transaction is timed from its start to the end of its durable commit, which is at
least as long as it holds any lock. The yardstick is one student's hand-in, in the same run.
"""

import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from random import Random

from sqlalchemy.orm import Session

from benchmarks import simulation
from grader.services.admin.setup import set_up
from grader.services.student import exams, page_data
from grader.services.teacher import assignment_changes, gradebook, settings
from grader.store.database import Database
from tests.support.classroom import Classroom, Person
from tests.support.postgresql import throwaway_cluster

STUDENTS = 300
HAND_INS = 10
TARGET_SECONDS = 1.0


class TimedDatabase(Database):
    def __init__(self, url: str) -> None:
        super().__init__(url)
        self.holds: list[float] = []

    @contextmanager
    def writing(self) -> Iterator[Session]:
        with super().writing() as session:
            start = time.perf_counter()
            yield session
        self.holds.append(time.perf_counter() - start)

    def timed(self, action: Callable[[], object]) -> tuple[float, float]:
        """Return how long an action takes, and its longest transaction."""
        self.holds.clear()
        start = time.perf_counter()
        action()
        return time.perf_counter() - start, max(self.holds)


def sit(room: Classroom, name: str, chance: Random) -> Person:
    student: Person = room.enter(name)
    exams.start_exam(room.database, student.signed_in, room.key)
    for question in range(len(simulation.QUESTIONS)):
        variant, _ = page_data.get_variant(
            room.database, student.signed_in, student.attempt(question)
        )
        student.submit(simulation.work(variant, chance, 0.2), question)
    return student


def measure(url: str) -> None:
    with closing(TimedDatabase(url)) as database:
        set_up(database)
        room, chance = Classroom(database, ",".join(simulation.QUESTIONS), "exam"), Random(0)
        students = [sit(room, str(number), chance) for number in range(STUDENTS + HAND_INS)]
        database.holds.clear()
        for student in students[:HAND_INS]:
            exams.hand_in(database, student.signed_in, room.key)
        hand_in = statistics.median(database.holds)
        teacher = database, room.teacher.signed_in, room.key
        before = settings.get_settings(*teacher).settings
        stricter = replace(before, policy=replace(before.policy, carried_credit=0.5))
        actions: dict[str, Callable[[], object]] = {
            "release": lambda: gradebook.release(*teacher, ends_running=True),
            "regrade": lambda: assignment_changes.propose(
                *teacher, settings.change_to(stricter), is_confirmed=True
            ),
            "start afresh": lambda: gradebook.start_afresh(*teacher, abandons_marks=True),
        }
        print(f"\n{database.engine.name}: one hand-in takes {hand_in:.3f} s")
        print(f"{'':14}{'whole':>9}{'longest':>10}{'share':>8}{'hand-ins':>10}   target")
        for name, action in actions.items():
            whole, longest = database.timed(action)
            verdict = f"{TARGET_SECONDS:g} s: {'met' if longest < TARGET_SECONDS else 'MISSED'}"
            ratios = f"{longest / whole:8.3f}{longest / hand_in:10.1f}"
            print(f"{name:14}{whole:7.1f} s{longest:8.2f} s{ratios}   {verdict}", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        measure(f"sqlite:///{folder}/class.sqlite3")
    with throwaway_cluster(durable=True) as cluster:
        measure(cluster.new_database())


if __name__ == "__main__":
    main()
