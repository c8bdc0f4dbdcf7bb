"""The kind `text`: what counts as the same words, and follow-through into and out of it."""

import random
import string
import unicodedata

import pytest

from grader import Rules
from grader.questions.display.solution import work_step
from grader.web.common.feedback import echo
from tests.questions.writing import fault_of, load

OPTIONS = {
    "prismatic": ["prismatic joint", "slider", "glissière", "liaison glissière"],
    "revolute": ["revolute joint", "pivot", "liaison pivot"],
    "ball": ["ball bearing", "roulement à billes"],
    "traction": ["traction"],
    "fraction": ["fraction"],
    "symmetric": ["symmetric"],
    "bush": ["bush", "anneau d'arrêt"],
    "assembly": ["bolted assembly", "écrou"],
    "tooth": ["tooth", "œillet"],
    "s1": ["series A"],
}
NAMES = load(f"""
given: {{right: {{choose: {list(OPTIONS)}}}}}
steps: [{{id: name, ask: Name it, kind: text, options: {OPTIONS}, formula: right}}]
""")


def verdict(right, text):
    return NAMES.variant(given={"right": right}).mark({"name": text}).steps["name"].verdict


def plain(right, text, keys=""):
    question = load(f"steps: [{{id: t, ask: It, kind: text, formula: '\"{right}\"', {keys}}}]")
    return question.variant().mark({"t": text}).steps["t"].verdict


@pytest.mark.parametrize(
    ("right", "text"),
    [
        *(("prismatic", t) for t in ["une Glissiere", "a slider.", "SLIDERS", "prismatic"]),
        *(("prismatic", t) for t in ["glisiere", "silder", "la liaison glissierre", "slidder"]),
        *(("ball", t) for t in ["ball-bearings", "ballbearing", "des roulements a bille"]),
        *(("bush", t) for t in ["the bushes", "les anneaux d’arrêt", "l anneau d arret"]),
        ("assembly", "bolted assemblies"),
        ("assembly", "l'ecrou"),
        ("tooth", "teeth"),
        ("tooth", "oeillets"),
        ("traction", "tractoin"),
        ("symmetric", "a symmetric"),
        ("s1", "serie a"),
    ],
)
def test_the_same_words_are_correct(right, text):
    assert verdict(right, text) == "correct"


@pytest.mark.parametrize(
    ("right", "text"),
    [
        *(("revolute", t) for t in ["pivot or slider", "pivot, glissière", "pivot/slider"]),
        *(("revolute", t) for t in ["not a pivot", "pas un pivot", "non-pivot", "≠ pivot"]),
        *(("revolute", t) for t in ["pivot glissant", "pivto", "joint", "liaison", "slider"]),
        *(("prismatic", t) for t in ["glisier", "sl1der", "prismatic jiont"]),
        *(("traction", t) for t in ["fraction", "graction", "raction"]),
        ("symmetric", "asymmetric"),
        *(("s1", t) for t in ["series B", "series", "series AA"]),
    ],
)
def test_other_words_earn_nothing(right, text):
    assert verdict(right, text) == "wrong"


@pytest.mark.parametrize(
    ("right", "text", "expected"),
    [
        *(("pivot", t, "correct") for t in ["pivot d'axe (A, z)", "Pivot (O,x1)", "pivot en A"]),
        *(("pivot", t, "correct") for t in ["c’est un pivot d'axe Oz", "It is a pivot about z"]),
        ("rotule", "il s'agit d'une rotule de centre B", "correct"),
        ("pivot d'axe x", "c'est un pivot d'axe x", "correct"),
        ("pivot d'axe x", "pivot d'axe y", "wrong"),
        ("series A", "series A and B", "wrong"),
        *(("pivot", t, "wrong") for t in ["pivot glissant d'axe x", "pivot en A ou rotule en B"]),
        *(("pivot", t, "wrong") for t in ["it is not a pivot", "ce n'est pas un pivot", "it is"]),
    ],
)
def test_a_name_may_come_with_its_axis_unless_the_author_gives_one(right, text, expected):
    assert plain(right.replace("'", "’"), text) == expected


