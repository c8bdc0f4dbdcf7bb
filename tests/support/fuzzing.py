"""Seeded damage for each parser. To fuzz for longer: `python -m tests.support.fuzzing SECONDS`.

A target takes a source of chance, makes one input from it, and lets only undocumented errors out.
"""

import json
import random
import re
import sys
import time
import traceback
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path

from benchmarks.fairness.sheets import sheets
from grader import QuestionError, UnreadableAnswer, read_answer
from grader.exchange.moodle_import import BadFile, read_moodle_xml
from grader.marking.rules import DEFAULT_RULES
from grader.questions.check.run import check_question
from grader.questions.display.solution import shown_reference, work_step
from grader.questions.display.statement import present
from grader.questions.kinds.registry import ENTRY_KINDS
from grader.questions.loading.load import bank, load_source
from grader.questions.model.source import Source
from grader.web.common.feedback import echo
from tests.questions.test_mutations import PIECES as OF_FILES
from tests.questions.writing import WINCH, file_with
from tests.support.bank import bank_question
from tests.support.moodle_xml import EXPORTS

KINDS = WINCH.with_name("step-kinds.yaml")
FAST = WINCH.with_name("fast-diagram.yaml")
VECTORS = Path(__file__).parents[1] / "data" / "vectors.yaml"
EQUATIONS = VECTORS.with_name("equations.yaml")
TYPED_EQUATIONS = [
    "0.4 m * YB - 0.3 m * 500 N = 0", "(XA + F)(YA - 2 F) = 0", "ΣFx = XA^2 - F^2 = 0",
    "YB = 150/0.4 N", "YB / YA = -cos(0°) [N]", "L dθ/dt^2 = θ̈(t) sin θ", "|YA| = 3.75×10^2 N",
    "exp(YA/F) = sqrt(YB/XA)", "400 YB = 300 × 0.5",
]  # fmt: skip
PIECES = [
    *OF_FILES, *"()[]{}+-*/^=<>!|;.,_°µΩπ√×·−′″½⁻³⁹①\0\r\u00a0\u202f\u202e\u0301İß😀", "**", "e",
    "E-", "e999", "10^", "^-", "^(1/3)", "^0", "1e-400", "1e400", "inf", "0/0", "(-8)", "mm", "N.m",
    "°C", "K", "tr/min", "dB", "ft", "in", "sin(", "tan(", "exp(", "log(", "sqrt(", "abs(", "max(",
    "round(", "floor(", "turns(", "interpolate(", " and ", " else ", "\\frac{", "\\sqrt", "<b>",
    "&#0;", "]]>", "!!", "{a}", "{=", "\\(",
]  # fmt: skip
ANSWERS = [
    "1,07 kN.m", "1 110 N", "2.5e-3 m^2", "3×10⁴ Pa", "12°30′15″", "5 ft 3 in", "1 h 20 min",
    "51 dents", "(3+4)*sqrt(2)/pi mm", "F = 12 daN", "1 1/2 in", "-40 °C", "1450 tr/min", "85 %",
    "2 W/(m²·K)",
]  # fmt: skip
UNITS = ["", "N*m", "N", "m^2", "MPa", "deg", "mm", "s", "degC", "rpm", "%", "W/(m^2*K)"]
FORMULAS = [
    "F * L / 2", "sqrt(L^2 + (2 * L)^2) / n", 'L if F > "3 kN" and not n == 2 else -L',
    "ceil(n / 3)^n", "interpolate(n, [1, 2, 9], [3, 5, 6])", "F * L * rad(w)",
    "atan2(L, L) + asin(1 / n)", "log(n) / exp(n)", "friction.disc_pressure(F, 2 * L, L)",
    "gears.centre_distance(L, n, 40)", "0 < round(n, 1) <= max(n, 3)", 'fit == "H7"',
    "pi * L * turns(w)", "min(abs(F), hypot(F, F))",
]  # fmt: skip
GIVEN = "given: {L: {from: 10, to: 90, unit: mm}, F: 2 kN, n: {choose: [2, 5]}, w: 90 rpm, fit: H7}"
_TOKEN = re.compile(r"[\w.]+|\s+|.")


