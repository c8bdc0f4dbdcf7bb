"""Teachers and students come in from their course, and find what they should."""

from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest

from grader.services.lms import verify_launch
from tests.lms.independent import Independent
from tests.lms.school import DEEP_LINKING, GRADES, LTI
from tests.lms.serving import eventually
from tests.lms.site import earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page

BRAKE = "hoist-disc-brake"


def test_from_picking_to_the_gradebook(site, any_room):
    room = any_room
    picker = room.launch(room.teacher, room.course)
    preview = picker.html.select_one("a[data-preview][href$='/spacers']")["href"]
    assert "Height of two" in Page.get(picker.client, site.url + preview).text()

    [activity] = room.pick("spacers", BRAKE, title="Week 1")
    assert activity.title == "Week 1"
    assert "submissionReview" in activity.column.tags
    page = room.launch(place=activity)
    assert "Disc brake" in page.text("nav.chips")
    earn(page.follow("Stacks of spacers"), 50)
    room.await_grade(25, activity=activity)


def test_several_activities_at_once_each_show_their_grade(room):
    spacers, brake = room.pick("spacers", BRAKE, one_each="on")
    assert (spacers.title, brake.title) == ("Stacks of spacers", "Disc brake of a hoist")
    assert "Disc brake" in room.launch(place=brake).text("h1")
    earn(room.launch(place=spacers), 75)
    room.await_grade(75, activity=spacers)
    assert brake.grade(room.student) is None


def test_canvas_gets_one_item_whatever_the_form_asks(site, canvas):
    room = site.connect(canvas)
    assert not room.launch(room.teacher, room.course).html.select("[name=one_each]")
    assert len(room.pick("spacers", BRAKE, one_each="on")) == 1


def test_picking_nothing_is_said_and_adds_nothing(room):
    page = room.launch(room.teacher, room.course).send(title="Kept")
    assert (page.status, page.text("[role=alert]")) == (400, "Tick at least one question.")
    assert page.fields()["title"] == "Kept"


def test_picking_again_changes_the_activity(room, moodle):
    [activity] = room.pick("spacers")
    room.launch(place=activity)
    activity.custom = room.pick(BRAKE)[0].custom
    assert "Disc brake" in room.launch(place=activity).text("h1")


@pytest.mark.parametrize(
    ("mode", "words"),
    [("practice", "New numbers"), ("homework", "Check my answers"), ("exam", "Start the exam")],
)
def test_the_mode_parameter(room, mode, words):
    room.activity.custom["mode"] = mode
    assert words in room.launch().text("button")


def test_a_student_finds_their_work_again_in_another_browser(room):
    first = earn(room.launch(), 50)
    again = room.launch()
    assert again.text(".givens") == first.text(".givens")
    assert again.fields()["answer.h2"] == first.fields()["answer.h2"] != ""


def test_copies_keep_questions_and_settings_but_no_work(site, room, moodle):
    [original] = room.pick("spacers", mode="practice")
    earn(room.launch(place=original), 100)
    with site.editing(room, original) as assignment:
        assignment.due_at = datetime(2099, 1, 15, tzinfo=UTC)
    next_year = moodle.add_course(room.tool)
    next_year.roles = room.course.roles

    for course, has_dates in (room.course, True), (next_year, False):
        copy = moodle.copy(original, course)
        page = room.launch(place=copy)
        assert "New numbers" in page.text("button")
        assert page.fields()["answer.h2"] == ""
        assert ("2099" in page.text()) == has_dates
        earn(page, 25)
        room.await_grade(25, activity=copy)
    room.await_grade(100, activity=original)


def test_a_copy_that_is_opened_before_its_original(room, moodle):
    [original] = room.pick("spacers")
    copy = moodle.copy(original)
    earn(room.launch(place=copy), 25)
    earn(room.launch(place=original), 50)
    room.await_grade(25, activity=copy)
    room.await_grade(50, activity=original)


def test_a_student_without_name_or_address(room):
    room.tool.shares_names = False
    room.tool.custom = {"groups": "$Moodle.Person.userGroupIds", "full_name": None}
    earn(room.launch(), 50)
    room.await_grade(50)
    listed = room.class_list()
    assert listed.status == 200
    assert "None" not in listed.text()


@pytest.mark.parametrize(
    ("locale", "language"), [("fr", "fr"), ("fr_ca", "fr"), ("fr-FR", "fr"), ("de", "en")]
)
def test_the_language_follows_the_launch(room, locale, language):
    browser = Visitor()
    browser.headers["Accept-Language"] = "fr" if language == "en" else "en"
    page = room.launch(room.enrol(locale=locale), browser=browser)
    assert page.html.html["lang"] == language
    assert page.text("h1") == {"fr": "Piles d’entretoises", "en": "Stacks of spacers"}[language]


