"""Joints are drawn by finger, mouse and keyboard, and typed without scripts."""

import pytest
from playwright.sync_api import expect

from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import KINDS
from tests.browser.diagrams import Board
from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.serving import eventually
from tests.support.classroom import Classroom

#: The words of the student's drawing that another picture does not have at the same point.
MISPLACED = """(svg, markup) => {
    const others = [...new DOMParser().parseFromString(markup, "image/svg+xml").querySelectorAll("text")];
    const isNear = (a, b) => ["x", "y"].every((key) => Math.abs(a.getAttribute(key) - b.getAttribute(key)) < 1);
    const isIn = (text) => others.some((other) => other.textContent === text.textContent && isNear(text, other));
    return [...svg.querySelectorAll("text")].filter((text) => !isIn(text)).map((text) => text.textContent);
}"""  # noqa: E501


@pytest.fixture
def database_kind():
    return "sqlite"


def test_a_student_draws_a_kinematic_diagram_and_a_graph(database, page_of):
    student = Classroom(database, "screw-table-joints").set(tries=None).enter("student")
    address = f"/attempts/{student.attempt()}"
    with page_of(student, address, width=360) as page:
        diagram, graph = Board(page, "diagram", by_touch=True), Board(page, "graph")
        for place, name in [("A", "Spherical"), ("B", "Sphere in cylinder"), ("C", "Helical")]:
            diagram.tap(place)
            diagram.press(name)
        diagram.expect_row("C", type="helical", axis="x")
        diagram.drag("C", diagram.point("C", up=40))
        diagram.expect_row("C", axis="y")
        diagram.press("Undo")
        diagram.expect_row("C", axis="x")
        diagram.tap("E")
        diagram.press("Sphere on plane")
        diagram.tap("E")
        diagram.expect_row("E", axis="y")

        diagram.card.locator(".diagram-list > summary").press("Enter")
        diagram.field("D.type").press("c")
        page.keyboard.press("Tab")
        page.keyboard.press("x")
        diagram.expect_row("D", type="cylindrical", axis="x")
        expect(diagram.svg.locator("[data-empty='D']")).to_be_hidden()

        graph.drag("screw", "frame")
        graph.press("Revolute")
        graph.press("x")
        Board(page, "graph", by_touch=True).drag("screw", "table")
        graph.press("Helical")
        graph.press("x")
        for _ in range(2):
            graph.tap("table")
            graph.tap("frame")
            graph.press("Prismatic")
            graph.press("x")
        graph.expect_row(4, first="table", second="frame", type="prismatic", axis="x")

        eventually(lambda: '"4.axis":"x"' in getattr(student.work().saved.get("graph"), "text", ""))
        page.reload()
        diagram.expect_row("B", type="sphere-cylinder", axis="x")
        graph.expect_row(4, type="prismatic", axis="x")
        page.locator(".primary[value=check]").click()
        expect(diagram.card.locator(".verdict")).to_contain_text("Check its axis")
        expect(diagram.svg.locator(".fault")).to_have_count(1)
        expect(graph.card.locator(".verdict")).to_contain_text("a joint too many")
        assert_accessible_and_fitting(page)

        work = student.work()
        at = step_context(work.variant, work.variant.model.asked["graph"], "en")
        on_paper = KINDS["joint-graph"].picture(at, work.saved["graph"].text)
        assert graph.svg.evaluate(MISPLACED, on_paper) == []

    with page_of(student, address, width=360, java_script_enabled=False) as page:
        diagram, graph = Board(page, "diagram"), Board(page, "graph")
        diagram.field("E.axis").select_option("z")
        for key in ("first", "second", "type", "axis"):
            graph.field(f"4.{key}").select_option("")
        page.locator(".primary[value=check]").click()
        for board in (diagram, graph):
            expect(board.card).to_have_attribute("data-verdict", "correct")
