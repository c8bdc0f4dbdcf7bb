"""A text that is reported as fully imported reads as it does in Moodle."""

import base64
import io

import pytest
from bs4 import BeautifulSoup
from pypdf import PdfWriter

from grader.exchange.moodle_import import read_moodle_xml
from grader.exchange.moodle_import.question_draft import QuestionDraft
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import read_questions
from grader.questions.display.statement import present
from grader.questions.model.markdown import to_html
from tests.support.moodle_xml import EXPORTS, answer, imported, question, quiz, text, whole

FAULTS = EXPORTS.with_name("moodle-xml-faults")


def converted(words, form="html", inline=False):
    """Return the HTML that an English reader gets, on one line, and the losses."""
    [element], draft = read_questions(quiz(question("essay", words, form=form))), QuestionDraft("q")
    texts = TextConverter(element, draft).of(element.find("questiontext"), inline=inline)
    html = to_html(texts.get("en") or next(iter(texts.values()), ""), inline=inline)
    return html.replace(">\n", ">"), " ".join(each.text("en") for each in draft.losses)


def fault(name):
    report = read_moodle_xml((FAULTS / f"{name}.xml").read_bytes())
    remarks = " ".join(each.text("en") for each in report.outcomes[0].remarks)
    return next(iter(report.questions), None), remarks


def asks(loaded, locale="en"):
    steps = present(loaded.variant(), locale).steps
    return [" ".join(BeautifulSoup(each.ask_html, "html.parser").text.split()) for each in steps]


def cells(html):
    rows = BeautifulSoup(html, "html.parser").find_all("tr")
    return [[cell.text for cell in row.find_all(["td", "th"])] for row in rows]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("css-superscript", "10³."),
        ("markdown-heading", "<h3>Title</h3>"),
        ("struck-overlined-hidden", 'through">1</s> 0. Give <span style="text-decoration:overline">A</span>.</p>'),  # noqa: E501
        ("table-spans", "<td>A</td>\n<td>30</td>\n<td>40</td>"),
    ],
)  # fmt: skip
def test_the_statements_that_were_misread(name, expected):
    assert expected in present(fault(name)[0].variant(), "en").statement_html


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("<style>p .e{vertical-align:super}</style><p>10<span class=e>3</span>", "10³"),
        ("<style>#a{display:none}.b{display:block}</style>x<p id=a class=b>key", "<p>x</p>"),
        ('x<span style="vertical-align:-3pt">2 </span>y', "x₂ y"),
        (r"e<sup>\(x\)</sup>", "e^(<math>"),
        ("a<i class='d-none'>k</i><b style='VISIBILITY: Hidden'>e</b><p style='font-size:0'>y", "<p>a</p>"),  # noqa: E501
        ("<div style='color:red'><p>the force</p></div>", '<span style="color:#ff0000">the force<'),
        ("<font color='#333'>ink</font> <span style='background:#fff'>on paper", "<p>ink on paper"),
        ("a<br />b</br>c <b>e\u0301</b>", "<p>a<br />b<br />c <strong>é</strong></p>"),
        ("<u>(a) [b]</u>", 'underline">(a) [b]</span>'),
        ("<p><s>one<p>two", 'through">two'),
        ("<b>a<i>b</i></b><i>c</i>", "<strong>a</strong>\u2060<em><strong>b</strong></em>"),
        ("<span style='font-family:Symbol'>s\uf070</span>d", "σπd"),
        ("<ol type=a><li>x<li>y</ol>", "<p>a. x</p><p>b. y</p>"),
        ("<ol style='list-style-type:upper-roman' start=4><li>x</ol>", "IV. x"),
        ("<ol><li>x<li value=7>y</ol>", "7. y"),
        ("<ol><li>x</ol><ol><li>y</ol>", "</ol><ol><li>y"),
        ("<ol><li>x</li><ul><li>y</ul><li>z</ol>", "</ul></li><li><p>z"),
        ("<pre>if a:\n    b</pre>", "<code>if a:\n    b\n"),
        ("<pre>10<sup>3</sup>\n  b</pre>", "10³<br />\xa0\xa0b"),
        (r"<code>a*b \(c\)</code>", r"<code>a*b \(c\)</code>"),
        ("<math><mfrac><mi>F</mi><msup><mi>d</mi><mn>2</mn></msup></mfrac></math>", "<mfrac><mi>F"),
        (r"\(a \\ \mbox{b}\)", "<mtable"),
        (r"\begin{equation}x^2\end{equation}", 'display="block"'),
        ("Go!<a href='https://a.example/(b)'>here</a>", '<a href="https://a.example/%28b%29"'),
        ("&lt;https://a.example&gt;", "<p>&lt;https://a.example&gt;</p>"),
        ("<table><caption>Steel</caption><tr><td>1<br>2<td>3</table>", "<p>Steel</p><table><thead><tr><th>1<br />2"),  # noqa: E501
        ("<table><tr><td><table><tr><td>a<td>b</table></table>", "<th>a</th><th>b</th>"),
        ("{mlang EN}a{mlang}{mlang en_us}b{mlang}{mlang fr}c{mlang}", "<p>a</p>"),
        ('<lang lang="fr">a</lang><lang lang="en">b</lang>', "<p>b</p>"),
    ],
)  # fmt: skip
def test_formatting_is_kept(words, expected):
    html, losses = converted(words)
    assert (expected in html, losses) == (True, ""), html


