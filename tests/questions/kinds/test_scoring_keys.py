"""The keys with which an author chooses how ticks, orders and texts are marked."""

import re
from itertools import product

import pytest

from grader.marking.steps import AcceptedText
from grader.questions.kinds.text.exact_marker import fits
from grader.questions.loading.load import load_version
from grader.questions.model.findings import QuestionError
from grader.questions.model.source import Source

BOXES = "kind: choices, options: [a, b, c]"


def load(keys):
    step = f"{{id: s, ask: Which, {keys}}}"
    return load_version(Source(f"format: 1\nid: q\ntitle: Q\nsteps: [{step}]", {}), "q")


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        (f"{BOXES}, right: [a], credits: {{a: 1, d: -1}}", "no option d"),
        (f"{BOXES}, right: [a], feedback: {{d: Hm}}", "no option d"),
        (f"{BOXES}, right: [a], credits: {{a: 1, b: 0.5}}", "not the correct ones"),
        (f"{BOXES}, right: [a, b], credits: {{a: 0.5, b: 0.4}}", "less than 1"),
        (f"{BOXES}, right: {{a: 2 > 1}}, credits: {{a: 1}}", "has a condition"),
        ("kind: ordering, items: [a, b, c], before: [[a, b]], scoring: next", "single correct"),
        ("kind: text, formula: '\"a\"', exact: true", "needs `options`"),
    ],
)
def test_keys_that_disagree_are_refused(keys, problem):
    with pytest.raises(QuestionError, match=problem):
        load(keys)


def test_a_credit_may_have_a_decimal_comma_as_a_french_form_sends_it():
    question = load(f"{BOXES}, right: [a, b], credits: {{a: '0,75', b: '0,25'}}")
    assert question.variant(0).mark({"s": ["a"]}).score == 0.75


def test_wildcards_agree_with_regular_expressions():
    def words(letters):
        return ["".join(each) for size in range(5) for each in product(letters, repeat=size)]

    for spelling, typed in product(words("ab*"), words("ab")):
        assert fits(typed, spelling) == bool(re.fullmatch(spelling.replace("*", ".*"), typed))
    assert not fits("a" * 200, "*a" * 99 + "b")


def test_a_teacher_can_accept_other_words_for_an_exact_text():
    question = load("kind: text, exact: true, options: {r: ['*pivot']}, formula: r")
    marker = question.model.steps[0].marker.accepting([AcceptedText("Hinge ", "old", "pivot")])
    assert marker.accepted_keys == [("hinge", "r")]
