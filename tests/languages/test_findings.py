"""Every finding can be said in French, and of the editor's forms."""

import ast
import pickle
import re
from functools import cache
from pathlib import Path

import pytest

import grader
from grader.calc import LAWS
from grader.language import catalogue
from grader.phrases import Phrase
from grader.web.author.editor.field_errors import label_of
from tests.questions.writing import fault_of, step

PACKAGE = Path(grader.__file__).parent
SOURCES = [
    *PACKAGE.glob("questions/**/*.py"),
    *PACKAGE.glob("formulas/**/*.py"),
    *(PACKAGE / "quantities" / f"{n}.py" for n in ("author_values", "dimension", "unit_parser")),
]
#: Their English is for programs and programmers, or is what students type.
NO_FINDINGS = ("loading/json_schema.py", "text/wording.py", "editor_form.py", "calculus/nodes.py")
NOT_SHOWN = {"not a key", "other type", "simple key", "Input should be "}
#: The forms write valid YAML, and the `format`.
ONLY_IN_FILES = ("yaml_reader.py", "`format: 1`")
PROSE = re.compile(r"[A-Za-z`] [a-z`]{2}|[a-z]{2} [A-Za-z`]|^[A-Z][a-z]+ .*[.?]$|^`\w+`$")
MARKUP = re.compile(r'^\s*<\w|\\[a-z]|\w="|^"| = 0$')
TAKES_WORDS = ("fault", "finding", "FormulaError", "Flaw", "StepWarning", "InvalidValue")


@cache
def tree_of(file):
    return ast.parse(file.read_text(encoding="utf-8"))


def called(node):
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "id", None) or getattr(function, "attr", None)


def bare_english(node):
    """Yield the English that no catalogue can translate."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if called(node) in ("compile", "fullmatch", "sub", "NotImplementedError"):
        return
    below = list(ast.iter_child_nodes(node))
    if called(node) in ("Phrase", "Message", "PluralMessage"):
        below = [each for each in below if not isinstance(each, ast.Constant)]
    if called(node) in TAKES_WORDS:
        glued = (each for each in node.args if isinstance(each, ast.JoinedStr))
        yield from map(ast.unparse, glued)
    if isinstance(node, ast.Constant | ast.JoinedStr):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = "".join(str(p.value) if isinstance(p, ast.Constant) else "X" for p in parts)
        if PROSE.search(text) and not MARKUP.search(text) and text not in NOT_SHOWN:
            yield text
        return
    for each in below:
        yield from bare_english(each)


def test_no_finding_is_written_in_bare_english():
    """Write `Phrase("…")`, as docs/contributing.md says."""
    files = (file for file in SOURCES if not file.as_posix().endswith(NO_FINDINGS))
    assert [(file.name, text) for file in files for text in bare_english(tree_of(file))] == []
    needs = (words for law in LAWS.values() for words in law.needs if type(words) is str)
    assert [words for words in needs if re.search("[a-z]{3} [a-z]{2}|^a [a-z]", words)] == []


@pytest.mark.parametrize(
    "code",
    [
        'place.fault("It is odd.", Phrase("Mend it."))',
        'problem = f"{name} is odd."',
        'place.finding(f"{first}{second}", remedy)',
        'Phrase("Use {thing}.", thing="a rope")',
    ],
)
def test_the_guard_sees_bare_english(code):
    assert list(bare_english(ast.parse(code)))


def test_each_key_that_a_finding_names_is_a_field_of_the_forms():
    """Add the field, or say it another way with `in_forms`."""
    unknown = []
    for file in SOURCES:
        nodes = list(ast.walk(tree_of(file)))
        reworded = {node.func.value for node in nodes if called(node) == "in_forms"}
        for node in nodes:
            if called(node) != "Phrase" or node in reworded:
                continue
            text = node.args[0].value
            if not any(each in f"{file.name} {text}" for each in ONLY_IN_FILES):
                keys = set(re.findall(r"`([^`{]*)`", text)) - {"if", "in"}
                unknown += [(file.name, key) for key in keys if not label_of(key)]
    assert unknown == []


def test_the_french_names_the_same_keys():
    def keys(text):
        return set(re.findall("`[^`]*`", text))

    assert [text for text, french in catalogue("fr").items() if keys(text) != keys(french)] == []


def test_a_finding_is_plain_english_for_programs_and_keeps_its_phrases_between_processes():
    finding = pickle.loads(pickle.dumps(fault_of(step("formula: L, unit: N"))))
    assert type(finding.problem) is str
    assert finding.problem.startswith("The formula gives a length (m), but the step's unit, N,")
    assert "ligne 6\xa0: La formule donne une longueur (m), mais" in finding.text("fr")


def test_an_authors_own_text_is_not_taken_for_a_key_or_a_field():
    phrase = Phrase("{name} needs `unit`.", name="`ask` {unit}")
    assert phrase.text("en", lambda key: f"{{{key}}}") == "`ask` {unit} needs “{unit}”."
