"""The hints that a student has paid for, as the column `attempt.hints` stores them.

For each step it has the number of submissions that came before each hint: a list, or a plain
number where there is only one.
"""

from collections.abc import Mapping

PaidHints = Mapping[str, int | list[int]]


def paid_for(hints: PaidHints, step_id: str) -> list[int]:
    stored = hints.get(step_id, [])
    return [stored] if isinstance(stored, int) else stored


def count_before(hints: PaidHints, step_id: str, submission: int) -> int:
    """Count the hints that were opened before the submission with this number."""
    return sum(submission > earlier for earlier in paid_for(hints, step_id))


def with_one_more(hints: PaidHints, step_id: str, submissions: int) -> dict[str, int | list[int]]:
    earlier = paid_for(hints, step_id)
    return {**hints, step_id: [*earlier, submissions] if earlier else submissions}
