"""Whole files: real exports, other encodings, and those that are refused."""

import math
from pathlib import Path

import pytest
from defusedxml import ElementTree

from grader.exchange.moodle_import import LARGEST_XML, BadFile, Fate, read_moodle_xml
from tests.support.moodle_xml import EXPORTS, answer, question, quiz

OTHERS = Path(__file__).parents[4] / "shared" / "moodle" / "xml"
GOOD = question("numerical", "Éprouvette à 5 €", answer(" 1,5 "), name=" Café ")


def others(name):
    if not (OTHERS / name).exists():
        pytest.skip(f"{name} is another teacher's file, which this repository may not hold")
    return (OTHERS / name).read_bytes()


@pytest.mark.parametrize("path", sorted(EXPORTS.iterdir()), ids=lambda path: path.stem)
def test_moodles_own_exports_come_whole(path):
    assert [each.fate for each in read_moodle_xml(path.read_bytes()).outcomes] == [Fate.WHOLE]


def test_references_follow_the_data_sets():
    (loaded,) = read_moodle_xml((EXPORTS / "export-calculated.xml").read_bytes()).questions
    for force, diameter in [(10, 15), (25, 20), (40, 30)]:
        stress = loaded.variant(given={"F": force}).references["answer"]
        assert stress.m_as("MPa") == pytest.approx(force * 4000 / math.pi / diameter**2)


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("calculated-course.xml", 16),
        ("cloze-heat.xml", 12),
        ("mixed-bank.xml", 13),
        ("formulas-samples.xml", 23),
    ],
)
def test_other_teachers_questions_come(name, count):
    report = read_moodle_xml(others(name))
    assert len(report.sources) == count
    for outcome in report.outcomes:
        if outcome.fate is Fate.LEFT_OUT:
            reason = outcome.remarks[0].text("en")
            assert "algebraic" in reason or "are not imported" in reason


def test_remainders_equal_phps_on_a_teachers_own_data_set():
    data = others("calculated-course.xml")
    element = ElementTree.fromstring(data).find("question")
    columns = [
        [float(value.text) for value in each.iter("value")]
        for each in element.iter("dataset_definition")
    ]
    (loaded,) = read_moodle_xml(b"<quiz>%s</quiz>" % ElementTree.tostring(element)).questions
    for row in zip(*columns, strict=True):
        a, b, c, d, e, f = row
        variant = loaded.variant(given=dict(zip("abcdef", row, strict=True)))
        assert variant.references["answer"] == a + math.fmod(b * c, d) - math.fmod(e, f)


@pytest.mark.parametrize(
    ("encoding", "declared"),
    [
        ("utf-8-sig", "UTF-8"),
        ("utf-16", "UTF-8"),
        ("utf-16-be", "UTF-16"),
        ("cp1252", "UTF-8"),
        ("iso-8859-15", "ISO-8859-15"),
        ("utf-8", "windows-1252"),
    ],
)
def test_another_encoding_imports_like_a_clean_file(encoding, declared):
    saved = ("\r\n " + quiz(GOOD).decode().replace("UTF-8", declared)).encode(encoding)
    (source,) = read_moodle_xml(saved).sources
    assert "id: cafe\ntitle: Café\ntext: Éprouvette à 5 €\n" in source.text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "not XML"),
        (b"PK\x03\x04", "archive"),
        (quiz(GOOD)[:-3], "incomplete at line 2"),
        (b"<html/>", "no Moodle question"),
        (b'<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        (quiz(GOOD, "<a>" * 99), "levels of nesting"),
        (quiz("<question/>" * 2001), "too many items"),
        (quiz(GOOD).ljust(LARGEST_XML + 1), "larger than 20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_with_its_cause(data, cause):
    with pytest.raises(BadFile, match=cause):
        read_moodle_xml(data)


def test_a_bad_question_does_not_stop_the_rest_and_no_id_is_taken_twice():
    bad = question("numerical", "?", answer("many"))
    twin = question("numerical", "?", answer(1), name="Hoist disc brake")
    report = read_moodle_xml(quiz(GOOD, bad, question("stack", "?"), GOOD, twin))
    assert [each.id for each in report.outcomes] == ["cafe", "", "", "cafe-2", "hoist-disc-brake-2"]
    assert "    « many » a été trouvé à la place d’un nombre." in [
        line.replace("\xa0", " ").replace("\u202f", " ") for line in report.lines("fr")
    ]


def test_questions_that_time_does_not_allow_are_reported():
    (outcome,) = read_moodle_xml(quiz(GOOD), seconds=-1).outcomes
    assert "ran out of time" in outcome.remarks[0].text("en")
