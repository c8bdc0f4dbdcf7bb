"""Finds the parts of an open page that are out of date.

The page carries a short digest of what each step shows, and one of what concerns all of them. Its
script sends these back, so the reply is right whatever the page has missed: a lost reply, another
tab's check, or a teacher's mark. A digest is made only of what the student may see.
"""

from collections.abc import Mapping
from dataclasses import replace
from hashlib import blake2s

from grader.marking.results import Verdict
from grader.services.student.page_data import AttemptPage


def page_digest(work: AttemptPage, locale: str) -> str:
    policy = work.overview.own_rules.policy
    return _digest(
        (work.version_id, locale, work.takes_answers, work.shows_solution),
        (policy.mode, policy.hint_cost, policy.arithmetic),
    )


def step_digest(work: AttemptPage, step_id: str) -> str:
    """Typing does not change it, so the field that a student is typing in stays on the page."""
    mark, late = work.mark_of(step_id), work.late.get(step_id)
    shown = None
    if mark and work.submission and (mark.verdict is not Verdict.BLANK or mark.points):
        # The words of a refusal follow from the text and the reason.
        shown = work.submission.answers.get(step_id), replace(mark, answer=None, refusal=None)
    return _digest(shown, tuple(work.steps[step_id]), late and late.text)


def outdated_steps(work: AttemptPage, digests: Mapping[str, str]) -> set[str]:
    return {name for name in work.steps if digests.get(name) != step_digest(work, name)}


def _digest(*values: object) -> str:
    return blake2s(ascii(values).encode(), digest_size=6).hexdigest()
