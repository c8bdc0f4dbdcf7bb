"""Writes and reads `Attempt.standing` and `Submission.marks`. No other module knows their keys.

Every later release must read what is written here.
"""

import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from grader.language import Message
from grader.marking.results import Component, Reason, Result, StepResult, Verdict
from grader.marking.tries import Tries
from grader.quantities.refusals import REFUSAL_TEXTS, Refusal
from grader.services.grading.attempt_score import AnswerToMark, AttemptScore, ToMark, TypedAnswer

_REASONS: dict[str, Reason | Refusal] = {each.value: each for each in (*Reason, *Refusal)}
_OLD_REFUSALS: dict[str, str] = tomllib.loads(
    Path(__file__).with_name("old_unreadable_messages.toml").read_text(encoding="utf-8")
)


class StepRecord(NamedTuple):
    """One step of an attempt. Verdicts and reasons are as stored: the values of their enums."""

    #: On the submission that counts.
    verdict: str
    points: float
    possible: float
    #: On the latest submission.
    last_verdict: str
    last_answer: str | None
    tries: int
    #: At the first try, if there was one.
    first_verdict: str | None
    first_answer: str | None
    reason: str | None
    mistake: int | None


class StoredSteps(Mapping[str, StepResult]):
    """Marks that are decoded only if they are read, since most are merely stored again."""

    def __init__(self, stored: Mapping[str, Any]) -> None:
        self.stored = stored

    @cached_property
    def _steps(self) -> Mapping[str, StepResult]:
        return result_from(self.stored).steps

    def __getitem__(self, name: str) -> StepResult:
        return self._steps[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.stored)

    def __len__(self) -> int:
        return len(self.stored)


def score_from(stored: Mapping[str, Any]) -> AttemptScore:
    if not stored:
        return AttemptScore()
    result = result_from(stored["marks"])
    return AttemptScore(
        stored["number"],
        {name: TypedAnswer(*typed) for name, typed in stored["typed"].items()},
        result,
        tries_from(stored["marks"]),
        stored["best_number"],
        Result(StoredSteps(stored["best"])) if "best" in stored else result,
        stored["best_score"],
        StoredSteps(stored["first"]),
        stored.get("unasked", ()),
        stored.get("beyond_tries", {}),
        to_mark_from(stored),
    )


def score_to_stored(score: AttemptScore) -> dict[str, Any]:
    if not (score.result and score.best):
        return {}
    stored = {
        "number": score.number,
        "typed": score.typed,
        "marks": to_stored(score.result, score.tries),
        "best_number": score.best_number,
        "best_score": score.best_score,
        "first": to_stored(Result(score.first)),
    }
    if score.unasked:
        stored["unasked"] = sorted(score.unasked)
    if score.beyond_tries:
        stored["beyond_tries"] = dict(score.beyond_tries)
    if score.to_mark != ToMark():
        stored["to_mark"] = _stored_to_mark(score)
        stored["waiting"] = len(score.to_mark.waiting)
    is_latest = score.best_number == score.number
    return stored if is_latest else stored | {"best": to_stored(score.best)}


def step_records(stored: Mapping[str, Any]) -> dict[str, StepRecord]:
    """Read what the dashboard needs, several times faster than `score_from` does."""
    latest = stored.get("marks", {})
    counting, firsts = stored.get("best", latest), stored.get("first", {})
    marks = {}
    for name, last in latest.items():
        best, first = counting[name], firsts.get(name, {})
        marks[name] = StepRecord(
            best["verdict"],
            best["points"],
            best["possible"],
            last["verdict"],
            last.get("answer"),
            last.get("tries", 0),
            first.get("verdict"),
            first.get("answer"),
            first.get("reason"),
            first.get("mistake"),
        )
    return marks


def submission_count(stored: Mapping[str, Any]) -> int:
    return int(stored.get("number", 0))


def waiting_count(stored: Mapping[str, Any]) -> int:
    """Count the answers that wait for the teacher's mark."""
    return int(stored.get("waiting", 0))


