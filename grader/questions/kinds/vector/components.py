"""What vectors in numbers and in symbols share: reading a text, and judging each component."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.formulas.tree import Literal, Node, is_larger
from grader.formulas.vector_algebra import (
    AXES,
    BASE_FRAME,
    ZERO,
    Frames,
    Vector,
    axes_of,
    difference,
    frames_in,
    length_of,
)
from grader.marking.follow_through import FollowThrough
from grader.marking.judging import combined
from grader.marking.results import SUCCESSES, Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.quantities.left_side import RightSide, not_the_result, read_left_side
from grader.quantities.reading import Reading
from grader.quantities.symbol_names import Naming
from grader.quantities.units import Unit
from grader.questions.kinds.vector.formulas import VectorFormulas
from grader.questions.kinds.vector.refusals import NOT_A_VECTOR, TOO_MANY_TURNS
from grader.questions.kinds.vector.splitting import Notation, refuse_long_vector
from grader.questions.kinds.vector.unit_vectors import UnitVectors

#: A component below this share of the whole answer is what floats leave of a zero.
NOISE = 1e-9
#: Two vectors this share of their length apart are alike, even if one was rounded to two figures.
_ALIKE = 0.05
#: An answer that mixes frames is judged in this many of them at most.
_MOST_FRAMES_TRIED = 3
#: The most terms of an answer, once it is written out in those frames and in the base frame.
MOST_TURNED_TERMS = 3000
_DEEPEST = 120
#: As in V(A ∈ 1/0), the velocity of a point of a solid.
_BELONGS_TO = re.compile(r" ?(?:∈|\\in\b) ?")


class TypedVector(NamedTuple):
    terms: Vector
    notation: Notation
    #: The same for all spellings.
    fingerprint: str
    #: How each number among the terms was typed.
    readings: Mapping[Node, Reading] = {}
    #: The magnitude and the direction, if it was typed so.
    polar: tuple[Node, ...] = ()


class Sheet(NamedTuple):
    """What one marking of a step goes by."""

    follow_through: FollowThrough
    rules: Rules
    #: The length of the whole reference, which tells a zero from a small value.
    size: Number


class VectorTarget(NamedTuple):
    """A vector that an answer is compared with."""

    vector: Vector
    #: The length against which a zero is judged, where the vector itself is zero.
    usual_length: Node = ZERO


class MarkedComponent(NamedTuple):
    name: str
    found: Judgement
    #: Whether the answer is zero, or passed for zero.
    is_zero: bool
    should_be_zero: bool

    @property
    def counts(self) -> bool:
        """A zero that is right needs no work, so it neither earns nor costs."""
        return not (self.should_be_zero and self.found.verdict is Verdict.CORRECT)


def is_nothing(value: Number, size: Number) -> bool:
    """Whether a value is zero wherever the reference, of this size, is defined."""
    if isinstance(size, float) and isinstance(value, float):  # numpy is slow on single numbers
        return bool(abs(value) <= NOISE * size) or not math.isfinite(size)
    if isinstance(value, float) and not value:
        return True
    return bool(((abs(value) <= NOISE * size) | ~np.isfinite(size)).all())


@dataclass(frozen=True, eq=False)
class Components(ABC):
    """Reads and judges the vectors of one unit. A subclass does it for numbers, or for symbols."""

    frames: Frames
    formulas: VectorFormulas
    unit: Unit

    @abstractmethod
    def unit_vectors(self, locale: str) -> UnitVectors: ...

    @abstractmethod
    def read_terms(self, text: str, locale: str, rules: Rules) -> TypedVector: ...

    @abstractmethod
    def values(self, follow_through: FollowThrough) -> Values:
        """Return the right value of each name."""

    @abstractmethod
    def judge_value(
        self, value: Node, typed: TypedVector, target: Node, length: Number, sheet: Sheet
    ) -> Judgement:
        """Judge one component. `length` is that of the target's vector."""

    @abstractmethod
    def pass_on(
        self, output: Step, value: Node, typed: TypedVector, is_correct: bool, sheet: Sheet
    ) -> None:
        """Let later steps build on a component. `is_correct` is said of the whole answer."""

    @abstractmethod
    def carry_zero(self, output: Step, sheet: Sheet) -> None:
        """Let later steps build on a zero too, because the rest of the answer shows work."""

    @abstractmethod
    def is_guess(self, typed: TypedVector, follow_through: FollowThrough) -> bool:
        """Whether the components are all the same, or are all copied from the question."""

    @abstractmethod
    def symbols_latex(self, locale: str) -> Mapping[str, str]:
        """Return the symbols that a student may use."""

    @abstractmethod
    def right_text(self, values: Sequence[Any], locale: str, digits: int) -> str:
        """Write the right vector, given the references of its three outputs."""

    @abstractmethod
    def right_answer(self, values: Sequence[Any]) -> Any:
        """Return the same as `Variant.references` gives it."""

    def as_meant(self, typed: TypedVector, target: VectorTarget, sheet: Sheet) -> TypedVector:
        """Undo the rounding of values that are not the components of one frame."""
        return typed

    def read(self, text: str, naming: Naming, locale: str, rules: Rules) -> TypedVector:
        refuse_long_vector(text)
        typed = self._read_named(text, naming, locale, rules)
        frames = {BASE_FRAME, *self.frames_to_try(typed)}
        if len(frames) > 1 and self.is_too_large(typed.terms, frames):
            raise TOO_MANY_TURNS.error()
        return typed

    def is_too_large(self, vector: Vector, frames: Iterable[str]) -> bool:
        trees = [tree for frame in frames for tree in self.frames.components(vector, frame)]
        return is_larger(length_of(trees), MOST_TURNED_TERMS, _DEEPEST)

    def _read_named(self, text: str, naming: Naming, locale: str, rules: Rules) -> TypedVector:
        """Read a vector, with its name and an equals sign before it if any."""
        if "=" not in text and "≈" not in text:
            return self.read_terms(text, locale, rules)
        name, *rest = re.split(":?=|≈", text, maxsplit=1)
        is_component = name.rstrip("} ").lower().endswith(AXES) and re.search("[=≈]", "".join(rest))
        if is_component or not "".join(rest).strip():
            return self.read_terms(text, locale, rules)
        name = _BELONGS_TO.sub(",", name).strip()
        if name and read_left_side([name], naming, RightSide.FORMULA).is_size:
            raise not_the_result(name)
        typed = self.read_terms(rest[0], locale, rules)
        if typed.notation is Notation.LIST and name.lower().endswith(AXES):  # y = 1 N; 2 N
            raise NOT_A_VECTOR.error(typed=text.strip())
        return typed

    def evaluate(self, tree: Node, follow_through: FollowThrough) -> Number:
        if isinstance(tree, Literal):
            return tree.unit.to_si(tree.number)
        return self.formulas.of(tree).follow(self.values(follow_through))

    def length(self, vector: Vector, follow_through: FollowThrough) -> Number:
        trees = self.frames.components(vector, next(iter(frames_in(vector)), BASE_FRAME))
        x, y, z = [self.evaluate(each, follow_through) for each in trees]
        return (x * x + y * y + z * z) ** 0.5

    def frames_to_try(self, typed: TypedVector) -> list[str]:
        """One slip spoils one component only in the frame in which it was made."""
        return frames_in(typed.terms)[:_MOST_FRAMES_TRIED] or [BASE_FRAME]

    def marks(
        self, typed: TypedVector, target: VectorTarget, frame: str, sheet: Sheet
    ) -> list[MarkedComponent]:
        """Mark the three components in one frame."""
        follow_through = sheet.follow_through
        length = self.length(target.vector, follow_through)
        if is_nothing(length, sheet.size):
            length = self.evaluate(target.usual_length, follow_through)
        values, targets = (self.frames.components(v, frame) for v in (typed.terms, target.vector))
        marks = []
        for direction, value, wanted in zip(axes_of(frame), values, targets, strict=True):
            found = self.judge_value(value, typed, wanted, length, sheet)
            meant = found.meant[-1:] or [self.evaluate(value, follow_through)]
            zeros = (meant[0], self.evaluate(wanted, follow_through))
            marks.append(
                MarkedComponent(
                    str(direction), found, *(is_nothing(each, sheet.size) for each in zeros)
                )
            )
        return marks

    def matches(self, typed: TypedVector, vector: Vector, sheet: Sheet) -> bool:
        """Whether an answer is this vector, near enough to name a mistake by it."""
        gap = self.length(difference(typed.terms, vector), sheet.follow_through)
        length = self.length(vector, sheet.follow_through)
        return is_nothing(np.maximum(gap - _ALIKE * length, 0), sheet.size)

    def best_marks(
        self, typed: TypedVector, target: VectorTarget, sheet: Sheet
    ) -> list[MarkedComponent]:
        typed = self.as_meant(typed, target, sheet)
        frames = self.frames_to_try(typed)
        return best_of(self.marks(typed, target, frame, sheet) for frame in frames)


def are_right(marks: Iterable[MarkedComponent]) -> bool:
    return all(each.found.verdict in SUCCESSES for each in marks)


def best_of(ways: Iterable[list[MarkedComponent]]) -> list[MarkedComponent]:
    first, *others = ways
    if not others:
        return first
    return max(first, *others, key=lambda marks: (are_right(marks), judgement_of(marks).credit))


def judgement_of(marks: Sequence[MarkedComponent]) -> Judgement:
    """Share the points among the components that count. Zeros alone earn nothing."""
    has_work = any(each.found.credit and not each.is_zero for each in marks)
    pieces = [
        (each.name, each.found if has_work or not each.found.credit else Judgement(Verdict.WRONG))
        for each in marks
        if each.counts
    ]
    return combined(pieces) if pieces else Judgement(Verdict.CORRECT, 1.0)
