"""Without cookies, a launch is still tied to its browser, and a session to its frame."""

import json
from datetime import timedelta

import pytest

from tests.lms.site import earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page

IN_A_FRAME = {"Sec-Fetch-Dest": "iframe", "Sec-Fetch-Site": "same-origin"}
ELSEWHERE = {
    "another site's frame": {"Sec-Fetch-Site": "cross-site", "Referer": "http://localhost/"},
    "a pasted address": {"Sec-Fetch-Dest": "document", "Sec-Fetch-Site": "none"},
    "a browser that tells nothing": {"Sec-Fetch-Dest": None, "Sec-Fetch-Site": None},
}


@pytest.fixture
def room(site, canvas):
    return site.connect(canvas)


class Frame(Visitor):
    def __init__(self):
        super().__init__()
        self.headers.update(IN_A_FRAME)

    def send(self, request, **options):
        request.headers.pop("Cookie", None)
        return super().send(request, **options)


def up_to_the_proof(room, person=None):
    """Do as the script does. Return the page that is to send the proof, and that proof."""
    page = Frame().open(room.link(person))
    stored = json.loads(page.html.select_one("[data-storage]")["data-storage"])
    return page.client.open(stored["then"]), stored["proof"]


def launched(room, person=None):
    page, proof = up_to_the_proof(room, person)
    return Page.post(page.client, room.tool.launch_url, page.fields("#launch") | {"proof": proof})


def test_a_launch_needs_its_own_proof_from_our_own_page(room):
    (page, proof), (_, anothers) = up_to_the_proof(room), up_to_the_proof(room)

    def send(proof, headers=None):
        fields = page.fields("#launch") | {"proof": proof}
        return page.client.post(room.tool.launch_url, fields, headers=headers)

    refused = [send(""), send(anothers), *(send(proof, each) for each in ELSEWHERE.values())]
    assert [(r.status_code, "new window" in r.text) for r in refused] == [(400, True)] * 5
    assert "Stacks of spacers" in send(proof).text
    assert "already been used" in send(proof).text


def test_a_sessions_address_works_only_from_its_own_pages(site, room):
    page = earn(launched(room), 25)
    token, path = page.url.removeprefix(f"{site.url}/frame/").split("/", 1)
    for headers in (*ELSEWHERE.values(), {"Sec-Fetch-Dest": "document"}):
        reply = page.client.get(page.url, headers=headers)
        assert (reply.status_code, reply.url) == (403, f"{site.url}/{path}")
        assert token not in reply.text
    old_safari = {"Sec-Fetch-Dest": None, "Sec-Fetch-Site": None, "Referer": f"{site.url}/"}
    assert page.client.get(page.url, headers=old_safari).status_code == 200
    assert page.client.get(page.url.replace(token, token[:-9])).status_code == 403
    name = site.server.app.session_interface.get_cookie_name(site.server.app)
    assert Visitor().get(f"{site.url}/{path}", cookies={name: token}).status_code == 403


def test_a_sessions_address_ends_after_twelve_hours(room, time_machine):
    page = launched(room)
    time_machine.move_to(timedelta(hours=12, seconds=1))
    assert "Your session has ended" in page.client.get(page.url).text


def test_the_language_goes_from_page_to_page(room):
    dashboard = launched(room, room.teacher)
    assert dashboard.follow("Français").follow("Notes").html.html["lang"] == "fr"


@pytest.mark.parametrize("is_from_our_page", [True, False])
def test_a_choice_goes_only_to_the_frame_that_opened_the_window(site, moodle, is_from_our_page):
    room = site.connect(moodle)
    offer, other = (Frame().open(room.link(room.teacher, room.course)) for _ in range(2))

    def choice_for(page):
        secret = page.html.select_one("[data-secret]")["data-secret"]
        return page.client.post(f"{site.url}/lti/choice", {"secret": secret}).json()

    window = Visitor()
    window.headers["Sec-Fetch-Site"] = "same-origin" if is_from_our_page else "cross-site"
    picker = window.carry_on(Page.post(window, room.tool.login_url, offer.fields("#new-window")))
    assert choice_for(offer) == {}
    for _ in range(2):  # a double click
        assert ("Close this window" in picker.send(question="spacers").text()) == is_from_our_page
    assert set(choice_for(offer)) == ({"url", "JWT"} if is_from_our_page else set())
    assert choice_for(other) == {}


def test_the_bank_leads_back_and_printed_sheets_size_their_frame(room):
    dashboard = launched(room, room.teacher)
    assert room.activity.title in dashboard.follow("Question bank").follow("Course").text()
    sheets = Page.get(
        dashboard.client,
        dashboard.url.replace("/dashboard", "/paper/sheets?for=copies&copies=1&run=current"),
    )
    assert sheets.html.select(".sheet")
    assert sheets.html.select("script[src*='frame_size']")
