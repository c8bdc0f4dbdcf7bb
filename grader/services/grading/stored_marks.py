"""The form in which a submission's marks are stored. Every later release must read it."""

import tomllib
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from grader.language import Message
from grader.marking.results import Reason, Result, StepResult, Verdict
from grader.marking.tries import Tries
from grader.quantities.refusals import REFUSAL_TEXTS, Refusal

_REASONS: dict[str, Reason | Refusal] = {each.value: each for each in (*Reason, *Refusal)}
_OLD_REFUSALS: dict[str, str] = tomllib.loads(
    Path(__file__).with_name("old_refusals.toml").read_text(encoding="utf-8")
)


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
    )


def _stored_refusal(message: Message) -> list[object]:
    codes = (code for code, text in REFUSAL_TEXTS.items() if text.template == message.template)
    return [next(codes, None), message.fields]


def _refusal_from(code: str, fields: Mapping[str, object]) -> Message:
    """A code that is not declared, as after a kind of step was removed, must not break a page."""
    text = REFUSAL_TEXTS.get(_OLD_REFUSALS.get(code, code))
    return Message(text.template, **fields) if text else Message("This answer could not be read.")
