"""Only `grader/questions/kinds/` may know which kinds of step there are."""

import re
from pathlib import Path

import pytest

import grader
from grader.questions.kinds.registry import ENTRY_KINDS

PACKAGE = Path(grader.__file__).parent
HOME = PACKAGE / "questions" / "kinds"
FOLDERS = "|".join({"common", *(kind.folder.name for kind in ENTRY_KINDS.values())})
# The types of formulas' values have a `kind` too, which may be "number" or "text".
NAMES = "|".join(re.escape(name) for name in ENTRY_KINDS if name not in ("number", "text"))
ASKING = re.compile(
    "|".join(
        [
            rf"\bkinds(\.|/| import )({FOLDERS})\b",
            r"\b(isinstance|type)\([^,()]*(marker|kind_of)\b",
            r"(\b(step|shown|spec|old|new|dataset)\w*\.kind|kind_of\(.*\)\.name)"
            r" (==|!=|(is|in|not in)\b)",
            rf"\bkind\b.{{0,4}}(==|!=|\bin\b).*[\"']({NAMES})[\"']",
            r"\b(match|switch) ?\(?[\w.]*step\.kind",
            r"KINDS\[[\"']|\[data-kind[~^*]?=",
            rf"\[(value|data-only~)=\"({NAMES})\"\]",
        ]
    )
)
#: `read_answer(kind="integer")` is the reader of numbers' own argument.
ALLOWED = {"quantities/reading.py"}


def test_no_code_template_style_or_script_outside_asks_for_a_steps_kind():
    files = [
        path
        for path in PACKAGE.rglob("*")
        if path.suffix in (".py", ".html", ".css", ".js") and not path.is_relative_to(HOME)
    ]
    assert {path.suffix for path in files} == {".py", ".html", ".css", ".js"}
    found = [
        f"{name}:{number}: {line.strip()}"
        for path in files
        if (name := path.relative_to(PACKAGE).as_posix()) not in ALLOWED
        for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
        if ASKING.search(line)
    ]
    assert found == [], "Add a method to StepKind or Marker instead."


@pytest.mark.parametrize(
    "line",
    [
        "from grader.questions.kinds.ordering.marker import OrderingMarker",
        "from grader.questions.kinds import choice",
        "if isinstance(asked.step.marker, Something):",
        'if step.kind == "number":',
        'if kind_of(step).name != "number":',
        "match step.kind:",
        '{% if step.kind in ("number", "integer") %}',
        "{{ 'stacked' if kind in ('yes-no', 'choice') }}",
        '{% from "kinds/number/step.html" import input %}',
        '[data-kind="number"] input { width: 3rem; }',
        '.part:has(.kind [value="matching"]:checked) { display: none; }',
        'if (card.dataset.kind == "number") return;',
    ],
)
def test_the_search_finds_each_way_to_ask(line):
    assert ASKING.search(line)
