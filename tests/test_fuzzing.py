"""The first seeds of each fuzzing target: damaged input raises only the documented errors."""

import random

import pytest

from tests.questions.writing import fault_of, load
from tests.support import fuzzing

SEEDS = {
    fuzzing.typed_equations: 100,
    fuzzing.equation_file: 8,
    fuzzing.typed_number: 2000,
    fuzzing.typed_sheet: 100,
    fuzzing.authors_formula: 50,
    fuzzing.question_file: 10,
    fuzzing.texts_and_tables: 40,
    fuzzing.moodle_file: 40,
    fuzzing.typed_vector: 150,
    fuzzing.vector_file: 10,
    fuzzing.typed_chain: 10,
}


@pytest.mark.parametrize("target", fuzzing.TARGETS, ids=lambda target: target.__name__)
def test_no_undocumented_error_comes_out(target):
    for seed in range(SEEDS[target]):
        target(random.Random(seed))


@pytest.mark.parametrize("opening", ["(", "[a", r"\{", r"\langle ", "⟨", r"\lvert ", r"(\big)"])
def test_maths_with_many_open_brackets_is_refused(opening):
    assert "brackets open" in fault_of(f"text: '${opening * 20}$'").problem


def test_closed_brackets_and_a_few_open_intervals_are_maths():
    assert load(f"text: '${'(a)' * 40} {'(' * 20}b{')' * 20} [0; 1[ [2; 3[$'").id == "sample"
