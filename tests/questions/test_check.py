"""What checking a question finds."""

import pytest

from grader.questions.check.run import check_question
from tests.questions.writing import WINCH, fault_of, load, load_whole, step

LENGTH = "L: {from: 100, to: 900, unit: mm}"
FORCE = "F: {from: 100, to: 900, unit: N}"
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
    "limit-size": step("""formula: 'L + "0.2 mm"', unit: mm"""),
    "no-sign-convention": step("formula: -2 * F, unit: N", FORCE),
    "same-text": step("""kind: choice, options: {a: Oil, b: Oil, c: Air}, formula: '"a"'"""),
    "pound-is-mass": step("formula: F * L, unit: lb*ft", f"{LENGTH}, F: 25 lb"),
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


GIVENS = f"{LENGTH}, {FORCE}, n: 1450 rpm, P: 3 kW, t: 2 min, C: 20 kN, W: 25 lb, rho: 0.28 lb/in^3"


@pytest.mark.parametrize(
    ("code", "keys", "is_found"),
    [
        ("converted-by-hand", "formula: pi * L * turns(n) / 60000, unit: m/s", True),
        ("converted-by-hand", "formula: 9550 * P / rad(n), unit: N*m", True),
        ("converted-by-hand", "formula: t * 60, unit: s", True),
        ("converted-by-hand", "formula: L / 1000, unit: m", True),
        ("converted-by-hand", "formula: F * L * 10^-3, unit: N*m", True),
        ("converted-by-hand", "formula: F / (L / 1000)^2, unit: Pa", True),
        ("converted-by-hand", "formula: (F + C) * 1e3, unit: N", True),
        ("converted-by-hand", "formula: L / 1000, unit: mm", False),
        ("converted-by-hand", """kind: yes-no, formula: '"0.5 mm" < L / 1000'""", False),
        ("converted-by-hand", "formula: F * L / 60, unit: N*m", False),
        ("converted-by-hand", "formula: (C / F)^3 * 1e6 / turns(n), unit: h", False),
        ("converted-by-hand", "formula: F * L, unit: N*m, mistakes: [{formula: F*L*1000}]", False),
        ("limit-size", """formula: 'L - "30 um"', unit: mm, tolerance: 0.5 %""", True),
        ("limit-size", """formula: 'L - "30 um"', unit: mm, tolerance: 1 um""", False),
        ("limit-size", """formula: 'L + "50 mm"', unit: mm""", False),
        ("no-sign-convention", """formula: 'F - "200 N"', unit: N, tolerance: 1 N""", True),
        ("no-sign-convention", "formula: -F, unit: N, sign: either", False),
        ("no-sign-convention", "formula: log(F / C)", False),
        ("pound-is-mass", """formula: 'W * L / "1 ft"', unit: lb""", True),
        ("pound-is-mass", "formula: W / L^2, unit: lb/in^2", True),
        ("pound-is-mass", "formula: W * L^2, unit: lb*in^2", False),
        ("pound-is-mass", "formula: rho * L^3, unit: lb", False),
        ("same-text", "kind: choices, options: {a: '{{ t }}', b: '{{t}}', c: c}, right: a", True),
        ("same-text", "kind: choices, options: {a: mN, b: MN, c: N}, right: a", False),
    ],
)
def test_what_a_teacher_would_notice(code, keys, is_found):
    assert (code in codes(step(keys, GIVENS))) == is_found


@pytest.mark.parametrize(
    "ask", ["Force (tension positive)", "Valeur algébrique de l’effort", "Component along x"]
)
def test_a_sign_convention_may_be_stated_in_words(ask):
    assert codes(step("formula: -2 * F, unit: N", FORCE).replace("Find it", ask)) == set()


def test_a_derived_given_is_not_converted_by_hand_either():
    given = LENGTH + ", d: {formula: L / 1000, unit: m}"
    assert "converted-by-hand" in codes(step(SOUND, given))


@pytest.mark.parametrize(
    "keys", ["formula: W * L, unit: N*m", "formula: W / L^2, unit: psi", "formula: F, unit: lb"]
)
def test_an_error_of_dimension_with_pounds_advises_lbf(keys):
    assert "lbf" in fault_of(step(keys, GIVENS)).remedy
