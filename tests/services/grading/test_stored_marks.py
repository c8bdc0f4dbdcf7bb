"""Stored marks name a refusal by a code, so that its sentence can be reworded."""

import ast
import hashlib
import json
import re
import tomllib
from pathlib import Path
from string import Formatter

import pytest

import grader
from grader.language import catalogue
from grader.marking.results import Result, StepResult, Verdict
from grader.quantities.refusals import REFUSAL_TEXTS
from grader.services.grading import stored_marks

PACKAGE = Path(grader.__file__).parent
OLD = tomllib.loads(
    (PACKAGE / "services/grading/old_unreadable_messages.toml").read_text(encoding="utf-8")
)


def fields_of(template):
    return {name: f"<{name}>" for _, name, _, _ in Formatter().parse(template) if name}


def refusal_read_from(refusal):
    stored = {"s": {"verdict": "unreadable", "points": 0, "possible": 1, "refusal": refusal}}
    return stored_marks.result_from(json.loads(json.dumps(stored))).steps["s"].refusal


@pytest.mark.parametrize("code", sorted(REFUSAL_TEXTS))
def test_a_refusal_is_stored_as_its_code_and_reads_back(code):
    fields = fields_of(REFUSAL_TEXTS[code].template)
    message = REFUSAL_TEXTS[code].error(**fields).message
    result = Result({"s": StepResult(Verdict.UNREADABLE, 0, 1, refusal=message)})
    stored = stored_marks.to_stored(result)["s"]["refusal"]
    assert stored == [code, fields]
    assert refusal_read_from(stored).text("fr") == message.text("fr")


def test_every_refusal_has_a_code():
    """An error made by hand, not by `RefusalText.error`, would have none."""
    made_by_hand = [
        path.relative_to(PACKAGE).as_posix()
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func).endswith("UnreadableAnswer")
    ]
    assert made_by_hand == ["quantities/refusals.py"]


@pytest.mark.parametrize(("sentence", "code"), OLD.items(), ids=OLD.values())
def test_a_stored_sentence_reads_in_todays_words_in_both_languages(sentence, code):
    fields, today = fields_of(sentence), REFUSAL_TEXTS[code].template
    refusal = refusal_read_from([sentence, fields])
    assert refusal.text("en") == today.format(**fields)
    assert refusal.text("fr") == catalogue("fr")[today].format(**fields) != refusal.text("en")


def test_rewording_a_refusal_rewords_the_marks_already_stored(monkeypatch):
    monkeypatch.setattr(REFUSAL_TEXTS["other-unit"], "template", "Use {unit}, please.")
    monkeypatch.setitem(catalogue("fr"), "Use {unit}, please.", "En {unit}, merci.")
    for stored in ("Give this answer in {unit}.", "other-unit"):
        refusal = refusal_read_from([stored, {"unit": "mm"}])
        assert [refusal.text("en"), refusal.text("fr")] == ["Use mm, please.", "En mm, merci."]


def test_the_table_of_old_sentences_is_frozen():
    """A search and replace of a message must not reach it."""
    digest = hashlib.sha256(json.dumps(OLD, sort_keys=True).encode()).hexdigest()
    assert digest[:16] == "f5cebc8b730bb2b4"


def test_an_unknown_code_still_says_that_the_answer_was_not_read():
    assert "read" in refusal_read_from(["of-a-removed-kind", {"n": 3}]).text("en")


def test_no_other_module_looks_inside_stored_marks():
    looks_inside = re.compile(r"\bstanding(\[|\.get\()")
    sources = {path: path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py")}
    assert [name for name, text in sources.items() if looks_inside.search(text)] == []
