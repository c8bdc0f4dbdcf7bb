"""What an attempt's submissions come to. Marking a new one and regrading all use this one fold."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple, Protocol

from grader.courses import marks
from grader.courses.library import question_of
from grader.courses.terms import Terms
from grader.marking.results import Result, StepResult
from grader.marking.sheet import mark_sheet
from grader.marking.steps import Step
from grader.marking.tries import Tries, count_tries
from grader.questions.question import Question
from grader.questions.values import Value
from grader.questions.variant import Variant
from grader.store.models import Attempt


class Typed(NamedTuple):
    text: str
    locale: str


class Sent(Protocol):
    """What the fold needs of a submission."""

    number: int
    answers: dict[str, Any]
    locale: str
    locales: dict[str, Any]
    locked: list[str]
    created_at: datetime


@dataclass(frozen=True)
class Standing:
    #: The latest sheet: its number, the answers that stand, and their marks after all costs.
    number: int = 0
    typed: Mapping[str, Typed] = field(default_factory=dict)
    result: Result | None = None
    tries: Mapping[str, Tries] = field(default_factory=dict)
    #: The sheet that counts, and its score after any late penalty.
    best_number: int = 0
    best: Result | None = None
    best_score: float | None = None
    #: Each step's mark at its first try.
    first: Mapping[str, StepResult] = field(default_factory=dict)

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> "Standing":
        if not stored:
            return cls()
        result = marks.result_from(stored["marks"])
        return cls(
            stored["number"],
            {name: Typed(*typed) for name, typed in stored["typed"].items()},
            result,
            marks.tries_from(stored["marks"]),
            stored["best_number"],
            Result(marks.StoredSteps(stored["best"])) if "best" in stored else result,
            stored["best_score"],
            marks.StoredSteps(stored["first"]),
        )

    def to_stored(self) -> dict[str, Any]:
        if not (self.result and self.best):
            return {}
        stored = {
            "number": self.number,
            "typed": self.typed,
            "marks": marks.to_stored(self.result, self.tries),
            "best_number": self.best_number,
            "best_score": self.best_score,
            "first": marks.to_stored(Result(self.first)),
        }
        is_latest = self.best_number == self.number
        return stored if is_latest else stored | {"best": marks.to_stored(self.best)}

    def tries_left(self, step: Step, terms: Terms) -> int | None:
        allowed = terms.tries_at(step)
        return None if allowed is None else max(allowed - self._tries_used(step), 0)

    def is_finished(self, steps: Iterable[Step], terms: Terms) -> bool:
        """Whether no step that counts is left to get right."""
        if self.result is None:
            return False
        marked = ((step, self.result.steps[step.id]) for step in steps)
        return all(
            terms.is_done_with(step, mark.verdict, mark.possible, self._tries_used(step))
            for step, mark in marked
        )

    def _tries_used(self, step: Step) -> int:
        return self.tries.get(step.id, Tries()).used


class Scorer:
    """Marks and scores the sheets of one attempt."""

    def __init__(self, attempt: Attempt, terms: Terms) -> None:
        self.attempt = attempt
        self.terms = terms
        self.variant = variant_of(attempt)

    @staticmethod
    def inputs(attempt: Attempt, terms: Terms) -> tuple[object, ...]:
        """Return all that a standing depends on besides the sheets."""
        variant = attempt.version.digest, attempt.givens
        rules = terms.policy, terms.due_at, terms.extra_tries
        return *variant, *rules, attempt.item.dropped, attempt.hints, attempt.overrides

    def replay(self, submissions: Iterable[Sent]) -> Iterator[Standing]:
        """Yield the standing after each submission."""
        standing = Standing()
        for submission in submissions:
            standing = self.advance(standing, submission)
            yield standing

    def final(self, submissions: Iterable[Sent]) -> Standing:
        standings = list(self.replay(submissions))
        if standings or not self.attempt.overrides:
            return standings[-1] if standings else Standing()
        blank = self._priced(self.variant.mark({}), {}, 0)  # a teacher's mark on nothing submitted
        return Standing(result=blank, best=blank, best_score=blank.score)

    def advance(self, before: Standing, sent: Sent) -> Standing:
        typed = {}
        for name in self.variant.model.asked:
            earlier, text = (
                before.typed.get(name, Typed("", sent.locale)),
                sent.answers.get(name, ""),
            )
            # Unless the sheet says otherwise, a text that stands as it was keeps its locale.
            locale = sent.locales.get(name, earlier.locale if text == earlier.text else sent.locale)
            typed[name] = earlier if name in sent.locked else Typed(text, locale)
        texts = {name: each.text for name, each in typed.items()}
        locales = {name: each.locale for name, each in typed.items()}
        steps, values = self.variant.model.steps, self.variant.values
        marked = mark_sheet(steps, values, texts, locales, self.terms.policy.rules)
        tries = count_tries(before.tries, before.result, marked)
        result = self._priced(marked, tries, sent.number)
        score = result.score * (
            1 - self.terms.policy.late_penalty * self.terms.is_late(sent.created_at)
        )
        tried = {name: step for name, step in marked.steps.items() if step.uses_try}
        first = before.first if set(tried) <= set(before.first) else tried | dict(before.first)
        after = replace(
            before, number=sent.number, typed=typed, result=result, tries=tries, first=first
        )
        if before.best_score is not None and score < before.best_score:
            return after
        return replace(after, best_number=sent.number, best=result, best_score=score)

    def _priced(self, marked: Result, tries: Mapping[str, Tries], number: int) -> Result:
        """Take off what tries and hints cost, and apply what the teacher has decided."""
        steps = {}
        for step in self.variant.model.steps:
            result = marked.steps[step.id]
            if step.id in self.attempt.item.dropped:
                result = replace(result, points=0.0, possible=0.0)
            elif override := self.attempt.overrides.get(step.id):
                result = replace(result, points=override["credit"] * result.possible)
            elif (kept := self._share_kept(step, tries.get(step.id, Tries()).used, number)) < 1:
                result = replace(result, points=kept * result.points)
            steps[step.id] = result
        return Result(steps)

    def _share_kept(self, step: Step, tries: int, number: int) -> float:
        policy = self.terms.policy
        try_cost = policy.try_cost
        if step.options and policy.tries is not None and not self.terms.extra_tries:
            try_cost = max(try_cost, 1 / (len(step.options) - 1))  # each try rules an option out
        has_hint = number > self.attempt.hints.get(step.id, number)
        return max(1 - try_cost * max(tries - 1, 0) - policy.hint_cost * has_hint, 0.0)


def variant_of(attempt: Attempt) -> Variant:
    return _restored(question_of(attempt.version), tuple(attempt.givens.items()), attempt.seed)


@lru_cache(maxsize=2048)
def _restored(question: Question, givens: tuple[tuple[str, Value], ...], seed: int) -> Variant:
    return question.restore(dict(givens), seed)
