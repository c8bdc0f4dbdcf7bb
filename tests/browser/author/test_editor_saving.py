"""The editor's text through cuts and ended sessions, in another site's frame."""

from contextlib import closing

import pytest
from playwright.sync_api import expect

from tests.lms.moodle import Moodle
from tests.lms.site import Site

#: A check starts a process, which takes a while on a busy machine.
expect.set_options(timeout=30_000)
#: Too long for the room that a frame has on the device, unless only its changes are kept.
LONG = "hobbing-taper-drive"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with closing(Site(f"sqlite:///{tmp_path_factory.mktemp('site')}/grader.sqlite3")) as site:
        yield site


@pytest.fixture
def room(site):
    moodle = Moodle("localhost")
    with closing(moodle.server):
        yield site.connect(moodle)
    site.forget_platforms()


def framed(page):
    return page.frame_locator("#contentframe")


def press(place, name):
    place.get_by_role("button", name=name, exact=True).click()


def title(page):
    return framed(page).get_by_label("Title").first


def status(page):
    return framed(page).locator("#keeping")


def in_bank(room, tab, teacher=None):
    page = tab(room.link(teacher or room.teacher, framed=True))
    framed(page).get_by_role("link", name="Question bank").click()
    return page


def new_copy(room, tab, slug="spacers"):
    page = in_bank(room, tab)
    framed(page).get_by_role("searchbox").fill(slug)
    framed(page).get_by_role("button", name="Search", exact=True).click()
    framed(page).get_by_role("link", name="Clear the search").wait_for()
    framed(page).locator(f".cards a[href$='/{slug}']").click()
    press(framed(page), "Copy and edit")
    expect(status(page)).to_have_text("Draft saved.")
    return page


def reopened(room, tab):
    page = in_bank(room, tab)
    framed(page).locator(".own li", has_text="Draft").get_by_role("link").click()
    return page


def test_a_double_click_on_save_saves_once(site, room, tab):
    page = new_copy(room, tab)
    title(page).fill("Shims")
    expect(status(page)).to_contain_text("Ready to save")
    box = framed(page).get_by_role("button", name="Save the question").bounding_box()
    with site.database.writing():  # so that no reply comes between the clicks
        page.mouse.dblclick(box["x"] + 20, box["y"] + 20, delay=200)
    expect(framed(page).locator(".question-actions")).to_contain_text("Saved as version 1")
    expect(framed(page).locator("h1")).to_have_text("Shims")


def test_text_typed_during_a_cut_stays_in_view_and_comes_back_in_a_new_page(site, room, tab):
    page = new_copy(room, tab)
    with site.server.switched_off():
        title(page).fill("Typed in the dark")
        press(framed(page), "Save the question")
        expect(status(page)).to_contain_text("Not saved: the server is not responding")
        expect(status(page)).to_contain_text("stored on this device")
        expect(status(page)).to_be_in_viewport()
        expect(title(page)).to_have_value("Typed in the dark")
        page.close()
    page = reopened(room, tab)
    expect(title(page)).to_have_value("Typed in the dark")
    expect(status(page)).to_have_text("Draft saved.")


def test_a_change_in_a_long_file_outlasts_a_reload_of_the_lms_page(site, room, tab):
    page = new_copy(room, tab, LONG)
    press(framed(page), "File text")
    file = framed(page).locator("#file")
    typed = file.input_value().replace("\nsteps:", "\n# Étapes 𝜎\nsteps:")
    expect(status(page)).to_contain_text("Draft saved.")  # the new page's scripts have arrived
    with site.server.switched_off():
        file.fill(typed)
        expect(status(page)).to_contain_text("stored on this device")
        page.reload(wait_until="domcontentloaded")  # its frame cannot load
    page = reopened(room, tab)
    expect(framed(page).locator("[name=file]")).to_have_value(typed)


def test_after_an_ended_session_the_text_is_its_authors_alone(site, room, tab):
    page = new_copy(room, tab)
    address = page.frame(url=lambda url: "/drafts/" in url).url
    other = in_bank(room, tab, room.enrol("Simulated colleague", "Instructor"))
    title(page).fill("Next week’s exam")
    expect(status(page)).to_contain_text("your session has ended")
    expect(status(page)).to_contain_text("stored on this device")
    page.close()
    frame = other.frame(url=lambda url: url.startswith(site.url))
    frame.goto(address)
    assert "Next week" not in frame.content()
    held = frame.evaluate("document.cookie")
    assert ("kept." in held, "week" in held) == (True, False)
    expect(title(reopened(room, tab))).to_have_value("Next week’s exam")


def test_text_left_on_the_device_does_not_write_over_later_work(site, room, tab):
    first, second = new_copy(room, tab), reopened(room, tab)
    expect(status(second)).to_have_text("Draft saved.")
    second.wait_for_load_state("networkidle")  # it has looked for text on the device
    with site.server.switched_off():
        title(first).fill("Left behind")
        expect(status(first)).to_contain_text("stored on this device")
        first.goto("about:blank")
        first.close()
        second.wait_for_timeout(1000)  # a page that is left makes one last try, which must fail
    title(second).fill("Later work")
    expect(status(second)).to_contain_text("Ready to save")
    page = reopened(room, tab)
    expect(framed(page).locator("#left-over")).to_be_visible()
    expect(title(page)).to_have_value("Later work")
    press(framed(page), "Show that text")
    expect(title(page)).to_have_value("Left behind")
    press(framed(page), "Keep this page’s text")
    expect(status(page)).to_have_text("Draft saved.")
    expect(title(page)).to_have_value("Left behind")
    expect(framed(page).locator("#left-over")).to_be_hidden()
