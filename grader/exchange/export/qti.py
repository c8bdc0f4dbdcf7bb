"""A QTI 1.2 package in Canvas's dialect: for each question, a quiz with a group for each step.

A Canvas question holds one number, and each group draws on its own. So every item stands alone:
it has its own variant, and gives the earlier results that it needs.
"""

import hashlib
import io
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from string import ascii_lowercase
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from grader.exchange.export import variant_html
from grader.exchange.export.qti_items import add_item, is_held, losses_of
from grader.exchange.export.report import Export, ExportReport
from grader.exchange.export.tasks import ExportedVariant, Task, distinct
from grader.exchange.export.variant_html import child, decimal
from grader.language import Message
from grader.progress import Stage, counted
from grader.questions.display.statement import title_of
from grader.questions.kinds.quiz_data import NumberBlank
from grader.questions.question import Question
from grader.questions.series import series

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGING = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
#: Canvas replaces a longer text with a notice.
_LONGEST_TEXT = 16_384
_TOO_LONG = Message("This step is left out because its text is too long for Canvas.")

#: The files of a package, by their paths.
Files = dict[str, bytes]


def export_qti(questions: Iterable[Question], count: int, locale: str) -> Export:
    files: Files = {}
    reports = [_add_quiz(files, question, count, locale) for question in questions]
    archive = io.BytesIO()
    with ZipFile(archive, "w") as package:
        for path, content in {"imsmanifest.xml": _manifest(files), **files}.items():
            package.writestr(ZipInfo(path), content, ZIP_DEFLATED)
    return Export(archive.getvalue(), reports)


def _add_quiz(files: Files, question: Question, count: int, locale: str) -> ExportReport:
    # Canvas overwrites what it has imported under the same identifier.
    ident = _identifier(f"{question.source.digest}/{locale}/{count}".encode())
    root = Element("questestinterop", xmlns=_QTI)
    quiz = child(root, "assessment", ident=ident, title=title_of(question, locale))
    groups = child(quiz, "section", ident="root_section")
    report, variants = ExportReport.of(question, locale), series(question)
    for index, step in enumerate(counted(Stage.STEPS, question.model.steps)):
        drawn = distinct(islice(variants, count), locale)
        parts = _parts([fixed.task(index) for fixed in drawn])
        for part, tasks in enumerate(parts):
            title = Message("Step {number}", number=index + 1).text(locale)
            letter = ascii_lowercase[part] if parts[1:] else ""
            group = Element("section", ident=f"{ident}s{index + 1}{letter}", title=title + letter)
            selection = child(group, "selection_ordering/selection")
            child(selection, "selection_number", "1")
            points = decimal(step.points / len(parts))
            child(selection, "selection_extension/points_per_item", points)
            for fixed, task in zip(drawn, tasks, strict=False):
                _add_variant(files, group, fixed, task, report)
            if items := group.findall("item"):
                groups.append(group)
                report.variants = max(report.variants, len(items))
    if report.variants:
        files[f"{ident}/{ident}.xml"] = variant_html.document(root)
    return report


def _parts(tasks: list[Task]) -> list[list[Task]]:
    """Split a step with several numbers, in each variant, into one for each number that counts."""
    columns = zip(*(task.quiz.blanks for task in tasks), strict=False)
    numbers = [
        column
        for column in columns
        if any(isinstance(blank, NumberBlank) and blank.counts for blank in column)
    ]
    return [
        [
            replace(
                task,
                shown=replace(task.shown, points=task.shown.points / len(numbers)),
                quiz=replace(task.quiz, blanks=[blank]),
            )
            for task, blank in zip(tasks, column, strict=True)
        ]
        for column in numbers
    ] or [tasks]


def _add_variant(
    files: Files, group: Element, fixed: ExportedVariant, task: Task, report: ExportReport
) -> None:
    figure = variant_html.figure_file(fixed)
    for loss in losses_of(task):
        report.note(task, loss)
    if not is_held(task):
        return
    path = f"images/{_identifier(figure)}.svg" if figure else ""
    item = add_item(group, fixed, task, variant_html.lead_up(fixed, task, path))
    if len(item.findtext("presentation/material/mattext", "")) > _LONGEST_TEXT:
        group.remove(item)
        report.note(task, _TOO_LONG)
    elif figure:
        files[path] = figure


def _manifest(files: Files) -> bytes:
    identifier = _identifier("".join(files).encode())
    manifest = Element("manifest", identifier=identifier, xmlns=_PACKAGING)
    metadata = child(manifest, "metadata")
    child(metadata, "schema", "IMS Content")
    child(metadata, "schemaversion", "1.1.3")
    child(manifest, "organizations")
    resources = child(manifest, "resources")
    for path in files:
        name, _, suffix = path.partition("/")[2].partition(".")
        kind = (
            {"type": "imsqti_xmlv1p2"} if suffix == "xml" else {"type": "webcontent", "href": path}
        )
        child(child(resources, "resource", identifier=name, **kind), "file", href=path)
    return variant_html.document(manifest)


def _identifier(content: bytes) -> str:
    return "g" + hashlib.sha256(content).hexdigest()[:24]