@pytest.mark.parametrize(
    ("right", "same", "others"),
    [
        ("H7/g6", ["H7 g6", "H7g6", "un H7-g6"], ["h7/g6", "H7/G6", "H7/g7", "H7", "g6/H7"]),
        (
            "X5CrNi18-10",
            ["X5 Cr Ni 18 10", "X5CrNi18/10"],
            ["X5CrNi18-11", "X5CrMi18-10", "X5CrNi1-810x"],
        ),
        ("M10x1.5", ["M10 × 1,5", "M 10*1.5"], ["M10x15", "M10x1.25"]),
        ("620512", ["a 620512", "620 512"], ["620521", "62051", "6205.12"]),
        ("G 1/2", ["G1/2", "G 1 / 2"], ["G 1.2", "G 2/1"]),
        ("-x", ["−x"], ["x", "+x"]),
        ("Newton", ["Newtons", "Newtno"], ["newton", "NewTon"]),
    ],
)
def test_a_designation_forgives_separators_but_no_digit_sign_or_capital(right, same, others):
    found = {text: plain(right, text, "case: true") for text in (*same, *others)}
    assert found == dict.fromkeys(same, "correct") | dict.fromkeys(others, "wrong")


def test_a_slip_is_not_forgiven_where_another_variant_has_that_answer():
    question = load("""
given: {load: {choose: [traction, fraction]}}
steps: [{id: t, ask: It, kind: text, formula: load}]
""")
    variant = question.variant(given={"load": "traction"})
    assert [variant.mark({"t": t}).score for t in ("fraction", "tracton")] == [0, 1]


def respelt(text, chance):
    words = [w + "s" * (len(w) > 4 and w.isalpha() and w[-1] in "rtge" and chance.random() < 0.5)
             for w in text.split()]  # fmt: skip
    text = chance.choice(["", "the ", "une ", "les "]) + chance.choice([" ", "-", " _ "]).join(
        words
    )
    if chance.random() < 0.5:
        text = unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()
    return chance.choice([str.upper, str.title, str])(text) + chance.choice(["", ".", " !"])


def test_any_respelling_earns_its_own_option_and_no_other():
    chance, names = random.Random(1), [name for name in OPTIONS if name != "tooth"]
    variants = {name: NAMES.variant(given={"right": name}) for name in names}
    for _ in range(200):
        right, other = chance.sample(names, 2)
        text = respelt(chance.choice(OPTIONS[right]), chance)
        assert [variants[n].mark({"name": text}).score for n in (right, other)] == [1, 0], text


def distance(one, other):
    """The textbook count of insertions, deletions, changes and swaps."""
    d = {(i, j): i + j for i in range(len(one) + 1) for j in range(len(other) + 1)}
    for i, j in d:
        if i and j:
            change = d[i - 1, j - 1] + (one[i - 1] != other[j - 1])
            is_swap = i > 1 and j > 1 and one[i - 2 : i] == other[j - 2 : j][::-1]
            d[i, j] = min(d[i - 1, j] + 1, d[i, j - 1] + 1, change)
            d[i, j] = min(d[i, j], d[i - 2, j - 2] + 1) if is_swap else d[i, j]
    return d[len(one), len(other)]


def test_one_slip_in_a_long_word_is_forgiven_and_two_are_not():
    chance, variant = random.Random(2), NAMES.variant(given={"right": "prismatic"})
    for _ in range(400):
        text = "prismatic"
        for _ in range(chance.choice([1, 2])):
            at, letter = chance.randrange(len(text) - 1), chance.choice("bcdfghkmnpqrtvw")
            pair = text[at : at + 2]
            slip = chance.choice([pair[1], letter + pair, letter + pair[1], pair[::-1]])
            text = text[:at] + slip + text[at + 2 :]
        assert variant.mark({"name": text}).score == (distance(text, "prismatic") <= 1), text


def test_blind_answers_earn_nothing():
    chance, variant = random.Random(3), NAMES.variant(given={"right": "prismatic"})
    blind = ["".join(chance.choices(string.ascii_lowercase, k=n % 9 + 1)) for n in range(200)]
    everything = " ".join(texts[0] for texts in OPTIONS.values())
    assert not any(variant.mark({"name": text}).score for text in [*blind, "0", "a", everything])


