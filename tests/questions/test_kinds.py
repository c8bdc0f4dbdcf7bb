"""Formula steps and list steps in a question file."""

import json

import pytest

from grader.questions.check.run import check_question
from grader.questions.display.solution import work_step
from grader.questions.display.statement import present
from grader.questions.model.markdown import mathml, to_plain
from tests.questions.writing import HERE, fault_of, load, step

SYMBOLS = "symbols: {a: mm, b: mm, N: rpm}\n"
FORMULA = "kind: formula, unit: mm, symbols: [a, b], formula: "
MATCHING = "kind: matching, items: [p, q], options: [a, b, c], right: "
LISTS = load("""
    given: {}
    steps:
      - {id: tick, kind: choices, ask: a, options: [aa, bb, cc, dd], right: [aa, bb]}
      - id: match
        kind: matching
        ask: a
        items: [pp, qq, rr]
        options: [aa, bb, cc]
        right: {pp: aa, qq: bb, rr: cc}
      - {id: order, kind: ordering, ask: a, items: [aa, bb, cc, dd, ee], solution: "{{ order }}"}
""")


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (FORMULA + "a * b", "an area"),
        (FORMULA + "a + L", "needs L"),
        (FORMULA + "'max(a, b)'", "cannot type `max`"),
        (FORMULA + """'a + "2 mm"'""", "quantity with its unit"),
        (FORMULA + "sqrt(-a * b)", "undefined"),
        (FORMULA + "a, tolerance: 1 %", "has no `tolerance`"),
        ("kind: formula, unit: mm, formula: a", "N counts turns"),
        ("kind: formula, unit: mm, formula: a, symbols: [a, z]", "z is not a symbol"),
        ("kind: formula, unit: rpm, formula: N", "rpm counts turns"),
        ("kind: formula", "`formula` is missing"),
        ("unit: mm, formula: a", "a has no value"),
        ("kind: choices, options: [a, b]", "`right` is missing"),
        ("kind: choices, options: [a, b], right: [c]", "no option c"),
        ("kind: choices, options: [a, b], right: {a: L}", "a condition"),
        ("""kind: choices, options: [a, b], right: {a: L > "500 mm"}""", "no correct option for L"),
        ("kind: choices, options: [a, 'b, c'], right: [a]", "cannot be an id"),
        (MATCHING + "{p: a}", "q has no correct option"),
        (MATCHING + "{p: a, q: z}", "no option z"),
        (MATCHING + "{p: a, q: b, r: c}", "no item r"),
        ("kind: ordering, options: [a, b, c]", "has no `options`"),
        ("kind: ordering, items: [a, b]", "at least 3"),
        ("kind: ordering, items: [a, b, c], before: [[a, z]]", "no item z"),
        ("kind: ordering, items: [a, b, c], before: [[a, b], [b, a]]", "b must come before a"),
    ],
)
def test_faults_of_a_step(keys, said):
    assert said in fault_of(SYMBOLS + step(keys)).problem


@pytest.mark.parametrize(
    ("symbol", "said"),
    [
        ("L: mm", "already the name"),
        ("a: {from: 2, to: 1}", "range"),
        ("a: {sign: both}", "has an invalid value"),
        ("a: {sing: any}", "not a valid key"),
    ],
)
def test_faults_of_a_symbol(symbol, said):
    assert said in fault_of(f"symbols:\n  {symbol} {HERE}").problem


def codes(text):
    return [finding.code for finding in check_question(load(text)).findings]


def test_a_question_without_numbers_needs_no_variants():
    assert check_question(LISTS).findings == []
    assert codes(SYMBOLS + step(FORMULA + "a + b", given="")) == []


def test_warnings():
    assert codes(step("kind: ordering, items: [a, b, c], before: [[a, b]]")) == ["guess-passes"]
    assert codes(step("kind: choices, options: [a, b, c], right: [a, b, c]")) == ["guess-passes"]
    same = FORMULA + "a, mistakes: [{formula: abs(a)}]"
    assert codes(SYMBOLS + step(same)) == ["mistake-passes"]


def test_a_given_has_both_signs_if_its_range_has():
    for given, verdict in (("from: -5", "wrong"), ("from: 1", "correct")):
        variant = load(step("kind: formula, formula: x", f"x: {{{given}, to: 9}}")).variant()
        assert variant.mark({"y": "|x|"}).steps["y"].verdict == verdict


def test_each_language_has_its_own_symbols():
    symbols = "symbols: {T: {symbol: {en: T, fr: C}}, V: {symbol: {en: V, fr: T}}}\n"
    variant = load(symbols + step("kind: formula, formula: 0.125 * T / V")).variant()
    assert work_step(variant, variant.model.asked["y"], "fr").answer == "0,125*C/T"
    assert variant.mark({"y": "C/(8T)"}, "fr").score == variant.mark({"y": "T/(8V)"}).score == 1


def shown(variant):
    return {each.id: each for each in present(variant, "en").steps}


def test_the_order_shown_differs_between_students_and_earns_nothing():
    orders = set()
    for seed in range(40):
        variant = LISTS.variant(seed)
        steps = shown(variant)
        orders.add(tuple(steps["order"].view.options_html.values()))
        assert variant.mark({n: list(steps[n].view.options_html) for n in steps}).score == 0
        assert variant.mark({"tick": list(steps["tick"].view.options_html)[:2]}).score == 0
        assert variant.mark({"order": list(steps["order"].view.options_html)[::-1]}).score == 0
    assert len(orders) > 20


def test_the_order_shown_outlives_storage():
    question = load(step("kind: ordering, items: [a, b, c, d, e, f, g]"))
    variant = question.variant(2**62)
    restored = question.restore(json.loads(json.dumps(variant.numbers)), seed=2**62)
    assert [*shown(restored)["y"].view.options_html] == [*shown(variant)["y"].view.options_html]


def test_the_solution_of_a_list_names_its_entries():
    variant = LISTS.variant()
    worked = {name: work_step(variant, each, "en") for name, each in variant.model.asked.items()}
    assert worked["match"].entries == ["pp → aa", "qq → bb", "rr → cc"]
    assert worked["order"].prose == "<p>aa; bb; cc; dd; ee</p>\n"
    assert variant.mark({name: each.answer for name, each in worked.items()}).score == 1


def test_values_and_words_are_not_texts_so_that_operators_keep_their_spacing():
    assert mathml(r"\text{mass} = \text{97} - \text{−23}") == (
        '<math><mi mathvariant="normal">mass</mi><mo>=</mo><mn>97</mn><mo>−</mo><mn>−23</mn></math>'
    )


def test_a_condition_is_set_apart_from_its_values():
    variant = load(step("""kind: yes-no, formula: L > "1 m" """)).variant()
    lines = work_step(variant, variant.model.asked["y"], "en").lines
    assert to_plain(lines[1]).replace("\xa0", " ").startswith("here:")
