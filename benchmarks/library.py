"""Times a late sheet against the first, and the bank's page for few and many own questions.

Run as `python -m benchmarks.library`. Times are processor time on SQLite, the best of three.
"""

import tempfile
from dataclasses import replace
from functools import partial

from benchmarks.dashboard import best_time, teacher_client, visit
from benchmarks.simulation import fill
from grader.questions.display.summary import summary_of
from grader.questions.loading.load import bank, load_question
from grader.questions.model.source import Source
from grader.services.admin.setup import set_up
from grader.services.library import question_versions, summaries
from grader.services.printing.sheet_plan import LAST_SHEET
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Member

SIZES = (100, 1000)


def add_questions(database: Database, teacher_id: int, count: int) -> str:
    """Give the teacher so many copies of the bank's questions. Return their course's key."""
    originals = [load_question(slug) for slug in bank()]
    with database.writing() as session:
        teacher = queries.one(session, Member, user_id=teacher_id)
        for n in range(count):
            original = originals[n % len(originals)]
            text = original.source.text.replace(f"id: {original.id}", f"id: own-{n}", 1)
            source = Source(text, original.source.assets)
            question_versions.store_version(session, f"own-{n}", source, author=teacher)
            summaries.store(session, [replace(summary_of(original), digest=source.digest)])
        return teacher.course.key


def report(label: str, times: list[float]) -> None:
    print(f"{label}: {times[0] * 1e3:.0f} and {times[1] * 1e3:.0f} ms, {times[1] / times[0]:.2f}×")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        database = Database(f"sqlite:///{folder}/grader.sqlite3")
        set_up(database)
        simulated = fill(database, 1)
        client = teacher_client(database, simulated)
        sheet = f"/assignments/{simulated.key}/paper/sheets?for=copies&copies=1&first="
        times = [best_time(partial(visit, client, f"{sheet}{n}")) for n in (1, LAST_SHEET)]
        report(f"Sheets 1 and {LAST_SHEET}", times)
        times, settings = [], []
        for size in SIZES:
            course = add_questions(database, simulated.teacher_id, size)
            times.append(best_time(partial(visit, client, f"/courses/{course}/questions")))
            address = f"/assignments/{simulated.key}/settings"
            settings.append(best_time(partial(visit, client, address)))
        report(f"The bank with {SIZES[0]} and {SIZES[1]} own questions", times)
        report("The settings with as many", settings)
        database.close()


if __name__ == "__main__":
    main()
