"""SQLite 3.34, as RHEL 9 has it: no `RETURNING`, no `DROP COLUMN` and no `->` for JSON."""

import re
import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import Engine, event

from tests.lms.moodle import Moodle
from tests.lms.site import Site, earn
from tests.lms.visitor import Visitor

_TOO_NEW = re.compile(r"\bRETURNING\b|\bDROP COLUMN\b|->|\b(RIGHT|FULL) (OUTER )?JOIN\b")


@pytest.fixture
def site(tmp_path, monkeypatch):
    def refuse(connection, cursor, statement, *details):
        if found := _TOO_NEW.search(statement):
            raise sqlite3.OperationalError(f'near "{found[0]}": syntax error')

    monkeypatch.setattr(sqlite3.dbapi2, "sqlite_version_info", (3, 34, 1))
    event.listen(Engine, "before_cursor_execute", refuse)
    try:
        with closing(Site(f"sqlite:///{tmp_path}/grader.sqlite3")) as site:
            yield site
    finally:
        event.remove(Engine, "before_cursor_execute", refuse)


def test_a_site_is_set_up_registered_and_used_and_backed_up(site, tmp_path):
    moodle = Moodle()
    with closing(moodle.server), site.worker():
        link = site.command("platform", "invite").splitlines()[0]
        assert "is registered" in Visitor().get(link, params=moodle.registration_query()).text
        room = site.connect(moodle)
        earn(room.launch(), 25)
        earn(room.launch(), 50)
        room.await_grade(50)
        room.await_roster()
        assert room.student.name in room.class_list().text()
    assert "2 submissions" in site.command("backup", str(tmp_path / "saved.sqlite3"))
