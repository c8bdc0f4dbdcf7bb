"""Verdicts, points, unit credit and the author's mistakes."""

import pytest

from grader import Rules
from tests.marking.sheets import marks, single, step, variant_of, winch

WINCH = winch()
RIGHT = {"C": "490.5 N.m", "omega": "2 rad/s", "P": "981 W", "enough": "yes"}


def test_the_score_is_points_earned_over_points_possible():
    assert WINCH.mark(RIGHT).score == 1
    assert WINCH.mark({}).score == 0
    result = WINCH.mark({"C": "490.5 N.m", "omega": "7 rad/s"})
    assert (result.score, result.steps["C"].points, result.steps["omega"].points) == (0.4, 2, 0)


def test_marking_again_gives_the_same_result():
    sheet = RIGHT | {"C": "700 N.m", "P": "1400 W"}
    first = WINCH.mark(sheet)
    WINCH.mark(RIGHT)
    assert WINCH.mark(sheet) == first == winch().mark(sheet)


@pytest.mark.parametrize(
    ("text", "verdict", "uses_try"),
    [
        ("981 W", "correct", True),
        ("981 kW", "partial", True),
        ("777 W", "wrong", True),
        ("777 N", "wrong", True),
        ("981", "unreadable", False),
        ("1,234 W", "unreadable", False),
        ("no idea", "unreadable", False),
        ("9" * 201, "unreadable", False),
        ("", "blank", False),
        (" \u200b\t", "blank", False),
        (None, "blank", False),
    ],
)
def test_only_an_answer_that_was_read_uses_a_try(text, verdict, uses_try):
    marked = WINCH.mark({"P": text}).steps["P"]
    assert (marked.verdict, marked.uses_try) == (verdict, uses_try)
    assert (marked.refusal is not None) == (verdict == "unreadable")


@pytest.mark.parametrize("reference", [1.234, 1234, 7])
def test_being_unreadable_never_depends_on_the_reference(reference):
    variant = single(reference, "N")
    assert marks(variant, x="1,234 N") == "unreadable:ambiguous"
    assert marks(variant, x=str(reference)) == "unreadable:missing-unit"


@pytest.mark.parametrize("text", ["981 kW", "0.981 W", "981 N", "0.981 N.m", "980 kW"])
def test_a_right_number_with_a_wrong_unit_gets_half(text):
    marked = WINCH.mark({"P": text}).steps["P"]
    assert (marked.verdict, marked.reason, marked.points) == ("partial", "unit", 0.5)


def test_a_wrong_number_of_a_wrong_dimension_is_a_verdict():
    assert marks(WINCH, P="777 kg") == "wrong:unit"
    assert marks(single(0.37), x="0.37 mm") == "partial:unit"


def test_the_teacher_sets_the_shares():
    rules = Rules(carried_credit=0.5, unit_credit=0.25)

    def points(**sheet):
        return WINCH.mark(sheet, rules=rules).steps["P"].points

    assert points(P="981 kW") == 0.25
    assert points(C="700 N.m", P="1400 W") == 0.5
    assert points(C="700 N.m", P="1400 kW") == 0.125
    with pytest.raises(ValueError, match="from 0 to 1"):
        Rules(carried_credit=2)


def test_the_teacher_can_turn_arithmetic_off():
    sheet = {"P": "490.5*2 W"}
    assert WINCH.mark(sheet).steps["P"].verdict == "correct"
    assert WINCH.mark(sheet, rules=Rules(arithmetic=False)).steps["P"].verdict == "unreadable"


def test_a_shown_unit_need_not_be_typed():
    variant = single(42, "mm", units="shown")
    assert [marks(variant, x=text) for text in ("42", "4.2 cm")] == ["correct"] * 2


def test_an_exact_unit_must_be_typed():
    variant = single(42, "MPa", units="exact")
    assert [marks(variant, x=text) for text in ("42 MPa", "42 N/mm²")] == ["correct"] * 2
    assert marks(variant, x="420 bar").startswith("unreadable")


def test_an_authored_mistake_comes_before_a_named_slip_and_gets_its_share():
    marked = WINCH.mark({"C": "981 N.m"}).steps["C"]
    assert (marked.verdict, marked.reason) == ("partial", "mistake")
    assert (marked.points, marked.mistake) == (1, 0)


def test_an_authored_mistake_without_credit_is_wrong():
    marked = WINCH.mark({"C": "163.5 N.m"}).steps["C"]
    assert (marked.verdict, marked.reason, marked.mistake) == ("wrong", "mistake", 1)


def test_an_authored_mistake_is_found_on_own_values_and_is_carried_on():
    assert marks(WINCH, C="700 N.m", P="4200 W") == "wrong partial:mistake"
    assert marks(WINCH, C="981 N.m", P="1962 W") == "partial:mistake carried"


def test_a_mistake_that_gives_the_reference_is_correct():
    variant = single(2, mistakes=[{"formula": "a^2 / 2"}])
    assert marks(variant, x="2") == "correct"


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("yes", "correct"),
        (" Oui. ", "correct"),
        (True, "correct"),
        ("NON", "wrong"),
        ("yes or no", "unreadable:not-an-option"),
    ],
)
def test_yes_or_no(text, mark):
    assert marks(variant_of({"a": 2}, step("x", "a > 1", kind="yes-no")), x=text) == mark


def test_a_choice_is_typed_by_its_id_or_its_text():
    options = {"tight": {"en": "Interference", "fr": "Serré"}, "loose": "Clearance"}
    variant = variant_of({}, step("x", '"tight"', kind="choice", options=options))
    typed = ["tight", "interference", "serre", "loose", "other"]
    expected = ["correct", "correct", "correct", "wrong", "unreadable:not-an-option"]
    assert [marks(variant, x=text) for text in typed] == expected


def test_an_option_that_is_a_quantity_is_read_in_any_spelling():
    variant = variant_of({}, step("x", '"2.5 mm"', kind="choice", options=["2 mm", "2.5 mm"]))
    typed = ["2.5 mm", "2,5mm", "2.0 mm", "2.4 mm"]
    expected = ["correct", "correct", "wrong", "unreadable:not-an-option"]
    assert [marks(variant, x=text) for text in typed] == expected


@pytest.mark.parametrize("value", [0, 0.05])
def test_where_0_passes_a_wrong_number_is_not_taken_for_a_wrong_unit(value):
    variant = single(value, "mm", tolerance="0.1 mm")
    verdicts = [marks(variant, x=text) for text in ("0.04 mm", "73 mm", "3 km", "0 N")]
    assert [each.partition(":")[0] for each in verdicts] == ["correct", "wrong", "wrong", "partial"]
