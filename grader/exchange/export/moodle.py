"""Moodle XML: for each question, a category of Cloze variants to draw a random question from."""

import math
from base64 import b64encode
from collections import defaultdict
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
from grader.language import Message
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
    #: The questions of each category, by its name.
    categories: dict[str, list[Element]] = defaultdict(list)
    name = f"{title} ({question.id})"
    for fixed in counted(Stage.VARIANTS, distinct(islice(series(question), count), locale)):
        tasks = fixed.tasks()
        for task in tasks:
            report.note(task, task.quiz.loss)
        if any(task.quiz.blanks for task in tasks):
            clozes = categories[name]
            clozes.append(_cloze(f"{title} {len(clozes) + 1:03}", fixed, tasks))
        for task in (each for each in tasks if each.quiz.essay):
            step = Message("Step {number}", number=task.number).text(locale)
            essays = categories[f"{name}, {step}"]
            essays.append(_essay(f"{title}, {step}, {len(essays) + 1:03}", fixed, task))
    for category, questions in categories.items():
        path = f"$course$/top/{category.replace('/', '//')}"
        child(child(quiz, "question", type="category"), "category/text", path)
        quiz.extend(questions)
        report.variants = max(report.variants, len(questions))
    return report


def _essay(name: str, fixed: ExportedVariant, task: Task) -> Element:
    """A Cloze question cannot hold an essay."""
    essay, question = task.quiz.essay, Element("question", type="essay")
    assert essay
    child(question, "name/text", name)
    lead = variant_html.lead_up(fixed, task, f"@@PLUGINFILE@@/{_FIGURE}")
    _add_text(question, fixed, lead + variant_html.posed(task) + variant_html.rule(task))
    _add_html(question, "generalfeedback", variant_html.solution(fixed, task))
    child(question, "defaultgrade", decimal(task.shown.points))
    child(question, "penalty", "0")
    child(question, "responseformat", "editor" if essay.takes_text else "noinline")
    child(question, "responserequired", str(int(not essay.takes_files)))
    child(question, "attachments", "-1" if essay.takes_files else "0")  # -1 sets no limit
    child(question, "attachmentsrequired", str(int(not essay.takes_text)))
    _add_html(question, "graderinfo", variant_html.listed(essay.rubric_html, "ul"))
    return question


def _add_text(question: Element, fixed: ExportedVariant, html: str) -> None:
    text = _add_html(question, "questiontext", html)
    if figure := variant_html.figure_file(fixed):
        child(text, "file", b64encode(figure).decode(), name=_FIGURE, path="/", encoding="base64")


def _cloze(name: str, fixed: ExportedVariant, tasks: Sequence[Task]) -> Element:
    question = Element("question", type="cloze")
    child(question, "name/text", name)
    parts = [_inert(variant_html.statement(fixed, f"@@PLUGINFILE@@/{_FIGURE}"))]
    elsewhere = escape(Message("This step is asked in a separate question.").text(fixed.locale))
    for task, weight in zip(tasks, _weights(tasks), strict=True):
        lead = (
            (variant_html.section_start(task.shown.opens) if task.shown.opens else "")
            + variant_html.posed(task)
            + (f"<p><small>{elsewhere}</small></p>" if task.quiz.essay else variant_html.rule(task))
            + variant_html.lettered_options(task)
        )
        parts.append(_inert(lead))
        parts += [_field(task, blank, weight, fixed.locale) for blank in task.quiz.blanks]
    _add_text(question, fixed, "\n".join(parts))
    worked = "".join(variant_html.solution(fixed, task) for task in tasks)
    _add_html(question, "generalfeedback", worked + variant_html.closing_words(fixed))
    child(question, "penalty", "0")
    for hint in _hints(fixed, tasks):
        child(_add_html(question, "hint", hint), "shownumcorrect")
    return question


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
        Fraction(task.shown.points).limit_denominator(1000)
        / max(sum(map(_counts, task.quiz.blanks)), 1)
        for task in tasks
    ]
    total = sum(task.shown.points for task in tasks) or 1
    scale = min(math.lcm(*(share.denominator for share in shares)), _LARGEST_TOTAL / total)
    return [max(round(share * scale), 1) if share else 0 for share in shares]


def _counts(blank: Blank) -> bool:
    return not isinstance(blank, NumberBlank) or blank.counts


def _field(task: Task, blank: Blank, weight: int, locale: str) -> str:
    if isinstance(blank, NumberBlank):
        cloze = f"{{{weight * blank.counts}:NUMERICAL:{'~'.join(_numbers(blank))}}}"
        symbol, unit = variant_html.around_number(task, blank, locale)
        return f"<p>{_inert(symbol)} = {cloze} {unit}</p>"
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
