"""A school's further deployment needs no command, where it is certainly the same school."""

import pytest
from sqlalchemy import update

from grader.store.models import Platform
from tests.lms.canvas import Canvas
from tests.lms.site import Classroom, earn
from tests.support.teacher_pages import set_up


def reinstall(room):
    room.course.tool = room.lms.deploy_again(room.tool, "again")


def copy_course(room, activity, tool):
    """Open an activity's copy as the teacher of a new course of that deployment."""
    other = Classroom(room.lms, tool)
    return other.launch(other.teacher, room.lms.copy(activity, other.course))


@pytest.mark.parametrize("kind", ["canvas", "brightspace"])
def test_a_reinstalled_course_keeps_its_work(site, request, kind):
    room = site.connect(request.getfixturevalue(kind))
    page = earn(room.launch(), 25)
    reinstall(room)
    again = room.launch()
    assert again.fields()["answer.h2"] == page.fields()["answer.h2"] != ""
    earn(again, 50)
    room.await_grade(50)
    assert room.pick("spacers"), "the reply names the deployment that asked"


@pytest.mark.parametrize("is_added_by_hand", [False, True])
def test_a_copied_course_keeps_its_assignments(site, canvas, is_added_by_hand):
    room = site.connect(canvas)
    [activity] = room.pick("spacers")
    set_up(room.launch(room.teacher, activity).follow("Settings"), tries="7")
    tool = canvas.deploy_again(room.tool, "again")
    if is_added_by_hand:
        site.command("platform", "add", *canvas.settings(tool))
    assert copy_course(room, activity, tool).follow("Settings").fields("#settings")["tries"] == "7"


def test_a_course_stays_with_its_work_when_the_deployment_was_added_by_hand(site, canvas):
    room = site.connect(canvas)
    earn(room.launch(), 25)
    reinstall(room)
    site.command("platform", "add", *canvas.settings(room.course.tool))
    assert room.launch().fields()["answer.h2"] != ""


def test_a_known_course_shows_the_school_where_no_launch_has_named_it(site, canvas):
    room = site.connect(canvas)
    earn(room.launch(), 25)
    with site.database.writing() as session:  # as an earlier release left it
        session.execute(update(Platform).filter_by(issuer=canvas.issuer).values(school_id=None))
    reinstall(room)
    newcomer = Classroom(canvas, room.course.tool)
    assert newcomer.launch().status == 400
    assert room.launch().fields()["answer.h2"] != ""
    assert newcomer.launch().status == 200


def test_another_school_with_the_same_canvas_key_is_refused(site, canvas):
    room = site.connect(canvas)
    room.launch()
    other = Classroom(canvas, canvas.install(site.url, room.tool.client_id, "other"))
    assert "deployment ID other is not registered" in other.launch().text()


def test_a_site_with_other_keys_is_another_school_whatever_it_calls_itself(site, canvas, start_lms):
    room, twin = site.connect(canvas), start_lms(Canvas)
    [activity] = room.pick("spacers")
    twin.issuer = canvas.issuer
    twin.rotate_key()
    other = site.connect(twin, room.tool.client_id, "twin")
    other.tool.guid = room.tool.guid
    page = other.launch(other.teacher, twin.copy(activity, other.course))
    assert "select its content again" in page.text()


def test_a_removed_deployment_stays_out(site, canvas):
    room = site.connect(canvas)
    room.launch()
    reinstall(room)
    site.command("platform", "add-deployment", room.tool.client_id, "again", "--name", "gone")
    site.command("platform", "remove", "gone")
    assert "deployment ID again is not registered" in room.launch().text()


def test_on_blackboard_each_deployment_is_a_school_to_be_added(site, blackboard):
    room = site.connect(blackboard)
    [activity] = room.pick("spacers")
    tool = blackboard.deploy_again(room.tool, "again")
    assert "deployment ID again is not registered" in copy_course(room, activity, tool).text()
    site.command("platform", "add-deployment", tool.client_id, "again")
    assert Classroom(blackboard, tool).launch().status == 200
    assert "select its content again" in copy_course(room, activity, tool).text()
