"""Figures of steps, shared errors and likenesses, on classes that need no database."""

from random import Random

import pytest

from benchmarks import likeness as simulation
from benchmarks.simulation import work
from grader import load_question
from grader.services.dashboard.copied_answers import FALSE_ALARMS, compare
from grader.services.dashboard.records import ItemRecords
from grader.services.dashboard.step_statistics import concerns, step_figures


@pytest.fixture(scope="module")
def brake():
    return load_question("hoist-disc-brake")


@pytest.fixture(scope="module")
def variants(brake):
    return [brake.variant(10**9 + seed) for seed in range(20)]


def class_of(question, variants, answers, dropped=()):
    item = ItemRecords(1, question, dropped, {}, {})
    for who, variant in enumerate(variants):
        item.add(who, simulation.record_of(variant, answers(who, variant.values)))
    return [item]


def force(values, factor=1.0):
    return {"N": f"{values['N'] * factor:.5g} N"}


def pressure(values, factor=1.0):
    return {"p": f"{values['p'] * factor:.6f} Pa"}


def test_discrimination_leaves_the_step_itself_out(brake, variants):
    def answers(who, values):  # 8 get both, 2 only the force, 2 only the pressure, 8 neither
        is_second_right = who < 8 or who in (10, 11)
        return force(values, 1 if who < 10 else -1) | pressure(values, 1 if is_second_right else 7)

    figures = step_figures(class_of(brake, variants, answers))
    assert figures[0].first_try == figures[3].first_try == (10, 20)
    assert figures[0].discrimination == pytest.approx(0.6)
    assert (figures[1].first_try, figures[1].mean_tries) == ((0, 0), None)


def test_one_ratio_to_each_students_own_target_is_a_shared_error(brake, variants):
    items = class_of(brake, variants, lambda who, v: force(v, 1.37 if who < 6 else 1))
    (concern,) = concerns(step_figures(items))
    assert (concern.step.number, concern.students) == (1, (6, 20))
    assert concern.cause.ratio == pytest.approx(1.37, rel=1e-3)


def test_a_shared_error_is_found_after_different_earlier_slips(brake, variants):
    def answers(who, values):
        slip = 1.1 * 1.07**who
        return force(values, slip) | pressure(values, slip * 0.83)

    figures = step_figures(class_of(brake, variants, answers))
    assert figures[0].shared_error is None
    assert figures[3].shared_error.students.part >= 18  # a few happen to be right, or named
    assert figures[3].shared_error.ratio == pytest.approx(0.83, rel=1e-3)


def test_a_wrong_option_is_shared_only_if_it_outnumbers_the_right_one(brake, variants):
    def error(wrong):
        def answers(who, values):
            return pressure(values) | {"holds": "no" if who < wrong else "yes"}

        holding = [each for each in variants if each.values["holds"]][:6]
        item = class_of(brake, holding, answers)[0]
        for record in item.first.values():  # as for an option that rests on no earlier step
            record.marks["holds"] = record.marks["holds"]._replace(reason=None)
        return step_figures([item])[4].shared_error

    assert error(4) == ((4, 6), None)
    assert error(3) is None


def test_a_named_mistake_is_no_shared_error_and_a_dropped_step_no_concern(brake, variants):
    def answers(who, values):
        return force(values, -1 if who < 8 else 1)

    figures = step_figures(class_of(brake, variants, answers))
    assert figures[0].mistakes == [("sign", None, (8, 20))]
    assert [each.cause for each in concerns(figures)] == figures[0].mistakes
    assert concerns(step_figures(class_of(brake, variants, answers, dropped=["N"]))) == []


def test_a_copied_sheet_is_noted_with_its_source(brake, variants):
    def answers(who, _):
        return work(variants[7 if who == 3 else who], Random(0), 0, figures=4)

    (note,) = compare(class_of(brake, variants, answers)).notes
    assert (note.member_id, note.classmate_id) == (3, 7)
    assert note.steps == {1: ["N", "springs_needed", "p"]}


def test_classmates_with_the_same_numbers_and_right_answers_get_no_note(brake, variants):
    items = class_of(brake, [variants[0]] * 5, lambda *_: work(variants[0], Random(0), 0))
    assert compare(items) == ([], True)


def test_false_alarms_stay_within_their_bound_and_most_copies_are_noted():
    chance = Random(0)
    pools = [simulation.pool_of(slug, 60, chance) for slug in ("hoist-disc-brake", "screw-jack")]
    outcome = simulation.measure(pools, students=20, questions=2, classes=40, chance=chance)
    assert outcome.false_alarms <= FALSE_ALARMS * 40
    assert outcome.detections >= 32
