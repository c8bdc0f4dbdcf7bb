"""`grader serve` among clients on a bad network."""

import os
import signal

import pytest
import requests

from grader.services.student import exams
from grader.web.app import create_app
from tests.faults.fleet import serving
from tests.faults.slow import slow_clients
from tests.support.classroom import Classroom
from tests.web.school import Browser


@pytest.mark.parametrize("database_kind", ["sqlite"], indirect=True)
def test_500_slow_connections_hold_up_neither_a_save_nor_a_stop(database, database_url, tmp_path):
    student, app = Classroom(database, mode="exam").enter("student"), create_app(database)
    browser, name = Browser(app, student), app.session_interface.get_cookie_name(app)
    cookies = {name: browser.client.get_cookie(name).value}
    with serving(database_url, tmp_path) as node:
        site = f"http://127.0.0.1:{node.port}"
        exams.start_exam(database, student.signed_in, student.key)
        page = f"{site}/attempts/{student.attempt()}"
        with slow_clients(node.port, 500) as slow:
            form = {"csrf_token": browser.token, "locale": "en", "answer.N": "1234.5 N"}
            assert requests.post(f"{page}/draft", form, cookies=cookies, timeout=30).ok
            assert all(client.is_waiting() for client in slow)
            assert "1234.5 N" in requests.get(page, cookies=cookies, timeout=30).text
            assert [client.finish() for client in slow[:2]] == [403, 403]  # they have no session

            os.kill(node.process.pid, signal.SIGTERM)
            assert node.process.wait(60) == 0
