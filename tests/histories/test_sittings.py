"""Whatever the server acknowledged is marked, unless the student replaced it.

Students type in several tabs and two languages, over a network that delays, repeats and loses
saves. Two teachers give time and change rules from pages that have gone stale.
"""

import csv
import re
from contextlib import closing
from io import StringIO

import pytest

from grader.store import queries
from grader.store.models import Attempt, EarlierText, Submission, now
from tests.histories.sitting import Sitting
from tests.histories.tabs import STEPS
from tests.lms.moodle import Moodle
from tests.lms.site import Site

ACTIONS = 170
MUST_HAPPEN = {"lost", "reply lost", "slow", "repeated", "late", "language", "extension", "accept"}


@pytest.fixture
def school(database, database_url):
    lms = Moodle()
    with closing(Site(database_url)) as site, closing(lms.server):
        yield site, site.connect(lms)


@pytest.mark.parametrize("seed", [1, 8])
@pytest.mark.parametrize("mode", ["exam", "homework"])
def test_no_answer_is_lost_and_every_place_shows_one_score(school, time_machine, mode, seed):
    time_machine.move_to(now().replace(second=0, microsecond=0), tick=False)
    sitting = Sitting(*school, mode, seed, time_machine)
    for _ in range(ACTIONS):
        sitting.go_on()
    sitting.finish()
    assert sitting.seen >= MUST_HAPPEN
    assert sitting.is_exam or "step checked" in sitting.seen
    for student in sitting.students:
        _assert_shown_everywhere(sitting, student, _expected_score(sitting, student))


def _expected_score(sitting, student):
    """An exam's last answers count, and a homework's best submission."""
    with sitting.site.database.reading() as session:
        attempt = queries.one(session, Attempt, key=student.tabs[0].address.rpartition("/")[2])
        sheets = queries.every(session, Submission, attempt_id=attempt.id)
        earlier = queries.every(session, EarlierText, attempt_id=attempt.id)
    holding = {step: each for step, each in sitting.holding(student).items() if each.text}
    last = {step: (text, sheets[-1].locales[step]) for step, text in sheets[-1].answers.items()}
    assert {
        step: (each.text, each.locale) for step, each in holding.items()
    }.items() <= last.items()

    kept = {(each.step, each.text) for each in earlier}
    kept |= {pair for sheet in sheets for pair in sheet.answers.items()}
    assert {(each.step, each.text) for each in student.arrivals if each.text} == {
        pair for pair in kept if pair[1]
    }
    if sitting.is_exam:
        return sitting.score_of(holding.values())
    typed = {(each.step, each.text): each for each in student.arrivals}
    return max(sitting.score_of(map(typed.get, _given(sheet))) for sheet in sheets)


def _given(sheet):
    return [(step, text) for step, text in sheet.answers.items() if text]


def _assert_shown_everywhere(sitting, student, score):
    teacher = sitting.teachers[0]
    rows = csv.reader(StringIO(teacher.get("/marks.csv").source))
    row = next(each for each in rows if each[2] == student.person.id)
    own_page = sitting.room.launch(student.person, browser=student.browser)
    shown = {
        "student's page": _percent(own_page.text(".assignment .tag")),
        "teacher's page": _percent(teacher.get(sitting.page_of(student)).text("#score")),
        "export": float(row[3]),
        "points in the export": sum(float(each) for each in row[6::2]) * 100 / len(STEPS),
        "LMS": sitting.room.activity.grade(student.person),
    }
    assert shown == dict.fromkeys(shown, score)


def _percent(text):
    return int(re.search(r"(\d+)\s%", text)[1])
