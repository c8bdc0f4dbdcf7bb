"""A score that was worked out ahead is used only while all its inputs are the same."""

import pytest

from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.replay_cache import ReplayCache
from grader.store import queries
from grader.store.models import Attempt, Submission
from tests.support.classroom import Classroom


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_any_change_to_the_inputs_gives_the_score_of_a_new_replay(database):
    student = Classroom(database).set(hint_cost=0.5).enter("student")
    student.submit(student.right_answers())
    with database.snapshot() as session, session.no_autoflush:
        attempt = queries.one(session, Attempt, key=student.attempt())
        submissions, cache = queries.every(session, Submission), ReplayCache()

        def replay(replays):
            return replays.of(attempt, ParticipantRules.of(attempt.participant), submissions)

        assert replay(cache) is replay(cache)
        for change in [
            lambda: attempt.hints.update(N=0),
            lambda: attempt.overrides.update(p={"credit": 0.0, "comment": ""}),
            lambda: attempt.item.dropped.append("springs"),
            lambda: attempt.participant.assignment.policy.update(hint_cost=0.25),
            lambda: attempt.givens.update(
                {name: 2 * value for name, value in attempt.givens.items() if type(value) is float}
            ),
            submissions.clear,
        ]:
            before = replay(cache).score
            change()
            assert before != replay(cache).score == replay(ReplayCache()).score
