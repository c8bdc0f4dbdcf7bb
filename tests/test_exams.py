"""The bank's questions agree with the exam papers that they were written from."""

import json
import re
from pathlib import Path

import pytest

from grader.quantities.unit_parser import parse_unit
from tests.support.bank import bank_question

FILES = sorted((Path(__file__).parent / "data" / "exams").glob("*.json"))


@pytest.fixture(params=FILES, ids=lambda path: path.stem)
def exam(request):
    return json.loads(request.param.read_text(encoding="utf-8"))


def test_all_printed_answers_are_here():
    keys = [key for path in FILES for key in json.loads(path.read_bytes())["keys"]]
    assert [sum(len(key[part]) for key in keys) for part in ("printed", "errata")] == [143, 4]


def test_printed_answers_are_correct_but_for_the_errata(exam):
    for key in exam["keys"]:
        variant = bank_question(exam["question"]).variant(given=key["given"])
        steps = variant.mark(key["printed"], locale="fr").steps
        expected = dict.fromkeys(key["printed"], "correct")
        expected |= {name: erratum["verdict"] for name, erratum in key["errata"].items()}
        assert {name: steps[name].verdict for name in expected} == expected
        for name, erratum in key["errata"].items():
            assert steps[name].reason == erratum["reason"]


def test_references_match_the_exact_values(exam):
    units = {step["id"]: parse_unit(step["unit"]) for step in exam["steps"]}
    for key in exam["keys"]:
        references = bank_question(exam["question"]).variant(given=key["given"]).references
        for name, exact in key["exact"].items():
            reference = references[name]
            if hasattr(reference, "units"):
                reference = reference.m_as(units[name].pint_unit)
            assert reference == (
                exact if isinstance(exact, str) else pytest.approx(exact, rel=1e-7)
            ), name


def test_each_step_uses_the_same_earlier_steps(exam):
    steps = {step.id: step for step in bank_question(exam["question"]).model.steps}
    in_exam = {step["id"] for step in exam["steps"]}

    def sources(name):
        """The exam's steps that one uses, directly or through steps that the bank has added."""
        used = steps.keys() & steps[name].formula.names
        return (used & in_exam).union(*map(sources, used - in_exam))

    for step in exam["steps"]:
        assert sources(step["id"]) == in_exam & set(re.findall(r"\w+", step["formula"])), step["id"]
