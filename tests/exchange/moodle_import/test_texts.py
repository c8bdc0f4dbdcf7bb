"""Moodle's texts keep their words, structure, maths and images, and nothing in them runs."""

import base64

import pytest
from bs4 import BeautifulSoup

from grader.questions.display.statement import present
from tests.support.moodle_xml import answer, datasets, imported, whole

GIF = "R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs="


def statement(question, locale="en"):
    return present(question.variant(), locale).statement_html


@pytest.mark.parametrize(
    ("words", "form", "expected"),
    [
        ("<b>Note: </b>2*3*4, $5_a or $6", "html", "<strong>Note</strong>: 2*3*4, $5_a or $6"),
        ("<!-- <b> --><![if x]>a<b and <i id='c'>d</i>", "html", "<p>a&lt;b and <em>d</em></p>"),
        ("m<sup>-2</sup> H<sub>2</sub>O", "html", "m⁻² H₂O"),
        ("F<sub>max</sub>", "html", "<msub>"),
        (r"\(\frac{{a}}{2} &lt; {{b}}\)", "html", "<mfrac><mn>4</mn><mn>2</mn></mfrac>"),
        (r"<p>\[x^2\]</p>", "html", 'display="block"'),
        ("{={a} / 8} {b} {{c}}", "html", "0.5 {b} { {c}}"),
        ("<ol><li>one<ul><li>two</ul></ol>", "html", "<ul>\n<li>two</li>"),
        ("<p>1. # not a list</p>", "html", "<p>1. # not a list</p>"),
        ("<pre>if (a &lt; {a})<br>  *p;</pre>", "html", "<code>if (a &lt; 4)\n  *p;\n</code>"),
        (r"<table><tr><td>\(|x|\)</td><td>a|b</td></tr></table>", "html", "<th>a|b</th>"),
        ("**b** $$a_1 * b_2$$", "markdown", "<strong>b</strong> <math"),
        ("a <b>\nc", "plain_text", "a &lt;b&gt;<br />\nc"),
    ],
)  # fmt: skip
def test_a_text_is_shown_as_in_moodle(words, form, expected):
    question = whole("calculated", words, answer(1), datasets(a=[4]), form=form)
    assert expected in statement(question)


@pytest.mark.parametrize(
    "words",
    [
        '<span lang="en" class="multilang">Rod</span><span class="multilang" lang="fr">Tige</span>',
        "{mlang fr}Tige{mlang}{mlang other}Rod{mlang}",
    ],
)
def test_each_reader_gets_one_language(words):
    question = whole("numerical", words, answer(1))
    assert [statement(question, each) for each in ("en", "fr")] == ["<p>Rod</p>\n", "<p>Tige</p>\n"]


def test_scripts_and_other_hosts_are_gone_from_html_and_svg():
    words = (
        '<script>evil()</script><p onclick="evil()">&lt;script&gt;'
        '<a href="javascript:evil()">a</a>'
        f'<img src="data:image/gif;base64,{GIF}" alt=\'" onerror="x\' onerror="evil()">'
        '<img src="https://elsewhere.invalid/a.png"><iframe src="evil"></iframe>'
        '<svg onload="evil()"><script>evil()</script>'
        '<a href="javascript:evil()"><circle r="2"/></a>'
        '<image href="https://evil.invalid/"/><style>@import "evil";</style></svg>'
    )
    question, remarks = imported("numerical", words, answer(1))
    page = BeautifulSoup(statement(question), "html.parser")
    assert {tag.name for tag in page.find_all()} == {"p", "img"}
    gif, svg = page.find_all("img")
    assert (set(gif.attrs), gif["src"]) == ({"src", "alt"}, f"data:image/gif;base64,{GIF}")
    drawing = base64.b64decode(svg["src"].partition(",")[2]).decode()
    assert "<circle" in drawing
    assert "evil" not in drawing + str(page) + str(question.source)
    assert all(word in remarks for word in ("<script>", "<iframe>", "elsewhere.invalid"))


def test_maths_that_cannot_be_read_is_a_named_loss():
    question, remarks = imported("numerical", r"\(\nosuch{x}\)", answer(1))
    assert r"\nosuch{x}" in statement(question)
    assert "shown as LaTeX code" in remarks
