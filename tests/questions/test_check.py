"""What checking a question finds."""

import pytest

from grader.questions.check.run import check_question
from tests.questions.writing import WINCH, load, load_whole, step

LENGTH = "L: {from: 100, to: 900, unit: mm}"
SOUND = "formula: 3 * L, unit: mm"
WARNINGS = {
    "given-passes": step("formula: 1.001 * L, unit: m"),
    "guess-passes": step("""kind: yes-no, formula: 'L > "120 mm"'"""),
    "neighbour-passes": step("""formula: 'L + "900 m"', unit: m"""),
    "mistake-passes": step(SOUND + ", mistakes: [{formula: 3.001 * L}]"),
    "few-variants": step(SOUND, "L: {from: 1, to: 20, unit: mm}, unused: {from: 1, to: 999}"),
    "converted-by-hand": step(
        "formula: pi * N / 30, unit: rad/s", "N: {from: 100, to: 900, unit: rpm}"
    ),
    "absolute-temperature": step("formula: 2 * T, unit: K", "T: {from: 100, to: 900, unit: degC}"),
    "untranslated": "title: {en: a, fr: b}\n" + step(SOUND + ", hint: {en: a}"),
    "near-limit": step("formula: L / 3, unit: mm", "L: {from: 580, to: 620, by: 0.1, unit: mm}")
    + """\n  - {id: z, ask: a, kind: yes-no, formula: 'y > "200 mm"'}""",
}


def findings(text):
    return check_question(load(text)).findings


def codes(text):
    return {each.code for each in findings(text)}


def test_a_sound_question_has_no_finding():
    report = check_question(load(step(SOUND)))
    assert (report.findings, report.distinct_variants) == ([], 801)


@pytest.mark.parametrize("code", WARNINGS)
def test_a_warning_is_given_unless_intended(code):
    found = codes(WARNINGS[code])
    assert code in found
    assert None not in found
    assert codes(f"intended: [{code}]\n{WARNINGS[code]}") == found - {code}


def test_intended_on_a_step_covers_that_step_alone():
    text = step("formula: L, unit: mm, intended: given-passes")
    [finding] = findings(text + "\n  - {id: z, ask: a, formula: L, unit: mm}")
    assert "is marked correct in z" in finding.problem


def test_a_fixed_guess_is_named():
    found = findings(step("""formula: 'max(L, "800 mm")', unit: mm"""))
    assert any("Guessing 80" in each.problem for each in found)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (step("""formula: 'L / (L - "500 mm")'"""), "for L = 500\xa0mm: it divides by zero"),
        (step("formula: 1", LENGTH + """, x: {formula: 'log(L / "1 m" - 0.2)'}"""), "x cannot"),
        ('require: [L > 0, L > "1 m"]', "Only 0 of"),
        ('require: L == "100 mm"', "meet `require`"),
        (step("kind: yes-no, formula: L > 0, balance: true"), "outcomes of y"),
        ("""figure: {svg: '<svg viewBox="0 0 9 {{ sqrt(-L / L) }}"/>'}""", "cannot be drawn"),
        ("examples: [{given: {L: 3 kg}, answers: {y: 3}}]", "cannot be pinned"),
        ("examples: [{answers: {y: 4}}]", "The formula gives 3"),
        ("examples: [{answers: {y: 3}, verdicts: {y: wrong}}]", "correct, not wrong"),
    ],
)
def test_fault(text, words):
    [fault] = [each for each in findings(text) if each.is_fault]
    assert words in str(fault)


def test_long_formulas_with_a_strict_require_are_refused_before_the_search():
    long = " + ".join(["(x + x + x + x + x + x + x + x)"] * 25)
    requirements = "".join(f"\n  - {long} > 0" for _ in range(5))
    found = findings(f"given: {{x: {{from: 1, to: 300}}}}\nrequire:{requirements}\n  - x == 1")
    assert "formulas of this length" in found[0].problem


def test_many_steps_can_be_balanced_at_once():
    givens = ", ".join(f"x{n}: {{from: 1, to: 10}}" for n in range(7))
    steps = "".join(
        f"\n- {{id: y{n}, ask: a, kind: yes-no, balance: true, formula: x{n} > 5}}"
        for n in range(7)
    )
    assert findings(f"given: {{{givens}}}\nsteps:{steps}") == []


@pytest.mark.parametrize(
    ("answers", "lines"),
    [
        ("{enough: yes}", []),
        ("{enough: no}", [39]),
        ("{C: 981 N.m, P: 1962 W}\n    verdicts: {C: partial, P: carried}", []),
        ("{P: '0,981 kW'}\n    locale: fr", []),
        ("\n      C: 490.5 N.m\n      P: 981", [41]),
    ],
)
def test_examples_are_marked(answers, lines):
    text = WINCH.read_text(encoding="utf-8").partition("answers:")[0] + f"answers: {answers}\n"
    found = check_question(load_whole(text)).findings
    assert [each.line for each in found if each.is_fault] == lines