@pytest.mark.parametrize(
    ("words", "form", "expected"),
    [
        (r"\\(a\_1\\) and `$$b$$`", "markdown", "</msub></math> and <code>$$b$$</code>"),
        ("```\n#include\n```", "markdown", "<code>#include"),
        ("a\n    b", "plain_text", "<br />\xa0\xa0\xa0\xa0b"),
        ("a\n<u>b</u> c\nd", "moodle_auto_format", "c<br />d"),
    ],
)
def test_the_other_formats(words, form, expected):
    assert expected in converted(words, form)[0]


@pytest.mark.parametrize(
    ("words", "loss"),
    [
        ("<span style='transform:rotate(180deg)'>6</span>", "transform"),
        ("<span style='position:relative;top:-4pt'>3</span>", "top: -4pt"),
        ("<span style='font-family:Wingdings'>J</span>", "wingdings"),
        ("<span class='exponent'>3</span>", ".exponent"),
        ("<style>b::after{content:'!'}</style>a", "b::after"),
        ("<span style='color:white'>key</span>", "colour of their background"),
        ("<ruby>a<rt>b</rt></ruby>", "<ruby>"),
        ("<details><summary>Hint</summary>key</details>", "opens on a click"),
        ("<table><tr><td>a<td bgcolor=red></table>", "background: red"),
        ("<table><tr><td>a<td><table><tr><td>b<td>c</table></table>", "shown as lines"),
        ("<math><mmultiscripts><mi>C</mi></mmultiscripts></math>", "MathML"),
        (r"\(x<sup>2</sup>\)", "LaTeX code"),
        ("<video><source src='https://a.example/v.mp4'></video>", "replaced by a link"),
        ("<a href='../mod/page/view.php'>the notes</a>", "view.php"),
        ("{mlang en}open", "no partner"),
    ],
)
def test_anything_else_is_named(words, loss):
    assert loss in converted(words)[1]


@pytest.mark.parametrize(
    "words",
    [
        "<b>a</b>" * 5001,
        "<table>" + "<tr><td rowspan=0 colspan=50>a" * 300,
        f"<style>{'div div div b{color:red}' * 200}</style>{'<div>' * 40}",
    ],
    ids=["elements", "cells", "rules"],
)
def test_a_text_that_would_take_too_long_is_refused(words):
    loaded, remarks = imported("numerical", words, answer(1))
    assert loaded is None
    assert "too long" in remarks or "too large" in remarks


def test_cells_keep_their_columns():
    html, losses = converted(
        "<table><tfoot><tr><td>end<td>5<td>6</tfoot><thead><tr><th rowspan=9>Bar<th colspan=2>mm"
        "<tr><th>b<th hidden>key<th>h<tbody><tr><td>A<td>1<td>2<tr hidden><td>B</table>"
    )
    expected = [["Bar", "mm", "mm"], ["Bar", "b", "h"], ["A", "1", "2"], ["end", "5", "6"]]
    assert (cells(html), losses) == (expected, "The merged cells of a table are split.")


