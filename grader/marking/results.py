"""The marks of a sheet of answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from grader.language import Message
from grader.quantities.refusals import Refusal


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    PARTIAL = "partial"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    #: The answer has no points until a teacher marks it.
    PENDING = "pending"


#: A carried answer shows the right method, so its slip counts once, at the step that made it.
SUCCESSES = frozenset((Verdict.CORRECT, Verdict.CARRIED))


class Reason(StrEnum):
    """Why an answer that was read lacks points, or has to wait."""

    UNIT = "unit"
    DIMENSION = "dimension"
    MISTAKE = "mistake"
    NEEDS_WORK = "needs-work"
    AGAINST_OWN_WORK = "against-own-work"
    NOT_ACCEPTED = "not-accepted"
    OFFSET = "offset"
    UNFOUNDED = "unfounded"
    REDO = "redo"
    SIGN = "sign"
    POWER_OF_TEN = "power-of-ten"
    INVERTED = "inverted"
    RADIUS_DIAMETER = "radius-diameter"
    TWO_PI = "two-pi"
    DEGREES = "degrees"
    SIN_COS = "sin-cos"
    WEIGHT_MASS = "weight-mass"
    MOMENT_NOT_MOVED = "moment-not-moved"
    IDENTITY = "identity"
    REPEATED = "repeated"
    EXTRA_SOLUTIONS = "extra-solutions"
    MISSING_REACTION = "missing-reaction"
    EXTRA_REACTION = "extra-reaction"
    WRONG_DIRECTION = "wrong-direction"
    MISSING_LOAD = "missing-load"
    WRONG_JUMP = "wrong-jump"
    WRONG_CHANGE = "wrong-change"
    WRONG_SHAPE = "wrong-shape"
    MISSING_JOINT = "missing-joint"
    EXTRA_JOINT = "extra-joint"
    WRONG_JOINT = "wrong-joint"
    TOO_MANY_FREEDOMS = "too-many-freedoms"
    TOO_FEW_FREEDOMS = "too-few-freedoms"
    WRONG_AXIS = "wrong-axis"
    NOT_ONE_PART = "not-one-part"
    PART_TWICE = "part-twice"
    NOT_CLOSED = "not-closed"
    NOT_SHORTEST = "not-shortest"
    #: In practice no teacher marks an answer. The student compares it with the rubric.
    SELF_CHECK = "self-check"


class Component(NamedTuple):
    """The mark of one piece of an answer: a coordinate, an equation or a pair."""

    #: Plain text such as `x`. It is empty where saying which piece is right would tell the rest.
    name: str
    verdict: Verdict
    reason: Reason | None = None


class Judgement(NamedTuple):
    """What a marker finds of one answer."""

    verdict: Verdict
    #: The share of the step's points, from 0 to 1.
    credit: float = 0.0
    reason: Reason | Refusal | None = None
    sources: tuple[str, ...] = ()
    #: The SI values that the answer stands for besides the one typed: unrounded, or as meant.
    meant: Sequence[float] = ()
    mistake: int | None = None
    refusal: Message | None = None
    #: Replaces the answer's fingerprint, where the variant makes two answers the same.
    fingerprint: str | None = None
    components: tuple[Component, ...] = ()


@dataclass(frozen=True, slots=True)
class StepResult:
    verdict: Verdict
    #: The points earned, and those that the step is worth.
    points: float
    possible: float
    reason: Reason | Refusal | None = None
    #: The same for all spellings of one answer; None if nothing was read.
    answer: str | None = None
    #: The earlier steps that a `carried` answer uses, or that must be answered first.
    sources: tuple[str, ...] = ()
    #: Which of the author's mistakes this is, counted from 0.
    mistake: int | None = None
    #: Why the text could not be read.
    refusal: Message | None = None
    #: The marks of the answer's pieces, if it has several.
    components: tuple[Component, ...] = ()
    #: The shares of what the answer earned that further tries and hints have cost.
    try_cost: float = 0.0
    hint_cost: float = 0.0

    @property
    def share_kept(self) -> float:
        return max(1 - self.try_cost - self.hint_cost, 0.0)

    @property
    def is_waiting(self) -> bool:
        """Whether a teacher's mark is still to come. None does for a step that does not count."""
        return self.verdict is Verdict.PENDING and self.possible > 0

    @property
    def uses_try(self) -> bool:
        return self.verdict not in (Verdict.UNREADABLE, Verdict.BLANK, Verdict.PENDING)


@dataclass(frozen=True, slots=True)
class Result:
    steps: Mapping[str, StepResult]

    @property
    def points(self) -> float:
        return sum(step.points for step in self.steps.values())

    @property
    def possible(self) -> float:
        return sum(step.possible for step in self.steps.values())

    @property
    def score(self) -> float:
        """The points earned, divided by the points possible."""
        return self.points / self.possible if self.possible else 0.0