def damaged(text, chance):
    """Replace, insert, drop, repeat or nest a few tokens."""
    tokens = _TOKEN.findall(text) or [""]
    for _ in range(chance.choice([1, 1, 1, 2, 3, 6])):
        at, piece = chance.randrange(len(tokens)), chance.choice(chance.choice([PIECES, tokens]))
        run, many = "".join(tokens[at : at + chance.randint(1, 4)]), chance.choice([2, 9, 60, 1200])
        kinds = [piece, piece + tokens[at], tokens[at] + piece, "", run[:60] * many]
        tokens[at] = chance.choices([*kinds, "(" * many + run + ")" * many], [8, 4, 4, 3, 2, 1])[0]
    return "".join(tokens)


def typed_number(chance):
    text = damaged(chance.choice(ANSWERS), chance)
    with suppress(UnreadableAnswer):
        kind = chance.choice(["number", "number", "integer"])
        read_answer(text, chance.choice(UNITS), chance.choice(["en", "fr"]), kind)


@cache
def _variant(name):
    return bank_question(name).variant(1)


def typed_sheet(chance):
    variant = _variant(chance.choice([KINDS, chance.choice(sorted(bank()))]))
    asked, locale = variant.model.asked, chance.choice(["en", "fr"])
    answers = {name: shown_reference(variant, each, locale) for name, each in asked.items()}
    for name in chance.sample(sorted(asked), min(2, len(asked))):
        answers[name] = damaged(answers[name], chance)
        echo(asked[name].step, answers[name], locale, DEFAULT_RULES, locale)
    assert 0 <= variant.mark(answers, locale).score <= 1


@cache
def _vector_spellings():
    lines = (VECTORS.parents[1] / "marking" / "vector_spellings.txt").read_text("utf-8").split("\n")
    return [line.split(" | ")[2] for line in lines if " | " in line]


def typed_vector(chance):
    variant, locale = _variant(VECTORS), chance.choice(["en", "fr"])
    answers = variant.right_answers(locale)
    texts = [chance.choice(_vector_spellings()) for _ in range(2)]
    texts[0] = damaged(texts[0], chance)
    chance.shuffle(texts)
    step = chance.choice(variant.model.steps)
    wrench = {"at": chance.choice("AABM"), "resultant": texts[0], "moment": texts[1]}
    answer = wrench if len(step.outputs) == 6 else damaged(texts[0], chance)
    answers[step.id] = chance.choice([answer, answer, damaged(answers[step.id], chance)])
    echo(step, step.stored_text(answers[step.id]), locale, DEFAULT_RULES, locale)
    assert 0 <= variant.mark(answers, locale).score <= 1


def vector_file(chance):
    _use(Source(_with_a_damaged_line(VECTORS.read_text(encoding="utf-8"), chance), {}))


def _use(source):
    """Do all that the product does with a file."""
    with suppress(QuestionError):
        question = load_source(source, "question.yaml")
        variant = question.variant(1)
        present(variant, "fr")
        worked = {n: work_step(variant, each, "fr") for n, each in variant.model.asked.items()}
        variant.mark({name: each.answer for name, each in worked.items()}, "fr")
        check_question(question)


def authors_formula(chance):
    formula = json.dumps(damaged(chance.choice(FORMULAS), chance), ensure_ascii=False)
    for keys in ("unit: mm", "kind: yes-no", "points: 1", "unit: N*m"):
        step = f"{{id: y, ask: Find it, {keys}, formula: {formula}}}"
        _use(Source(file_with(f"{GIVEN}\nsteps: [{step}]"), {}))


def _with_a_damaged_line(text, chance):
    lines = text.split("\n")
    at = chance.randrange(len(lines))
    lines[at] = damaged(lines[at], chance)
    return "\n".join(lines)


def question_file(chance):
    path = chance.choice([WINCH, KINDS, *[bank()[chance.choice(sorted(bank()))]] * 2])
    text = path.read_text(encoding="utf-8")
    figures = {f.name: f.read_text(encoding="utf-8") for f in path.parent.glob(f"{path.stem}.svg")}
    if figures and chance.random() < 0.4:
        figures = {name: _with_a_damaged_line(svg, chance) for name, svg in figures.items()}
    else:
        text = _with_a_damaged_line(text, chance)
    _use(Source(text, figures))


