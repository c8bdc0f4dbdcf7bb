"""`grader check`."""

import os
from collections.abc import Iterable
from pathlib import Path

import click

from grader.questions.check.run import VARIANTS, CheckReport, check_question
from grader.questions.loading.load import load_question
from grader.questions.model.findings import Finding, QuestionError
from grader.questions.question import Question


@click.command()
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Exit with 1 on warnings too.")
def check(files: tuple[str, ...], strict: bool) -> None:
    """Check question files: mark their examples, and compute 10,000 variants of each.

    FILE is a question file, a folder of them, or an id in the bank. Exits with 1 on any error.
    """
    reports = [_check(file)[1] for argument in files for file in _files(argument)]
    if any(not report.is_sound or (strict and report.findings) for report in reports):
        raise SystemExit(1)


def checked_questions(arguments: Iterable[str]) -> list[Question | None]:
    """Check and report on each file. A faulty one gives None."""
    return [_check(file)[0] for argument in arguments for file in _files(argument)]


def _files(argument: str) -> list[str]:
    if not os.path.isdir(argument):  # noqa: PTH112 - unlike Path, it takes any text
        return [argument]
    found = (path for path in Path(argument).rglob("*") if path.suffix in (".yaml", ".yml"))
    return sorted(map(str, found)) or [argument]


def _check(file: str) -> tuple[Question | None, CheckReport]:
    question = None
    try:
        question = load_question(file)
        report = check_question(question)
    except QuestionError as error:
        report = CheckReport(list(error.findings))
    for finding in report.findings:
        _print(finding)
    faults = sum(finding.is_fault for finding in report.findings)
    warnings = len(report.findings) - faults
    if faults:
        summary = _counted(faults, "error")
    else:
        variants = _counted(report.distinct_variants, "distinct variant")
        summary = f"OK, {variants} in {VARIANTS:,} draws"
    click.echo(f"{file}: {summary}" + (f", {_counted(warnings, 'warning')}" if warnings else ""))
    return question if report.is_sound else None, report


def _print(finding: Finding) -> None:
    where = f"{finding.file}:{finding.line}" if finding.line else finding.file
    if finding.is_fault:
        label = click.style("error", fg="red", bold=True)
    else:
        label = click.style(f"warning [{finding.code}]", fg="yellow", bold=True)
    click.echo(f"{where}: {label}: {finding.problem}\n    {finding.remedy}")


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
