"""Marks a typed formula by its values at sample points, and by its dimension."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import islice, product
from typing import Any, NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.degrees import doubt_about_degrees
from grader.formulas.dimension_check import check
from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.formulas.plain_text import write_plain
from grader.formulas.student_parser import read_equation
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.tree import PI, FormulaError, Literal, Node, walk
from grader.formulas.value_types import NUMBER, ValueType
from grader.language import DEFAULT_LANGUAGE, decimal_mark, language_of
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import earned, mistaken, unsigned
from grader.marking.results import Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.symbol_names import Naming

#: Two formulas are the same if they agree within this share at every sample point.
EXACTLY = 1e-7
#: The share that applies once a constant is rounded, as in 3.14 or 0.577.
ROUGHLY = 0.005
#: A comparison needs at least this many points at which its target is defined.
FEWEST_POINTS = 12
_MOST_MIXTURES = 32


class TypedFormula(NamedTuple):
    tree: Node
    #: Whether it is given without its sign, as in |N| = a Y.
    is_size: bool


@dataclass(frozen=True, eq=False)
class FormulaMarker(Marker):
    #: The author's formula. It may name earlier formula steps.
    formula: Formula
    #: The same in the symbols that the student may use.
    solution: Node
    alphabets: Mapping[str, StudentSymbols]
    #: The types of those symbols, and of the result, without their angles.
    scope: Mapping[str, ValueType]
    value_type: ValueType
    #: The SI values of every symbol and formula step of the question at the sample points.
    samples: Values
    #: The symbols that stand for angles, and whether the result is one.
    angles: frozenset[str]
    is_angle: bool

    def alphabet(self, locale: str) -> StudentSymbols:
        return self.alphabets.get(language_of(locale)) or self.alphabets[DEFAULT_LANGUAGE]

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        typed = self.typed_formula(text, locale, step.naming)
        return ParsedAnswer(write_plain(typed.tree, {}), typed, locale)

    def typed_formula(self, text: str, locale: str, naming: Naming) -> TypedFormula:
        tree, is_size = read_equation(text, self.alphabet(locale), locale, naming)
        doubt_about = partial(doubt_about_degrees, angles=self.angles, is_angle=self.is_angle)
        if (doubt := doubt_about(tree)) and not doubt_about(self.solution):
            raise doubt
        return TypedFormula(tree, is_size)

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        text = write_plain(self.solution, self.alphabet(locale).spellings)
        return text.replace(".", decimal_mark(locale))

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        tree, is_size = answer.content
        typed = Formula(tree, NUMBER, (), 0)
        is_size = is_size and not step.equivalents.either_sign
        if is_size and any(np.any(f.follow(self.samples) < 0) for f in (self.formula, typed)):
            return unsigned()
        found = self._compare(step, typed, follow_through, rules)
        own = list(self._outcomes(typed, follow_through))[-1]
        if step.equivalents:
            expected = found.meant or [list(self._outcomes(self.formula, follow_through))[-1].value]
            own = own._replace(value=step.equivalents.nearest(own.value, expected[0]))
        is_right = found.verdict is Verdict.CORRECT
        is_not_carried = not is_right and not (typed.names and np.any(np.abs(own.value) > 0))
        if not is_not_carried and (own.wrong_sources or not is_right or self._departs(own)):
            follow_through.curves[step.id] = own if is_right else Candidate(own.value, (step.id,))
        is_own = not is_right or found.mistake is not None or follow_through.expressions
        if is_own and not is_not_carried:
            follow_through.expressions[step.id] = Candidate(tree, () if is_right else (step.id,))
        if step.formula is self.formula:
            _record_value(step, None if is_right else typed, follow_through, is_not_carried)
            if is_right and found.mistake is not None:
                _record_alternative(step, step.mistakes[found.mistake].formula, follow_through)
        return found

    def skip(self, step: Step, follow_through: FollowThrough) -> None:
        own = list(self._outcomes(self.formula, follow_through))[-1]
        if own.wrong_sources or self._departs(own):
            follow_through.curves[step.id] = own

    def _departs(self, own: Candidate) -> bool:
        """Whether right values differ from the author's, as after an accepted alternative."""
        return not agree(own.value, self.formula.follow(self.samples))

    def _compare(
        self, step: Step, typed: Formula, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        values = typed.follow(self.samples)
        is_rough = _has_rounded_constant(typed.tree) or _has_rounded_constant(self.solution)
        share = ROUGHLY if is_rough else EXACTLY

        def matching(formula: Formula) -> list[Candidate]:
            targets = self._outcomes(formula, follow_through)
            nearest = partial(step.equivalents.nearest, values)
            return [t for t in targets if agree(nearest(t.value), t.value, share)]

        fits = self.has_dimension(typed.tree)
        if found := [
            candidate for candidate in matching(self.formula) if fits or candidate.wrong_sources
        ]:
            return earned(found, rules)
        for index, mistake in enumerate(step.mistakes):
            if found := matching(mistake.formula):
                return mistaken(step, index, found, rules)
        if not fits:
            return Judgement(Verdict.WRONG, reason=Reason.DIMENSION)
        is_opposite = any(
            agree(-values, t.value, share) for t in self._outcomes(self.formula, follow_through)
        )
        return Judgement(Verdict.WRONG, reason=Reason.SIGN if is_opposite else None)

    def _outcomes(self, formula: Formula, follow_through: FollowThrough) -> Iterator[Candidate]:
        """Yield a formula's values: first on the references, last on all the student's own."""
        names = [name for name in formula.names if name in follow_through.curves]
        mixtures = islice(product((False, True), repeat=len(names)), _MOST_MIXTURES)
        for mixture in dict.fromkeys([*mixtures, (True,) * len(names)]):
            own = {
                n: follow_through.curves[n]
                for n, is_own in zip(names, mixture, strict=True)
                if is_own
            }
            values = formula.follow({**self.samples, **{n: each.value for n, each in own.items()}})
            sources = (source for each in own.values() for source in each.wrong_sources)
            yield Candidate(values, tuple(dict.fromkeys(sources)))
        worked = follow_through.on_own_expressions(formula)
        if worked and all(name in self.samples for name in worked.value.names):
            for values, further in self._outcomes(worked.value, follow_through):
                if np.any(np.abs(values) > 0) or follow_through.may_give_zero(worked):
                    yield Candidate(values, tuple(dict.fromkeys(worked.wrong_sources + further)))

    def has_dimension(self, tree: Node) -> bool:
        try:
            check(tree, self.scope, self.value_type, "formula")
        except FormulaError:
            return False
        return True


def agree(values: Number, targets: Number, share: float = EXACTLY) -> bool:
    """Whether values meet their targets at every point where those are defined."""
    if np.less(abs(values - targets), share * abs(targets)).all():
        return True  # the usual case needs no median
    values, targets = np.broadcast_arrays(values, targets)
    defined = np.isfinite(targets)
    if np.count_nonzero(defined) < min(FEWEST_POINTS, defined.size):
        return False
    sizes, gaps = np.abs(targets[defined]), np.abs(values[defined] - targets[defined])
    if gaps.max() > share * sizes.max():
        return False
    # Where a target passes through zero, a share of it would allow for no rounding at all.
    margins = share * np.maximum(sizes, np.median(sizes))
    return bool(np.all(gaps <= margins))


def _has_rounded_constant(tree: Node) -> bool:
    numbers = (each.number for each in walk(tree) if isinstance(each, Literal) and each != PI)
    return any(number % 1 and float(f"{number:.2g}") != number for number in numbers)


def _record_value(
    step: Step, wrong: Formula | None, follow_through: FollowThrough, is_not_carried: bool
) -> None:
    """Pass the value of a formula in the givens on to the numbers that are worked from it."""
    if wrong is None:
        follow_through.record(step.id, follow_through.outcomes(step.formula))
    elif not is_not_carried and all(
        isinstance(follow_through.references.get(n), float) for n in wrong.names
    ):
        reference = follow_through.references[step.id]
        follow_through.record(
            step.id,
            (
                Candidate(float(step.equivalents.nearest(candidate.value, reference)), (step.id,))
                for candidate in follow_through.outcomes(wrong)
            ),
        )


def _record_alternative(step: Step, accepted: Formula, follow_through: FollowThrough) -> None:
    if all(name in follow_through.references for name in accepted.names):
        follow_through.record(step.id, follow_through.outcomes(accepted))
