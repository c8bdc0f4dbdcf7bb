"""Nothing typed is lost: in the LMS's frame, with third-party cookies blocked and a real server."""

import os
import signal
from contextlib import closing, contextmanager
from datetime import timedelta

import pytest
from playwright.sync_api import expect

from grader.store.models import now
from tests.browser.looks import assert_accessible_and_fitting
from tests.faults.fleet import Node
from tests.lms.moodle import Moodle
from tests.lms.site import Site, answers
from tests.support import brake_by_hand

#: Long enough for the page's own pauses between tries, on a busy machine.
PATIENCE = {"timeout": 30_000}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(f"sqlite:///{tmp_path_factory.mktemp('site')}/grader.sqlite3")
    site.server.close()  # a process of its own takes the address
    with closing(site.database), site.worker():
        yield site


@pytest.fixture(scope="module")
def server(site):
    port = site.url.rpartition(":")[2]
    settings = {"GRADER_DATABASE_URL": site.database_url, "GRADER_PUBLIC_URL": site.url}
    settings["GRADER_LOG_LEVEL"] = "warning"
    node = Node(("serve", "--no-worker", "--processes", "1", "--port", port), settings)
    node.start()
    node.await_greeting()
    yield node
    node.kill()


@pytest.fixture
def room(site, server):
    moodle = Moodle("localhost")
    with closing(moodle.server):
        yield site.connect(moodle)
    site.forget_platforms()


@pytest.fixture
def exam(room):
    room.activity = room.lms.add_activity(room.course, questions="spacers", mode="exam")
    return room


@contextmanager
def killed(server):
    server.kill()
    try:
        yield
    finally:  # the module's other tests need it
        server.start()
        server.await_greeting()


@contextmanager
def frozen(server):
    """Connections are taken, and nothing answers."""
    os.killpg(server.process.pid, signal.SIGSTOP)
    try:
        yield
    finally:
        os.killpg(server.process.pid, signal.SIGCONT)


class Paper:
    """A student's tab of the LMS."""

    def __init__(self, tab, room, person=None):
        self.page = tab(room.link(person, framed=True))
        self.frame = self.page.frame_locator("#contentframe")
        self.status = self.frame.locator("#status")

    def start(self):
        self.press("Start the exam")
        return self

    def press(self, name):
        self.frame.get_by_role("button", name=name).click()

    def field(self, step):
        return self.frame.locator(f"[name='answer.{step}']")

    def right(self, percent=100):
        return answers(self.frame.locator(".givens dd").inner_text(), percent)

    def fill(self, texts):
        for step, text in texts.items():
            self.field(step).fill(text)

    def await_saved(self):
        expect(self.frame.locator("#saving")).to_have_text("Saved.", **PATIENCE)

    def hand_in(self):
        self.press("End the exam")
        self.press("Hand in")
        expect(self.frame.locator("main")).to_contain_text("Your exam is handed in.")

    def seconds_left(self):
        expect(self.frame.get_by_role("timer")).not_to_contain_text("min")
        parts = self.frame.locator("#timer b").inner_text().split(":")
        return sum(int(part) * 60**place for place, part in enumerate(reversed(parts)))

    def run(self, script):
        return self.frame.locator("html").evaluate(script)


def release(room):
    grades = room.launch(room.teacher).follow("Grades")
    assert grades.send(form="form:has([value=release])", action="release").status == 200


def test_an_idle_tab_and_a_page_reached_by_back_blank_nothing(exam, tab):
    busy = Paper(tab, exam).start()
    right = busy.right()
    idle = Paper(tab, exam)
    idle.press("End the exam")
    expect(idle.frame.locator("main")).to_contain_text("No step is answered.")
    busy.fill({step: right[step] for step in ("h2", "h3")})
    busy.await_saved()
    idle.run("() => history.back()")
    expect(idle.field("h2")).to_have_value(right["h2"])

    busy.fill({"h4": right["h4"]})
    busy.await_saved()
    idle.fill({"h5": right["h5"]})
    idle.await_saved()
    expect(idle.field("h4")).to_have_value(right["h4"])
    busy.hand_in()
    release(exam)
    exam.await_grade(100)


