"""The pictures of a free body: the situation, the blank body, and an answer on it."""

import json
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest

from grader.questions.display.solution import step_context, work_step
from grader.questions.display.statement import present
from grader.questions.kinds.registry import KINDS
from tests.support.question_from_text import question_from

KIND = KINDS["free-body"]
BODIES = (Path(__file__).parents[2] / "data/diagrams/bodies.yaml").read_text(encoding="utf-8")
GIVEN = {"F": "500 N", "L": "1000 mm", "a": "300 mm", "h": "500 mm", "P": "1.5 kN"}
loaded = cache(question_from)


def step_of(name, text=BODIES, locale="en", **given):
    variant = loaded(text).variant(1, GIVEN | given)
    return step_context(variant, variant.model.asked[name], locale)


def labels(svg):
    texts = fromstring(svg).findall(".//{*}text")
    return sorted("".join(each.itertext()).replace("\u200b", "") for each in texts)


def situation(at):
    return [each.replace("\u00a0", " ") for each in labels(KIND.figure(at))]


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("beam", ["30°", "A", "B", "C", "F = 500 N", "L = 1000 mm", "a", "α"]),
        ("ladder", ["A", "L = 1000 mm", "L/2", "P = 1.5 kN", "S", "T", "α"]),
        ("frame", ["A", "D", "E", "F = 500 N", "L = 1000 mm", "P = 1.5 kN", "h = 500 mm"]),
    ],
)
def test_the_situation_has_each_load_length_and_angle_once(name, written):
    assert situation(step_of(name)) == written


def test_the_picture_follows_the_numbers_and_the_language():
    for a, share in (("250 mm", 0.25), ("350 mm", 0.35)):
        places = KIND.view(step_of("beam", a=a)).details["model"]["places"]
        (start, _), (load, _), (end, _) = (places[name] for name in "ACB")
        assert (load - start) / (end - start) == pytest.approx(share, abs=0.001)
    assert "P = 1,5 kN" in situation(step_of("ladder", locale="fr"))


def test_a_value_that_the_statement_hides_is_not_on_the_picture():
    hidden = BODIES.replace("by: 0.5, unit: kN}", "by: 0.5, unit: kN, show: false}")
    at = step_of("ladder", hidden)
    assert "P" in situation(at)
    assert "1.5" not in "".join(situation(at))


def test_the_blank_body_and_its_script_tell_neither_supports_nor_a_resultant():
    def blank(text):
        details = KIND.view(step_of("boom", text)).details
        return details["blank"], json.dumps(details["model"])

    other = BODIES.replace("shape: falling", "shape: rising").replace("type: cable", "type: roller")
    assert blank(BODIES) == blank(other)


def test_every_body_is_drawn_with_its_right_arrows_in_the_solution():
    for seed in range(3):
        variant = loaded(BODIES).variant(seed)
        for asked in variant.model.asked.values():
            at = step_context(variant, asked, "en")
            details = KIND.view(at).details
            assert fromstring(KIND.figure(at)).get("aria-label")
            added = set(labels(work_step(variant, asked, "en").picture)) - set(
                labels(details["blank"])
            )
            assert added == {each["name"].replace("_", "") for each in KIND.api_answer(at)}


def test_any_stored_text_is_drawn_as_far_as_it_can_be_and_stays_text():
    at = step_of("beam")
    blank = labels(KIND.picture(at, "not a diagram"))
    rows = {
        "name1": "<b>&</b>",
        "at1": "A",
        "along1": "90",
        "name2": "Q",
        "at2": "Z",
        "along2": "0",
    }
    assert labels(KIND.picture(at, json.dumps(rows))) == sorted([*blank, "<b>&</b>"])


def test_the_situation_is_the_steps_figure_unless_the_author_gives_one():
    own = BODIES.replace("ask: Beam,", "ask: Beam, figure: {svg: '<svg viewBox=\"0 0 7 7\"/>'},")
    beam, cantilever, *_ = present(step_of("beam", own).variant, "en").steps
    assert 'viewBox="0 0 7 7"' in beam.figure_html
    assert "Fixed support at A." in cantilever.figure_html
