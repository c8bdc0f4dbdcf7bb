"""The quiz exports hold sections and the figures of steps."""

from base64 import b64decode
from io import BytesIO
from zipfile import ZipFile

from bs4 import BeautifulSoup
from defusedxml.ElementTree import fromstring

from grader import load_question
from grader.exchange.export.moodle import export_moodle
from grader.exchange.export.portable_html import without_document_links
from grader.exchange.export.qti import export_qti
from tests.questions.writing import HOIST, IN_SOLUTION


def drawings(html):
    """The words in each embedded drawing, by its description."""
    images = BeautifulSoup(html, "html.parser").select("img[src^='data:']")
    return {
        each["alt"]: "".join(fromstring(b64decode(each["src"].partition(",")[2])).itertext())
        for each in images
    }


def test_moodle():
    content, [report] = export_moodle([load_question(HOIST)], 1, "en")
    question = fromstring(content).find("question[@type='cloze']")
    text, solution = (
        question.findtext(f"{tag}/text") for tag in ("questiontext", "generalfeedback")
    )
    assert text.index("2. Speed") < text.index("Take a torque") < text.index("3. Power")
    assert {"The brake", "Lever A", "Lever B", "Rod", "Part 1", "Shaft"} < drawings(text).keys()
    assert IN_SOLUTION in drawings(solution)["Speed"]
    assert IN_SOLUTION not in str(drawings(text))
    assert "<svg" not in text + solution
    assert "rounded" in next(e.message.text("en") for e in report.losses if e.step_id == "P")


def test_each_item_for_canvas_has_its_section():
    content, _ = export_qti([load_question(HOIST)], 1, "en")
    package = ZipFile(BytesIO(content))
    quiz = fromstring(package.read(next(n for n in package.namelist()[1:] if n.endswith(".xml"))))
    items = ["".join(each.itertext()) for each in quiz.iterfind(".//{*}presentation")]
    assert ["Take a torque" in each for each in items] == [False] * 2 + [True] * 5
    assert drawings(items[4]).keys() == {"The brake", "Lever A", "Lever B"}


def test_a_link_to_a_document_leaves_its_words():
    html = r'<a href="#document-a">one</a> <a href="\#document-b">two</a> <a href="http://a">3</a>'
    assert without_document_links(html) == 'one two <a href="http://a">3</a>'
