"""Marks a class's attempts again, from their first sheets.

That takes seconds, and students wait while their rows are locked. So it is done beforehand, on a
snapshot, and under the lock only for the attempts that have changed since.
"""

import time
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from grader.services.grading.attempt_score import Scorer, SubmissionLike
from grader.services.grading.participant_rules import ParticipantRules
from grader.store.models import Attempt


class Replay(NamedTuple):
    #: What the outcome follows from.
    inputs: object
    standing: dict[str, Any]
    score: float | None


class ReplayCache:
    """The outcomes worked out so far. They outlive the session that they were read in."""

    def __init__(self) -> None:
        self._done: dict[str, Replay] = {}

    def of(
        self, attempt: Attempt, own_rules: ParticipantRules, sheets: Sequence[SubmissionLike]
    ) -> Replay:
        inputs = Scorer.inputs(attempt, own_rules), len(sheets)  # a sheet never changes
        replay = self._done.get(attempt.key)
        if replay is None or replay.inputs != inputs:
            final = Scorer(attempt, own_rules).final(_giving_way(sheets))
            replay = self._done[attempt.key] = Replay(inputs, final.to_stored(), final.best_score)
        return replay


def _giving_way(sheets: Sequence[SubmissionLike]) -> Iterator[SubmissionLike]:
    """Let other threads run between sheets. Or they wait 5 ms after each call to the database."""
    for sheet in sheets:
        time.sleep(0)
        yield sheet
