"""A regrade does not ask again for an answer that release 0.1 took as it was."""

from datetime import timedelta

import pytest

from grader.services.teacher import student_adjustments
from grader.services.teacher.student_adjustments import Extension
from grader.store import queries
from grader.store.models import Attempt, Submission, now
from tests.support.classroom import Classroom


@pytest.mark.parametrize(
    ("question", "step", "left", "was_marked"),
    [
        ("gate-worm-reducer", "heat", "P1 - P2", True),
        ("pinion-tooth-stresses", "tau", "T/S", True),
        ("pinion-tooth-stresses", "tau", "2*tau", False),
    ],
)
def test_an_extension_leaves_an_earlier_sheet_its_mark(database, question, step, left, was_marked):
    room = Classroom(database, question).set(due_at=now() + timedelta(days=1))
    earlier, today = room.enter("earlier"), room.enter("today")
    key, typed = earlier.attempt(), f"{left} = {earlier.right_answers()[step]}"
    with database.writing() as session:
        attempt = queries.one(session, Attempt, key=key)
        sheet = {"answers": {step: typed}, "locale": "en", "marks": {}, "score": 0.0}
        session.add(Submission(attempt_id=attempt.id, number=1, **sheet))
    today.submit({step: f"{left} = {today.right_answers()[step]}"})
    for student in (earlier, today):
        later = Extension(now() + timedelta(days=2))
        student_adjustments.extend(
            database, room.teacher.signed_in, room.key, student.member_id, later
        )
    verdicts = [each.work().submission.result.steps[step].verdict for each in (earlier, today)]
    assert verdicts == ["correct" if was_marked else "unreadable", "unreadable"]
