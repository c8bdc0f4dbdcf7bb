"""What every question that ships must have."""

import pytest

from grader.questions.check.run import check_question
from grader.questions.display.solution import work_step
from grader.questions.loading.load import bank, bank_source
from grader.resources import QUESTION_BANK
from tests.support.bank import bank_question, lost_steps


def test_no_question_hides_another():
    assert len(bank()) == len(list(QUESTION_BANK.rglob("*.yaml"))) >= 54


@pytest.mark.parametrize("name", bank())
def test_question(name):
    question = bank_question(name)
    report = check_question(question)
    assert question.id == name
    assert report.findings == []
    if any(step.is_numeric for step in question.model.steps):
        assert report.distinct_variants >= 1000
    assert {"en", "fr"} <= set(question.model.languages)
    assert question.model.figure
    assert bank_source(bank()[name]) == question.source


@pytest.mark.parametrize("name", bank())
def test_the_worked_solution_earns_every_point(name):
    question = bank_question(name)
    for seed, locale in enumerate(["en", "fr"] * 2):
        variant = question.variant(seed)
        steps = question.model.asked.items()
        answers = {key: work_step(variant, asked, locale).answer for key, asked in steps}
        assert lost_steps(variant, answers, locale) == set()
        assert lost_steps(variant, variant.right_answers(locale), locale) == set()


def test_a_negative_component_is_subtracted_in_the_written_equations():
    assert (
        "; Cr - zC*Fy = 0;"
        in bank_question("hobbing-gear-wrenches").variant().right_answers()["balance"]
    )
