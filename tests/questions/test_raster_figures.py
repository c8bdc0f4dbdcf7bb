import pytest

from grader import load_question
from grader.questions.display.statement import figure_html
from tests.support.editor_pages import PNG, ROD

#: The start of a JPEG of 600 by 150 pixels: a comment, and then its frame.
JPEG = bytes.fromhex("ffd8 fffe00046869 ffc0001108 0096 0258 03")


@pytest.mark.parametrize(
    ("name", "data", "height"),
    [("a.png", PNG, 480), ("a.jpg", JPEG, 120), ("a.jpg", JPEG[:6], 360)],
    ids=["png", "jpeg", "cut short"],
)
def test_a_picture_keeps_its_proportions_as_a_figure(tmp_path, name, data, height):
    (tmp_path / name).write_bytes(data)
    (tmp_path / "rod.yaml").write_text(f"{ROD}figure: {name}\n")
    figure = figure_html(load_question(tmp_path / "rod.yaml").variant(), "en")
    assert f'viewBox="0 0 480 {height}"' in figure
    assert 'href="data:image/' in figure
