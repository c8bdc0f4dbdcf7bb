"""Drives a class through an assignment at random, and works out what must hold."""

import random
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from math import ceil

from grader.services.grading import collect_work, regrading, stored_marks
from grader.services.lms import grade_delivery
from grader.store import queries
from grader.store.models import Attempt, now
from tests.histories.tabs import STEPS, Tab
from tests.lms.visitor import Visitor
from tests.support.pages import Page

MINUTE = timedelta(minutes=1)
#: An exam takes what arrives this long after its clock has run out.
GRACE = timedelta(seconds=5)
#: The third passes only at the wider of the two tolerances. None clears the field.
RATIOS = [1, 1, 1.04, 1.37, 1.71, None]


@dataclass(eq=False)
class Student:
    person: object
    browser: Visitor = field(default_factory=Visitor)
    tabs: list = field(default_factory=list)
    #: Requests that the network still holds, as (tab, changes).
    under_way: list = field(default_factory=list)
    #: For each change that reached the server, when it first did.
    arrivals: dict = field(default_factory=dict)
    #: Late changes that a teacher has accepted, or turned down.
    accepted: set = field(default_factory=set)
    turned_down: set = field(default_factory=set)
    started_at: datetime | None = None
    handed_in_at: datetime | None = None
    extra_minutes: int = 0
    own_deadline: datetime | None = None


class Teacher:
    """Keeps each page open once it is loaded, so that it goes stale."""

    def __init__(self, room, person):
        self.browser, self.pages = Visitor(), {}
        self.root = room.launch(person, browser=self.browser).follow("Settings").url
        self.root = self.root.removesuffix("/settings")

    def get(self, path):
        return Page.get(self.browser, self.root + path)

    def change(self, path, form, **fields):
        """Send a form that was opened earlier, and go through what the tool then asks."""
        page = self.pages.get(path) or self.get(path)
        shown = page.fields(form)
        if any(shown[name] == text for name, text in fields.items()):
            page = self.get(path)  # the old page would not count it as a change
        page = page.send(fields, form)
        if page.html.select_one("[role=alert]") and "Since you opened" in page.text():
            page = page.send(fields, form)
        if page.html.select_one("[name=confirm]"):
            page = page.send(form="main form", confirm="1")
        assert page.status == 200, page.text()
        self.pages[path] = page


