import pytest

from grader.formulas.formula import compile_formula
from grader.formulas.worked_formula import as_worked


@pytest.mark.parametrize(
    ("formula", "worked"),
    [
        ("3 <= 2", "3 > 2"),
        ("1 < 2 and 5 % 2 == 0", "1 < 2 and 5 % 2 != 0"),
        ("not 3 <= 2", "not 3 <= 2"),
        ("2 * (7 if 1 > 2 else 8 if 1 < 2 else 9)", "2 * 8"),
        ("interpolate(3, [1, 2, 4], [10, 20, 50])", "20 + (3 - 2) / (4 - 2) * (50 - 20)"),
        ("interpolate(0, [1, 2], [10, 20])", "10"),
        ("interpolate(9, [1, 2], [10, 20])", "20"),
    ],
)
def test_a_formula_with_values_is_written_as_on_the_board(formula, worked):
    tree = compile_formula(formula, {}).tree
    assert as_worked(tree, keeps_cases=False) == compile_formula(worked, {}).tree
