"""The key `documents` of a question file."""

import pytest

from grader import QuestionError, load_question
from grader.questions.loading import document_files
from grader.questions.model.source import Source
from tests.support.documents import drawing, pdf

FILE = """\
format: 1
id: rod
title: Tie rod
documents:
  plan: {}
given: {{F: 3 kN}}
steps: [{{id: R, ask: Reaction, formula: F, unit: kN}}]
"""


def load(folder, entry, files):
    folder.mkdir(exist_ok=True)
    for name, data in {**files, "rod.yaml": FILE.format(entry).encode()}.items():
        (folder / name).write_bytes(data)
    return load_question(folder / "rod.yaml")


def test_a_name_alone_is_a_document_and_its_file_counts_in_the_version(tmp_path):
    first = load(tmp_path, "Plan A.svg", {"Plan A.svg": drawing("A")})
    assert first.model.documents["plan"].title.plain("fr") == "Plan A"
    assert b"alert" not in first.source.documents["Plan A.svg"].content
    second = load(tmp_path, "Plan A.svg", {"Plan A.svg": drawing("B").decode().encode("utf-16")})
    assert first.source.digest != second.source.digest


def test_a_question_without_documents_keeps_the_digest_that_is_stored():
    assert Source("a", {"b": "c"}).digest.startswith("99ab21e8d6c1e99e")


@pytest.mark.parametrize(
    ("entry", "data", "cause"),
    [
        ("other.pdf", b"", "other.pdf cannot be read"),
        ("../plan.pdf", b"", "outside the question's folder"),
        ("plan.pdf", b"", "damaged or incomplete"),
        ("plan.pdf", pdf("Cut")[:-200], "damaged or incomplete"),
        ("plan.pdf", b"<html><svg/><script>alert(1)</script></html>", "must be a PDF, PNG"),
        ("plan.pdf", b"PK\x03\x04word/document.xml", "must be a PDF, PNG"),
        ("{title: Plan}", b"", "file"),
    ],
    ids=["missing", "outside", "empty", "cut", "html", "docx", "no file"],
)
def test_a_bad_document_is_a_fault_of_its_line(tmp_path, entry, data, cause):
    with pytest.raises(QuestionError) as raised:
        load(tmp_path, entry, {"plan.pdf": data})
    [finding] = raised.value.findings
    assert (finding.line, cause in str(finding)) == (5, True), finding


def test_the_limit_holds_for_each_document_and_for_all_together(tmp_path, monkeypatch):
    files = {"a.svg": drawing("A" * 400), "b.svg": drawing("B" * 400)}
    monkeypatch.setattr(document_files, "LARGEST_DOCUMENT", 1000)
    with pytest.raises(QuestionError, match="MB in all"):
        load(tmp_path, "{file: {en: a.svg, fr: b.svg}}", files)
    with pytest.raises(QuestionError, match="can have at most 15 MB"):
        load(tmp_path, "a.svg", {"a.svg": drawing("A" * 1000)})