def texts_and_tables(chance):
    """Damage a line of a file that has such steps, or else the answers to it."""
    path = chance.choice(
        [*(ENTRY_KINDS[n].folder / "example.yaml" for n in ("text", "table")), FAST]
    )
    if chance.random() < 0.3:
        return _use(Source(_with_a_damaged_line(path.read_text(encoding="utf-8"), chance), {}))
    variant = _variant(path)
    answers = {name: damaged(text, chance) for name, text in variant.right_answers().items()}
    assert 0 <= variant.mark(answers).score <= 1
    return None


def typed_equations(chance):
    """Damage an equation, or a formula that a later step differentiates or solves."""
    variant, locale = _variant(EQUATIONS), chance.choice(["en", "fr"])
    answers = variant.right_answers(locale)
    step = chance.choice([step for step in variant.model.steps if not step.is_numeric])
    pieces = answers[step.id].split("; ")
    at = chance.randrange(len(pieces))
    pieces[at] = damaged(chance.choice([pieces[at], chance.choice(TYPED_EQUATIONS)]), chance)
    answers[step.id] = "; ".join(pieces)
    echo(step, answers[step.id], locale, DEFAULT_RULES, locale)
    assert 0 <= variant.mark(answers, locale).score <= 1


def typed_chain(chance):
    """Damage one part of a simulated student's sheet, on which the later steps build."""
    seed = chance.randrange(1000)
    sheet = chance.choice(list(sheets(range(seed, seed + 1))))
    answers, name = sheet.student.answers, chance.choice(["R", "T", "balance"])
    parts = answers if name == "R" else answers[name]
    keys = {"R": ["R"], "T": ["resultant", "moment"], "balance": [0, 1, 2]}
    key = chance.choice(keys[name])
    parts[key] = damaged(parts[key], chance)
    assert 0 <= sheet.variant.mark(answers, sheet.student.locale).score <= 1


def equation_file(chance):
    lines = EQUATIONS.read_text(encoding="utf-8").split("\n")
    at = chance.choice([n for n, line in enumerate(lines) if re.search("formula:|let:", line)])
    key, _, formula = lines[at].partition(": ")
    lines[at] = f"{key}: {json.dumps(damaged(formula, chance), ensure_ascii=False)}"
    with suppress(QuestionError):
        variant = load_source(Source("\n".join(lines), {}), "question.yaml").variant(1)
        for asked in variant.model.asked.values():
            work_step(variant, asked, "fr")
        variant.mark(variant.right_answers())


@cache
def _moodle_questions():
    files = sorted(EXPORTS.glob("*.xml"))
    texts = "".join(file.read_text(encoding="utf-8") for file in files)
    return re.findall(r'(?s)<question type="(?!category).*?</question>', texts)


def moodle_file(chance):
    parts = re.split(r"(<!\[CDATA\[|\]\]>|</?\w+[^<>]*>)", chance.choice(_moodle_questions()))
    texts = [at for at, part in enumerate(parts) if at % 2 == 0 and part.strip()]
    at = chance.choice(texts) if chance.random() < 0.9 else chance.randrange(len(parts))
    parts[at] = damaged(parts[at], chance)
    with suppress(BadFile):
        report = read_moodle_xml(f"<quiz>{''.join(parts)}</quiz>".encode())
        remarks = [each.text("en") for outcome in report.outcomes for each in outcome.remarks]
        assert "It could not be converted." not in remarks  # what an unforeseen error becomes


TARGETS = [
    typed_number,
    typed_sheet,
    authors_formula,
    question_file,
    texts_and_tables,
    moodle_file,
    typed_vector,
    vector_file,
    typed_equations,
    equation_file,
    typed_chain,
]


def run(target, seconds):
    """Print each seed that fails, and the slowest."""
    end, slowest = time.process_time() + seconds, (0, 0)
    for seed in count():
        if (start := time.process_time()) > end:
            break
        try:
            target(random.Random(seed))
        except Exception:  # noqa: BLE001 - any error is a finding, and the search goes on
            print(f"{target.__name__}, seed {seed}: {traceback.format_exc()}")
        slowest = max(slowest, (time.process_time() - start, seed))
    print(f"{target.__name__}: {seed} inputs; seed {slowest[1]} took longest, {slowest[0]:.2f} s")


if __name__ == "__main__":
    for each in TARGETS:
        run(each, float(sys.argv[1]))
