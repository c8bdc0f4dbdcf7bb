"""Simulated students who keep submitting, and remember what the service told them."""

import itertools
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event
from urllib.parse import urlsplit

import requests
from sqlalchemy import select

from grader.store.models import Attempt, Submission
from tests.lms.serving import eventually
from tests.lms.site import answers
from tests.support.pages import Page

_SIZE = 5
_THINKING_SECONDS = 0.2


def sheet(key, typed):
    return key, frozenset((step, text) for step, text in typed.items() if text)


def stored_sheets(database):
    with database.reading() as session:
        rows = session.execute(select(Attempt.key, Submission.answers).join(Submission))
        return [sheet(*row) for row in rows]


class Student:
    """Works one activity after another, a step more each time, so that each sheet is a new grade.

    A sheet that fails is sent again, from the page that gave it back or else from the one before.
    """

    def __init__(self, room, bell):
        self.room, self.bell, self.person = room, bell, room.enrol()
        self.acknowledged, self.failures, self.grades = [], [], {}

    def work(self):
        while not self.bell.wait(_THINKING_SECONDS):
            activity = self.room.lms.add_activity(self.room.course, questions="spacers")
            if page := self._launch(activity):
                for percent in itertools.takewhile(self._goes_on, (25, 50, 75, 100)):
                    self._submit(page, answers(page.text(".givens dd"), percent))
                    self.grades[activity] = percent

    def _goes_on(self, _):
        return not self.bell.wait(_THINKING_SECONDS)

    def _launch(self, activity):
        try:
            page = self.room.launch(self.person, activity)
        except requests.RequestException:  # the LMS is away
            return None
        assert page.status in (200, 502, 503), page.source
        return page if page.status == 200 else None

    def _submit(self, page, typed):
        answered = {f"answer.{step}": text for step, text in typed.items()}
        fields = page.fields() | answered

        def is_acknowledged():
            nonlocal fields
            reply = page.client.post(page.url, fields, allow_redirects=False, timeout=60)
            if reply.status_code >= 400:
                fields = self._rescue(Page(page.client, reply), answered) or fields
                self.failures.append(reply.status_code)
                Event().wait(_THINKING_SECONDS)
            return reply.status_code < 400

        eventually(is_acknowledged, 180)
        self.acknowledged.append(sheet(urlsplit(page.url).path.rpartition("/")[2], typed))

    def _rescue(self, failure, answered):
        if failure.status == 502:  # the proxy's page, from which the browser's Back leads
            return None
        assert (failure.status, failure.text("h1")) == (503, "Your answers were not marked")
        assert failure.text("form button") == "Send again"
        assert answered.items() <= failure.fields().items()
        return failure.fields()


class Crowd:
    def __init__(self, room):
        self._bell, self._working = Event(), []
        self.students = [Student(room, self._bell) for _ in range(_SIZE)]

    @contextmanager
    def working(self):
        with ThreadPoolExecutor(_SIZE) as pool:
            self._working = [pool.submit(each.work) for each in self.students]
            try:
                self.carry_on()
                yield
                self.carry_on()
            finally:
                self._bell.set()
        for each in self._working:
            each.result()

    def until(self, condition):
        """Wait for something to happen, but not if a student has met with a fault of ours."""
        eventually(lambda: [each.result() for each in self._working if each.done()] or condition())

    def carry_on(self):
        """Wait until every student has had two more sheets acknowledged."""
        goals = {each: len(each.acknowledged) + 2 for each in self.students}
        self.until(lambda: all(len(each.acknowledged) >= goal for each, goal in goals.items()))

    @property
    def acknowledged(self):
        return {sheet for each in self.students for sheet in list(each.acknowledged)}

    @property
    def failures(self):
        return {status for each in self.students for status in list(each.failures)}

    def has_every_grade(self):
        return all(
            activity.grade(each.person) == percent
            for each in self.students
            for activity, percent in each.grades.items()
        )
