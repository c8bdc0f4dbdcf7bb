"""The examples in the docs work, and the references are complete."""

import doctest
import re
from pathlib import Path

import pytest

from grader import load_question
from grader.questions.check.run import check_question
from grader.questions.kinds.registry import ENTRY_KINDS
from grader.questions.kinds.step_schema import ANY_STEP
from grader.questions.model import schema
from grader.questions.model.findings import WARNINGS

DOCS = Path(__file__).parents[1] / "docs"
PAGES = {path.name: path.read_text(encoding="utf-8") for path in sorted(DOCS.glob("*.md"))}
QUESTIONS = [
    pytest.param(block, id=f"{name}-{index}")
    for name, text in PAGES.items()
    for index, block in enumerate(re.findall(r"(?s)```yaml\n(format: .*?)```", text))
]


@pytest.mark.parametrize("name", [name for name, text in PAGES.items() if ">>> " in text])
def test_python_examples(name):
    text = re.sub(r"(?m)^```.*", "", PAGES[name])
    examples = doctest.DocTestParser().get_doctest(text, {}, name, name, 0)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("text", QUESTIONS)
def test_question_files(text, tmp_path):
    path = tmp_path / "question.yaml"
    path.write_text(text, encoding="utf-8")
    assert check_question(load_question(path)).findings == []


FORMAT = ("question-format.md", "step-kinds.md", "long-problems.md")


def unmentioned(words, *pages):
    text = "".join(PAGES[page] for page in pages)
    return [word for word in words if not re.search(rf"[`{{ ]{word}[`:(]", text)]


def test_every_kind_of_step_is_documented():
    assert unmentioned(ENTRY_KINDS, "question-format.md") == []


def test_every_key_and_warning_is_documented():
    specs = [ANY_STEP, *(each for each in vars(schema).values() if isinstance(each, type))]
    fields = [spec.model_fields for spec in specs if issubclass(spec, schema.Spec)]
    keys = {field.alias or name for each in fields for name, field in each.items()}
    assert unmentioned(keys, *FORMAT) == []
    assert unmentioned(WARNINGS, "question-files.md") == []
