from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.support import brake_by_hand

PATIENT = {"timeout": 30_000}


def test_a_teacher_adds_an_activity_and_a_student_sees_the_grade_arrive(visit):
    page = visit(width=380)
    tool = page.frame_locator("iframe")
    page.get_by_role("link", name="Enter as the teacher").click()
    assert_accessible_and_fitting(page)
    page.get_by_role("link", name="Add an activity").click()
    tool.get_by_role("checkbox", name="Disc brake").check()
    tool.get_by_role("button", name="Add to the course").click()

    page.get_by_role("link", name="Disc brake").click()
    page.get_by_label("You are").select_option("student-58")
    page.get_by_role("button", name="Switch").click()
    tool.get_by_role("button", name="Data", exact=True).click()  # the frame is narrow
    force, _ = brake_by_hand.brake(tool.locator(".givens dd").all_inner_texts())
    tool.get_by_role("button", name="Back to my answers").click()
    tool.locator("[name='answer.N']").fill(f"{force:.0f} N")
    tool.locator("[name='answer.N']").press("Enter")
    expect(page.get_by_role("status")).to_contain_text("In the gradebook: 29", **PATIENT)
    assert_accessible_and_fitting(page)

    page.get_by_role("link", name="Gradebook").click()
    expect(page.locator("tbody")).to_contain_text("29")
    assert_accessible_and_fitting(page)
