"""Writes small question files for the tests."""

import re
import tempfile
from pathlib import Path
from textwrap import dedent

import pytest

from grader import Question, QuestionError, load_question
from grader.questions.model.findings import Finding

WINCH = Path(__file__).parents[1] / "data" / "questions" / "winch-drum.yaml"
#: A problem of two sections, with a figure in every place that can have one.
HOIST = Path(__file__).parents[1] / "data" / "sections" / "hoist.yaml"
#: Words that only the figure of its solution has.
IN_SOLUTION = "Turns at"
#: Marks the line that a fault must name.
HERE = "#!"

_DEFAULTS = {
    "format": "format: 1",
    "id": "id: sample",
    "title": "title: Sample",
    "given": "given: {L: {from: 100, to: 900, unit: mm}}",
    "steps": "steps: [{id: y, ask: Find it, formula: '3'}]",
}


def file_with(text: str) -> str:
    """Complete the keys of a question with those that it lacks."""
    text = dedent(text).strip("\n")
    lacking = [line for key, line in _DEFAULTS.items() if not re.search(f"(?m)^{key}:", text)]
    return "\n".join([*lacking, text, ""])


def step(keys: str, given: str = "L: {from: 100, to: 900, unit: mm}") -> str:
    """Write a question of one step, `y`."""
    return f"given: {{{given}}}\nsteps:\n  - {{id: y, ask: Find it, {keys}}} {HERE}"


def load_whole(content: str | bytes, files: dict[str, str | bytes] | None = None) -> Question:
    with tempfile.TemporaryDirectory() as folder:
        for name, data in {"question.yaml": content, **(files or {})}.items():
            Path(folder, name).write_bytes(data.encode() if isinstance(data, str) else data)
        return load_question(Path(folder, "question.yaml"))


def load(text: str, files: dict[str, str | bytes] | None = None) -> Question:
    return load_whole(file_with(text), files)


def fault_of(text: str, files: dict[str, str | bytes] | None = None) -> Finding:
    """Return the first fault, having checked that it has a remedy and names the marked line."""
    with pytest.raises(QuestionError) as raised:
        load(text, files)
    finding = raised.value.findings[0]
    assert finding.remedy
    assert finding.line
    if HERE in text:
        assert finding.line == file_with(text).partition(HERE)[0].count("\n") + 1, finding
    return finding
