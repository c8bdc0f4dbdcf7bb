"""Calls to a platform are bounded, and go only where that platform points."""

import gzip
import threading

import jwt
import pytest
from flask import Response, redirect

from tests.lms import keys
from tests.lms.moodle import Moodle
from tests.lms.school import GRADES, LINE_ITEMS, MEMBERS
from tests.lms.serving import eventually
from tests.lms.site import earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page


@pytest.fixture
def bystander(start_lms):
    """A server that nobody registered, and that must get no call."""
    lms = start_lms(Moodle)
    yield lms
    assert lms.troubles.calls == []


def test_a_platform_that_never_answers(room, moodle, monkeypatch):
    monkeypatch.setattr("grader.lti.http_calls.SECONDS", 0.3)
    with moodle.troubles.hanging("key_set"):
        assert "in time" in room.launch().text()


def test_a_reply_that_never_ends(room, moodle, monkeypatch):
    monkeypatch.setattr("grader.lti.http_calls.SECONDS", 0.3)
    done = threading.Event()

    def drip():
        while not done.wait(0.02):
            yield b" "

    try:
        with moodle.troubles.answering(lambda: Response(drip()), "key_set"):
            assert "in time" in room.launch().text()
    finally:
        done.set()


@pytest.mark.parametrize("encoding", ["identity", "gzip"])
def test_a_reply_that_is_too_large(room, moodle, encoding):
    body = moodle.server.app.json.dumps(moodle.key_set()).encode() + b" " * 20_000_000
    body = gzip.compress(body, 1) if encoding == "gzip" else body
    with moodle.troubles.answering((body, {"Content-Encoding": encoding}), "key_set"):
        assert "larger than" in room.launch().text()


def test_redirects_are_not_followed(site, room, moodle, bystander):
    with moodle.troubles.answering(lambda: redirect(bystander.address("key_set")), "key_set"):
        assert room.launch().status == 400
    with moodle.troubles.answering(lambda: redirect(bystander.address("token"), 307), "scores"):
        earn(room.launch(), 25)
        assert site.cause(room, room.student) == "unreachable"


def test_a_token_names_no_keys_of_its_own(room, bystander):
    header = {"kid": "second", "jku": bystander.address("key_set")}
    header["jwk"] = keys.public_jwk("second")
    page = room.launch(sign=lambda c: jwt.encode(c, keys.private_key("second"), "RS256", header))
    assert page.status == 400


def test_an_unknown_issuer_is_not_called(site, bystander):
    hints = {"iss": bystander.url, "login_hint": "1", "target_link_uri": bystander.url}
    assert Page.post(Visitor(), f"{site.url}/lti/login", hints).status == 400


def test_the_next_page_of_a_roster_is_on_the_same_host(site, room, moodle, bystander):
    headers = {"Content-Type": MEMBERS, "Link": f'<{bystander.url}/more>; rel="next"'}

    def problem():
        with site.editing(room, room.activity) as assignment:
            return assignment.course.roster_problem

    with moodle.troubles.answering(({"members": []}, headers), "members"):
        room.launch(room.teacher)
        assert eventually(problem) == "bad-address"


def test_a_listed_line_item_is_on_the_same_host(site, room, moodle, bystander):
    listed = [{"id": f"{bystander.url}/item", "resourceLinkId": room.activity.id}]
    moodle.add_column(room.activity, 10)
    with moodle.troubles.answering((listed, {"Content-Type": LINE_ITEMS}), "line_items"):
        earn(room.launch(), 25)
        assert site.cause(room, room.student) == "bad-address"


def test_an_address_with_credentials_is_not_called(site, room, bystander):
    address = bystander.url.replace("//", "//lms.invalid@")
    earn(room.launch(claims={GRADES: {"lineitem": f"{address}/item"}}), 25)
    assert site.cause(room, room.student) == "no-column"


def test_plain_http_is_for_loopback_only(site, moodle):
    settings = moodle.settings(moodle.install(site.url))
    settings[-1] = "http://lms.invalid/keys"
    assert "HTTPS" in site.command("platform", "add", *settings, status=1)
