"""The QTI package is whole, and its keys are ours."""

import re
from collections import Counter
from io import BytesIO
from itertools import islice
from pathlib import Path
from zipfile import ZipFile

import pytest
from defusedxml.ElementTree import fromstring

from grader import load_question
from grader.exchange.export.qti import export_qti
from grader.questions.loading.load import bank
from grader.questions.series import series
from tests.support.bank import bank_question

KINDS = Path(__file__).parents[1] / "data/questions/step-kinds.yaml"


def unpacked(content):
    """Return the package, and its quizzes without their namespace."""
    package = ZipFile(BytesIO(content))
    manifest = fromstring(package.read("imsmanifest.xml"))
    listed = [each.get("href") for each in manifest.iterfind(".//{*}file")]
    assert sorted([*listed, "imsmanifest.xml"]) == sorted(package.namelist())
    quizzes = manifest.iterfind(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file")
    texts = [package.read(each.get("href")) for each in quizzes]
    return package, [fromstring(re.sub(rb' xmlns="[^"]*ims_qti[^"]*"', b"", t)) for t in texts]


def text_of(item):
    return item.findtext("presentation/material/mattext")


def test_every_step_of_the_bank_is_a_group_with_a_key_or_is_reported():
    questions = [bank_question(name) for name in bank()]
    content, reports = export_qti(questions, 1, "fr")
    package, quizzes = unpacked(content)
    for question, report, quiz in zip(questions, reports, quizzes, strict=True):
        left_out = {
            loss.step_id
            for loss in report.losses
            if re.search("left out|not marked", loss.message.text("en"))
        }
        steps = enumerate(question.model.steps, start=1)
        points = {f"Étape {n}": step.points for n, step in steps if step.id not in left_out}
        written = Counter()
        for group in quiz.iterfind(".//section/section"):  # a vector has one for each component
            title = group.get("title").rstrip("abcdef")
            written[title] += float(group.findtext(".//points_per_item"))
        assert written == pytest.approx(points)
        assert not any("too long for Canvas" in loss.message.text("en") for loss in report.losses)
        for item in quiz.iter("item"):
            if question.model.figure:
                assert re.search(r'src="(.*?)"', text_of(item))[1] in package.namelist()
            earned = [float(each.text) for each in item.iter("setvar")]
            is_by_hand = item.findtext(".//fieldentry") in (
                "essay_question",
                "file_upload_question",
            )
            assert bool(earned) != is_by_hand
            assert is_by_hand or 100 in earned or sum(earned) == pytest.approx(100, abs=0.1)
    idents = [item.get("ident") for quiz in quizzes for item in quiz.iter("item")]
    assert len(set(idents)) == len(idents)


def test_each_item_has_its_own_variant_and_the_results_that_it_builds_on():
    question = load_question("hoist-disc-brake")
    _, [quiz] = unpacked(export_qti([question], 2, "en").content)
    steps = [step for step in question.model.steps for _ in range(2)]
    variants = islice(series(question), len(steps))
    for step, variant, item in zip(steps, variants, quiz.iter("item"), strict=True):
        assert text_of(item).count("→") == len(set(step.inputs) & set(question.model.asked))
        typed = item.findtext(".//varequal")
        if step.is_numeric:
            assert (
                variant.mark({step.id: f"{typed} {step.unit}"}).steps[step.id].verdict == "correct"
            )
        else:
            label = item.findtext(f".//response_label[@ident='{typed}']/material/mattext")
            assert (label == "Yes") == variant.references[step.id]


def test_a_small_number_is_asked_in_a_power_of_ten_that_four_decimals_hold(tmp_path):
    path = tmp_path / "strain.yaml"
    path.write_text("format: 1\nid: e\ntitle: E\nsteps: [{id: e, ask: Strain, formula: 2.5e-4}]")
    _, [quiz] = unpacked(export_qti([load_question(path)], 5, "en").content)
    [item] = quiz.iter("item")
    assert "× 10⁻³" in text_of(item)
    assert [item.findtext(f".//{tag}") for tag in ("vargte", "varlte")] == ["0.2475", "0.2525"]


def test_boxes_and_menus_have_their_kinds_and_places():
    _, [quiz] = unpacked(export_qti([load_question(KINDS)], 1, "en").content)
    items = {item.findtext(".//fieldentry"): item for item in quiz.iter("item")}
    boxes, menus = items["multiple_answers_question"], items["multiple_dropdowns_question"]
    assert len(list(boxes.iter("varequal"))) == len(list(boxes.iter("response_label")))
    names = [each.findtext("material/mattext") for each in menus.iter("response_lid")]
    assert re.findall(r"\[(\w+)\]", text_of(menus)) == names != []
