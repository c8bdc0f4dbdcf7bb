"""Sheets and their key agree, whatever changes in between."""

from itertools import islice

import pytest

from grader import load_question
from grader.questions import question as drawing
from grader.questions.model.source import Source
from grader.questions.numbered_series import Numbering
from grader.questions.series import series
from grader.services.admin import personal_data
from grader.services.library import question_versions
from grader.services.printing.print_runs import assignment_paper
from grader.services.teacher import gradebook
from grader.store import queries
from grader.store.models import Assignment
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import ROD
from tests.support.pages import Page
from tests.support.question_from_text import question_from

HEAVIER = ROD.replace("from: 10, to: 60", "from: 110, to: 160")


@pytest.fixture
def room(database):
    question_versions.import_questions(database, [question_from(ROD)])
    return Classroom(database, "rod")


@pytest.fixture
def get(app, room):
    client = room.teacher.client(app)
    return lambda path: Page.get(client, path)


@pytest.fixture
def papers(room):
    course = assignment_paper(room.database, room.teacher.signed_in, room.key).course_key
    return {
        "assignment": f"/assignments/{room.key}/paper",
        "question": f"/courses/{course}/questions/rod/paper",
    }


def edit(room):
    with room.database.writing() as session:
        [item] = queries.one(session, Assignment, key=room.key).items
        item.version = question_versions.store_version(session, "rod", Source(HEAVIER, {}))


def pulls(page):
    """The pull on each sheet, or in each sheet's key."""
    found = page.html.select(".sheet dl > :first-child dd, .drawn > :first-child")
    return [float(each.text.split()[-2]) for each in found]


@pytest.mark.parametrize("subject", ["assignment", "question"])
def test_a_key_fits_its_sheets_after_an_edit_and_each_run_is_found_again(
    room, get, papers, subject
):
    paper = papers[subject]
    sheets = get(f"{paper}/sheets?copies=4")
    edit(room)
    assert pulls(get(f"{paper}/key?copies=4")) == pulls(sheets)
    later = get(f"{paper}/sheets?copies=3&run=current")
    assert ("run=2" in later.url, "Print run 2" in later.text(".running")) == (True, True)
    assert min(pulls(later)) > 100 > max(pulls(sheets))
    assert pulls(sheets.follow("Answer key for these sheets")) == pulls(sheets)
    for number, printed in enumerate([sheets, later], start=1):
        links = get(paper).html.select(f"#run-{number} p a")
        assert [pulls(get(each["href"])) for each in links] == [pulls(printed)] * 2
    assert get(f"{paper}/key?run=3").status == 404


def test_a_run_keeps_its_rules(room, get, papers):
    key = f"{papers['assignment']}/key?copies=1"
    before = get(key).text(".key")
    room.set(tolerance=0.2)
    assert get(key).text(".key") == before
    assert get(f"{papers['assignment']}/sheets?copies=1").follow("key").text(".key") != before


def test_erasing_a_student_gives_nobody_another_sheet(room, get, papers):
    first, _ = room.enter("1"), room.enter("2")
    sheets = get(f"{papers['assignment']}/sheets")
    personal_data.erase_person(room.database, first.signed_in[0])
    key = get(f"{papers['assignment']}/key")
    assert key.text(".key h2") == "Sheet 1 Tie rod Sheet 2 · Simulated 2 Tie rod"
    assert pulls(key) == pulls(sheets)


def test_an_earlier_version_has_the_key_that_it_had_before_any_run(room, get, papers):
    edit(room)
    key = get(f"{papers['question']}/key?copies=3&version=1")
    assert max(pulls(key)) < 100
    assert pulls(get(f"{papers['question']}/sheets?copies=3&version=1")) == pulls(key)


def test_the_last_sheet_takes_as_many_draws_as_the_first(app, database, monkeypatch):
    room, draws = Classroom(database, BRAKE, link="2"), []
    client, draw = room.teacher.client(app), drawing.draw
    monkeypatch.setattr(drawing, "draw", lambda *given: draws.append(1) or draw(*given))

    def cost(number):
        draws.clear()
        page = Page.get(client, f"/assignments/{room.key}/paper/sheets?first={number}&copies=1")
        assert page.text(".sheet h2") == f"Sheet {number}"
        return len(draws)

    assert cost(2000) == 1
    monkeypatch.delattr(Numbering, "of")  # the run's seeds are found once
    assert cost(1) == cost(1999) == 1


@pytest.mark.parametrize(
    "question",
    [
        load_question(BRAKE),
        question_from(ROD.replace("by: 0.25", "by: 2")),
        question_from("format: 1\nid: x\ntitle: X\nsteps: [{id: x, ask: Two, formula: 2}]\n"),
    ],
    ids=["many", "few", "fixed"],
)
def test_sheets_have_the_variants_of_the_series_on_which_printed_sheets_rest(question):
    numbering = Numbering.of(question, 2**40, 2000)
    for number, expected in enumerate(islice(series(question, 2**40), 60), start=1):
        variant = numbering.variant(question, number)
        assert (variant.numbers, variant.seed) == (expected.numbers, expected.seed)


@pytest.mark.parametrize("was_printed", [False, True])
def test_an_archive_prints_for_its_own_class(room, get, papers, was_printed):
    leaver = room.enter("last year")
    sheets = f"{papers['assignment']}/sheets?for=students"
    if was_printed:
        get(sheets)
    gradebook.start_afresh(room.database, room.teacher.signed_in, room.key)
    with room.database.writing() as session:
        leaver.participant(session).member.is_enrolled = False
    room.enter("this year")
    printed = get(sheets).source
    assert ("Simulated last year" in printed, "Simulated this year" in printed) == (True, False)
