"""Vectors and wrenches are exported by their components, and open steps as essays."""

import io
from itertools import islice
from math import cos, radians, sin
from pathlib import Path
from zipfile import ZipFile

import pytest
from defusedxml.ElementTree import fromstring

from grader import load_question
from grader.exchange.export.moodle import export_moodle
from grader.exchange.export.qti import export_qti
from grader.questions import kinds
from grader.questions.series import series
from tests.exchange.test_export_moodle import clozes, gaps


def example(kind):
    return load_question(Path(kinds.__file__).with_name(kind) / "example.yaml")


def groups(question):
    package = ZipFile(io.BytesIO(export_qti([question], 2, "en").content))
    return fromstring(package.read(package.namelist()[-1])).findall(".//{*}section/{*}section")


def test_moodle_asks_each_component_and_zeros_earn_nothing():
    question = example("vector")
    [variant], [cloze] = islice(series(question), 1), clozes(export_moodle([question], 1, "en")[0])
    pull, angle, weight = (variant.numbers[name] for name in ("F", "alpha", "W"))
    right = [pull * cos(radians(angle)), pull * sin(radians(angle)) - weight, 0]
    fields = gaps(cloze)
    assert [each.weight for each in fields] == [1, 1, 0]
    assert [each.credit(value) for each, value in zip(fields, right, strict=True)] == [1, 1, 1]
    assert [each.credit(0) for each in fields[:2]] == [0, 0]


def test_canvas_has_a_group_for_each_component_of_a_wrench_that_is_not_zero(tmp_path):
    text = example("wrench").source.text.partition("examples:")[0]
    (tmp_path / "q.yaml").write_text(text + "    reduce_at: A\n")
    question = load_question(tmp_path / "q.yaml")
    force, moment = groups(question)
    first = next(iter(series(question))).numbers
    keys = [float(each.findtext(".//{*}varequal")) for each in (force, moment)]
    assert keys == pytest.approx([-first["F"], -first["F"] * first["L"] / 1000])
    assert [each.findtext(".//{*}points_per_item") for each in (force, moment)] == ["0.5", "0.5"]
    assert "N·m</p>" in moment.findtext(".//{*}mattext")


def test_an_open_step_becomes_an_essay_with_its_rubric():
    question = example("open")
    content, [report] = export_moodle([question], 2, "en")
    quiz = fromstring(content)
    types = " ".join(each.get("type") for each in quiz)
    assert types == "category cloze cloze category essay essay"
    essay = quiz[-1]
    assert [essay.findtext(tag) for tag in ("defaultgrade", "attachments")] == ["1.5", "-1"]
    assert "angular contact" in essay.findtext("questiontext/text")
    assert "Names the preload" not in essay.findtext("questiontext/text")
    assert "Names the preload (1)" in essay.findtext("graderinfo/text")
    assert [loss.step_id for loss in report.losses] == ["why"]
    assert groups(question)[1].findtext(".//{*}fieldentry") == "essay_question"