def test_two_tabs_launch_at_once_and_both_keep_working(room, moodle):
    other = moodle.add_activity(moodle.add_course(room.tool), questions="spacers")
    other.course.roles[room.student] = "Learner"
    browser = Visitor()
    begun = [browser.halfway(room.link(place=each)) for each in (room.activity, other)]
    first, second = (browser.carry_on(page) for page in begun)
    earn(first, 25)
    earn(second, 75)
    room.await_grade(25)
    room.await_grade(75, activity=other)


def test_a_whole_class_is_the_first_to_launch(room, moodle, monkeypatch):
    """All arrive while the key set is still on its way, and share the one call for it."""
    fetch, arrived = verify_launch.fetch_keys, []
    monkeypatch.setattr(
        verify_launch, "fetch_keys", lambda *call: arrived.append(1) or fetch(*call)
    )
    browsers = [Visitor().halfway(room.link(room.enrol())) for _ in range(25)]
    with ThreadPoolExecutor(len(browsers)) as pool:
        with moodle.troubles.hanging("key_set"):
            pages = pool.map(Page.send, browsers)
            eventually(lambda: len(arrived) == len(browsers))
        assert {page.text("h1") for page in pages} == {"Stacks of spacers"}


def test_the_roster_is_read_page_by_page(any_room):
    room = any_room
    room.lms.longest_page = 2
    names = [room.enrol(f"Absent Number{number}").name for number in range(5)]
    listed = room.class_list()
    eventually(lambda: names[-1] in listed.reload().text())
    everyone = listed.reload().text()
    assert all(name in everyone for name in names)
    asked = [call.url for call in room.lms.troubles.received("members")]
    assert len([url for url in asked if "rlid=" not in url]) == 4


def test_the_roster_does_not_make_a_student_of_an_assistant(room):
    listed = room.class_list(room.enrol("Theo Assistant", "Assistant"))
    eventually(lambda: room.student.name in listed.reload().text())
    assert "Theo" not in listed.reload().text()


def test_a_review_shows_the_teacher_that_students_work(room):
    other = room.enrol("Otto Other")
    earn(room.launch(), 75)
    earn(room.launch(other), 25)
    review = room.launch(room.teacher, for_user=room.student).text()
    assert room.student.name in review
    assert other.name not in review
    assert room.launch(for_user=room.student).text("h1") == "Stacks of spacers"


def test_a_teachers_trial_leaves_no_grade(site, room):
    dashboard = room.launch(room.teacher)
    earn(Page.get(dashboard.client, dashboard.url.removesuffix("/dashboard")), 100)
    assert site.queued(room, room.teacher) is None


def test_the_platform_rotates_its_key(room, moodle):
    assert room.launch().status == room.launch().status == 200
    assert len(moodle.troubles.received("key_set")) == 1
    moodle.rotate_key()
    assert room.launch().status == 200
    moodle.kids.append("first")
    moodle.kids.reverse()
    with moodle.troubles.answering({"keys": moodle.key_set()["keys"][1:]}, "key_set"):
        assert room.launch().status == 400


def test_the_tool_rotates_its_key(site, room, moodle):
    def published():
        return {key["kid"] for key in Visitor().get(room.tool.jwks_url).json()["keys"]}

    [old] = published()
    room.pick("spacers")
    site.command("keys", "rotate")
    assert published() > {old}
    room.pick("spacers")
    assert room.tool.known_keys.keys() == {old}, "the new key signed before its notice was over"

    site.command("keys", "rotate", "--now")
    earn(room.launch(), 50)
    room.await_grade(50)
    assert old not in room.tool.known_keys


@pytest.mark.parametrize(
    "claims",
    [
        {LTI + "custom": {"questions": "spacers", "count": 3, "nothing": None, "groups": ["a"]}},
        {LTI + "context": {"id": 7}, LTI + "launch_presentation": None, "sub": 12},
        {LTI + "roles": [], GRADES: None, "name": "\0\ud800", "email": {}},
        {LTI + "roles": None, GRADES: {"lineitem": 3, "scope": "all"}},
        {DEEP_LINKING + "deep_linking_settings": "unasked for"},
    ],
)
def test_odd_but_harmless_claims(room, claims):
    assert earn(room.launch(claims=claims), 25).status == 200


def test_keys_without_an_algorithm_or_that_cannot_be_read(room, moodle):
    [key] = moodle.key_set()["keys"]
    del key["alg"]
    unreadable = [key | {"n": "!"}, key | {"n": 5}, key | {"e": ""}, {"kty": "EC"}, "text"]
    with moodle.troubles.answering({"keys": [*unreadable, key]}, "key_set"):
        assert room.launch().status == 200


def test_a_platform_that_others_wrote(site, start_lms):
    lms = start_lms(Independent, site.url)
    site.command("platform", "add", *lms.settings())
    picker = Visitor().open(f"{lms.url}/start/teacher")
    assert picker.send(question="spacers").send().text() == "Added 1"
    earn(Visitor().open(f"{lms.url}/start/student"), 75)
    [score] = eventually(lambda: lms.scores)
    assert (score["userId"], score["scoreGiven"] / score["scoreMaximum"]) == ("student", 0.75)
    eventually(lambda: "1 delivered" in site.command("platform", "list"))
