"""`grader export`."""

import os
from pathlib import Path

import click

from grader.exchange.export.formats import FORMATS, USUAL_VARIANTS
from grader.exchange.export.report import LIMITS, ExportReport
from grader.language import DEFAULT_LANGUAGE, LANGUAGES
from grader.questions.loading.load import bank, load_question
from grader.questions.question import Question


@click.command()
@click.argument("names", metavar="ID_OR_FILE...", nargs=-1)
@click.option("--bank", "whole_bank", is_flag=True, help="Export every question of the bank.")
@click.option(
    "--format",
    "format_name",
    type=click.Choice(list(FORMATS)),
    default="moodle",
    show_default=True,
    help="Moodle XML, or a QTI package for Canvas.",
)
@click.option(
    "--variants",
    type=click.IntRange(1, 1000),
    default=USUAL_VARIANTS,
    show_default=True,
    help="The number of variants of each question.",
)
@click.option(
    "--lang", type=click.Choice(list(LANGUAGES)), default=DEFAULT_LANGUAGE, show_default=True
)
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, path_type=Path),
    required=True,
    help="The file to write.",
)
def export(
    names: tuple[str, ...],
    whole_bank: bool,
    format_name: str,
    variants: int,
    lang: str,
    output: Path,
) -> None:
    """Write variants of questions for Moodle's own Quiz, or for Canvas.

    ID_OR_FILE is a question file, an id in the bank, or the id of an imported question.
    """
    if not (wanted := dict.fromkeys([*names, *(bank() if whole_bank else ())])):
        raise click.UsageError("Name a question or a file, or give --bank.")
    content, reports = FORMATS[format_name].write(map(_load, wanted), variants, lang)
    for report in reports:
        _print(report, variants)
    if not any(report.variants for report in reports):
        raise click.ClickException("Nothing was exported.")
    try:
        output.write_bytes(content)
    except OSError as error:
        raise click.ClickException(f"{output} cannot be written: {error.strerror}.") from None
    click.echo(f"Wrote {output}. The quiz has two limits:")
    for limit in LIMITS:
        click.echo(f"  {limit.text(DEFAULT_LANGUAGE)}")


def _load(name: str) -> Question:
    is_file = os.path.lexists(name) or not name.replace("-", "").isalnum()
    return load_question(name) if is_file or name in bank() else _imported(name)


def _imported(name: str) -> Question:
    # Imported here, since a file or a question of the bank needs no database.
    from grader.cli.common import ready_database
    from grader.services.library.quiz_export import site_question

    return site_question(ready_database(), name) or load_question(name)


def _print(report: ExportReport, wanted: int) -> None:
    summary = f"{report.variants} variant{'s' * (report.variants != 1)}"
    if not report.variants:
        summary = "not exported, because none of its steps can be marked"
    elif report.variants < wanted:
        summary += ", which is all that exist"
    click.echo(f"{report.question_id}: {summary}")
    if report.lost_documents:
        click.echo(f"  {report.lost_documents.text(DEFAULT_LANGUAGE)}")
    for loss in report.losses:
        click.echo(f"  step {loss.number} ({loss.step_id}): {loss.message.text(DEFAULT_LANGUAGE)}")
