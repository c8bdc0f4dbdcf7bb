"""Answers that are easy to misread are read rightly, or asked again."""

from itertools import groupby
from pathlib import Path

import pytest
import yaml

from grader import Verdict, load_question
from grader.quantities.reading import read
from grader.quantities.refusals import UnreadableAnswer
from grader.quantities.symbol_names import UNNAMED
from grader.quantities.unit_parser import parse_unit
from grader.questions import kinds

NAMING = UNNAMED._replace(own=frozenset(["R"]))
SYMBOLS = {"F": "N", "L": "mm", "alpha": "deg"}
BEAM_SYMBOLS = {**SYMBOLS, "E": "MPa", "I": "mm^4"}


def sections(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    _, *blocks = (list(block) for is_text, block in groupby(lines, bool) if is_text)
    for heading, *cases in blocks:
        labelled = [case.partition("  # ")[0].split(" ¦ ") for case in cases]
        yield pytest.param(*heading.split()[1:], labelled, id=heading.removeprefix("## "))


def example(kind):
    return load_question(Path(kinds.__file__).with_name(kind) / "example.yaml")


def question_with(step, folder, **keys):
    path = folder / "question.yaml"
    content = {"format": 1, "id": "q", "title": "Q", "text": "Q", **keys}
    path.write_text(yaml.safe_dump({**content, "steps": [{"id": "R", "ask": "R", **step}]}))
    return load_question(path)


def is_read_as_labelled(typed, label, unit, locale):
    expected = parse_unit("" if unit in ("-", "count") else unit)
    try:
        reading = read(typed, expected, locale, counts=unit == "count", naming=NAMING)
    except UnreadableAnswer:
        return label.startswith("?")
    if not reading.fits:
        return label == "other-unit"
    if label in ("size", "?", "other-unit"):
        return label == "size" and reading.is_size
    return reading.value == pytest.approx(float(label.removeprefix("?")), rel=1e-5)


@pytest.mark.parametrize(
    ("family", "locale", "unit", "cases"), list(sections("doubtful_numbers.txt"))
)
def test_numbers(family, locale, unit, cases):
    assert [case for case in cases if not is_read_as_labelled(*case, unit, locale)] == []


def variant_for(kind, right, folder):
    if kind == "wrench":
        return example(kind).variant(given={"F": "500 N", "L": "300 mm"}), "T"
    if kind == "equation":
        return example(kind).variant(given={"F": "500 N", "L": "400 mm", "h": "300 mm"}), "balance"
    if kind == "vector":
        step = {"kind": kind, "unit": "N", "components": ["a", "b"]}
        x, y, _ = right.split(",")
        return question_with(step, folder, given={"a": f"{x} N", "b": f"{y} N"}).variant(), "R"
    units, unit = (BEAM_SYMBOLS, "mm") if "E*I" in right else (SYMBOLS, "N*m")
    symbols = {name: {"unit": each} for name, each in units.items()}
    step = {"kind": kind, "unit": unit, "formula": right}
    return question_with(step, folder, symbols=symbols).variant(), "R"


@pytest.mark.parametrize(
    ("kind", "locale", "right", "cases"), list(sections("doubtful_expressions.txt"))
)
def test_expressions(kind, locale, right, cases, tmp_path):
    variant, step = variant_for(kind, right, tmp_path)

    def outcome(typed):
        answer = ["XA = -F", "YA + YB = 0", typed] if kind == "equation" else typed
        verdict = variant.mark({step: answer}, locale=locale).steps[step].verdict
        return {Verdict.CORRECT: "=", Verdict.UNREADABLE: "?"}.get(verdict, "x")

    assert [(typed, label) for typed, label in cases if outcome(typed) not in label] == []