def test_what_is_typed_in_a_cut_outlives_the_page_and_shows_only_to_its_owner(exam, tab, server):
    paper = Paper(tab, exam).start()
    right, context = paper.right(), paper.page.context
    with killed(server):
        paper.fill(right)
        expect(paper.status).to_contain_text("Not saved yet.")
        expect(paper.status).to_contain_text("kept on this device")
        paper.press("End the exam")
        expect(paper.field("h2")).to_have_value(right["h2"])
        paper.page.reload(wait_until="domcontentloaded")  # its frame cannot load
        paper.page.close()

    kept = [each["value"] for each in context.cookies() if each["name"].startswith("kept.")]
    assert kept
    assert not any(text in value for text in right.values() for value in kept)
    next_user = Paper(tab, exam, exam.enrol("Simulated classmate")).start()
    next_user.press("End the exam")
    expect(next_user.frame.locator("main")).to_contain_text("No step is answered.")
    next_user.press("Hand in")
    expect(next_user.frame.locator("main")).to_contain_text("handed in")

    paper = Paper(tab, exam)
    expect(paper.field("h5")).to_have_value(right["h5"])
    paper.await_saved()
    assert not [each for each in context.cookies() if each["name"].startswith("kept.")]
    paper.hand_in()
    release(exam)
    exam.await_grade(100)


def test_a_page_left_open_is_emptied_once_another_person_signs_in(exam, tab):
    first = Paper(tab, exam).start()
    first.fill({"h2": "123 mm"})
    first.await_saved()
    Paper(tab, exam, exam.enrol("Simulated classmate")).start().right()
    first.run("() => dispatchEvent(new Event('focus'))")
    expect(first.frame.locator("main")).to_have_text(
        "This page is no longer available. Open the activity again from your course."
    )


def test_a_hanging_save_is_never_called_saved_and_the_warning_is_in_view(exam, tab, server):
    paper = Paper(tab, exam).start()
    paper.page.locator("#contentframe").evaluate("frame => frame.style.height = '400px'")
    paper.fill({"h2": "1 mm"})
    paper.await_saved()
    with frozen(server):
        paper.fill({"h5": "2 mm"})
        expect(paper.frame.locator("#saving")).to_have_text("Saving…")
        expect(paper.status).to_contain_text("Not saved yet.", **PATIENCE)
        assert paper.run("() => scrollY") > 100
        expect(paper.status).to_be_in_viewport(ratio=1)
        expect(paper.frame.get_by_role("timer")).to_be_in_viewport(ratio=1)
    paper.await_saved()
    expect(Paper(tab, exam).field("h5")).to_have_value("2 mm")


def test_an_answer_keeps_its_language_when_the_page_changes_its_own(exam, tab):
    paper = Paper(tab, exam).start()
    thickness = brake_by_hand.number(paper.frame.locator(".givens dd").inner_text())
    paper.press("Français")
    expect(paper.frame.locator("h1")).to_have_text("Piles d’entretoises")
    paper.fill({"h2": f"{2 * thickness:.3f} mm".replace(".", ",")})  # in English, two readings
    paper.press("English")
    expect(paper.frame.locator("[data-step=h2] .echo")).to_contain_text("Read as")
    paper.fill({"h3": f"{3 * thickness:.3f} mm"})
    paper.hand_in()
    release(exam)
    exam.await_grade(50)


def test_the_clock_gains_nothing_by_back_and_shows_the_time_given_meanwhile(exam, tab, site):
    paper = Paper(tab, exam).start()
    assert paper.seconds_left() > 59 * 60
    paper.press("End the exam")
    expect(paper.frame.locator("h1")).to_have_text("Before you hand in")
    with site.editing(exam, exam.activity) as assignment:
        assignment.closes_at = closes_at = now() + timedelta(minutes=10)
    paper.run("() => history.back()")
    expect(paper.field("h2")).to_be_visible()
    assert paper.seconds_left() <= 10 * 60

    student = exam.class_list().follow(exam.student.name)
    assert student.send(form="#extension form", minutes="20").status == 200
    paper.fill({"h2": "1 mm"})
    paper.await_saved()
    assert 29 * 60 < paper.seconds_left() <= 30 * 60
    expect(paper.status).to_contain_text("Your teacher has changed the closing time.")
    expect(paper.frame.locator("#dates")).to_contain_text(
        f"{closes_at + timedelta(minutes=20):%H:%M}"
    )


