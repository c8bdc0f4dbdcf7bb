"""Which of a student's attempts at a question counts."""

from collections.abc import Iterable

from grader.store.models import Attempt


def rank(score: float | None, number: int) -> tuple[float, int]:
    """The highest counts: the best score, even 0, and of equal scores the latest attempt."""
    return -1.0 if score is None else score, number


def best_first(attempts: Iterable[Attempt]) -> list[Attempt]:
    return sorted(attempts, key=lambda each: rank(each.score, each.number), reverse=True)
