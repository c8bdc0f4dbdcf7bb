"""Over random histories, every place shows the score that the rules give, worked out here."""

import csv
import random
import re
from dataclasses import dataclass, field, replace
from datetime import timedelta
from io import BytesIO, StringIO
from itertools import groupby

import openpyxl
import pytest
import time_machine

from grader.services.grading.policy import Solutions
from grader.services.library.question_versions import import_questions
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import (
    assignment_changes,
    question_fixes,
    settings,
    student_adjustments,
)
from grader.store.models import now
from grader.web.app import create_app
from tests.support.classroom import Classroom
from tests.support.pages import Page
from tests.support.question_from_text import question_from
from tests.support.winch_question import as_teacher, settings_of

#: No step uses another, so that an answer is simply right or wrong: `x` times its factor.
POINTS, FACTORS = {"a": 1, "b": 2, "c": 3}, {"a": 3, "b": 7, "c": 11}
QUESTION = "format: 1\nid: {id}\ntitle: Multiples\ntext: Take {{{{ x }}}}.\n"
QUESTION += "given:\n  x: {{from: 101, to: 199, by: 1}}\nsteps:\n" + "".join(
    f"  - {{{{id: {s}, ask: Multiply, formula: {FACTORS[s]} * x, points: {n}, hint: Do}}}}\n"
    for s, n in POINTS.items()
)
#: An answer's ratio to the right one. The second passes only at the wider tolerance.
RATIOS = [1, 1, 1.08, 1.37, 1.71]
HOUR = timedelta(hours=1)


@dataclass
class Paper:
    """One student's history at one question."""

    #: When each sheet came, with its answers to the steps that had a try left.
    sheets: list = field(default_factory=list)
    hints: dict = field(default_factory=dict)
    overrides: dict = field(default_factory=dict)

    def tries(self, step, count, limit):
        """The changed answers to a step in the first sheets, up to today's limit."""
        answers = [ratios[step] for _, ratios in self.sheets[:count] if step in ratios]
        return [answer for answer, _ in groupby(answers)][:limit]

    def credit(self, step, count, policy, limit):
        if step in self.overrides:
            return self.overrides[step]
        tries = self.tries(step, count, limit)
        is_right = bool(tries) and abs(tries[-1] - 1) <= policy.tolerance
        costs = policy.try_cost * (len(tries) - 1)
        costs += policy.hint_cost * (self.hints.get(step, count) < count)
        return is_right * max(1 - costs, 0)

    def score(self, policy, due_at, dropped, limit):
        worth = {step: points for step, points in POINTS.items() if step not in dropped}
        scores = [
            sum(points * self.credit(step, count, policy, limit) for step, points in worth.items())
            * (1 - policy.late_penalty * (at > due_at))
            for count, (at, _) in enumerate(self.sheets, 1)
        ]
        return max(scores, default=0) / sum(worth.values())


