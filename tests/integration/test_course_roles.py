"""Assistants and observers, the course's menu, SpeedGrader, and the names of groups."""

import pytest

from tests.lms.serving import eventually
from tests.lms.site import earn
from tests.lms.visitor import Visitor
from tests.support.teacher_pages import set_up


@pytest.fixture
def on_canvas(site, canvas):
    return site.connect(canvas).with_variables()


def test_an_assistant_helps_and_edits_only_once_a_teacher_allows_it(any_room):
    room = any_room
    assistant = room.enrol("Asha Assistant", "Assistant")
    earn(room.launch(), 50)
    settings = room.launch(assistant).follow("Settings")
    eventually(lambda: "As an assistant" in settings.reload().text())  # Moodle's roster tells
    assert settings.send(form="#settings", tries="9").status == 403
    assert "As an assistant" in room.launch(assistant, room.course).text()
    work = settings.follow("Students").follow(room.student.name)
    assert "extension is saved" in work.send(form="#extension form", tries="2").text()
    assert settings.follow("Assistants").send(may_edit="on").status == 403

    rights = room.teachers_page("Assistants")
    assert rights.text("#assistants") == "Asha Assistant"
    rights.send(may_edit="on")
    set_up(settings.reload(), tries="9")
    assert room.teachers_page("Settings").fields("#settings")["tries"] == "9"


def test_an_assistants_token_stops_with_their_right(site, on_canvas):
    room = on_canvas
    rights = room.teachers_page("Assistants")
    rights.send(may_edit="on")
    tokens = room.launch(room.enrol("Asha Assistant", "Assistant")).follow("API tokens")
    made = tokens.send(form="form:has([name=scope])", name="Script", scope="course")
    secret = "sg_" + made.source.partition("sg_")[2][:43]

    def status():
        headers = {"Authorization": f"Bearer {secret}"}
        return Visitor().get(f"{site.url}/api/v1/questions", headers=headers).status_code

    assert status() == 200
    rights.send()
    assert status() == 401


def test_a_canvas_teacher_who_is_also_an_assistant_is_a_teacher(on_canvas):
    both = on_canvas.enrol("Bo Both", "Assistant")
    on_canvas.tool.custom["enrolments"] = "TaEnrollment,TeacherEnrollment"
    assert "As an assistant" not in on_canvas.launch(both).follow("Settings").text()


def test_an_observer_cannot_take_an_exam(on_canvas):
    room = on_canvas
    room.activity.custom["mode"] = "exam"
    parent = room.enrol("Pat Parent")
    start = room.launch(parent)
    room.course.roles[parent] = "Mentor"
    page = room.launch(parent, browser=start.client)
    assert "Only the students" in page.text()
    assert not page.html.select("form[action$=start]")
    assert start.send(form="form[action$=start]").status == 409
    assert not page.reload().html.select(".givens")


def test_speedgrader_shows_the_work_to_teachers_and_to_its_student_only(on_canvas):
    room = on_canvas
    earn(room.launch(), 50)
    room.await_grade(50)

    def opened_by(person):
        return Visitor().open(room.lms.speed_grader(person, room.activity, room.student))

    page = opened_by(room.enrol("Asha Assistant", "Assistant"))
    assert (page.text("#student"), page.text("#score")) == (room.student.name, "Score: 50 %")
    assert len(page.follow("Course").html.select("#by-assignment a")) == 1
    assert opened_by(room.student).html.select("[data-step=h2].correct")
    for role in ("Learner", "Mentor"):
        assert opened_by(room.enrol("Nosy Neighbour", role)).status == 403

    elsewhere = room.lms.add_course(room.tool)
    stranger = room.lms.enrol(elsewhere, "Tom Teacher", "Instructor")
    link = room.lms.speed_grader(stranger, room.activity, room.student, course=elsewhere)
    assert Visitor().open(link).status == 404


def test_the_course_menu_opens_the_course_and_makes_no_assignment(on_canvas):
    room = on_canvas
    empty = Visitor().open(room.lms.course_menu(room.teacher, room.course))
    assert (empty.text("h1"), empty.text("#by-assignment a")) == ("Machine design", "")
    earn(room.launch(), 50)
    page = Visitor().open(room.lms.course_menu(room.teacher, room.course))
    assert page.text("#by-assignment a") == "Homework"
    assert page.follow("Homework").url.endswith("/dashboard")
    own = Visitor().open(room.lms.course_menu(room.student, room.course))
    assert (own.text("h1"), own.text("#by-assignment a")) == ("My progress", "Homework")


def test_any_lms_can_link_to_the_course_with_a_parameter(room):
    link = room.lms.add_activity(room.course, "Overview", None, view="course")
    assert room.launch(room.teacher, link).text("h1") == "Machine design"


def test_sections_show_by_name_and_follow_a_renaming(on_canvas):
    room = on_canvas
    room.course.sections[room.student] = {"10": "Lab, <b>Monday</b>", "9": "Tutorial"}
    room.launch()
    menu = "select[name=group] option"
    named = {each["value"]: each.text for each in room.launch(room.teacher).html.select(menu)}
    assert named == {"": "All students", "10": "Lab, <b>Monday</b>", "9": "Tutorial"}
    room.course.sections[room.student]["9"] = "Seminar"
    room.launch()
    assert "Seminar" in room.launch(room.teacher).text(menu)
