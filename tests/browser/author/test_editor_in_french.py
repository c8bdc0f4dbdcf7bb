"""A French teacher writes a question with a catalogue and a free body, and never sees the file."""

import re

import pytest
from playwright.sync_api import expect

from grader.web.app import create_app
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD, Author

expect.set_options(timeout=30_000)

CATALOGUE = "Roulement\tCharge dynamique C (N)\n6204\t13\u202f500,5\n6205\t14.800\n"


@pytest.fixture
def database_kind():
    return "sqlite"


def fill(page, part, **fields):
    for key, text in fields.items():
        field = page.locator(f"[name='{part}.{key}'], [name='{part}.{key}@fr']")
        field.select_option(label=text) if key in ("kind", "way", "type") else field.fill(text)


def add(page, words, part, **fields):
    """Press a button, and fill in the entry that only the next page has."""
    page.get_by_role("button", name=words, exact=True).click()
    expect(page.locator(f"[id='at-{part}'] :focus")).to_be_visible()
    fill(page, part, **fields)


def test_a_catalogue_and_a_free_body_are_written_in_the_forms(page_of, database):
    teacher = Classroom(database).teacher
    draft = Author(teacher, create_app(database)).post("/drafts").url.rpartition("/courses/")[2]
    with page_of(teacher, f"/courses/{draft}", locale="fr-FR") as page:
        page.fill("[name='title@fr']", "Arbre sur deux paliers")
        page.fill("[name='text@fr']", "L’arbre porte {{ F }} en M. A est un {{ Roulement }}.")
        fill(page, "given.0", name="F", **{"from": "2", "to": "9"}, by="0,05", unit="kN")
        add(page, "Ajouter un tableau", "tables.0", name="catalogue")
        page.get_by_label("Coller depuis un tableur").fill(CATALOGUE)
        page.get_by_role("button", name="Utiliser le tableau collé").click()
        page.get_by_label("Des désignations ou des mots, qui").check()
        page.get_by_label("Le nombre entier 14800").check()
        page.get_by_role("button", name="Utiliser le tableau collé").click()
        expect(page.get_by_label("Ligne 1, colonne 2")).to_have_value("13500.5")
        page.wait_for_load_state()
        add(page, "Ajouter une donnée", "given.1", way="Une ligne d’un tableau", row_of="catalogue")

        page.locator(".card > .more > summary").click()
        for index, (name, x) in enumerate([("A", "0"), ("M", '"0.3 m"'), ("B", '"1 m"')]):
            add(page, "Ajouter un point", f"places.{index}", name=name, list=f"{x}; 0")
        fill(page, "steps.0", ask="Isolez l’arbre.", id="arbre")
        page.select_option("[name='steps.0.kind']", "free-body")
        fill(page, "steps.0", outline="A; M; B")
        for action, part, fields in [
            ("supports", "supports.0", {"name": "A"}),
            ("supports", "supports.1", {"name": "B", "along": "90"}),
            ("loads", "loads.0", {"name": "F", "at": "M"}),
        ]:
            words = page.locator(f"[value='add steps.0.{action}']").inner_text()
            add(page, words, f"steps.0.{part}", **fields)
        page.select_option("[name='steps.0.supports.1.type']", "roller")
        add(page, "Ajouter une étape", "steps.1", ask="Rapport C/F", id="s", formula="C / F")
        expect(page.locator("#sheet .statement")).to_contain_text("A est un 620")
        expect(page.locator("#sheet")).to_contain_text("13 500,5")
        page.set_viewport_size({"width": 360, "height": 700})
        assert_accessible_and_fitting(page)
        page.locator("button.primary[value=save]").click()
        expect(page).to_have_url(re.compile("saved=1"))
        expect(page.locator("h1")).to_have_text("Arbre sur deux paliers")
        expect(page.locator("main")).to_contain_text("Isolez l’arbre.")


def test_a_long_question_fetches_fields_and_keeps_what_is_typed(page_of, database):
    steps = "".join(f"  - {{id: s{n}, ask: Step, formula: F, unit: N}}\n" for n in range(18))
    choice = "  - {id: c, kind: choice, ask: Which, options: [oil, wax], formula: oil}\n"
    teacher = Classroom(database).teacher
    draft = Author(teacher, create_app(database)).draft(ROD + steps + choice)
    with page_of(teacher, f"/courses/{draft.url.rpartition('/courses/')[2]}") as page:
        page.locator("[id='at-steps.0'] > .more > summary").click()
        fill(page, "steps.0", tolerance="7 %", kind="Yes or no")
        expect(page.locator("[name='steps.0.tolerance']")).to_be_hidden()
        fill(page, "steps.0", kind="A number")
        expect(page.locator("[name='steps.0.tolerance']")).to_be_enabled()
        expect(page.locator("[name='steps.20.formula']")).to_be_hidden()
        fill(page, "steps.20.options.1", name="grease")
        page.get_by_label("Correct option").select_option(label="grease (wax)")
        page.get_by_role("button", name="File text").click()
        expect(page.locator("#file")).to_contain_text("tolerance: 7 %")
        expect(page.locator("#file")).to_contain_text("""formula: '"grease"'""")