def submitted_texts(stored: Mapping[str, Any]) -> dict[str, Sequence[str]]:
    """Return each step's latest text with its locale."""
    texts: dict[str, Sequence[str]] = stored.get("typed", {})
    return texts


def latest_marks(stored: Mapping[str, Any]) -> Mapping[str, Any]:
    """Return the latest submission's marks, still in their stored form."""
    marks: Mapping[str, Any] = stored.get("marks", {})
    return marks


def to_stored(result: Result, tries: Mapping[str, Tries] | None = None) -> dict[str, Any]:
    if tries is None and isinstance(result.steps, StoredSteps):
        return dict(result.steps.stored)
    counts = tries or {}
    return {name: _stored(step, counts.get(name, Tries())) for name, step in result.steps.items()}


def result_from(stored: Mapping[str, Any]) -> Result:
    return Result({name: _step_result(step) for name, step in stored.items()})


def tries_from(stored: Mapping[str, Any]) -> dict[str, Tries]:
    return {
        name: Tries(step.get("tries", 0), step.get("tried"), "given_back" in step)
        for name, step in stored.items()
    }


def _stored_to_mark(score: AttemptScore) -> list[Any]:
    """A text can be long, so it is left out where `typed` has it."""

    def stored(answers: Sequence[AnswerToMark]) -> list[AnswerToMark]:
        return [e._replace(text="") if e.text == score.typed[e.step].text else e for e in answers]

    latest, ceiling, most_promising = score.to_mark
    return [stored(latest), ceiling, stored(most_promising)]


def to_mark_from(stored: Mapping[str, Any]) -> ToMark:
    if "to_mark" not in stored:
        return ToMark()

    def read(answers: Sequence[Sequence[Any]]) -> tuple[AnswerToMark, ...]:
        return tuple(
            AnswerToMark(step, text or stored["typed"][step][0], *rest)
            for step, text, *rest in answers
        )

    latest, ceiling, most_promising = stored["to_mark"]
    return ToMark(read(latest), ceiling, read(most_promising))


def _stored(step: StepResult, tries: Tries) -> dict[str, Any]:
    fields = {
        "verdict": step.verdict,
        "points": step.points,
        "possible": step.possible,
        "reason": step.reason,
        "answer": step.answer,
        "sources": list(step.sources) or None,
        "mistake": step.mistake,
        "refusal": step.refusal and _stored_refusal(step.refusal),
        "components": [[*each, n] for each, n in Counter(step.components).items()] or None,
        "try_cost": step.try_cost or None,
        "hint_cost": step.hint_cost or None,
        "tries": tries.used or None,
        "tried": tries.answer,
        "given_back": tries.given_back or None,
    }
    return {name: value for name, value in fields.items() if value is not None}


def _step_result(stored: Mapping[str, Any]) -> StepResult:
    refusal = stored.get("refusal")
    return StepResult(
        Verdict(stored["verdict"]),
        stored["points"],
        stored["possible"],
        _REASONS.get(stored.get("reason", "")),
        stored.get("answer"),
        tuple(stored.get("sources", ())),
        stored.get("mistake"),
        _refusal_from(*refusal) if refusal else None,
        _components_from(stored["components"]) if "components" in stored else (),
        stored.get("try_cost", 0.0),
        stored.get("hint_cost", 0.0),
    )


def _components_from(stored: Sequence[Sequence[Any]]) -> tuple[Component, ...]:
    """Equal components, such as the right pairs of an order, are stored once with their count."""
    return tuple(
        Component(name, Verdict(verdict), reason and Reason(reason))
        for name, verdict, reason, count in stored
        for _ in range(count)
    )


def _stored_refusal(message: Message) -> list[object]:
    codes = (code for code, text in REFUSAL_TEXTS.items() if text.template == message.template)
    return [next(codes, None), message.fields]


def _refusal_from(code: str, fields: Mapping[str, object]) -> Message:
    """A code that is not declared, as after a kind of step was removed, must not break a page."""
    text = REFUSAL_TEXTS.get(_OLD_REFUSALS.get(code, code))
    return Message(text.template, **fields) if text else Message("This answer could not be read.")
