"""A QTI 1.2 package in Canvas's dialect: for each question, a quiz with a group for each step.

A Canvas question holds one number, and each group draws on its own. So every item stands alone:
it has its own variant, and gives the earlier results that it needs.
"""

import hashlib
import io
from collections.abc import Iterable
from itertools import islice
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from grader.exchange.export import variant_html
from grader.exchange.export.qti_items import add_item, is_held, losses_of
from grader.exchange.export.report import Export, ExportReport
from grader.exchange.export.tasks import ExportedVariant, distinct
from grader.exchange.export.variant_html import child, decimal
from grader.language import Message
from grader.marking.steps import step_id_of
from grader.progress import Stage, counted
from grader.questions.display.statement import title_of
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
        title = Message("Step {number}", number=index + 1).text(locale)
        group = Element("section", ident=f"{ident}s{index + 1}", title=title)
        selection = child(group, "selection_ordering/selection")
        child(selection, "selection_number", "1")
        child(selection, "selection_extension/points_per_item", decimal(step.points))
        for fixed in distinct(islice(variants, count), locale):
            _add_variant(files, group, fixed, index, report)
        if items := group.findall("item"):
            groups.append(group)
            report.variants = max(report.variants, len(items))
    if report.variants:
        files[f"{ident}/{ident}.xml"] = variant_html.document(root)
    return report


def _add_variant(
    files: Files, group: Element, fixed: ExportedVariant, index: int, report: ExportReport
) -> None:
    task, figure = fixed.task(index), variant_html.figure_file(fixed)
    for loss in losses_of(task):
        report.note(task, loss)
    if not is_held(task):
        return
    path = f"images/{_identifier(figure)}.svg" if figure else ""
    context = variant_html.statement(fixed, path) + _sections(fixed, index)
    context += _earlier_steps(fixed, index)
    item = add_item(group, fixed, task, context)
    if len(item.findtext("presentation/material/mattext", "")) > _LONGEST_TEXT:
        group.remove(item)
        report.note(task, _TOO_LONG)
    elif figure:
        files[path] = figure


def _sections(fixed: ExportedVariant, index: int) -> str:
    """Give the step's section, after the texts of the earlier ones, which may hold its data."""
    return "".join(
        variant_html.section_start(each, with_figure=index in each.steps)
        for each in fixed.shown.sections
        if index in each.steps or (each.text_html and each.steps[0] < index)
    )


def _earlier_steps(fixed: ExportedVariant, index: int) -> str:
    """Recall what was asked before, with the results that this step builds on."""
    asked = fixed.variant.model.asked[fixed.shown.steps[index].id]
    needed = set(map(step_id_of, [*asked.step.inputs, *asked.formula.names]))
    lines = [
        variant_html.recalled(fixed.task(place)) if step.id in needed else step.ask_html
        for place, step in enumerate(fixed.shown.steps[:index])
    ]
    lead = Message("Previous steps:").text(fixed.locale)
    return f"<p>{lead}</p>{variant_html.listed(lines, 'ol')}" if lines else ""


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
