"""The state of an attempt after its submissions: the answers, marks, tries and best score."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.marking.results import Result, StepResult, Verdict
from grader.marking.steps import Step
from grader.marking.tries import Tries
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.step_costs import cost_of_tries


class TypedAnswer(NamedTuple):
    text: str
    locale: str


class AnswerToMark(NamedTuple):
    """An answer to a step that has a rubric."""

    step: str
    text: str
    fingerprint: str
    is_waiting: bool


class ToMark(NamedTuple):
    """The answers that are for the teacher: the latest, and any that could beat them.

    A replaced answer is left out, unless its submission would have the higher score if all such
    answers were given full marks: because it was on time, say, and the later one was not.
    """

    latest: tuple[AnswerToMark, ...] = ()
    #: The highest score that any submission could reach, and the answers of the last that could.
    ceiling: float = 0.0
    most_promising: tuple[AnswerToMark, ...] = ()

    def after(self, answers: tuple[AnswerToMark, ...], ceiling: float) -> "ToMark":
        """Follow one more submission."""
        if round(ceiling, 9) < round(self.ceiling, 9):
            return self._replace(latest=answers)
        return ToMark(answers, ceiling, answers)

    @property
    def answers(self) -> list[AnswerToMark]:
        latest = {(each.step, each.fingerprint) for each in self.latest}
        earlier = (e for e in self.most_promising if (e.step, e.fingerprint) not in latest)
        return [*self.latest, *earlier]

    @property
    def waiting(self) -> list[AnswerToMark]:
        return [each for each in self.answers if each.is_waiting]


@dataclass(frozen=True)
class AttemptScore:
    #: The latest submission: its number, its answers, and their marks after penalties.
    number: int = 0
    typed: Mapping[str, TypedAnswer] = field(default_factory=dict)
    result: Result | None = None
    tries: Mapping[str, Tries] = field(default_factory=dict)
    #: The submission that counts, and its score after any late penalty.
    best_number: int = 0
    best: Result | None = None
    best_score: float | None = None
    #: Each step's mark at its first try.
    first: Mapping[str, StepResult] = field(default_factory=dict)
    #: The steps that were added too late for the latest submission, which leaves them out.
    unasked: Collection[str] = ()
    #: For each step, the last answer that is not marked since the limit of tries was lowered.
    beyond_tries: Mapping[str, str] = field(default_factory=dict)
    to_mark: ToMark = field(default_factory=ToMark)

    def tries_left(self, step: Step, own_rules: ParticipantRules) -> int | None:
        allowed = None if own_rules.policy.is_exam else own_rules.tries_at(step)
        return None if allowed is None else max(allowed - self._tries_used(step), 0)

    def next_try_cost(self, step: Step, own_rules: ParticipantRules) -> float | None:
        """Return the cost of all tries after the next repeat, or None if that repeat is free.

        Before a first try it is told only for a choice, where guessing has a cost of its own.
        """
        used, left = self._tries_used(step), self.tries_left(step, own_rules)
        mark = self.result.steps[step.id] if self.result else None
        if step.rubric or (mark and mark.verdict is Verdict.CORRECT):
            return None
        if mark and mark.verdict is Verdict.CARRIED and own_rules.policy.rules.carried_credit == 1:
            return None  # nothing is left to earn, and redoing it after a correction is free
        if not (used or step.options) or (left is not None and used + left <= max(used, 1)):
            return None
        now, after = (cost_of_tries(own_rules.policy, step, max(used, 1) + n) for n in (0, 1))
        return min(after, 1.0) if after > now else None

    def is_finished(self, steps: Iterable[Step], own_rules: ParticipantRules) -> bool:
        """Whether no step that counts is left to get right."""
        if self.result is None:
            return False
        marked = ((step, self.result.steps[step.id]) for step in steps)
        return all(
            step.id not in self.unasked
            and own_rules.is_done_with(step, mark.verdict, mark.possible, self._tries_used(step))
            for step, mark in marked
        )

    def _tries_used(self, step: Step) -> int:
        return self.tries.get(step.id, Tries()).used
