"""A question with a step that the teacher marks, and a class that has answered it."""

from grader.services.library.question_versions import import_questions
from grader.services.student import exams
from tests.support.classroom import Classroom
from tests.support.question_from_text import question_from
from tests.support.winch_question import item_of

TEXT = """\
format: 1
id: bearing-pair
title: Bearing pair
text: A shaft of length {{ L }} warms by 40 K.
given:
  L: {from: 200, to: 900, by: 1, unit: mm}
steps:
  - {id: growth, ask: Growth of the shaft, formula: L * 0.00048, unit: mm}
  - id: why
    kind: open
    ask: Explain how you would mount the bearings.
    takes: [text, file]
    rubric:
      preload: {points: 2, say: Names the preload}
      heat: {points: 1, say: Allows for expansion}
    solution: Mount them back to back.
"""
#: The edit that gives every student the same numbers.
FIXED = ("{from: 200, to: 900, by: 1, unit: mm}", "500 mm")


def publish(database, *edits):
    text = TEXT
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    import_questions(database, [question_from(text)])


def bearing_room(database, *edits, **options):
    publish(database, *edits)
    return Classroom(database, "bearing-pair", **options)


def answering(room, name, text, **claims):
    student = room.enter(name, **claims)
    exams.start_exam(room.database, student.signed_in, room.key)
    student.submit({"why": text})
    return student


def queue_path(room):
    return f"/assignments/{room.key}/marking/{item_of(room)}/why"
