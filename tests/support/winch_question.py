"""A small question whose answers a test can work out for itself, and a class that is set it."""

from pathlib import Path

from grader.services.library.question_versions import import_questions
from grader.services.teacher.settings import get_settings
from grader.store import queries
from grader.store.models import QuestionVersion
from tests.support.classroom import Classroom
from tests.support.question_from_text import question_from

WINCH = "winch-drum"
TEXT = (Path(__file__).parents[1] / "data" / "questions" / f"{WINCH}.yaml").read_text(
    encoding="utf-8"
)
POINTS = {"C": 2, "omega": 1, "P": 1, "enough": 1}


def publish(database, *edits):
    """Store a version with each (old, new) text replaced, and return its id."""
    text = TEXT
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    import_questions(database, [question_from(text)])
    with database.reading() as session:
        return queries.every(session, QuestionVersion)[-1].id


def winch_room(database, *edits, questions=WINCH, **options):
    publish(database, *edits)
    return Classroom(database, questions, **options)


def settings_of(room):
    return get_settings(room.database, room.teacher.signed_in, room.key).settings


def item_of(room, position=0):
    return settings_of(room).places[position].question


def as_teacher(room):
    """The first arguments of a teacher's service."""
    return room.database, room.teacher.signed_in, room.key