BEARING = """
tables: {t: {columns: {name: {text: true}, C: kN}, rows: [[6204, 13], [6205, 15], [6206, 20]]}}
given: {F: 7 kN}
steps:
  - {id: need, ask: Rating needed, formula: 2 * F, unit: kN}
  - id: bearing
    ask: Bearing
    kind: text
    formula: first(t.name, t.C >= need)
    OPTIONS
  - {id: C, ask: Rating, unit: kN, formula: 'lookup(bearing, t.name, t.C)'}
"""


@pytest.mark.parametrize("options", ["", "options: [6204, 6205, 6206]"])
@pytest.mark.parametrize(
    ("answers", "verdicts"),
    [
        (["14 kN", "6205", "15 kN"], ["correct", "correct", "correct"]),
        (["18 kN", "le 6206", "20 kN"], ["wrong", "carried", "carried"]),
        (["14 kN", "6 204", "13 kN"], ["correct", "wrong", "carried"]),
        (["18 kN", "6205", "15 kN"], ["wrong", "wrong", "correct"]),
        (["14 kN", "no idea", "15 kN"], ["correct", "wrong", "correct"]),
        (["", "6205", "15 kN"], ["blank", "unreadable", "correct"]),
        (["", "no idea", "15 kN"], ["blank", "unreadable", "correct"]),
    ],
)
def test_follow_through_runs_in_and_out(options, answers, verdicts):
    variant = load(BEARING.replace("OPTIONS", options)).variant()
    result = variant.mark(dict(zip(variant.model.asked, answers, strict=True)))
    assert [each.verdict for each in result.steps.values()] == verdicts


def test_nothing_before_the_verdict_tells_an_option_from_other_words():
    [step] = NAMES.model.steps
    texts = ("slider", "pivot", "silder", "gearbox")
    assert {echo(step, text, "en", Rules(), "en").html for text in texts} == {""}
    variant = NAMES.variant(given={"right": "ball"})
    marks = [variant.mark({"name": text}).steps["name"] for text in texts]
    assert {(each.verdict, each.reason) for each in marks} == {("wrong", None)}
    assert len({each.answer for each in marks}) == 3  # a second spelling uses no try


@pytest.mark.parametrize(("text", "reason"), [("x" * 201, "too-long"), ("?!", "not-an-option")])
def test_a_text_past_the_limits_costs_no_try(text, reason):
    mark = NAMES.variant().mark({"name": text}).steps["name"]
    assert (mark.reason, mark.uses_try) == (reason, False)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("options: {a: pivots, b: Le pivot}, formula: a", "reads the same as"),
        ("options: {a: '$x$'}, formula: a", "not plain words"),
        ("options: {a: {english: pivot}}, formula: a", "by language"),
        (f"options: {{a: {['pivot'] * 31}}}, formula: a", "more than 30"),
        ("options: [pivot], formula: '\"slider\"'", "not an option"),
        ("formula: '\"pivot\"', balance: true", "needs `options`"),
        ("formula: pi", "text"),
    ],
)
def test_a_faulty_step_is_refused(keys, words):
    assert words in fault_of(f"steps: [{{id: t, ask: It, kind: text, {keys}}}]").problem


def test_an_answer_that_cannot_be_typed_is_refused():
    fault = fault_of("steps: [{id: t, ask: It, kind: text, formula: '\"?\"'}]")
    assert "no text that a student can type" in fault.problem


@pytest.mark.parametrize(("words", "has_lines"), [("oil bath", True), ("(" * 12 + "oil", False)])
def test_the_solution_shows_the_condition_in_the_words_of_the_options(words, has_lines):
    variant = load(f"""
given: {{v: 5}}
steps:
  - id: t
    ask: It
    kind: text
    options: {{a: "{words}", b: grease}}
    formula: '"a" if v > 4 else "b"'
""").variant()
    worked = work_step(variant, variant.model.asked["t"], "en")
    assert (worked.answer, "grease" in "".join(worked.lines)) == (words, has_lines)