def test_a_list_in_an_option_keeps_its_labels():
    assert converted("<ol type=A><li><p>x<li>y</ol>", inline=True) == ("A. x<br />B. y", "")


def test_a_linked_pdf_becomes_a_document_and_another_file_is_named():
    writer, pdf = PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    writer.write(pdf)
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">{base64.b64encode(data).decode()}</file>'
        for name, data in [("a b.pdf", pdf.getvalue()), ("c.xls", b"cells")]
    )
    words = (
        '<a href="@@PLUGINFILE@@/a%20b.pdf#page=2">Plan</a> <a href="@@PLUGINFILE@@/c.xls">c</a>'
    )
    loaded, remarks = imported("numerical", words, answer(1), files)
    assert '<a href="#document-file1">Plan</a> c' in present(loaded.variant(), "en").statement_html
    assert [each.is_pdf for each in loaded.source.documents.values()] == [True]
    assert remarks.startswith("The attached file c.xls was removed. A document must be")


def test_each_reader_gets_their_own_step():
    loaded, _ = fault("mlang-last-language")
    assert asks(loaded) + asks(loaded, "fr") == ["Sum:", "Somme :"]
    loaded = whole("cloze", "{mlang en}Sum{mlang}{mlang other}Autre{mlang} {1:NM:=5}")
    assert asks(loaded) + asks(loaded, "fr") == ["Sum", "Autre"]


@pytest.mark.parametrize(
    ("words", "is_french"),
    [("Quelle est la masse du volant ?", True), ("¿Cuál es la masa del volante?", False)],
)
def test_a_french_text_is_filed_as_french(words, is_french):
    assert (f"fr: {words}" in whole("numerical", words, answer(1)).source.text) == is_french


@pytest.mark.parametrize(
    ("between", "expected"),
    [
        ("</p><p>(Give it in kg.)</p><p>", ["Mass? … (Give it in kg.)", "Length?"]),
        ("<br>In kg.</p><p>", ["Mass? … In kg.", "Length?"]),
        ("</p><p>Now the rod.<br>", ["Mass?", "Now the rod. Length?"]),
        ("</p><p>Use SI units.</p><p>", ["Mass? (1)", "Length? (2)"]),
    ],
)
def test_a_note_stays_with_its_gap_or_in_the_statement(between, expected):
    assert asks(whole("cloze", f"<p>Mass? {{1:NM:=2}}{between}Length? {{1:NM:=3}}</p>")) == expected


def test_a_note_stays_with_its_part():
    source = (FAULTS / "note-moves-to-next-step.xml").read_bytes()
    for note in ("(Give it in kg.)", "Give it in kg."):
        [loaded] = read_moodle_xml(source.replace(b"(Give it in kg.)", note.encode())).questions
        assert asks(loaded) == [f"Mass? … {note}", "Length?"]


def test_a_faulty_part_goes_alone_and_the_reason_is_the_real_one():
    loaded, remarks = fault("one-bad-part-drops-others")
    assert asks(loaded) == ["Above four:"]
    assert (
        remarks == "Part 2 is left out. Its model answer does not meet its own grading criterion."
    )
    assert fault("wrong-reason") == (
        None,
        "It uses the function poly, which has no equivalent here.",
    )


def test_a_part_has_its_own_format_and_survives_a_part_that_fails_the_check():
    def part(value, words):
        fields = text("answer", value) + text("correctness", "_relerr < 0.01")
        return f"<answers>{fields}{text('subqtext', words, 'markdown')}</answers>"

    parts = [part("sqrt(a - 2)", "Root"), part("a", "**Value** {_0}")]
    extra = text("varsrandom", "a={1,2,3};") + text("generalfeedback", "{=gcd(a,2)}")
    loaded, remarks = imported("formulas", "Given {a}.", extra, *parts)
    assert asks(loaded) == ["Value"]
    assert "Part 1 is left out" in remarks
    assert "general feedback is left out. It uses the function gcd" in remarks