def test_blank_and_unreadable_steps_are_shown_before_handing_in(exam, tab):
    paper = Paper(tab, exam).start()
    paper.fill({"h2": "12 mm", "h3": "1,234 mm"})
    paper.press("End the exam")
    gaps = paper.frame.locator(".gap")
    expect(gaps).to_contain_text(["No answer: step 3, step 4", "Cannot be read: step 2."])
    alone = tab(exam.link())
    alone.set_viewport_size({"width": 360, "height": 700})
    alone.get_by_role("button", name="End the exam").click()
    expect(alone.locator(".gap")).to_have_count(2)
    assert_accessible_and_fitting(alone)
    gaps.get_by_role("link", name="step 2").click()
    expect(paper.field("h3")).to_have_value("1,234 mm")


def test_on_a_phone_a_cut_hides_no_field_and_its_answers_are_read_afterwards(exam, tab):
    paper = Paper(tab, exam).start()
    paper.page.set_viewport_size({"width": 360, "height": 700})
    paper.page.locator("#contentframe").evaluate("f => f.style = 'width: 340px; height: 500px'")
    paper.field("h2").evaluate("field => field.scrollIntoView()")
    paper.page.context.set_offline(True)
    paper.fill({"h2": "1,234 mm"})
    expect(paper.status).to_contain_text("kept on this device")
    bar, field = paper.status.bounding_box(), paper.field("h2").bounding_box()
    assert bar["height"] < 100
    assert bar["y"] + bar["height"] <= field["y"]
    expect(paper.frame.get_by_role("timer")).to_be_in_viewport(ratio=1)
    paper.page.context.set_offline(False)
    paper.await_saved()
    expect(paper.frame.locator("[data-step=h2] .echo.refusal")).to_contain_text("1.234")

    paper.press("End the exam")
    expect(paper.frame.locator("h1")).to_have_text("Before you hand in")
    paper.page.context.set_offline(True)
    paper.press("Hand in")
    expect(paper.frame.get_by_text("Your exam is not handed in yet.")).to_be_visible()


def test_what_an_outage_holds_past_the_end_waits_for_the_teacher(exam, tab, site, server):
    paper = Paper(tab, exam).start()
    right = paper.right()
    with site.editing(exam, exam.activity) as assignment:
        assignment.closes_at = now() + timedelta(seconds=30)
    paper.fill({"h2": right["h2"]})
    paper.await_saved()
    with killed(server):
        paper.fill(right)
        expect(paper.status).to_contain_text("Not saved yet.")
        with site.editing(exam, exam.activity) as assignment:
            assignment.closes_at = now() - timedelta(seconds=10)
    expect(paper.frame.locator("main")).to_contain_text("too late to count: 3", **PATIENCE)

    grades = exam.launch(exam.teacher).follow("Grades")
    assert "late answers that you have not accepted or rejected: 1." in grades.text()
    teacher = tab(exam.link(exam.teacher))
    teacher.set_viewport_size({"width": 360, "height": 700})
    teacher.get_by_role("link", name="Accept or reject them").click()
    expect(teacher.locator(".rows code")).to_have_text([right[step] for step in ("h3", "h4", "h5")])
    assert_accessible_and_fitting(teacher)
    teacher.get_by_role("button", name="Accept and mark").click()
    expect(teacher.locator("main")).to_contain_text("There are no late answers")
    release(exam)
    exam.await_grade(100)


def test_unchecked_homework_says_so_and_is_marked_when_the_time_is_up(room, tab, site):
    paper = Paper(tab, room)
    paper.fill(paper.right(25))
    paper.press("Check my answers")
    room.await_grade(25)
    expect(paper.frame.locator(".verdict").first).to_contain_text("Correct")
    paper.fill({"h3": paper.right()["h3"]})
    paper.await_saved()
    paper.page.reload()
    expect(paper.frame.locator("[data-step=h3]").get_by_text("Not checked yet")).to_be_visible()
    expect(paper.frame.locator("[data-step=h2]").get_by_text("Not checked yet")).to_be_hidden()
    expect(paper.status).to_contain_text("Answers not checked yet: 1")

    with site.editing(room, room.activity) as assignment:
        assignment.due_at = now() + timedelta(seconds=1)
    paper.run("() => dispatchEvent(new Event('focus'))")
    expect(paper.frame.locator(".solution").first).to_be_visible(**PATIENCE)
    expect(paper.frame.locator("[data-step=h3] .verdict")).to_contain_text("Correct")
    room.await_grade(50)


def test_an_answer_that_is_too_long_is_not_called_saved(room, tab):
    paper = Paper(tab, room)
    paper.fill({"h2": "9" * 5000, "h3": "1 mm"})
    expect(paper.status).to_contain_text("Not saved yet. An answer is too long to be saved.")
    paper.fill({"h2": "9 mm"})
    paper.await_saved()
