"""`grader import`."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from grader.cli.check import checked_questions
from grader.cli.common import ready_database
from grader.exchange import moodle_import
from grader.language import DEFAULT_LANGUAGE, LANGUAGES
from grader.questions.display.statement import title_of
from grader.questions.editing.differences import differences
from grader.questions.model.images import file_content
from grader.questions.question import Question
from grader.services.author import add_or_replace
from grader.services.author.add_or_replace import (
    AddResult,
    AddStatus,
    ClashAnswer,
    IncomingQuestion,
)
from grader.services.errors import Invalid
from grader.services.library import question_versions
from grader.store.database import Database

_CHOICES = click.Choice(["keep-both", "replace", "skip"])


@click.command("import")
@click.argument("files", metavar="FILE...", nargs=-1, required=True)
@click.option(
    "--to",
    "folder",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="FOLDER",
    help="Write the question files to this folder instead of the database.",
)
@click.option(
    "--language",
    type=click.Choice(list(LANGUAGES)),
    default=DEFAULT_LANGUAGE,
    help="The language of the report on a Moodle file.",
)
@click.option(
    "--existing",
    type=_CHOICES,
    help="What to do with each question whose id is already used. By default, the command asks.",
)
def importing(
    files: tuple[str, ...], folder: Path | None, language: str, existing: str | None
) -> None:
    """Check question files or Moodle XML, and offer the questions to every course.

    A file that was imported before changes nothing. Replacing a question makes a new version, and
    assignments keep the version that they have. A file with an error stops the import. A Moodle
    question that cannot be converted is reported and left out.
    """
    database = None if folder else ready_database()
    exports = {file: data for file in files if (data := _xml_in(file)) is not None}
    written = checked_questions(file for file in files if file not in exports)
    if None in written:
        raise click.ClickException("Nothing was imported.")
    questions = [question for question in written if question]
    questions += _converted(exports, [question.id for question in questions], language)
    if not questions:
        raise click.ClickException("Nothing was imported.")
    try:
        incoming = add_or_replace.distinct(
            [IncomingQuestion.of(question, question.id) for question in questions]
        )
    except Invalid as refusal:
        raise click.ClickException(f"{refusal} Nothing was imported.") from None
    if database:
        _report(
            add_or_replace.take(database, None, incoming, _answers(database, incoming, existing))
        )
    elif folder:
        _write(folder, questions)
        click.echo(f"Written to {folder}: {', '.join(question.id for question in questions)}")


def _answers(
    database: Database, files: list[IncomingQuestion], existing: str | None
) -> dict[int, ClashAnswer]:
    """Settle every clash before anything is stored."""
    answers: dict[int, ClashAnswer] = {}
    unanswered = []
    for index, receipt in enumerate(add_or_replace.dry_run(database, None, files)):
        choice = existing
        if receipt.fate is AddStatus.WAITING and not choice:
            _show_clash(database, receipt)
            if not sys.stdin.isatty():
                unanswered.append(receipt.file.slug)
                continue
            choice = click.prompt("What do you want to do", type=_CHOICES, default="keep-both")
        if choice == "replace" and receipt.fate in (AddStatus.WAITING, AddStatus.EARLIER):
            answers[index] = receipt.rivals[0] if receipt.rivals else "claim"
        elif receipt.fate is AddStatus.WAITING:
            answers[index] = "skip" if choice == "skip" else "both"
    if unanswered:
        raise click.ClickException(
            f"These ids are already used: {', '.join(unanswered)}. Nothing was imported. "
            "Add --existing keep-both, --existing replace or --existing skip."
        )
    return answers


def _show_clash(database: Database, receipt: AddResult) -> None:
    if not receipt.rivals:
        slug = receipt.file.slug
        click.echo(
            f"A teacher has a question with the id {slug}. Replacing it would keep theirs, "
            f"but {slug} would then name this one, in the LMS and in the API."
        )
        return
    rival, file = question_versions.with_id(database, receipt.rivals[0]), receipt.file
    [found] = differences([(rival.source, file.source)])
    title = title_of(rival, DEFAULT_LANGUAGE)
    lines = [*found.lines, *(f"The file {name} differs." for name in found.figures)]
    heading = f"The id {file.slug} is already used by “{title}”. Replacing it would change:"
    click.echo("\n  ".join([heading, *lines]))


def _report(receipts: Sequence[AddResult]) -> None:
    for words, fates in (
        ("Imported", (AddStatus.NEW, AddStatus.REPLACED)),
        ("Imported before, so unchanged", (AddStatus.UNCHANGED, AddStatus.EARLIER)),
        ("Skipped", (AddStatus.SKIPPED,)),
    ):
        if names := [each.name or each.file.slug for each in receipts if each.fate in fates]:
            click.echo(f"{words}: {', '.join(names)}")
    for each in receipts:
        if each.fate is AddStatus.EARLIER:
            click.echo(f"{each.name} has a later version. To go back, add --existing replace.")
    if late := [each.file.slug for each in receipts if each.fate is AddStatus.WAITING]:
        raise click.ClickException(
            f"Not imported, because they changed in the meantime: {', '.join(late)}."
        )


def _xml_in(file: str) -> bytes | None:
    """Return a file's bytes, if it starts as XML or is named so."""
    try:
        if not Path(file).is_file():
            return None
        with Path(file).open("rb") as stream:
            data = stream.read(moodle_import.LARGEST_XML + 1)
    except (OSError, ValueError):  # checking it as a question file names the cause
        return None
    is_xml = moodle_import.looks_like_xml(data[:4096])
    is_archive = data.startswith((b"PK\x03\x04", b"\x1f\x8b"))
    is_misnamed = file.lower().endswith(".xml") and b"format:" not in data
    return data if is_xml or is_archive or is_misnamed else None


def _converted(exports: dict[str, bytes], taken: list[str], language: str) -> list[Question]:
    reports: dict[str, moodle_import.Report] = {}
    for file, data in exports.items():
        try:
            reports[file] = moodle_import.read_moodle_xml(data, taken=taken)
        except moodle_import.BadFile as refusal:
            problem = f"{file}: {refusal.message.text(language)}"
            raise click.ClickException(f"{problem} Nothing was imported.") from None
        taken = [*taken, *(each.id for each in reports[file].outcomes)]
    for file, report in reports.items():
        click.echo("\n  ".join([file, *report.lines(language)]))
    for difference in moodle_import.COMMON_DIFFERENCES if reports else ():
        click.echo(difference.text(language))
    return [question for report in reports.values() for question in report.questions]


def _write(folder: Path, questions: Sequence[Question]) -> None:
    """Write nothing over a file that differs: its author may have edited it."""
    files = {folder / f"{each.id}.yaml": each.source.text.encode() for each in questions}
    for question in questions:
        files |= {folder / n: f.content for n, f in question.source.documents.items() if f.content}
        files |= {folder / n: file_content(asset) for n, asset in question.source.assets.items()}
    try:
        for path, content in files.items():
            if path.exists() and path.read_bytes() != content:
                raise click.ClickException(
                    f"{path} exists with different content. Choose another folder."
                )
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    except OSError as error:
        raise click.ClickException(
            f"{error.filename} cannot be written: {error.strerror}."
        ) from None