class Sitting:
    def __init__(self, site, room, mode, seed, clock):
        self.site, self.room, self.clock = site, room, clock
        self.is_exam, self.random, self.seen = mode == "exam", random.Random(seed), set()
        room.activity.custom["mode"] = mode
        people = [room.enrol(f"Simulated {n}", locale=code) for n, code in enumerate(["en", "fr"])]
        self.students = [Student(each) for each in [*people, room.student]]
        colleague = room.enrol("Simulated colleague", "Instructor")
        self.teachers = [Teacher(room, each) for each in (room.teacher, colleague)]
        self.minutes, self.closes_at, self.tolerance = 4, now() + 6 * MINUTE, 1
        rules = {"time_zone": "UTC", "tries": "", "solutions": "never"}
        self.teachers[0].change("/settings", "#settings", **rules, **self._times())
        self.teachers[1].pages["/settings"] = self.teachers[1].get("/settings")
        for student in self.students:
            self.open_tab(student)

    # What must hold

    def ends_at(self, student):
        if not self.is_exam:
            return max(self.closes_at, student.own_deadline or self.closes_at)
        limit = min(student.started_at + self.minutes * MINUTE, self.closes_at)
        return student.handed_in_at or limit + student.extra_minutes * MINUTE

    def is_open(self, student):
        return now() < self.ends_at(student)

    def takes_until(self, student):
        has_grace = self.is_exam and not student.handed_in_at
        return self.ends_at(student) + GRACE * has_grace

    def counts(self, student, change):
        return student.arrivals[change] < self.takes_until(student) or change in student.accepted

    def holding(self, student):
        """Of the changes that count, the one typed last in each step."""
        return _last_typed(each for each in self._live(student) if self.counts(student, each))

    def waiting(self, student):
        """The late answers on which a teacher is to decide."""
        holds, last = self.holding(student), _last_typed(self._live(student)).values()
        texts = {step: each.text for step, each in holds.items()}
        return [each for each in last if each.text and each.text != texts.get(each.step)]

    def score_of(self, changes):
        passing = [c for c in changes if c.ratio and abs(c.ratio - 1) <= self.tolerance / 100]
        return 100 * len(passing) / len(STEPS)

    def _live(self, student):
        return [each for each in student.arrivals if each not in student.turned_down]

    # What students do

    def open_tab(self, student):
        if student.started_at and not self.is_open(student):
            return
        page = self.room.launch(student.person, browser=student.browser)
        if self.is_exam and not student.started_at:
            page = page.send(form="main form")
        student.started_at = student.started_at or now()
        tab = Tab(page)
        texts = {step: each.text for step, each in self.holding(student).items()}
        assert tab.shows == dict.fromkeys(STEPS, "") | texts
        student.tabs.append(tab)

    def type(self, student):
        """A device that is cut off can be typed on after the end."""
        tab = self.random.choice(student.tabs)
        change = tab.write(self.random.choice(list(STEPS)), self.random.choice(RATIOS))
        tab.unsent[change.step] = change
        self.send(student, tab)

    def send(self, student, tab):
        changes = list(tab.unsent.values())
        fate = self.random.choice(["answered"] * 3 + ["lost", "reply lost", "slow", "repeated"])
        self.seen.add(fate)
        if fate in ("slow", "repeated"):
            student.under_way.append((tab, changes))
        if fate == "reply lost":
            self._arrive(student, tab, changes)
        if fate in ("answered", "repeated"):
            self.flush(student, tab)

    def deliver_old_request(self, student):
        if student.under_way:
            at = self.random.randrange(len(student.under_way))
            self._arrive(student, *student.under_way.pop(at))

    def flush(self, student, tab):
        tab.follow(self._arrive(student, tab, list(tab.unsent.values())))

    def switch_language(self, student):
        """The form goes as it was served, however old that is."""
        tab = self.random.choice(student.tabs)
        if self.is_open(student):
            self.flush(student, tab)
            other = "fr" if tab.served["locale"] == "en" else "en"
            tab.load(tab.page.send(form="#sheet", language=other))
            self.seen.add("language")

    def save_without_script(self, student):
        if self.is_open(student):
            tab = Tab(self.random.choice(student.tabs).page)
            change = tab.write(self.random.choice(list(STEPS)), self.random.choice(RATIOS))
            held = self.holding(student).get(change.step)
            assert tab.page.answer({change.step: change.text}, form="#sheet").status == 200
            if change.text not in (tab.served[f"was.{change.step}"], held.text if held else ""):
                student.arrivals[change] = now()

    def check(self, student):
        tab = self.random.choice(student.tabs)
        if self.is_open(student) and not self.is_exam:
            changes = list(tab.unsent.values())
            page = tab.check(changes)
            self._note(student, changes)
            page.url = tab.address
            tab.unsent.clear()
            tab.load(page)

    def check_step(self, student):
        """Only that step is submitted, and the reply brings all that the tab has missed."""
        tab, step = self.random.choice(student.tabs), self.random.choice(list(STEPS))
        if not self.is_open(student) or self.is_exam:
            return
        before, changes = self._submitted(tab), list(tab.unsent.values())
        tab.check_step(step, changes)
        self._note(student, changes)
        held = self.holding(student).get(step)
        is_shown = held and held.text == tab.shows[step]
        assert self._submitted(tab) == before | ({step: held.text} if is_shown else {})
        fresh = Tab(Page.get(student.browser, tab.address))
        assert tab.digests == fresh.digests
        self.flush(student, tab)
        self.seen |= {"step checked"} if self._submitted(tab) != before else set()

    def _submitted(self, tab):
        with self.site.database.reading() as session:
            attempt = queries.one(session, Attempt, key=tab.address.rpartition("/")[2])
            texts = stored_marks.submitted_texts(attempt.standing)
        return dict.fromkeys(STEPS, "") | {step: text for step, (text, _) in texts.items()}

    def hand_in(self, student):
        if self.is_exam and self.is_open(student) and student is self.students[-1]:
            tab = self.random.choice(student.tabs)
            self.flush(student, tab)
            summary = tab.page.send(form="#sheet", action="end")
            self.clock.shift(timedelta(milliseconds=1))
            assert summary.send(form="main form[action$=hand-in]").status == 200
            student.handed_in_at = now()

    def _arrive(self, student, tab, changes):
        state = tab.save(changes)
        self._note(student, changes)
        held = {step: (each.text, each.locale) for step, each in self.holding(student).items()}
        told = {step: (each["text"], each["locale"]) for step, each in state["saved"].items()}
        assert _without_blanks(told) == _without_blanks(held)
        assert set(state["late"]) == {each.step for each in self.waiting(student)}
        assert state["is_open"] == self.is_open(student)
        self.seen |= {"late"} if state["late"] else set()
        return state

    def _note(self, student, changes):
        """What was turned down counts if it comes again, once there is more time."""
        for change in changes:
            student.arrivals.setdefault(change, now())
            if change in student.turned_down and now() < self.takes_until(student):
                student.turned_down.remove(change)
                student.arrivals[change] = now()

    # What teachers do

    def extend(self, student):
        """Give one student until a minute or two from now."""
        until, teacher = _next_minute() + MINUTE, self.random.choice(self.teachers)
        if student.handed_in_at or until <= self.ends_at(student):
            return
        if self.is_exam:
            student.extra_minutes += ceil((until - self.ends_at(student)) / MINUTE)
            fields = {"minutes": str(student.extra_minutes)}
        else:
            student.own_deadline, fields = until, {"until": _written(until)}
        teacher.change(self.page_of(student), "#extension form", **fields)
        self.seen.add("extension")

    def give_the_class_time(self, _):
        self.closes_at = max(self.closes_at, _next_minute()) + MINUTE
        first = min(each.started_at for each in self.students)
        self.minutes = max(self.minutes + 1, ceil((now() - first) / MINUTE) + 1)
        self.random.choice(self.teachers).change("/settings", "#settings", **self._times())

    def change_tolerance(self, _):
        self.tolerance = 6 - self.tolerance
        teacher = self.random.choice(self.teachers)
        teacher.change("/settings", "#settings", tolerance=str(self.tolerance))
        shown = teacher.get("/settings").fields("#settings")
        assert shown | self._times() | {"tolerance": str(self.tolerance)} == shown

    def decide_on_late_answers(self, student, button=None):
        page = self.random.choice(self.teachers).get("/late")
        member, waiting = self.page_of(student).rpartition("/")[2], self.waiting(student)
        card = f"[aria-labelledby=student-{member}]"
        assert [each.text for each in page.html.select(f"{card} li p:first-child code")] == [
            each.text for each in sorted(waiting, key=lambda each: each.step)
        ]
        if not waiting:
            return
        button = button or self.random.choice(["accept", "refuse"])
        named = page.html.select_one(f"{card} [name={button}]")["value"]
        assert page.send({button: named}, "main form").status == 200
        steps = {each.step for each in waiting}
        late = {c for c in student.arrivals if c.step in steps and not self.counts(student, c)}
        student.turned_down |= late - set(waiting) if button == "accept" else late
        student.accepted |= set(waiting) if button == "accept" else set()
        self.seen.add(button)

    def page_of(self, student):
        links = self.teachers[0].get("/grades").html.select("a[href*='/students/']")
        link = next(each for each in links if each.text.strip() == student.person.name)
        return "/students/" + link["href"].rpartition("/")[2]

    def _times(self):
        limit = {"minutes": str(self.minutes)} if self.is_exam else {}
        return limit | {"due_at": _written(self.closes_at)}

    # The passing of time

    def run_worker(self, _=None):
        database = self.site.database
        collect_work.collect_overdue(database)
        regrading.finish_overdue(database)
        for platform_id in grade_delivery.platforms_with_grades(database):
            while grade_delivery.deliver_next(database, platform_id):
                pass

    def go_on(self):
        weights = {
            self.type: 40, self.deliver_old_request: 8, self.open_tab: 4, self.check: 6,
            self.switch_language: 5, self.save_without_script: 5, self.hand_in: 1,
            self.extend: 3, self.give_the_class_time: 1, self.change_tolerance: 3,
            self.decide_on_late_answers: 4, self.run_worker: 6, self.check_step: 10,
        }  # fmt: skip
        self.clock.shift(timedelta(seconds=self.random.choice([1, 2, 3, 7, 19])))
        [act] = self.random.choices(list(weights), list(weights.values()))
        act(self.random.choice(self.students))

    def finish(self):
        """Let the time run out, and only then let the cut-off devices through."""
        for student in self.students:
            tab = student.tabs[0]
            tab.unsent["h2"] = tab.write("h2", 1)
        self.clock.move_to(max(now(), *map(self.ends_at, self.students)) + MINUTE)
        self.run_worker()
        for student, button in zip(self.students, ["accept", "refuse", "accept"], strict=True):
            for tab in student.tabs:
                self.flush(student, tab)
            self.decide_on_late_answers(student, button)
        if self.is_exam:
            assert all(self.room.activity.grade(each.person) is None for each in self.students)
            assert self.teachers[1].get("/grades").send(form="#release").status == 200
        self.clock.shift(MINUTE)
        self.run_worker()


def _last_typed(changes):
    return {each.step: each for each in sorted(changes, key=lambda each: each.at)}


def _without_blanks(texts):
    return {step: each for step, each in texts.items() if each[0]}


def _next_minute():
    return now().replace(second=0, microsecond=0) + MINUTE


def _written(at):
    return at.strftime("%Y-%m-%dT%H:%M")