class History:
    def __init__(self, database, seed):
        import_questions(database, [question_from(QUESTION.format(id=each)) for each in "pq"])
        self.random, self.due_at = random.Random(seed), now() + 30.5 * HOUR
        self.room = Classroom(database, "p,q").set(solutions=Solutions.NEVER)
        self.room.set(due_at=self.due_at, late_penalty=0.25, hint_cost=0.2, try_cost=0.1)
        self.teacher, self.settings = as_teacher(self.room), settings_of(self.room)
        self.students = [self.room.enter(str(n)) for n in range(3)]
        self.papers = {(each, q): Paper() for each in self.students for q in (0, 1)}
        self.dropped, self.extra_tries = [set(), set()], dict.fromkeys(self.students, 0)
        self.deadlines = dict.fromkeys(self.students, self.due_at)

    def limit(self, student):
        return self.settings.policy.tries + self.extra_tries[student]

    def expected(self, student):
        limit = self.limit(student)
        policy, weights = self.settings.policy, [each.weight for each in self.settings.places]
        scores = [
            self.papers[student, q].score(policy, self.deadlines[student], self.dropped[q], limit)
            for q in (0, 1)
        ]
        return sum(w * s for w, s in zip(weights, scores, strict=True)) / sum(weights)

    def submit(self, student, q, _):
        paper, x = self.papers[student, q], student.work(q).variant.numbers["x"]
        limit = self.limit(student)
        tries = {step: paper.tries(step, len(paper.sheets), limit) for step in POINTS}
        stood = {step: answers[-1] for step, answers in tries.items() if answers}
        changed = self.random.sample(list(POINTS), 2)
        ratios = stood | {step: self.random.choice(RATIOS) for step in changed}
        spent = {step for step in stood if len(tries[step]) == limit}
        ratios |= {step: stood[step] for step in spent}
        if ratios != stood:
            student.submit({s: f"{x * FACTORS[s] * r:.2f}" for s, r in ratios.items()}, q)
            paper.sheets.append((now(), {s: r for s, r in ratios.items() if s not in spent}))

    def hint(self, student, q, step):
        form = AnswerForm(student.attempt(q), {}, "en")
        attempts.take_hint(self.room.database, student.signed_in, form, step)
        self.papers[student, q].hints.setdefault(step, len(self.papers[student, q].sheets))

    def override(self, student, q, step):
        paper = self.papers[student, q]
        where = student_adjustments.StudentStep(student.member_id, student.attempt(q), step)
        if paper.overrides.pop(step, None) is not None:
            student_adjustments.take_back(*self.teacher, where)
        elif paper.sheets:
            paper.overrides[step] = credit = self.random.choice([0, 0.5, 1])
            student_adjustments.override(*self.teacher, where, credit * POINTS[step], "")

    def extend(self, student, *_):
        self.deadlines[student] = self.due_at + self.random.choice([5, 20]) * HOUR
        self.extra_tries[student] = tries = self.random.choice([0, 1])
        extension = student_adjustments.Extension(self.deadlines[student], tries=tries)
        student_adjustments.extend(*self.teacher, student.member_id, extension)

    def drop(self, _, q, step):
        if len(dropped := self.dropped[q] ^ {step}) < len(POINTS):
            self.dropped[q], item_id = dropped, self.settings.places[q].question
            self.regrade(question_fixes.drop_step(item_id, step, is_dropped=step in dropped))

    def change_rules(self, *_):
        pick = self.random.choice
        costs = {name: pick([0.1, 0.3, 0.6]) for name in ("try_cost", "hint_cost", "late_penalty")}
        rules = costs | {"tolerance": pick([0.01, 0.1]), "tries": pick([2, 3, 4])}
        places = [replace(each, weight=pick([1, 2.5])) for each in self.settings.places]
        policy = replace(self.settings.policy, **rules)
        self.settings = replace(self.settings, places=places, policy=policy)
        self.regrade(settings.change_to(self.settings))

    def regrade(self, change):
        foretold = {
            s.member_id: s.after for s in assignment_changes.preview(*self.teacher, change).shifts
        }
        before = {each.member_id: each.queued_grade or 0 for each in self.students}
        assert before | foretold == pytest.approx(
            {each.member_id: self.expected(each) for each in self.students}
        )
        assignment_changes.propose(*self.teacher, change, is_confirmed=True)

    def go_on(self):
        others = [self.hint, self.override, self.extend, self.drop, self.change_rules]
        act = self.random.choice([self.submit] * 7 + others)
        act(*map(self.random.choice, (self.students, (0, 1), list(POINTS))))


def percent(page, selector):
    return int(re.search(r"(\d+) %", page.text(selector))[1])


@pytest.mark.parametrize("seed", [1, 2])
def test_pages_exports_and_grades_agree_with_the_rules(database, seed):
    with time_machine.travel(now(), tick=False) as clock:
        history = History(database, seed)
        for student in history.students:
            history.submit(student, 0, None)
        for _ in range(60):
            clock.shift(HOUR)
            history.go_on()
            for student in history.students:
                assert student.queued_grade == pytest.approx(history.expected(student))
        _assert_shown_everywhere(create_app(database), history)


def _assert_shown_everywhere(app, history):
    client, root = history.room.teacher.client(app), f"/assignments/{history.room.key}"
    _, *lines = csv.reader(StringIO(client.get(f"{root}/marks.csv").text))
    _, *rows = openpyxl.load_workbook(BytesIO(client.get(f"{root}/marks.xlsx").data)).active.values
    grades, grid = (Page.get(client, f"{root}/{path}") for path in ("grades", "grid"))
    for student, line, row in zip(history.students, lines, rows, strict=True):
        score, own = 100 * history.expected(student), f"/students/{student.member_id}"
        assert [float(line[3]), row[3]] == pytest.approx([score, score], abs=0.00501)
        [shown] = {
            percent(Page.get(student.client(app), root), ".assignment .tag"),
            percent(Page.get(client, root + own), "#score"),
            *(percent(page, f"tr:has([href$='{own}']) td") for page in (grades, grid)),
        }
        assert shown == pytest.approx(score, abs=0.501)
