"""A teacher brings questions from Moodle."""

from grader.exchange.moodle_import import BadFile, Report, read_moodle_xml
from grader.services import child_process
from grader.services.author import waiting_files
from grader.services.author.add_or_replace import IncomingQuestion
from grader.services.author.own_questions import AuthorContext
from grader.services.author.question_files import uploader
from grader.services.author.waiting_files import AddedFiles
from grader.services.errors import Invalid

#: Questions that are not begun in time are reported as left out, well before the work is stopped.
_SECONDS_TO_BEGIN, _SECONDS_IN_ALL = 35.0, 50.0


def import_from_moodle(context: AuthorContext, data: bytes) -> tuple[Report, AddedFiles]:
    """Convert a file's questions, and take them in as the teacher's own."""
    try:
        report = child_process.run(uploader(context), _read, data, seconds=_SECONDS_IN_ALL)
    except BadFile as refusal:
        raise Invalid(refusal.message) from None
    files = [
        IncomingQuestion(each.name, each.id, each.source, each.summary)
        for each in report.outcomes
        if each.source and each.summary
    ]
    return report, waiting_files.deliver(context, files)


def _read(data: bytes) -> Report:
    return read_moodle_xml(data, seconds=_SECONDS_TO_BEGIN)
