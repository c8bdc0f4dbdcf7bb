"""`/readyz` tells whether an answer could be stored."""

import resource
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg
import pytest
import requests
from sqlalchemy import event, text

from grader.services.admin import readiness
from grader.web.app import create_app
from tests.faults.fleet import serving
from tests.lms.serving import eventually


@pytest.fixture
def client(database):
    return create_app(database).test_client()


def ask(client):
    response = client.get("/readyz")
    return response.status_code, response.text.strip()


@contextmanager
def write_lock_held(database, url):
    if database.engine.name == "sqlite":
        with closing(sqlite3.connect(database.engine.url.database)) as other:
            other.execute("BEGIN IMMEDIATE")
            yield
    else:
        with psycopg.connect(url) as other:
            other.execute("LOCK submissions IN EXCLUSIVE MODE")
            yield


def test_a_read_only_database_is_not_ready_until_it_takes_writes_again(database, client):
    def forbid_writes(connection, _):
        if database.engine.name == "sqlite":
            connection.execute("PRAGMA query_only=ON")
        else:  # as on a standby
            connection.execute("SET default_transaction_read_only=on")
            connection.commit()

    database.close()
    event.listen(database.engine, "connect", forbid_writes)
    eventually(lambda: ask(client) == (503, "the database refuses writes"), 10)
    assert "stepgrader_database_writable 0.0" in client.get("/metrics").text
    event.remove(database.engine, "connect", forbid_writes)
    database.close()
    eventually(lambda: ask(client) == (200, "ok"))


def test_a_busy_database_is_ready_and_a_stuck_one_is_not(
    database, database_url, client, monkeypatch
):
    with write_lock_held(database, database_url):
        monkeypatch.setattr(readiness, "PATIENCE_SECONDS", 600)
        assert ask(client) == (200, "ok")
        monkeypatch.setattr(readiness, "PATIENCE_SECONDS", 0.1)
        assert ask(client) == (503, "writes to the database are blocked")
    eventually(lambda: ask(client) == (200, "ok"))


def test_many_polls_make_one_write_and_leave_nothing(database, client, monkeypatch):
    monkeypatch.setattr(readiness, "FRESH_SECONDS", 600)
    inserts = []

    @event.listens_for(database.engine, "after_cursor_execute")
    def note(_connection, _cursor, statement, *_):
        if statement.startswith("INSERT"):
            inserts.append(statement)

    assert {ask(client) for _ in range(20)} == {(200, "ok")}
    with database.reading() as session:
        assert (len(inserts), session.scalar(text("SELECT count(*) FROM tickets"))) == (1, 0)


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux")
@pytest.mark.parametrize("database_kind", ["sqlite"], indirect=True)
def test_a_node_whose_disk_takes_nothing_is_alive_but_not_ready(database, database_url, tmp_path):
    """A limit of 0 on the size of files has the system refuse each write, as a full disk does."""
    with serving(database_url, tmp_path) as node:

        def status(path):
            return requests.get(f"http://127.0.0.1:{node.port}{path}", timeout=60).status_code

        assert status("/readyz") == 200
        first = node.process.pid
        pid = int(Path(f"/proc/{first}/task/{first}/children").read_text())
        usual = resource.prlimit(pid, resource.RLIMIT_FSIZE)
        resource.prlimit(pid, resource.RLIMIT_FSIZE, (0, usual[1]))
        eventually(lambda: status("/readyz") == 503, 15)
        assert status("/healthz") == 200
        resource.prlimit(pid, resource.RLIMIT_FSIZE, usual)
        eventually(lambda: status("/readyz") == 200)
