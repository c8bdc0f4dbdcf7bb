"""When work stops: the closing time, an exam's time limit, and the grace after it."""

from datetime import datetime, timedelta

from grader.services.grading.policy import Policy
from grader.store.light_rows import AnyParticipant

#: What is typed in an exam's last moment may take this long to arrive.
GRACE = timedelta(seconds=5)
#: The LMS is asked whom an activity is for this long before it closes, while it can still tell.
LAST_LOOK = timedelta(minutes=2)


def closing_time(
    policy: Policy, due_at: datetime | None, closes_at: datetime | None
) -> datetime | None:
    """Without a closing time, work stops when it is due, unless lateness has a penalty."""
    return closes_at or (None if policy.late_penalty else due_at)


def time_up(policy: Policy, participant: AnyParticipant) -> datetime | None:
    if not (policy.minutes and participant.started_at):
        return None
    return participant.started_at + timedelta(minutes=policy.minutes + participant.extra_minutes)
