"""A faulty file names its line and a remedy; a file past a limit is refused."""

import pytest

from grader import QuestionError, load_question
from tests.questions.writing import fault_of, file_with, load_whole, step

FILES = [
    ("format: 2 #!", "format 1"),
    ("id: two words #!", "not an id"),
    ("titel: x #!", "Did you mean title"),
    ("title: a\ntitle: b #!", "already set"),
    ("title: {en: One, two} #!", "comma"),
    ("title: [a] #!", "must be a text"),
    ("text: {{ L }} is long #!", "quotes"),
    ("text: 'open #!\nhint: x", "not valid YAML"),
    ("text: a: b #!", "not valid YAML"),
    ("given:\n\tx: 1 #!", "spaces"),
    ("text: !!python/object/apply:print [x] #!", "tag"),
    ("text: *nothing #!", "alias"),
    ("text: a\n--- #!\ntext: b", "second document"),
    ("text: a\x00 #!", "control character"),
    ("text: |\n  One.\n\n  Two {{ l }}. #!", "Did you mean L"),
    ("text: It is {{ y }} #!", "Only a solution"),
    ("text: It is {{ 2 * L }} #!", "one name"),
    ("text: $\\frac{1}$ #!", "LaTeX"),
    *(
        (f'text: "$\\{word}$" #!', "single quotes")
        for word in ("tau", "nu", "beta", "Phi", "sigma")
    ),
    ("given:\n  x: 3 furlongz #!", "furlongz"),
    ("given:\n  x: 3furlongz #!", "furlongz"),
    ("given:\n  x: 30furlongz #!", "furlongz"),
    ("given:\n  x: #!", "empty"),
    ("given:\n  x: '' #!", "empty"),
    ("given:\n  x: [1, 2] #!", "choose"),
    ("given:\n  2x: 1 #!", "not a name"),
    ("given:\n  pi: 3 #!", "formulas use"),
    ("given:\n  x:\n    value: 1\n    unit: mmm #!", "mmm"),
    ("given:\n  x: {from: 1} #!", "one way"),
    ("given:\n  x: {from: 1, to: 9, step: 2} #!", "not a valid key"),
    ("given:\n  x: {from: 9, to: 1} #!", "is not increasing"),
    ("given:\n  x: {from: 1, to: 9, by: 0} #!", "is not increasing"),
    ("given:\n  x: {from: 0.1, to: 0.9} #!", "`by`"),
    ("given:\n  x: {from: 0, to: 1e12, by: 1} #!", "too fine"),
    ("given:\n  x: {choose: []} #!", "too few"),
    ("given:\n  x: {choose: [1 mm, 2 kg]} #!", "2 kg"),
    ("given:\n  x: {formula: x + 1} #!", "derived from each other"),
    ("given:\n  a: 1 mm\n  x: {formula: 2 * a} #!", "Add its `unit`"),
    ("given:\n  x: {row_of: t} #!", "no table"),
    ("given:\n  x:\n    columns: {a: mm}\n    rows:\n    - [1]\n    - [1, 5] #!", "2 entries"),
    ("given:\n  x:\n    columns: {a: mm}\n    rows:\n    - [1]\n    - [1 kg] #!", "1 kg"),
    ("given:\n  x:\n    columns:\n      a: mmm #!\n    rows: [[1]]", "mmm"),
    ("require:\n  - L > 0\n  - L > 5 #!", "the same dimension"),
    ("require:\n  - L #!", "condition"),
    ("steps: [] #!", "too few"),
    ("steps:\n  - id: y #!\n    ask: a", "`formula` is missing"),
    ("steps:\n  - id: y\n    ask: a\n    formula: L #!\n    unit: kg", "kg"),
    ("steps:\n  - id: L #!\n    ask: a\n    formula: 1", "already the name"),
    ("steps:\n- {id: a, ask: a, formula: b} #!\n- {id: b, ask: b, formula: 1}", "not defined"),
    ("examples:\n  - answers:\n      z: 1 #!", "no step z"),
    ("intended: [few-varients] #!", "few-variants"),
    ("figure: absent.svg #!", "cannot be read"),
    ("figure: ../other.svg #!", "outside"),
]
STEPS = [
    ("formula: y", "not defined"),
    ("formula: 2 L", "cannot be read"),
    ("formula: min(L, L)", "comma"),
    ("formula: open('a')", "neither a function"),
    ("formula: L.real", "not defined"),
    ("formula: L if L > 0 else 1, unit: mm", "branches"),
    ("formula: L * \"60 rpm\", unit: m/s", "angle units must match"),
    ("formula: L - \"100 mm\", unit: mm", "absolute `tolerance`"),
    ("formula: 2.5, kind: integer", "whole number"),
    ("formula: 1, kind: boolean", "yes-no"),
    ("formula: 1, kind: yes-no", "condition"),
    ("formula: 1, kind: choice", "options"),
    ("formula: '\"c\"', kind: choice, options: [a, b]", "not an option"),
    ("formula: a, kind: choice, options: [a, a]", "twice"),
    ("formula: 1, options: [a, b]", "has no `options`"),
    ("formula: 1, symbol: 'a}{b'", "LaTeX"),
    ("formula: 1, units: all", "exact"),
    ("formula: 1, points: -1", "greater"),
    ("formula: 1, tolerance: -1 %", "is not valid for this step"),
    ("formula: L, unit: mm, tolerance: 0.5", "0.5 mm"),
    ("formula: 1, accept: L > 0", "student's answer"),
    ("formula: 1, accept: y > 2", "its own `accept`"),
    ("formula: 1, mistakes: [{formula: 2, credit: 2}]", "less"),
    ("formula: 1, mistakes: [{formula: L > 0}]", "condition"),
]  # fmt: skip
LAUGHS = "".join(f"k{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
MANY_STEPS = "steps:\n" + "".join(f"- {{id: s{n}, ask: a, formula: 1}}\n" for n in range(101))
COLUMNS = ", ".join(f"c{n}: mm" for n in range(201))
LIMITS = {
    "nests more than 20": "text: " + "[" * 5000,
    "more than 200 aliases": f"text: &a x\ntopics: [{'*a, ' * 201}]",
    "aliases written out": "k0: &a0 x\n" + LAUGHS,
    "more than 100 steps": MANY_STEPS,
    "more than 200 givens": f"given: {{r: {{columns: {{{COLUMNS}}}, rows: [[{'1,' * 201}]]}}}}",
    "more than 1000 characters": step("formula: " + "1 + " * 300 + "1"),
    "more than 60 operations": step("formula: " + "-" * 100 + "1"),
    "more than 200 characters": "given: {x: " + "a" * 201 + "}",
    "more than 20000 characters": "text: " + "a" * 20_001,
    "lack most of their cells": "text: |\n  " + "|a" * 200 + "\n  " + "|-" * 200 + "\n  b" * 200,
    "more than 100 formulas": "text: " + "$$a$$ " * 101,
    "cannot define commands": r"text: $\newcommand{\twice}{xx}\twice$",
    "too deeply nested": "text: $" + "\\sqrt" * 500 + "1$",
}


@pytest.mark.parametrize(("text", "words"), FILES)
def test_fault_in_a_file(text, words):
    assert words in str(fault_of(text))


@pytest.mark.parametrize(("keys", "words"), STEPS)
def test_fault_in_a_step(keys, words):
    assert words in str(fault_of(step(keys)))


@pytest.mark.parametrize("words", LIMITS)
def test_limit(words):
    assert words in str(fault_of(LIMITS[words]))


def test_limit_on_the_size_of_a_file():
    with pytest.raises(QuestionError, match="larger than 256 KB"):
        load_whole(file_with("# " + "x" * 300_000))


@pytest.mark.parametrize("content", [b"", b"# nothing", b"~", b"words", b"- a", b"\x89PNG\x81\0"])
def test_a_file_that_is_no_question(content):
    with pytest.raises(QuestionError):
        load_whole(content)


@pytest.mark.parametrize("name", ["", ".", "absent.yaml", "a\0b", "x" * 5000, "é" * 150, "hoist"])
def test_a_name_that_is_no_file(name):
    with pytest.raises(QuestionError):
        load_question(name)


def test_faults_that_stand_apart_are_reported_together():
    with pytest.raises(QuestionError) as raised:
        load_whole(
            file_with("steps:\n- {id: a, ask: a, formula: x}\n- {id: b, ask: b, formula: z}")
        )
    assert [each.line for each in raised.value.findings] == [6, 7]


def test_a_tower_of_powers_is_undefined_and_not_worked_out():
    with pytest.raises(QuestionError, match="cannot be computed"):
        load_whole(file_with(step("formula: 9^9^9^9^9"))).variant()
