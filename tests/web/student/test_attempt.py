import pytest
from sqlalchemy import text

from grader.questions.loading.load import bank
from grader.web.app import create_app
from tests.support import brake_by_hand
from tests.support.pages import Page


@pytest.fixture
def page(client):
    return Page.get(client, "/").follow("Disc brake of a hoist")


def worked(page):
    return brake_by_hand.brake([each.text for each in page.html.select(".givens dd")])


def test_a_slip_costs_its_own_step_only(page):
    force, area = worked(page)
    page = page.answer({"N": f"{force * 1.37:.0f} N", "p": f"{force * 1.37 / area:.4f} MPa"})
    assert page.verdict("N").startswith("Wrong")
    assert page.verdict("p") == "Right method This follows from your own answer to step 1."
    assert page.verdict("springs") == "No answer"
    assert "1 of 7 points" in page.text(".score")


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("{force:.1f} N", "Correct"),
        ("{force:.1f}", "Not marked Add the unit."),
        ("{force:.1f} kN", "Partly right Check the unit. This earns 50 % of the points."),
        ("-{force:.1f} N", "Wrong Check the sign."),
        (
            "{twice:.1f} N",
            "Partly right Each friction face holds a part of the torque. "
            "This earns 50 % of the points.",
        ),
    ],
)
def test_verdicts_are_given_in_words(page, typed, said):
    force, _ = worked(page)
    faces = brake_by_hand.number(page.html.select(".givens dd")[2].text)
    assert page.answer({"N": typed.format(force=force, twice=force * faces)}).verdict("N") == said


def test_a_conclusion_says_which_step_it_waits_for(page):
    assert "Answer step 4 first" in page.answer({"holds": "yes"}).verdict("holds")


def test_the_page_states_the_tolerance_that_applies(page):
    assert "Within 1 %, or rounded to 2 significant figures." in page.text("[data-step=N]")
    assert "An exact whole number." in page.text("[data-step=springs]")


def test_no_reference_is_sent_before_the_solution_is_asked_for(page):
    before = page.answer({"N": "1 N", "p": "1 Pa"})
    after = before.send(action="solution")
    for step in ("N", "p"):
        answer = after.html.select_one(f"[data-step={step}] .solution strong").text
        assert answer not in before.source
    assert not before.html.select(".solution")


def test_the_solution_puts_in_the_students_own_givens(page):
    working = page.send(action="solution").text("[data-step=N] .working")
    for given in page.html.select(".givens dd")[:5]:
        assert " ".join(given.text.split()) in working
    assert brake_by_hand.number(working.rpartition("=")[2].replace(" ", "")) == pytest.approx(
        worked(page)[0], rel=1e-3
    )


def test_answers_sent_after_the_solution_are_refused_and_given_back(page):
    page.send(action="solution")
    refusal = page.answer({"N": "123 N"})
    assert refusal.status == 409
    assert refusal.fields()["answer.N"] == "123 N"


def test_new_numbers_start_a_blank_sheet(page):
    fresh = page.answer({"N": "1 N"}).send(action="new")
    assert fresh.url != page.url
    assert fresh.fields()["answer.N"] == ""


def test_typed_markup_stays_text(page):
    typed = '"><script>alert(1)</script>{0}'
    page = page.answer({"N": typed, "p": "5 <b>x"})
    assert page.fields()["answer.N"] == typed
    assert not page.html.select("main script, .verdict b")


def test_changing_language_keeps_unsent_text_unmarked(page):
    page = page.answer({"N": "12,5 N", "holds": "no"}, language="fr")
    assert page.html.html["lang"] == "fr"
    assert page.text("h1") == "Frein à disques d’un palan"
    assert (page.fields()["answer.N"], page.fields()["answer.holds"]) == ("12,5 N", "no")
    assert not page.html.select(".verdict")


def test_a_text_is_read_in_the_language_of_the_page_that_it_was_typed_on(client, page):
    client.get("/?lang=fr")  # in another tab
    assert "se lit de deux façons" in page.answer({"N": "1,234 N"}).verdict("N")


@pytest.mark.parametrize(("asked", "used"), [("de, fr-CA;q=0.8, en;q=0.5", "fr"), ("ja", "en")])
def test_the_language_follows_the_browser(client, asked, used):
    assert Page.get(client, "/", headers={"Accept-Language": asked}).html.html["lang"] == used


def test_the_echo_says_how_a_text_is_read_and_nothing_more(client, page):
    def echo(typed):
        form = page.fields() | {"step": "N", "text": typed}
        return client.post(page.html.form["data-echo"], data=form).json

    assert echo("1 2,5 kn")["is_refusal"]
    assert echo("2.5e3 newtons") == {"html": "Read as <b>2500\xa0N</b>", "is_refusal": False}
    assert not page.reload().html.select(".verdict")


def test_a_form_from_elsewhere_is_refused_and_its_text_given_back(page):
    refusal = page.answer({"N": "123 N"}, csrf_token="é")
    assert (refusal.status, refusal.fields()["answer.N"]) == (403, "123 N")
    assert not page.reload().html.select(".verdict")
    assert refusal.send().verdict("N")


def test_a_failing_database_loses_no_text(database, page):
    with database.writing() as session:
        session.execute(text("ALTER TABLE submissions RENAME TO away"))
    failure = page.answer({"N": "123 N"})
    assert (failure.status, failure.fields()["answer.N"]) == (503, "123 N")
    assert "were not marked" in failure.text("h1")
    with database.writing() as session:
        session.execute(text("ALTER TABLE away RENAME TO submissions"))
    assert failure.send().fields()["answer.N"] == "123 N"


def test_an_oversized_form_is_explained(page):
    refusal = page.answer({"N": "9" * 300_000})
    assert refusal.status == 413
    assert "too large" in refusal.text()


def test_another_visitor_cannot_open_the_attempt(app, page):
    stranger = app.test_client()
    assert Page.get(stranger, page.url).status == 403
    stranger.get("/questions/hoist-disc-brake")
    assert Page.get(stranger, page.url).status == 404


@pytest.mark.parametrize("path", ["/questions/none", "/questions/%00", "/attempts/%00", "/nowhere"])
def test_a_wrong_address_gets_a_page(client, page, path):
    assert Page.get(client, path).status == 404


def test_the_demos_pages_exist_only_in_the_demo(database):
    client = create_app(database).test_client()
    assert client.get("/questions/hoist-disc-brake").status_code == 404


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_question_of_the_bank_shows_with_its_solution(client, language):
    for question_id in bank():
        page = Page.get(client, f"/questions/{question_id}?lang={language}").send(action="solution")
        assert page.html.select("figure svg")
        assert len(page.html.select(".solution")) == len(page.html.select(".step")) > 0
        assert "{{" not in page.text()
