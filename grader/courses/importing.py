"""A teacher brings questions from Moodle."""

from grader.courses import bounded, clashes
from grader.courses.authoring import Desk
from grader.courses.clashes import Delivery
from grader.courses.errors import Invalid
from grader.courses.intake import Incoming
from grader.courses.transfers import uploader
from grader.exchange.moodle_import import BadFile, Report, read_moodle_xml

#: Questions that are not begun in time are reported as left out, well before the work is stopped.
_SECONDS_TO_BEGIN, _SECONDS_IN_ALL = 35.0, 50.0


def import_from_moodle(desk: Desk, data: bytes) -> tuple[Report, Delivery]:
    """Convert a file's questions, and take them in as the teacher's own."""
    try:
        report = bounded.run(uploader(desk), _read, data, seconds=_SECONDS_IN_ALL)
    except BadFile as refusal:
        raise Invalid(refusal.message) from None
    files = [
        Incoming(each.name, each.id, each.source, each.summary)
        for each in report.outcomes
        if each.source and each.summary
    ]
    return report, clashes.deliver(desk, files)


def _read(data: bytes) -> Report:
    return read_moodle_xml(data, seconds=_SECONDS_TO_BEGIN)
