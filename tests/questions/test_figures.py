"""Figures follow the values, and hold nothing but shapes and text."""

import pytest

from grader.questions.display.solution import value_shower
from tests.questions.writing import fault_of, load

QUESTION = """
given: {L: 1.5 mm, n: 3}
figure:
  file: a.svg
  alt: A "rod" of {{ L }}
  let: {width: 100 * L / "1 mm"}
  labels: {rod: {en: Rod, fr: Tige <1>}}
"""


def svg(body):
    return f'<svg viewBox="0 0 9 9">\n{body}</svg>'


def drawn(figure, locale="en"):
    question = load(QUESTION, {"a.svg": figure})
    variant = question.variant()
    return question.model.figure.svg(variant.values, locale, value_shower(variant, locale))


@pytest.mark.parametrize(
    ("body", "markup"),
    [
        ('<rect width="{{ width / 4 }}"/>', '<rect width="37.5">'),
        ('<rect x="{{ n // 2 }}"/>', '<rect x="1">'),
        ("<text>{{ L }} &amp; {{ n / 2 }}</text>", "1,5\N{NO-BREAK SPACE}mm &amp; 1,5<"),
        ("<text>{{ rod }}</text>", "Tige &lt;1&gt;"),
        ("<text>Z_{1}</text>", 'font-size="75%">1</tspan>'),
        ('<g data-repeat="n - 1" x="{{ i }}"/>', '</defs><g x="0"></g><g x="1"></g></svg>'),
        ('<g data-if="n > 5"/><path data-if="n > 2"/>', "</defs><path></path></svg>"),
        ('<path class="load"/>', 'marker-end="url(#figure-load-tip)"'),
        ('<path class="load" style="stroke: blue"/>', 'stroke="blue"'),
        ('<g id="a"/><use href="#a"/>', '<g id="figure-a"></g><use href="#figure-a">'),
    ],
)
def test_markup(body, markup):
    assert markup in drawn(svg(body), "fr")


def test_the_figure_is_described_for_a_screen_reader():
    assert drawn(svg("")).startswith('<svg role="img" aria-label="A &quot;rod&quot; of 1.5')


def test_an_editors_additions_are_left_out():
    doctype = '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
    notes = '<metadata><rdf:RDF/></metadata><sodipodi:namedview id="a"/>'
    assert drawn(doctype + svg(notes)) == drawn(svg(""))


@pytest.mark.parametrize(
    "attribute",
    [
        'onclick="alert(1)"',
        'href="https://example.org/a.svg#a"',
        'xlink:href="javascript:alert(1)"',
        'fill="url(https://example.org/a)"',
        r'fill="\75rl(https://example.org/a)"',
        'style="fill: URL(//example.org); position: fixed"',
    ],
)
def test_scripts_and_addresses_are_dropped(attribute):
    assert drawn(svg(f"<use {attribute}/>")) == drawn(svg("<use/>"))


@pytest.mark.parametrize(
    ("body", "words"),
    [
        *((f"<{tag}/>", "cannot contain") for tag in ("script", "image", "a", "set")),
        ("<foreignObject/>", "cannot contain"),
        ("<g>", "not valid XML"),
        ('<g x="{{ L }}"/>', "length"),
        ("<text>{{ y }}</text>", "not defined"),
        ("<text>{{ L }</text>", "is not closed"),
        pytest.param(f"<text>{'{{' * 100_000}</text>", "is not closed", id="braces"),
        pytest.param("<g>" * 40, "nests", id="nesting"),
        pytest.param(f'<g data-repeat="200" d="{"0" * 200_000}"/>', "simplify", id="repeats"),
        ('<g data-repeat="2"><g data-repeat="2"/></g>', "inside another"),
    ],
)
def test_a_fault_names_the_line_of_the_figure(body, words):
    finding = fault_of(QUESTION, {"a.svg": svg(body)})
    assert (finding.file, finding.line) == ("a.svg", 2)
    assert words in str(finding)


@pytest.mark.parametrize("declaration", ['<!ENTITY a "b">', '<!ATTLIST g d CDATA "M0 0">'])
def test_declarations_that_multiply_text_are_refused(declaration):
    figure = f"<!DOCTYPE svg [{declaration}]>{svg('')}"
    assert "plain SVG" in fault_of(QUESTION, {"a.svg": figure}).remedy


@pytest.mark.parametrize(
    "value", ['|\n    <svg viewBox="0 0 9 9">\n    <a/></svg> #!', "<svg><a/></svg> #!"]
)
def test_a_fault_in_an_inline_figure_names_the_line_of_the_question(value):
    assert "<a>" in fault_of(f"figure:\n  svg: {value}").problem
