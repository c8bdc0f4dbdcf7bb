"""The schema describes files as an editor's YAML reader sees them."""

import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML

from grader.cli import main
from grader.questions.loading.load import bank
from tests.support.editor_pages import ROD

DOCS = "".join(
    path.read_text("utf-8") for path in (Path(__file__).parents[2] / "docs").glob("*.md")
)


@pytest.fixture(scope="module")
def faults():
    schema = json.loads(CliRunner().invoke(main, ["schema"]).output)
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)

    def in_text(text):
        as_json = json.loads(json.dumps(YAML(typ="safe").load(text)))
        return [error.json_path for error in validator.iter_errors(as_json)]

    return in_text


@pytest.mark.parametrize("name", bank())
def test_every_bank_file_is_valid(faults, name):
    assert faults(bank()[name].read_text("utf-8")) == []


def test_every_file_in_the_docs_is_valid(faults):
    files = re.findall(r"(?s)```yaml\n(format: .*?)```", DOCS)
    assert files
    assert [fault for text in files for fault in faults(text)] == []


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("format: 1", "format: 2"),
        ("title: Tie rod", "title: {english: Tie rod}"),
        ("title: Tie rod", ""),
        ("A: 200 mm^2", "A: [1, 2]"),
        ("by: 0.25", "step: 0.25"),
        ("unit: MPa", "kind: essay"),
        ("unit: MPa", "points: -1"),
    ],
)
def test_a_slip_is_invalid(faults, right, wrong):
    assert faults(ROD) == []
    assert faults(ROD.replace(right, wrong)) != []
