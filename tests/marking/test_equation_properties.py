"""Random systems of equations, recombined and changed by numpy, which also says what is true."""

from functools import cache

import numpy as np
import pytest

from tests.support.question_from_text import question_from

SEEDS = range(12)
UNKNOWNS = ["XA", "YA", "YB", "ZA", "ZB"]
LOADS = ["F", "W"]


@cache
def problem(seed):
    """Return a variant, and the matrix of its equations, with a column for each symbol and load."""
    chance = np.random.default_rng(seed)
    count = 1 + seed % 5
    while True:
        matrix = chance.integers(-4, 5, (count, count + 2))
        square, loads = matrix[:, :count], matrix[:, count:]
        if np.linalg.cond(square) < 12 and np.all(np.abs(np.linalg.solve(square, loads)) > 0.1):
            break
    names = [*UNKNOWNS[:count], *LOADS]
    equations = ", ".join(f"{side(row, names)} == 0" for row in matrix)
    question = question_from(f"""
format: 1
id: system-{seed}
title: A system
given: {{F: {{from: 101, to: 999, unit: N}}, W: {{from: 1.01, to: 3.99, by: 0.01, unit: kN}}}}
symbols: {{{", ".join(f"{name}: {{unit: N, sign: any}}" for name in names[:count])}}}
steps:
  - {{id: e, kind: equation, ask: Balance, formula: [{equations}], points: {count}}}
  - {{id: X, ask: Solve, formula: 'solve(e, XA)', unit: N}}
""")
    return question.variant(seed), matrix, names


def side(row, names):
    terms = [f"{float(n):.10g}*{name}" for n, name in zip(row, names, strict=True) if n]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def loads_of(variant):
    return np.array([variant.values[name] for name in LOADS])


def typed(row, names, variant, chance):
    """Move terms across, and perhaps put in the loads, rounded to four figures."""
    if chance.random() < 0.5:
        unit, factor = [("N", 1), ("kN", 1000), ("", 1)][chance.integers(3)]
        load = -row[-2:] @ loads_of(variant) / factor
        return f"{side(row[:-2], names[:-2])} = {float(f'{load:.4g}'):g} {unit}"
    is_left = chance.random(len(row)) < 0.6
    return f"{side(row * is_left, names)} = {side(-row * ~is_left, names)}"


def recombined(matrix, chance):
    while True:
        mixing = chance.integers(-2, 3, (len(matrix),) * 2)
        if np.linalg.cond(mixing @ matrix[:, :-2]) < 20:
            return mixing @ matrix


def solution(matrix, variant):
    return np.linalg.solve(matrix[:, :-2], -matrix[:, -2:] @ loads_of(variant))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_rearranged_or_recombined_system_earns_everything(seed):
    (variant, matrix, names), chance = problem(seed), np.random.default_rng(seed)
    assert variant.values["X"] == pytest.approx(solution(matrix, variant)[0], rel=1e-12)
    for _ in range(25):
        answer = [typed(row, names, variant, chance) for row in recombined(matrix, chance)]
        assert variant.mark({"e": answer}).steps["e"].verdict == "correct", answer


@pytest.mark.parametrize("seed", SEEDS)
def test_one_slip_costs_one_equation_and_solve_follows_it(seed):
    (variant, matrix, names), chance = problem(seed), np.random.default_rng(seed)
    right, tried = np.append(solution(matrix, variant), loads_of(variant)), 0
    while tried < 20:
        own = recombined(matrix, chance)
        at, column = chance.integers(len(own)), chance.integers(len(names))
        own[at, column] = chance.choice([-own[at, column], 0, own[at, column] + 1])
        load = abs(own[at, -2:] @ right[-2:])
        if abs(own[at] @ right) <= 0.011 * load + 1e-6 or np.linalg.cond(own[:, :-2]) > 50:
            continue  # within the tolerance it is no slip, and a singular system has no solution
        tried += 1
        answer = [typed(row, names, variant, chance) for row in own]
        steps = variant.mark({"e": answer}).steps
        assert steps["e"].points == pytest.approx(len(own) - 1), answer
        exact = [f"{side(row, names)} = 0" for row in own]
        value = solution(own, variant)[0]
        if abs(value) > 1e-6:
            found = variant.mark({"e": exact, "X": f"{value:.4g} N"}).steps["X"]
            assert found.points == 1, exact


@pytest.mark.parametrize("seed", SEEDS)
def test_the_credit_is_the_rank_of_the_true_equations(seed):
    (variant, matrix, names), chance = problem(seed), np.random.default_rng(seed)
    count = len(matrix)
    for _ in range(15):
        basis = recombined(matrix, chance)[: chance.integers(1, count + 1)]
        rows = chance.integers(-1, 2, (count, len(basis))) @ basis
        answer = [typed(row, names, variant, chance) for row in rows]
        points = variant.mark({"e": answer}).steps["e"].points
        assert points == pytest.approx(np.linalg.matrix_rank(rows)), answer


def test_blind_answers_earn_almost_nothing():
    chance, earned, possible = np.random.default_rng(0), 0.0, 0.0
    for seed in SEEDS:
        variant, matrix, names = problem(seed)
        for _ in range(15):
            answer = [f"{side(row, names)} = 0" for row in chance.integers(-1, 2, matrix.shape)]
            result = variant.mark({"e": answer}).steps["e"]
            earned, possible = earned + result.points, possible + result.possible
    assert earned / possible < 0.02
