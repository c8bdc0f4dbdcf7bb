"""Marks a class's attempts again, from their first submissions.

That takes seconds, and students wait while their rows are locked. So it is done beforehand, on a
snapshot, and under the lock only for the attempts that have changed since.
"""

import time
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from grader.services.grading import stored_marks
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.scores_and_penalties import ScoreInputs, Scorer, SubmissionLike
from grader.store.models import Attempt


class Replay(NamedTuple):
    #: What the outcome follows from. A submission never changes, so their number is enough.
    inputs: ScoreInputs
    submissions: int
    standing: dict[str, Any]
    score: float | None


class ReplayCache:
    """The outcomes worked out so far. They outlive the session that they were read in."""

    def __init__(self) -> None:
        self._done: dict[str, Replay] = {}

    def of(
        self, attempt: Attempt, own_rules: ParticipantRules, submissions: Sequence[SubmissionLike]
    ) -> Replay:
        inputs = ScoreInputs.of(attempt, own_rules)
        replay = self._done.get(attempt.key)
        if replay is None or (replay.inputs, replay.submissions) != (inputs, len(submissions)):
            final = Scorer(inputs).final(_yielding_to_threads(submissions))
            replay = Replay(
                inputs, len(submissions), stored_marks.score_to_stored(final), final.best_score
            )
            self._done[attempt.key] = replay
        return replay


def _yielding_to_threads(submissions: Sequence[SubmissionLike]) -> Iterator[SubmissionLike]:
    """Let other threads run between submissions, or they wait 5 ms after each query."""
    for submission in submissions:
        time.sleep(0)
        yield submission
