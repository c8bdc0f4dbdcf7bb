"""An SVG's style sheet becomes attributes, and never reaches the page."""

import pytest

from grader.questions.model.findings import FileLine, QuestionError
from grader.questions.model.svg import read_svg


def drawing(sheet, shape='<path id="p" class="a b"/>'):
    text = f'<svg viewBox="0 0 9 9"><g class="layer"><g>{shape}</g></g><style>{sheet}</style></svg>'
    return read_svg(text, FileLine("a.svg", 1))


def look(*arguments):
    [layer] = drawing(*arguments).children
    attributes = layer.children[0].children[0].attributes
    return {name: value for name, value in attributes.items() if name != "id"}


@pytest.mark.parametrize(
    ("sheet", "fill"),
    [
        (".a{fill:red}.b{fill:blue}", "blue"),
        ("#p{fill:red} path.a.b{fill:blue}", "red"),
        (".c,\n.a {fill: red;} path {fill: blue}", "red"),
        (".layer path{fill:red} .layer > path{fill:blue}", "red"),
        ("*{fill:red !important} #p{fill:blue}", "red"),
        ("<![CDATA[ /* } */ @font-face{src:url(a)} @import 'b'; .a{fill:red} ]]>", "red"),
        (".a{fill:red} @media print{.a{fill:blue}} .a:hover{fill:blue}", "red"),
        (".a{fill:url(#SVGID_1_)}", "url(#figure-SVGID_1_)"),
    ],
)
def test_the_rule_that_wins_in_css_wins(sheet, fill):
    assert look(sheet) == {"fill": fill}


def test_a_sheet_beats_attributes_and_our_classes_but_not_a_style():
    shape = '<text class="load" fill="red" stroke="red" style="stroke:green"/>'
    assert look(".load{fill:blue;stroke:blue;font:italic 12px/1.2 Arial, serif}", shape) == {
        "fill": "blue",
        "stroke": "green",
        "font-style": "italic",
        "font-weight": "normal",
        "font-size": "12px",
        "font-family": "Arial, serif",
    }


def test_a_sheet_cannot_reach_the_page_or_another_host():
    sheet = "body,*{position:fixed;fill:url(//example.org/a);href:#x;data-repeat:9}"
    assert look(sheet) == {}
    root = drawing("svg{overflow:visible;transform:scale(99)}")
    assert root.attributes.keys() == {"viewBox", "fill", "stroke-linejoin"}


@pytest.mark.parametrize(
    ("sheet", "shape", "words"),
    [
        ("path:nth-child(2){fill:red}", "<path/>", "nth-child"),
        pytest.param("g{fill:red}" * 999, "<g/>" * 999, "too complex", id="large"),
    ],
)
def test_a_sheet_that_cannot_be_followed_is_refused(sheet, shape, words):
    with pytest.raises(QuestionError, match=words):
        drawing(sheet, shape)
