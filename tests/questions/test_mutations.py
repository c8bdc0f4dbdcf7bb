"""However a file is damaged, the only exception is a `QuestionError` with a line and a remedy."""

import random
import re

import pytest

from grader import QuestionError
from grader.questions.check.run import check_question
from grader.questions.display.solution import value_shower, work_step
from grader.questions.loading.load import bank
from tests.questions.writing import WINCH, load_whole

PIECES = [
    "", "0", "-1", "0.5", "1e308", "1e-320", "9" * 30, "nan", "~", "true", "[]", "{}", "[1, 2]",
    "H7", "'", '"', '""', '"a"', '"0 mm"', "{{", "}}", "$", "\\", "&a", "*a", "<<", ":", ",", "#",
    "%", "é", "٣", "²", "\t", "\n", "degC", "rpm", "deg", "pi", "/ 0", "^ 999", "^ 0.5", "if",
    "not", "sqrt", "integer", "choice", "yes-no", "accept", "options", "formula", "value", "text",
]  # fmt: skip
_TOKEN = re.compile(r"[\w.]+|\S")


def mutated(text, chance):
    lines = text.split("\n")
    index = chance.randrange(len(lines))
    tokens = list(_TOKEN.finditer(lines[index]))
    if not tokens or chance.random() < 0.15:
        lines[index] = chance.choice(["", chance.choice(lines)])
    else:
        token = chance.choice([*tokens[-3:], *tokens])
        piece = chance.choice(chance.choice([PIECES, PIECES, _TOKEN.findall(text)]))
        piece = chance.choice([piece, piece, f"{token[0]} {piece}"])
        lines[index] = lines[index][: token.start()] + piece + lines[index][token.end() :]
    return "\n".join(lines)


def findings_of(text, figures):
    """Do all that the product does with a file."""
    try:
        question = load_whole(text, figures)
        findings = check_question(question).findings
        variant = question.variant(1)
    except QuestionError as error:
        return error.findings
    for asked in question.model.asked.values():
        variant.mark({asked.step.id: work_step(variant, asked, "fr").answer}, "fr")
    assert variant.given.keys().isdisjoint(variant.references)
    if figure := question.model.figure:
        figure.svg(variant.values, "fr", value_shower(variant, "fr"))
    return findings


def try_mutation(path, seed):
    chance = random.Random(seed)
    text = path.read_text(encoding="utf-8")
    beside = path.parent.glob(f"{path.stem}.svg")
    figures = {each.name: each.read_text(encoding="utf-8") for each in beside}
    if figures and chance.random() < 0.25:
        figures = {name: mutated(figure, chance) for name, figure in figures.items()}
    else:
        text = mutated(text, chance)
    for finding in findings_of(text, figures):
        assert finding.line
        assert finding.remedy


@pytest.mark.parametrize(
    ("path", "count"),
    [(WINCH, 120), (bank()["hoist-disc-brake"], 15), (bank()["tapping-gear-train"], 15)],
    ids=["winch", "brake", "train"],
)
def test_damaged_files(path, count):
    for seed in range(count):
        try_mutation(path, seed)
