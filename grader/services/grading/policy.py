"""How an assignment is worked and marked. A mode is a set of defaults for this."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import Any

from grader.marking.rules import Rules


class Mode(StrEnum):
    PRACTICE = "practice"
    HOMEWORK = "homework"
    #: Answers are kept as they are typed, marked at the end, and shown once released.
    EXAM = "exam"


class Solutions(StrEnum):
    #: Asking for it ends the variant.
    ON_REQUEST = "on-request"
    #: After the deadline, or once the question is finished where there is none.
    WHEN_DONE = "when-done"
    NEVER = "never"


@dataclass(frozen=True)
class Policy:
    mode: Mode = Mode.HOMEWORK
    #: Tries at each step, or None for no limit.
    tries: int | None = 3
    new_numbers: bool = False
    solutions: Solutions = Solutions.WHEN_DONE
    hints: bool = True
    #: The shares of a step's points that a hint costs, and each try after the first.
    hint_cost: float = 0.0
    try_cost: float = 0.0
    carried_credit: float = 1.0
    unit_credit: float = 0.5
    #: For steps that state no tolerance: the share of the reference within which a number passes,
    #: and the significant figures to which it may be rounded.
    tolerance: float = 0.01
    figures: int = 2
    arithmetic: bool = True
    #: How many of the pooled questions each student gets.
    pool_size: int = 1
    #: An exam's time limit.
    minutes: int | None = None
    #: The share of its score that a submission loses after the due time.
    late_penalty: float = 0.0
    #: Whether students on the roster who submitted nothing get 0 at closing.
    zero_for_absent: bool = False
    sends_grades: bool = True
    #: On for a new assignment, and off for one that was stored before the LMS's dates were read.
    follows_lms_dates: bool = False

    @classmethod
    def of(cls, mode: Mode) -> "Policy":
        return replace(cls(mode, follows_lms_dates=True), **_MODE_DEFAULTS[mode])

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> "Policy":
        return _decoded(**stored)

    def to_stored(self) -> dict[str, Any]:
        return asdict(self)

    def in_mode(self, mode: Mode) -> "Policy":
        """Switch to another mode, with its usual values of the settings in which modes differ."""
        if mode is self.mode:
            return self
        usual = Policy.of(mode)
        names = {name for defaults in _MODE_DEFAULTS.values() for name in defaults}
        return replace(self, mode=mode, **{name: getattr(usual, name) for name in names})

    @property
    def is_exam(self) -> bool:
        return self.mode is Mode.EXAM

    @property
    def is_practice(self) -> bool:
        return self.mode is Mode.PRACTICE

    @cached_property
    def rules(self) -> Rules:
        return Rules(
            self.carried_credit, self.unit_credit, self.arithmetic, self.tolerance, self.figures
        )


@lru_cache(maxsize=256, typed=True)
def _decoded(**stored: Any) -> Policy:
    policy = Policy(**stored)
    return replace(policy, mode=Mode(policy.mode), solutions=Solutions(policy.solutions))


_MODE_DEFAULTS: dict[Mode, dict[str, Any]] = {
    Mode.PRACTICE: {"tries": None, "new_numbers": True, "solutions": Solutions.ON_REQUEST},
    Mode.HOMEWORK: {},
    Mode.EXAM: {"tries": None, "hints": False, "minutes": 60},
}
