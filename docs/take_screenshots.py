"""Takes the manual's screenshots, in a new demo with its simulated class: `make screenshots`."""

import math
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Locator, Page, expect, sync_playwright

from grader.demo.course import EXAM, HOMEWORK, NEWCOMERS, TEACHER, DemoActivity, DemoPerson
from tests.support import brake_by_hand, processes

IMAGES = Path(__file__).parent / "images"
#: The width of the frame that Moodle gives to a tool, and of a student's page in its own window.
FRAME_WIDTH, WINDOW_WIDTH = 885, 1200
MARGIN = 12
#: Grey edges on the letters make smaller files than coloured ones.
CHROMIUM_OPTIONS = ["--disable-lcd-text", "--disable-background-networking"]


def main() -> None:
    names = ("chromium", "chromium-browser", "google-chrome")
    chromium = next(filter(None, map(shutil.which, names)), None) or sys.exit("Install Chromium.")
    with (
        TemporaryDirectory() as folder,
        processes.demo(f"sqlite:///{folder}/demo.sqlite3", with_class=True) as address,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_OPTIONS)
        teacher, student = (
            browser.new_page(base_url=address, viewport={"width": width, "height": 2400})
            for width in (FRAME_WIDTH, WINDOW_WIDTH)
        )
        wait_for_the_class(teacher)
        picker(teacher)
        dashboard(teacher)
        grades(teacher)
        settings(teacher)
        student_page(student)


def wait_for_the_class(page: Page) -> None:
    page.goto("/demo")
    still_working = page.locator("#progress .remark")
    still_working.wait_for(timeout=60_000)
    still_working.wait_for(state="detached", timeout=600_000)


def picker(page: Page) -> None:
    page.goto("/demo/new")
    tool = page.frame_locator("iframe")
    tool.get_by_label("Title (optional)").fill("Week 3: brakes")
    tool.get_by_role("searchbox").fill("brake")
    tool.get_by_role("checkbox", name="spring").first.wait_for(state="detached")
    tool.get_by_role("checkbox", name="Disc brake").check()
    save(page, "pick-questions", tool.locator("form.picking"))


def dashboard(page: Page) -> None:
    launch(page, HOMEWORK, TEACHER)
    save(page, "dashboard", page.locator("main"), height=846)
    open_tab(page, "Students")
    save(page, "students", page.locator("main"), height=627)


def grades(page: Page) -> None:
    launch(page, EXAM, TEACHER)
    open_tab(page, "Grades")
    save(page, "grades", page.locator("main"), height=705)
    launch(page, HOMEWORK, TEACHER)
    open_tab(page, "Grades")
    page.get_by_role("region", name="Flags to review").get_by_role("link").first.click()
    save(page, "student-work", page.locator("li:target"))


def settings(page: Page) -> None:
    launch(page, HOMEWORK, TEACHER)
    open_tab(page, "Settings")
    save(page, "settings", page.get_by_role("region", name="Mode"))
    page.locator("[name=carried_credit]").fill("50")
    page.get_by_role("button", name="Save", exact=True).click()
    page.get_by_role("heading", name="Check this change").wait_for()
    save(page, "confirm-change", page.locator("main"), height=560)


def student_page(page: Page) -> None:
    """Count one friction face only, then find the number of springs from that force."""
    launch(page, HOMEWORK, NEWCOMERS[0])
    page.get_by_role("link", name="Disc brake").first.click()
    page.get_by_role("heading", name="Disc brake").wait_for()
    givens = page.locator(".givens dd").all_inner_texts()
    faces, *_, coil, wire, stress = map(brake_by_hand.number, givens[2:])
    force = brake_by_hand.brake(givens)[0] * faces
    springs = force / (math.pi * wire**3 * stress / (8 * coil))
    page.locator("[name='answer.N']").fill(f"{force / 1000:.3g} kN")
    page.locator("[name='answer.springs_needed']").fill(f"{springs:.3g}".replace(".", ","))
    page.get_by_role("button", name="Check my answers").click()
    page.get_by_text("Right method", exact=True).wait_for()
    page.set_viewport_size({"width": WINDOW_WIDTH, "height": 756})
    save(page, "student", page.locator("body"), height=756 - 2 * MARGIN)


def launch(page: Page, activity: DemoActivity, person: DemoPerson) -> None:
    """Open an activity from the demo's course, then leave the course's frame."""
    page.goto(f"/demo/activities/{activity.id}?as={person.id}")
    heading = page.frame_locator("iframe").get_by_text(activity.name()).first
    heading.wait_for()
    page.goto(page.frames[1].url)


def open_tab(page: Page, name: str) -> None:
    tab = page.locator("nav.tabs").get_by_role("link", name=name, exact=True)
    tab.click()
    expect(tab).to_have_attribute("aria-current", "page")


def save(page: Page, name: str, part: Locator, height: float = math.inf) -> None:
    """Save the top of one part of the page."""
    page.wait_for_load_state()
    page.mouse.move(0, 0)
    page.evaluate("document.activeElement.blur(); scrollTo({top: 0, behavior: 'instant'})")
    box = part.bounding_box()
    assert box, f"the part to show in {name}.png is not visible"
    box["x"], box["y"] = max(box["x"] - MARGIN, 0), max(box["y"] - MARGIN, 0)
    box["width"] += 2 * MARGIN
    box["height"] = min(box["height"] + MARGIN, height) + MARGIN
    path = IMAGES / f"{name}.png"
    page.screenshot(path=path, clip=box, full_page=True, animations="disabled")
    print(f"{path.name}: {path.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
