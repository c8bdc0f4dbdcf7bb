"""Moodle XML: for each question, a category of Cloze variants to draw a random question from."""

import math
from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from html import escape
from itertools import islice, zip_longest
from xml.etree.ElementTree import Element

from grader.exchange.export import variant_html
from grader.exchange.export.inline_maths import without_mathml
from grader.exchange.export.report import Export, ExportReport
from grader.exchange.export.tasks import ExportedVariant, Task, distinct
from grader.exchange.export.variant_html import child, decimal
from grader.progress import Stage, counted
from grader.questions.display.statement import title_of
from grader.questions.kinds.quiz_data import Blank, NumberBlank, PickBlank, Style, TextBlank
from grader.questions.question import Question
from grader.questions.series import series

_FIGURE = "figure.svg"
_TYPES = {Style.BUTTONS: "MULTICHOICE_V", Style.BOXES: "MULTIRESPONSE", Style.MENU: "MULTICHOICE"}
#: Weights are whole numbers, and Moodle cannot store a sum of 100,000.
_LARGEST_TOTAL = 10_000
#: In an alternative, Moodle takes these for syntax, and decodes entities once.
_ESCAPES = str.maketrans({"&": "&amp;", "#": r"\#", "}": r"\}", "~": "&#126;", "\\": "&#92;"})


def export_moodle(questions: Iterable[Question], count: int, locale: str) -> Export:
    quiz = Element("quiz")
    reports = [_add_category(quiz, question, count, locale) for question in questions]
    return Export(variant_html.document(quiz), reports)


def _add_category(quiz: Element, question: Question, count: int, locale: str) -> ExportReport:
    report, title = ExportReport.of(question, locale), title_of(question, locale)
    for fixed in counted(Stage.VARIANTS, distinct(islice(series(question), count), locale)):
        tasks = fixed.tasks()
        for task in tasks:
            report.note(task, task.quiz.loss)
        if not any(task.quiz.blanks for task in tasks):
            continue
        if not report.variants:
            path = f"$course$/top/{title.replace('/', '//')} ({question.id})"
            child(child(quiz, "question", type="category"), "category/text", path)
        report.variants += 1
        _add_cloze(quiz, f"{title} {report.variants:03}", fixed, tasks)
    return report


def _add_cloze(quiz: Element, name: str, fixed: ExportedVariant, tasks: Sequence[Task]) -> None:
    question = child(quiz, "question", type="cloze")
    child(question, "name/text", name)
    parts = [_inert(variant_html.statement(fixed, f"@@PLUGINFILE@@/{_FIGURE}"))]
    for task, weight in zip(tasks, _weights(tasks), strict=True):
        lead = (
            (variant_html.section_start(task.shown.opens) if task.shown.opens else "")
            + variant_html.posed(task)
            + variant_html.rule(task)
            + variant_html.lettered_options(task)
        )
        parts.append(_inert(lead))
        parts += [_field(task, blank, weight, fixed.locale) for blank in task.quiz.blanks]
    text = _add_html(question, "questiontext", "\n".join(parts))
    if figure := variant_html.figure_file(fixed):
        child(text, "file", b64encode(figure).decode(), name=_FIGURE, path="/", encoding="base64")
    worked = "".join(variant_html.solution(fixed, task) for task in tasks)
    _add_html(question, "generalfeedback", worked + variant_html.closing_words(fixed))
    child(question, "penalty", "0")
    for hint in _hints(fixed, tasks):
        child(_add_html(question, "hint", hint), "shownumcorrect")


def _add_html(question: Element, tag: str, html: str) -> Element:
    element = child(question, tag, format="html")
    child(element, "text", html)
    return element


def _hints(fixed: ExportedVariant, tasks: Sequence[Task]) -> list[str]:
    """Moodle shows one hint after each try: first all the first hints, then all the second."""
    steps = ([variant_html.heading(t) + each for each in t.shown.hints_html] for t in tasks)
    return ["".join(turn) for turn in zip_longest(fixed.shown.hints_html, *steps, fillvalue="")]


def _weights(tasks: Sequence[Task]) -> list[int]:
    """Give each blank of each task a whole weight, in the proportions of the steps' points."""
    shares = [
        Fraction(task.shown.points).limit_denominator(1000) / max(len(task.quiz.blanks), 1)
        for task in tasks
    ]
    total = sum(task.shown.points for task in tasks) or 1
    scale = min(math.lcm(*(share.denominator for share in shares)), _LARGEST_TOTAL / total)
    return [max(round(share * scale), 1) if share else 0 for share in shares]


def _field(task: Task, blank: Blank, weight: int, locale: str) -> str:
    if isinstance(blank, NumberBlank):
        cloze = f"{{{weight}:NUMERICAL:{'~'.join(_numbers(blank))}}}"
        unit = escape(task.asked.step.unit.symbol(locale))
        return f"<p>{_inert(task.shown.symbol_html)} = {cloze} {unit}</p>"
    if isinstance(blank, TextBlank):  # a bare * would stand for any text
        keys = ("=" + text.replace("*", r"\*").translate(_ESCAPES) for text in blank.texts)
        return f"<p>{{{weight}:SHORTANSWER{'_C' * blank.keeps_case}:{'~'.join(keys)}}}</p>"
    cloze = f"{{{weight}:{_TYPES[blank.style]}:{'~'.join(_entries(blank))}}}"
    if blank.style is Style.MENU:
        return f"<p>{_inert(blank.label_html)} {cloze}</p>"
    return f"<div>{cloze}</div>"


def _numbers(blank: NumberBlank) -> Iterator[str]:
    for index, window in enumerate(blank.windows):
        lead = _percent(window.credit) if index else "="
        key = f"{decimal(window.centre)}:{decimal(window.margin)}"
        yield lead + key + _feedback(without_mathml(window.feedback_html or ""))


def _entries(blank: PickBlank) -> Iterator[str]:
    wrong = sum(not entry.credit for entry in blank.entries)
    for entry in blank.entries:
        lead = "=" if entry.credit == 1 else _percent(entry.credit)
        if blank.style is Style.BOXES and not entry.credit:
            lead = _percent(-1 / wrong)  # so that ticking every box earns nothing
        yield lead + entry.html.translate(_ESCAPES) + _feedback(entry.feedback_html)


def _percent(credit: float) -> str:
    return f"%{decimal(round(credit * 100, 5))}%"


def _feedback(html: str | None) -> str:
    return f"#{html.translate(_ESCAPES)}" if html else ""


def _inert(html: str) -> str:
    """Keep an author's braces from being read as a blank."""
    return html.replace("{", "&#123;")
