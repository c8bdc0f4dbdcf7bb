"""Limits, headers, health, metrics and logs."""

import json
import logging

import pytest
from sqlalchemy import text

from grader import settings
from grader.logs import JsonFormatter
from grader.settings import WebSettings
from grader.web.app import create_app
from tests.support.classroom import Classroom
from tests.support.pages import Page


@pytest.fixture
def room(database):
    return Classroom(database, mode="practice")


def test_one_user_is_slowed_keeps_their_text_and_slows_nobody_else(database, room):
    app = create_app(database, web_settings=WebSettings(rate_limit=10))
    hasty, other = (
        Page.get(room.enter(name).client(app), f"/assignments/{room.key}") for name in "ab"
    )
    pages = [hasty.answer({"N": f"{n} N"}) for n in range(8)]
    refusal = next(page for page in pages if page.status == 429 and page.html.select("form"))
    assert "too fast" in refusal.text()
    assert int(refusal.headers["Retry-After"]) > 0
    assert refusal.fields()["answer.N"].endswith(" N")
    assert other.answer({"N": "1 N"}).status == 200


@pytest.mark.parametrize(("proxies", "refused"), [(0, True), (1, False)])
def test_a_forwarded_address_counts_only_behind_a_trusted_proxy(database, proxies, refused):
    client = create_app(
        database, web_settings=WebSettings(rate_limit=1, trusted_proxies=proxies)
    ).test_client()
    replies = [
        client.get("/lti/jwks", headers={"X-Forwarded-For": f"192.0.2.{n}"}) for n in range(60)
    ]
    assert any(reply.status_code == 429 for reply in replies) is refused


def test_only_registered_platforms_may_frame_a_page(client, room):
    def ancestors(path):
        return client.get(path).headers["Content-Security-Policy"].partition("frame-ancestors ")[2]

    assert ancestors("/") == "'self'"
    assert ancestors(f"/assignments/{room.key}") == "'self' http://127.0.0.1:9"


def test_a_node_without_its_database_is_alive_but_not_ready(database, client):
    assert client.get("/readyz").status_code == 200
    with database.writing() as session:
        session.execute(text("ALTER TABLE secrets RENAME TO away"))
    assert [client.get(path).status_code for path in ("/healthz", "/readyz")] == [200, 503]


def test_metrics_tell_the_queues_depth_and_age(client, room):
    for name in "ab":
        room.enter(name).submit({"N": "1 N"})
    client.get("/lti/jwks")
    lines = dict(line.rsplit(" ", 1) for line in client.get("/metrics").text.splitlines())
    assert lines["stepgrader_grade_queue_depth"] == "2.0"
    assert float(lines["stepgrader_grade_queue_age_seconds"]) > 0
    assert (
        lines['stepgrader_request_seconds_count{method="GET",route="/lti/jwks",status="200"}']
        == "1.0"
    )


def test_metrics_are_not_public(database, client):
    assert client.get("/metrics", headers={"X-Forwarded-For": "10.0.0.1"}).status_code == 403
    guarded = create_app(database, web_settings=WebSettings(metrics_token="word")).test_client()
    statuses = [
        guarded.get("/metrics", headers={"Authorization": f"Bearer {t}"}).status_code
        for t in ("x", "word")
    ]
    assert statuses == [403, 200]


def test_logs_hold_no_answer_key_or_query(app, room, caplog):
    caplog.set_level(logging.INFO, "grader")
    student = room.enter("student")
    app.add_url_rule("/fails", view_func=lambda: float("4321 newtons"))
    client = student.client(app)
    Page.get(client, f"/assignments/{room.key}?token=hush").answer({"N": "4321 N"})
    client.get("/fails?token=hush")
    entries = [json.loads(JsonFormatter().format(record)) for record in caplog.records]
    requests = [(each.get("method"), each.get("route"), each.get("status")) for each in entries]
    assert ("POST", "/attempts/<key>", 303) in requests
    assert any(entry.get("error") == "ValueError" for entry in entries)
    assert not any(
        secret in str(entries) for secret in ("4321 ", "hush", room.key, student.attempt())
    )


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("GRADER_RATE_LIMIT", "fast"),
        ("GRADER_TRUSTED_PROXIES", "-1"),
        ("GRADER_FRAME_ORIGINS", "*; x"),
    ],
)
def test_a_bad_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(settings.SettingError, match=name):
        settings.web_settings()
