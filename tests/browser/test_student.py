import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.support import brake_by_hand

BRAKE = "/questions/hoist-disc-brake"


def step(page, name):
    return page.locator(f"[data-step='{name}']")


def field(page, name):
    return step(page, name).get_by_role("textbox")


def worked(page):
    return brake_by_hand.brake(page.locator(".givens dd").all_inner_texts())


@pytest.mark.parametrize("width", [360, 650, 1280])
def test_the_whole_path_in_french(visit, width):
    page = visit(width=width, locale="fr-FR")
    assert_accessible_and_fitting(page)
    page.get_by_role("link", name="Frein à disques").click()
    expect(page.locator("figure").get_by_role("img")).to_be_visible()
    assert_accessible_and_fitting(page)

    force, area = worked(page)
    slipped = round(force * 1.37)
    field(page, "N").fill(f"{slipped} newtons")
    expect(step(page, "N").locator(".echo")).to_have_text(f"Interprété comme {slipped} N")
    field(page, "p").fill(f"{slipped / area:.4f} N/mm²".replace(".", ","))
    field(page, "springs").fill("beaucoup")
    page.get_by_role("button", name="Vérifier mes réponses").click()
    expect(step(page, "N")).to_contain_text("Faux")
    expect(step(page, "p")).to_contain_text("Méthode juste")
    expect(step(page, "springs")).to_contain_text("Non noté")
    assert_accessible_and_fitting(page)

    field(page, "N").fill(f"{force:.0f} N")
    expect(step(page, "N").locator(".verdict")).to_be_hidden()
    field(page, "N").press("Enter")
    expect(step(page, "N")).to_contain_text("Juste")

    page.locator(".reveal summary").click()
    page.get_by_role("button", name="Afficher le corrigé").click()
    expect(step(page, "N").locator(".working math").first).to_be_visible()
    assert_accessible_and_fitting(page)

    page.get_by_role("button", name="Nouvelles valeurs").click()
    expect(field(page, "N")).to_have_value("")
    page.get_by_role("link", name="Tous les exercices").click()
    expect(page.locator(".tag")).to_contain_text("29 %")


def test_it_works_by_keyboard_without_javascript(visit):
    page = visit(BRAKE, java_script_enabled=False)
    force, _ = worked(page)
    for _stop in "the link to all questions", "the statement", "the data", "the first field":
        page.keyboard.press("Tab")
    page.keyboard.type(f"{force:.0f} N")
    page.keyboard.press("Enter")
    expect(step(page, "N")).to_contain_text("Correct")
    expect(step(page, "N")).to_contain_text("Read as")


def test_unsent_text_outlives_a_reload_even_if_no_draft_gets_through(visit):
    page = visit(BRAKE)
    page.route("**/saved", lambda route: route.abort())
    field(page, "N").fill("12,5 k")
    page.get_by_label("No", exact=True).check()
    page.reload()
    expect(field(page, "N")).to_have_value("12,5 k")
    expect(page.get_by_label("No", exact=True)).to_be_checked()


def test_unsent_text_is_there_in_another_tab(visit):
    page = visit(BRAKE)
    with page.expect_response("**/saved"):
        field(page, "N").fill("12,5 kN")
    other = page.context.new_page()
    other.goto(page.url)
    expect(field(other, "N")).to_have_value("12,5 kN")


def test_text_outlives_a_submission_that_never_arrives(visit):
    page = visit(BRAKE)
    address = page.url
    page.route(lambda url: url.startswith(address), lambda route: route.abort())
    field(page, "N").fill("12,5 kN")
    field(page, "N").press("Enter")
    expect(page.locator("#status")).to_contain_text("Not saved yet.")
    expect(field(page, "N")).to_be_focused()
    page.unroute_all()
    page.reload()
    expect(field(page, "N")).to_have_value("12,5 kN")


def test_a_check_takes_one_request_and_the_page_goes_on_working(visit):
    page, sent = visit(BRAKE), []
    page.on("request", lambda each: "/attempts/" in each.url and sent.append(each.url))
    for text in ("1 N", "2 N"):
        field(page, "N").fill(text)
        expect(step(page, "N").locator(".echo")).to_have_text(f"Read as {text}")
        expect(page.locator("#saving")).to_have_text("Saved.")
        sent.clear()
        field(page, "N").press("Enter")
        expect(step(page, "N").locator(".verdict")).to_be_visible()
        expect(field(page, "N")).to_be_focused()
        assert sent == [f"{page.url}/changes"]


def test_going_back_shows_the_latest_marks_and_the_text_typed_since(visit):
    page = visit(BRAKE)
    field(page, "N").fill("-1 N")
    field(page, "N").press("Enter")
    expect(step(page, "N")).to_contain_text("Wrong")
    field(page, "p").fill("0,1 M")
    page.get_by_role("link", name="All questions").click()
    page.go_back()
    expect(step(page, "N")).to_contain_text("Wrong")
    expect(field(page, "p")).to_have_value("0,1 M")


def test_a_check_whose_reply_is_lost_is_sent_again_and_stored_once(visit):
    page = visit(BRAKE)
    page.route("**/changes", lambda route: route.fetch().ok and route.abort())
    field(page, "N").fill("-1 N")
    field(page, "N").press("Enter")
    expect(page.locator("#trouble")).not_to_be_empty()
    page.unroute_all()
    field(page, "N").press("Enter")
    expect(page.locator("#submission")).to_have_value("1")
    expect(step(page, "N")).to_contain_text("Wrong")


def test_the_failure_page_is_accessible(visit):
    page = visit(BRAKE, width=360)
    field(page, "N").fill("12,5 kN")
    expect(page.locator("#saving")).to_have_text("Saved.")
    page.context.clear_cookies()
    field(page, "N").press("Enter")
    expect(page.locator("h1")).to_have_text("Your answers were not marked")
    expect(page.get_by_role("textbox")).to_have_value("12,5 kN")
    assert_accessible_and_fitting(page)
