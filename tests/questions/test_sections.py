"""Sections, the figures of steps, and links."""

import re

import pytest

from grader import load_question
from grader.questions.check.run import check_question
from grader.questions.display.solution import work_step
from grader.questions.display.statement import present
from tests.questions.writing import HOIST, IN_SOLUTION, fault_of, load

A = "{id: a, ask: A, formula: L, unit: mm}"
B = "{id: b, ask: B, formula: 2 * a, unit: mm}"
CHOICE = "id: c, kind: choice, ask: C, formula: p"
DOT = {"dot.svg": '<svg viewBox="0 0 9 9"><circle r="1"/></svg>'}
SHOWS_A = {"a.svg": '<svg viewBox="0 0 9 9"><text>{{ a }}</text></svg>'}


def steps(*entries):
    return "steps:\n" + "".join(f"  - {entry}\n" for entry in entries)


def test_sections_hold_the_steps_that_follow_them():
    table = f"{{id: t, kind: table, ask: T, columns: [x], rows: [[{B}]], figure: dot.svg}}"
    title = "{section: {en: Two, fr: Deux}}"
    variant = load(steps(A, title, "{id: k, let: '2'}", table), DOT).variant()
    shown = present(variant, "fr")
    assert [(each.title, list(each.steps)) for each in shown.sections] == [("Deux", [1])]
    assert [step.opens for step in shown.steps] == [None, *shown.sections]
    assert "<circle" in shown.steps[1].group_figure_html
    assert variant.model.step_number("b") == 2


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ([A, "{section: End} #!"], "has no step"),
        (["{section: One} #!", "{section: Two}", A], "has no step"),
        (["{section: ''} #!", A], "has no title"),
        (["{section: One, points: 2} #!", A], "A section takes"),
        (["{section: One, text: '{{ a }}'} #!", A], "not a value that can be shown"),
        ([A, "{section: '{{ a }}'} #!", B], "not a value that can be shown"),
        (["{section: One, figure: none.svg} #!", A], "cannot be read"),
        (["{id: t, kind: table, ask: T, columns: [x], rows: [[{id: s, section: S}]]}"], "A cell"),
        ([f"{{{CHOICE}, options: [p, q], option_figures: {{r: dot.svg}}}} #!"], "does not list"),
        ([f"{{{CHOICE}, options: {{p: A, q: A}}, option_figures: {{p: dot.svg}}}}"], "same text"),
        (["{id: a, ask: A, formula: '1', option_figures: {p: dot.svg}}"], "no `option_figures`"),
        (["{id: a, ask: A, formula: '1', figure: {fil: dot.svg}}"], "file"),
        (["{id: a, ask: '[it](#document-plan)', formula: '1'} #!"], "a document plan"),
    ],
)
def test_faults(entries, words):
    assert words in str(fault_of(steps(*entries), DOT))


@pytest.mark.parametrize(
    "entries",
    [
        ["{section: Two, figure: a.svg}", B],
        ["{id: b, ask: B, formula: '1', figure: a.svg}"],
        [f"{{{CHOICE}, options: [p, q], option_figures: {{p: a.svg}}}}"],
    ],
)
def test_a_figure_outside_the_solution_cannot_give_a_result_away(entries):
    assert fault_of(steps(A, *entries), SHOWS_A).file == "a.svg"


def test_the_check_draws_the_figures_of_steps():
    figure = "{file: dot.svg, let: {w: 'sqrt(L / \"1 mm\" - 500)'}}"
    question = load(steps(f"{{id: a, ask: A, formula: '1', solution_figure: {figure}}}"), DOT)
    assert "figure cannot be drawn" in str(check_question(question).findings)


def test_figures_follow_the_numbers_and_only_the_solution_has_its_own():
    variant = load_question(HOIST).variant(given={"r": "125 mm", "v": "1 m/s"})
    shown = present(variant, "en")
    assert 'aria-label="Radius of 125\xa0mm"' in shown.steps[1].figure_html
    assert 'd="M10 22H125"' in shown.steps[1].figure_html
    assert 'aria-label="Lever B"' in shown.steps[4].view.options_html["long"]
    assert IN_SOLUTION not in repr(shown)
    assert (
        f"{IN_SOLUTION} 8\xa0rad/s" in work_step(variant, variant.model.asked["omega"], "en").prose
    )


def test_a_menu_names_options_with_figures_by_letter_and_words():
    menu = present(load_question(HOIST).variant(), "en").steps[5].view.menus[0]
    assert all(re.fullmatch(r"[ABC]\. (Rod|Pin|Key)", each) for each in menu.entries.values())


def test_a_problem_of_eighty_steps_with_lets_and_figures_is_within_the_limits():
    entries = []
    for n in range(80):
        entries += [f"{{section: Part {n}, figure: dot.svg}}"] * (n % 8 == 0)
        entries += [f"{{id: k{n}, let: '{n + 2}'}}"] * (n % 2)
        entries.append(f"{{id: s{n}, ask: S, formula: {n + 2} * L, unit: mm, figure: dot.svg}}")
    variant = load(steps(*entries), DOT).variant()
    assert variant.mark(variant.right_answers()).points == 80


OUTSIDE = 'target="_blank" rel="noopener noreferrer"'


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("[a](https://a.org/?b&c)", f'<a href="https://a.org/?b&amp;c" {OUTSIDE}>a</a>'),
        ("[{{ L }}](mailto:a@a.org)", f'<a href="mailto:a@a.org" {OUTSIDE}>2\xa0mm</a>'),
        ("<http://a.org>", f'<a href="http://a.org" class="address" {OUTSIDE}>http://a.org</a>'),
        ('[a](http://a.org/"b)', f'<a href="http://a.org/%22b" {OUTSIDE}>a</a>'),
        ("[a](https://a.org/{{L}})", "[a](https://a.org/2\xa0mm)"),
        ("[1; 2](3) []()", "[1; 2](3) []()"),
    ],
)
def test_links(text, html):
    question = load(f"text: '{text}'\ngiven: {{L: 2 mm}}")
    assert present(question.variant(), "en").statement_html == f"<p>{html}</p>\n"
