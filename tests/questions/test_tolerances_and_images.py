"""The finer forms of a tolerance, and the images of a text."""

import pytest

from grader import load_question
from grader.questions.display.statement import present
from grader.questions.model.findings import QuestionError

FILE = """
format: 1
id: rod
title: Rod
text: '![A rod](rod.svg) ![Other](other.svg)'
images: [rod.svg]
steps:
  - {{id: L, ask: Length, formula: '"{length} mm"', unit: mm, tolerance: '{tolerance}'}}
"""


def load(folder, tolerance="1 %", length=100, image="<svg><script>evil</script></svg>"):
    (folder / "rod.svg").write_text(image)
    (folder / "rod.yaml").write_text(FILE.format(tolerance=tolerance, length=length))
    return load_question(folder / "rod.yaml")


@pytest.mark.parametrize(
    ("tolerance", "length", "inside", "outside"),
    [
        ("1 % or 2 mm", 100, 102, 102.1),
        ("1 % or 2 mm", 1000, 1010, 1010.1),
        ("1 % or 2 mm", 0, -2, 2.1),
        ("factor 2", 100, 50, 49),
        ("factor 4", 100, 400, -100),
        ("< 1 %", 100, 100.99, 101),
    ],
)
def test_a_tolerance_has_its_edge(tmp_path, tolerance, length, inside, outside):
    variant = load(tmp_path, tolerance, length).variant()
    verdicts = [variant.mark({"L": f"{each} mm"}).steps["L"].verdict for each in (inside, outside)]
    assert [verdict == "correct" for verdict in verdicts] == [True, False]


@pytest.mark.parametrize("tolerance", ["1 mm or 2 %", "1 % or 2 kg", "factor 0.5"])
def test_a_senseless_tolerance_is_a_fault(tmp_path, tolerance):
    with pytest.raises(QuestionError, match="is not valid for this step"):
        load(tmp_path, tolerance)


def test_only_listed_images_are_shown(tmp_path):
    html = present(load(tmp_path).variant(), "en").statement_html
    assert html.startswith('<p><img src="data:image/svg+xml;base64,')
    assert html.endswith('alt="A rod"> ![Other](other.svg)</p>\n')


def test_an_image_that_is_none_is_a_fault(tmp_path):
    with pytest.raises(QuestionError, match="is not an image"):
        load(tmp_path, image="<html/>")
