"""A cookie belongs to a person, whatever becomes of their row number."""

import time
from contextlib import closing
from datetime import timedelta

import pytest
import time_machine
from bs4 import BeautifulSoup

from grader.lti.launch import Role
from grader.services.admin import backups, personal_data
from grader.store.database import Database
from grader.web.app import create_app
from grader.web.common import sessions
from tests.support.classroom import Classroom


@pytest.fixture(params=["sqlite", "postgresql"])
def database_kind(request):
    return request.param


@pytest.fixture
def room(database):
    return Classroom(database, mode="practice")


def cookie_of_first_release(app, person):
    """A client with a cookie that names the row and no more."""
    client, cookies = app.test_client(), app.session_interface
    entry = [person.classroom.platform_id, person.signed_in[0], int(time.time()) + 24 * 3600]
    signed = cookies.get_signing_serializer(app).dumps({"users": [entry]})
    client.set_cookie(cookies.get_cookie_name(app), signed)
    return client


def token_on(client, path):
    return BeautifulSoup(client.get(path).text, "html.parser").select_one("[name=csrf_token]")[
        "value"
    ]


def echo(client, path, token):
    return client.post(f"{path}/echo", data={"csrf_token": token, "step": "N", "text": "1 N"})


def test_nobody_inherits_a_row_number_from_a_restore_or_from_its_undoing(app, room, tmp_path):
    """The application keeps running throughout, with all that it has cached."""
    with time_machine.travel(time.time()) as clock:
        backups.back_up(room.database, tmp_path / "before")
        student = room.enter("student")
        own_page = f"/attempts/{student.attempt()}"
        students = [student.client(app), cookie_of_first_release(app, student)]
        tokens = [token_on(client, own_page) for client in students]
        backups.back_up(room.database, tmp_path / "after")

        clock.shift(timedelta(minutes=1))
        backups.restore(room.database, tmp_path / "before", replaces=True)
        teacher = room.enter("colleague", role=Role.TEACHER)
        assert teacher.signed_in == student.signed_in
        teachers = [teacher.client(app), cookie_of_first_release(app, teacher)]
        with app.test_request_context():
            marks = app.url_for("teacher.dashboard", key=room.key)
        assert [client.get(marks).status_code for client in teachers] == [200, 200]
        assert [client.get(marks).status_code for client in students] == [403, 403]
        trial = f"/attempts/{teacher.attempt()}"
        assert echo(teachers[0], trial, token_on(teachers[0], trial)).status_code == 200
        assert [echo(teachers[0], trial, token).status_code for token in tokens] == [403, 403]

        clock.shift(timedelta(minutes=1))
        backups.restore(room.database, tmp_path / "after", replaces=True)
        assert [client.get(own_page).status_code for client in teachers] == [403, 403]
        assert [client.get(own_page).status_code for client in students] == [200, 200]


def test_an_open_page_goes_on_after_a_move(app, room, tmp_path):
    student = room.enter("student")
    client, page = student.client(app), f"/attempts/{student.attempt()}"
    token = token_on(client, page)
    with closing(Database(f"sqlite:///{tmp_path}/moved.sqlite3")) as moved:
        backups.move(room.database, moved, replaces=False)
        client.application = create_app(moved)
        assert echo(client, page, token).status_code == 200


def test_an_open_page_of_the_first_release_goes_on_after_the_upgrade(app, room):
    with time_machine.travel(time.time()) as clock:
        room.enter("student")
        clock.shift(timedelta(days=7))
        student = room.enter("student")
        client = cookie_of_first_release(app, student)
        clock.shift(timedelta(minutes=40))
        token = sessions._signed(app.secret_key, f"form/{student.signed_in[0]}")
        assert echo(client, f"/attempts/{student.attempt()}", token).status_code == 200


def test_erasure_signs_a_person_out(app, room):
    student = room.enter("student")
    clients = [student.client(app), cookie_of_first_release(app, student)]
    page = f"/attempts/{student.attempt()}"
    personal_data.erase_person(room.database, student.signed_in[0])
    for client in clients:
        assert "Your session has ended" in client.get(page).text
