"""The kind `table`: its cells are ordinary steps, and its yes-no cells are marked together."""

import random
from itertools import product

import numpy as np
import pytest

from grader.questions.check.run import check_question
from grader.questions.display.statement import present
from tests.questions.writing import fault_of, load
from tests.support.table_examples import BUSHES, FAST, GIVEN

RIGHT = {"p1": "20 MPa", "ok1": "no", "p2": "10 MPa", "ok2": "yes"}


def points(**answers):
    result = BUSHES.variant(given=GIVEN).mark(RIGHT | answers)
    return [result.steps[name].points for name in RIGHT]


def ticks(truths):
    cells = (f"[{{id: t{n}, kind: yes-no, formula: {each}}}]" for n, each in enumerate(truths))
    rows = ", ".join(cells)
    return load(f"steps: [{{id: t, ask: Tick, kind: table, columns: [It], rows: [{rows}]}}]")


@pytest.mark.parametrize("question", [BUSHES, FAST], ids=repr)
def test_the_examples_are_sound_and_their_right_answers_earn_everything(question):
    assert check_question(question).findings == []
    for seed, locale in enumerate(["en", "fr"] * 5):
        variant = question.variant(seed)
        assert variant.mark(variant.right_answers(locale), locale).score == 1


def test_cells_have_one_point_each_or_share_those_of_the_table():
    assert [step.points for step in BUSHES.model.steps] == [1, 1, 1, 1, 1]
    assert {s.id: s.points for s in FAST.model.steps} == {
        "source": 1, "part": 1, "i": 2, "function": 2
    }  # fmt: skip


@pytest.mark.parametrize(
    ("answers", "earned"),
    [
        ({"ok1": "yes"}, [1, 0, 1, 0]),
        ({"ok2": "no"}, [1, 0, 1, 0]),
        ({"ok1": ""}, [1, 0, 1, 1]),
        ({"p1": "11 MPa", "ok1": "yes"}, [0, 1, 1, 1]),
        ({"p1": "", "p2": "", "ok1": "yes"}, [0, 0, 0, 0]),
        ({"p1": "0 MPa", "p2": "0 MPa", "ok1": "yes"}, [0, 0, 0, 0]),
        ({"p1": "99 MPa", "p2": "99 MPa", "ok2": "no"}, [0, 0, 0, 0]),
    ],
)
def test_ticking_all_or_none_earns_nothing_unless_the_students_own_work_leads_there(
    answers, earned
):
    assert points(**answers) == earned


@pytest.mark.parametrize("truths", [[1, 0, 0], [1, 1, 0, 0], [1, 1, 1, 1, 0]], ids=str)
def test_every_way_to_tick_earns_the_yeses_found_plus_the_noes_found_less_one(truths):
    variant, right = ticks(map(bool, truths)).variant(), np.array(truths, bool)
    for answers in map(np.array, product([True, False], repeat=len(right))):
        expected = max(answers[right].mean() + (~answers[~right]).mean() - 1, 0)
        result = variant.mark({f"t{n}": bool(each) for n, each in enumerate(answers)})
        assert result.score == pytest.approx(expected)
        assert [each.verdict == "correct" for each in result.steps.values()] == [
            *(answers == right)
        ]


def test_the_same_answer_everywhere_earns_everything_where_it_is_right():
    assert ticks([True, True]).variant().mark({"t0": "yes", "t1": "yes"}).score == 1


def test_a_slip_in_one_number_costs_that_cell_only_and_a_blind_sheet_earns_little():
    chance, blind = random.Random(1), []
    for seed in range(100):
        variant = BUSHES.variant(seed)
        p = {name: variant.values[name] / 1e6 for name in ("p1", "p2")}
        p[chance.choice(["p1", "p2"])] *= chance.choice([0.1, 0.5, 2, np.pi])
        sheet = {name: f"{value:.6g} MPa" for name, value in p.items()}
        sheet |= {"ok1": p["p1"] <= 12, "ok2": p["p2"] <= 12, "margin": f"{12 / p['p2']:.6g}"}
        assert variant.mark(sheet).points == 4
        guess = dict.fromkeys(p, f"{chance.choice([0, 1, 100])} MPa")
        blind.append(variant.mark(guess | {n: chance.random() < 0.5 for n in ("ok1", "ok2")}).score)
    assert np.mean(blind) < 0.1


def test_a_cell_is_named_by_its_table_its_row_and_its_column():
    steps = present(FAST.variant(), "fr").steps
    assert steps[2].ask_html == (
        "Complétez le diagramme FAST. — Lever la charge, Réduire la vitesse, Solution, Rapport"
    )
    assert [[cell.height for cell in row] for row in steps[0].group.rows] == [
        [4, 1, 1], [0, 2, 1], [0, 0, 1], [0, 1, 1]
    ]  # fmt: skip
    assert [len(step.hints_html) for step in steps] == [1, 0, 0, 0]


CELL = "{id: a, formula: 1}"
MANY = [[{"id": f"a{row}_{n}", "formula": 1} for n in range(11)] for row in range(10)]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (f"rows: [[{CELL}]]", "`columns` is missing"),
        ("columns: [A]", "`rows` is missing"),
        ("columns: [A], rows: [[text]]", "no cell to answer"),
        (f"columns: [A, B], rows: [[{CELL}]]", "1 cells, but there are 2 columns"),
        (f"columns: {['A'] * 13}, rows: [[{CELL}]]", "more than 12"),
        (f"columns: [A], rows: {[['x']] * 41}", "more than 40"),
        (f"columns: {['A'] * 11}, rows: {MANY}", "more than 100 steps"),
        (f"columns: [A, B], rows: [[{CELL}, {CELL}]]", "a is already the name"),
        ("columns: [A], rows: [[{id: t, formula: 1}]]", "t is already the name"),
        ("columns: [A], rows: [[{id: a, formula: 1, unti: mm}]]", "`unti` is not a valid key"),
        ("columns: [A], rows: [[{formula: 1}]]", "`id` is missing"),
        ("columns: [A], rows: [[{id: a, kind: table}]]", "step with one answer"),
        ("columns: [A], rows: [[{id: a, let: 1}]]", "step with one answer"),
        ("columns: [A], rows: [[[x]]]", "must be a text"),
        (f"columns: [A], formula: 1, rows: [[{CELL}]]", "has no `formula`"),
        (f"layout: tree, rows: [[~, {CELL}]]", "not joined"),
        (f"layout: tree, rows: [[x, ~, {CELL}]]", "not joined"),
        (f"layout: tree, rows: [[x], [~, ~, {CELL}]]", "not joined"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_table_is_refused(keys, words):
    assert words in fault_of(f"steps: [{{id: t, ask: Fill, kind: table, {keys}}}]").problem
