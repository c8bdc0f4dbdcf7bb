"""The Moodle export marks as we do, when read as Moodle reads it."""

import html
import re
from base64 import b64decode
from functools import cache
from itertools import islice
from math import cos, radians
from pathlib import Path
from typing import NamedTuple

import pytest
from defusedxml.ElementTree import fromstring

from grader import load_question
from grader.exchange.export.formula_values import probe
from grader.exchange.export.inline_maths import without_mathml
from grader.exchange.export.moodle import export_moodle
from grader.exchange.moodle_import import read_moodle_xml
from grader.questions.loading.load import bank
from grader.questions.model.markdown import mathml
from grader.questions.series import series
from tests.support.bank import bank_question

KINDS = Path(__file__).parents[1] / "data/questions/step-kinds.yaml"
GAP = re.compile(r"\{(\d+):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
ALTERNATIVE = re.compile(r"(=|%-?[\d.]+%)(.*?)(?:(?<![\\&])#(.*))?", re.DOTALL)


class Gap(NamedTuple):
    weight: int
    kind: str
    #: The credit, the text and the feedback of each.
    alternatives: list

    @property
    def windows(self):
        return [(credit, *map(float, text.split(":"))) for credit, text, _ in self.alternatives]

    def credit(self, number):
        met = (c for c, key, margin in self.windows if abs(number - key) <= margin)
        return next(met, 0)


def gaps(cloze):
    def alternative(written):
        lead, *texts = ALTERNATIVE.fullmatch(written).groups("")
        plain = (re.sub(r"\\([#}])", r"\1", html.unescape(text)) for text in texts)
        return 1 if lead == "=" else float(lead.strip("%")) / 100, *plain

    return [
        Gap(int(weight), kind, [alternative(each) for each in written.split("~")])
        for weight, kind, written in GAP.findall(cloze.findtext("questiontext/text"))
    ]


def clozes(content):
    return fromstring(content).findall("question[@type='cloze']")


@cache
def exported(name):
    question = bank_question(name)
    return question, export_moodle([question], 1, "en")


def has_gaps(step):
    if step.kind in ("vector", "wrench"):
        return not step.symbols
    kinds = "number integer yes-no choice choices matching ordering text formula"
    return not step.accept and step.kind in kinds.split()


def gaps_by_step(question, cloze):
    found = iter(gaps(cloze))
    sizes = {
        name: len(asked.items) or len(asked.outputs) or 1 if has_gaps(asked.step) else 0
        for name, asked in question.model.asked.items()
    }
    by_step = {name: list(islice(found, size)) for name, size in sizes.items()}
    assert list(found) == []
    return by_step


@pytest.fixture
def written(tmp_path):
    def load(steps, more=""):
        path = tmp_path / "question.yaml"
        given = "given: {a: {choose: [2, 3, 5]}}"
        path.write_text(f"format: 1\nid: own\ntitle: In/out\n{given}\n{more}\nsteps:\n{steps}")
        return load_question(path)

    return load


@pytest.mark.parametrize("name", bank())
def test_each_step_of_the_bank_has_its_weight_and_marks_as_here_or_is_reported(name):
    question, (content, [report]) = exported(name)
    [cloze], variant = clozes(content), question.variant(1)
    reported, scales = {loss.step_id for loss in report.losses}, set()
    for step_id, found in gaps_by_step(question, cloze).items():
        step = question.model.asked[step_id].step
        is_the_same = (step.is_numeric or step.options) and not (step.accept or step.pool)
        is_from_shown = not set(step.shown_before).isdisjoint(step.inputs)
        assert (step_id in reported) == (is_from_shown or not is_the_same)
        if step.kind == "text":
            for _, key, _ in found[0].alternatives:
                assert variant.mark(variant.right_answers() | {step_id: key}).score == 1, key
        scales |= {sum(gap.weight for gap in found) / step.points} - {0}
        if step.is_numeric and found:
            for _, key, margin in found[0].windows:
                for number in (key, key - 0.99 * margin, key + 0.99 * margin, key + 1.01 * margin):
                    typed = f"{number:.12f}".rstrip("0").rstrip(".") + f" {step.unit}"
                    result = variant.mark({step_id: typed}).steps[step_id]
                    if result.reason != "unit":
                        ours = result.points / step.points
                        assert found[0].credit(number) == pytest.approx(ours), typed
    assert len(scales) == 1
    figures = [fromstring(b64decode(each.text)).tag for each in cloze.findall("questiontext/file")]
    assert figures == ["{http://www.w3.org/2000/svg}svg"] * bool(question.model.figure)


@pytest.mark.parametrize("name", bank())
def test_reading_the_export_back_gives_the_same_keys(name):
    question, (content, _) = exported(name)
    report = read_moodle_xml(content)
    lines, [cloze] = list(report.lines("en")), clozes(content)
    assert report.sources, lines
    back, values = report.questions[0].variant(), probe(question.variant(1)).values
    steps_back = iter(back.model.steps)
    for step_id, found in gaps_by_step(question, cloze).items():
        step = question.model.asked[step_id].step
        sources = step.outputs if step.kind in ("vector", "wrench") else [step] * len(found)
        for gap, source, other in zip(found, sources, steps_back, strict=False):
            assert other.points == gap.weight
            if gap.kind == "NUMERICAL":
                key = source.unit.from_si(values[source.id])
                assert other.unit.from_si(back.values[other.id]) == pytest.approx(key, 1e-5, 1e-9)
            elif gap.kind.startswith("SHORTANSWER"):
                typed = back.right_answers()[other.id]
                assert back.mark({other.id: typed}).steps[other.id].points == gap.weight
                assert typed == html.unescape(gap.alternatives[0][1])
            else:
                picked = [
                    o
                    for o, a in zip(
                        back.model.asked[other.id].options, gap.alternatives, strict=True
                    )
                    if a[0] == 1
                ]
                answer = picked if gap.kind == "MULTIRESPONSE" else picked[0]
                assert back.mark({other.id: answer}).steps[other.id].points == gap.weight
    assert list(steps_back) == []


def test_variants_differ_and_come_in_one_category_with_units_and_solutions():
    question = load_question("hoist-disc-brake")
    content, [report] = export_moodle([question], 12, "fr")
    [category] = fromstring(content).findall("question/category/text")
    assert category.text == "$course$/top/Frein à disques d’un palan (hoist-disc-brake)"
    texts = {cloze.findtext("questiontext/text") for cloze in clozes(content)}
    assert len(texts) == report.variants == 12
    assert all("} MPa</p>" in text and "@@PLUGINFILE@@/figure.svg" in text for text in texts)
    assert "<mfrac>" in clozes(content)[0].findtext("generalfeedback/text")
    assert export_moodle([question], 12, "fr").content == content


def test_a_question_with_few_variants_gives_each_once(written):
    question = written("- {id: b, ask: B, formula: 2 * a}")
    content, [report] = export_moodle([question], 10, "en")
    assert sorted(gaps(each)[0].windows[0][1] for each in clozes(content)) == [4, 6, 10]
    assert report.variants == 3
    assert b"top/In//out (own)" in content
    run = [variant.numbers["a"] for variant in islice(series(question), 7)]
    assert run == [*run[:3], *run[:3], run[0]]


def test_fractional_points_become_whole_weights_and_keys_keep_their_precision(written):
    steps = """
    - {id: b, ask: B, formula: -a / 7e9, points: 0.5}
    - {id: c, ask: C, formula: '"1 m" * (1 + a / 7)', unit: mm, tolerance: 0.01 µm, points: 1.25}
    - {id: d, ask: D, formula: a, points: 0}
    """
    question = written(steps)
    small, fine, free = gaps(clozes(export_moodle([question], 1, "en").content)[0])
    a = question.variant(1).given["a"]
    assert (small.weight, fine.weight, free.weight) == (2, 5, 0)
    assert small.windows[0] == pytest.approx((1, -a / 7e9, a / 7e11), rel=1e-5, abs=0)
    assert fine.windows == [pytest.approx((1, 1000 * (1 + a / 7), 1e-5), abs=1e-8)]


def test_an_authors_text_cannot_become_syntax(written):
    steps = r"""
    - id: b
      kind: choice
      ask: "{1:NUMERICAL:=1} {#1}"
      options: {x: '=a~b#c}d &', y: '%50% \\'}
      formula: '"y"'
      mistakes: [{formula: '"x"', credit: 0.25, say: 'no} ~ #1 <b>'}]
    """
    [gap] = gaps(clozes(export_moodle([written(steps)], 1, "en").content)[0])
    assert gap.alternatives == [
        (0.25, "=a~b#c}d &amp;", "no} ~ #1 &lt;b&gt;"),
        (1, "%50% \\", ""),
    ]


def test_the_words_on_a_wrong_number_hold_no_mathml(written):
    say = r"Not $\frac{a_1^2 + b}{\sqrt{c}} < \pi$."
    question = written(
        f"- {{id: b, ask: B, formula: a, mistakes: [{{formula: -a, say: '{say}'}}]}}"
    )
    [gap] = gaps(clozes(export_moodle([question], 1, "en").content)[0])
    assert gap.alternatives[1][2] == "Not ((a<sub>1</sub><sup>2</sup>+b)/√(c))&lt;π."
    assert without_mathml(mathml(r"\sin x")).endswith("sin\N{FUNCTION APPLICATION}x")


def test_formulas_are_asked_at_the_test_values_shown_and_ticking_everything_earns_nothing():
    question, (content, _) = exported(KINDS)
    [cloze], test = clozes(content), probe(question.variant(1)).numbers
    found = gaps_by_step(question, cloze)
    moment = test["F"] * test["L"] / 1000 * cos(radians(test["alpha"]))
    assert found["M_f"][0].credit(moment) == 1
    assert f"{test['alpha']:g}°" in cloze.findtext("questiontext/text")
    [boxes] = [gap for gap in gaps(cloze) if gap.kind == "MULTIRESPONSE"]
    assert sum(credit for credit, _, _ in boxes.alternatives if credit < 0) == pytest.approx(-1)


def test_a_free_choice_is_imposed_and_alone_makes_no_question(written):
    free = "- {id: b, ask: B, formula: a + 1, accept: b > a}\n"
    question = written(free + "- {id: c, ask: C, formula: 2 * b}")
    [cloze] = clozes(export_moodle([question], 1, "en").content)
    imposed = question.variant(1).given["a"] + 1
    assert f"use {imposed}." in cloze.findtext("questiontext/text")
    assert [gap.credit(2 * imposed) for gap in gaps(cloze)] == [1]
    content, [report] = export_moodle([written(free)], 1, "en")
    assert (len(fromstring(content)), report.variants) == (0, 0)
