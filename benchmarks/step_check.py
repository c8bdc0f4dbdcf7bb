"""Times the check of one step in a problem of 60 steps, against that in a problem of five.

Run as `python -m benchmarks.step_check`. Times are processor time for the whole request, on SQLite.
"""

import statistics
import sys
import tempfile
import time
from urllib.parse import urlencode

from flask import Flask

from grader.questions.question import Question
from grader.services.admin.setup import set_up
from grader.services.grading.saved_answers import stamp_of
from grader.services.library.question_versions import import_questions
from grader.store.database import Database
from grader.store.models import now
from grader.web.app import create_app
from tests.support.classroom import Classroom
from tests.support.pages import Page
from tests.support.question_from_text import question_from

SIZES = (5, 60)
TARGET = 10
WARM_UP, ROUNDS = 5, 60


def chain(size: int) -> Question:
    """Make a problem in which every step continues from the one before."""
    steps = (
        f"  - {{id: s{n}, ask: Length {n}, formula: 1.05 * s{n - 1} + t, unit: mm, hint: Add}}\n"
        for n in range(1, size + 1)
    )
    return question_from(
        f"format: 1\nid: chain-{size}\ntitle: A chain\ntext: Start from {{{{ s0 }}}}.\ngiven:\n"
        "  s0: {from: 20, to: 90, by: 1, unit: mm}\n  t: {from: 3, to: 9, by: 1, unit: mm}\n"
        f"steps:\n{''.join(steps)}"
    )


class Student:
    """Has answered every step by the right method, from a wrong value at step 1."""

    def __init__(self, app: Flask, database: Database, size: int) -> None:
        question = chain(size)
        import_questions(database, [question])
        person = Classroom(database, question.id, "practice", link=question.id).enter("student")
        added = person.work().variant.values["t"] * 1000
        lengths = [200.0]
        while len(lengths) < size:
            lengths.append(float(f"{1.05 * lengths[-1] + added:.4g}"))
        person.submit({f"s{n}": f"{length} mm" for n, length in enumerate(lengths, 1)})
        self.page = Page.get(person.client(app), f"/attempts/{person.attempt()}")
        assert len(self.page.html.select(".step.carried")) == size - 1
        self.last, self.length = f"s{size}", lengths[-1]
        sheet = self.page.html.select_one("#sheet")
        self.address = sheet["data-changes"]
        self.fields = self.page.fields("#sheet") | {"shown": sheet["data-shown"]}
        for served in sheet.select("[name^='was.']")[:-1]:
            self.fields[served["name"].replace("was.", "shown.")] = served["data-shown"]

    def check(self, number: int) -> tuple[float, int]:
        """Send a new answer to the last step as the script does. Return the time and the bytes."""
        text = f"{self.length * (2 + number / 10):.4g} mm"
        typed = {f"answer.{self.last}": text, f"edit.{self.last}": f"{stamp_of(now())} en {text}"}
        body = urlencode(self.fields | typed | {"check": self.last})
        start = time.process_time()
        reply = self.page.client.post(
            self.address, data=body, content_type="application/x-www-form-urlencoded"
        )
        taken = time.process_time() - start
        assert (reply.text.count("data-step="), reply.text.count('class="verdict"')) == (1, 1)
        return taken, len(reply.data)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        database = Database(f"sqlite:///{folder}/grader.sqlite3")
        set_up(database)
        app = create_app(database)
        students = [Student(app, database, size) for size in SIZES]
        rounds = [[each.check(n) for each in students] for n in range(WARM_UP + ROUNDS)]
        database.close()
    medians = []
    for size, checks in zip(SIZES, zip(*rounds[WARM_UP:], strict=True), strict=True):
        medians.append(statistics.median(taken for taken, _ in checks))
        print(f"{size} steps: {medians[-1] * 1e3:.1f} ms, and a reply of {checks[-1][1]} bytes")
    ratio = medians[1] / medians[0]
    print(f"Ratio: {ratio:.1f} (target: at most {TARGET})")
    sys.exit(ratio > TARGET)


if __name__ == "__main__":
    main()
