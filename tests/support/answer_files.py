"""Small pictures and PDFs, and a question that takes them."""

from functools import cache
from io import BytesIO
from unittest.mock import patch

from PIL import Image

from grader.files.cleaning import clean_file
from grader.services.student import answer_files
from grader.services.student.answer_form import AnswerForm

QUESTION = """\
format: 1
id: sketch
title: A sketch
given: {F: 10 kN}
steps:
  - {id: double, ask: Twice the force, formula: 2 * F, unit: kN}
  - id: why
    kind: open
    ask: Sketch the mounting, and explain it.
    takes: [text, file]
    rubric: {preload: {points: 1, say: Names the preload}}
"""
#: Each cleaning starts a process, so each picture is cleaned only once.
cleaned = cache(clean_file)


def saved(picture, kind="JPEG", **options):
    written = BytesIO()
    picture.save(written, kind, **options)
    return written.getvalue()


def photo(shade=0, kind="JPEG"):
    return saved(Image.new("RGB", (80, 60), (shade, 90, 160)), kind)


def upload(student, step, data=None, question=0, **form):
    """Add a file to a student's answer, and return the keys of the answer's files."""
    work = (
        student.database,
        student.signed_in,
        AnswerForm(student.attempt(question), {}, "en", **form),
    )
    with patch.object(answer_files, "clean_file", lambda file: cleaned(file.read())):
        answer_files.add_file(*work, step, BytesIO(data or photo()))
    return answer_files.held_files(*work, step)
