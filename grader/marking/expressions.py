"""Marks a typed formula by its values at sample points, and by its dimension."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, product
from typing import Any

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
from grader.marking.judging import Judgement, earned, mistaken, unsigned
from grader.marking.marker import Marker, ParsedAnswer
from grader.marking.results import Reason, Verdict
from grader.marking.steps import Kind, Rules, Step
from grader.quantities.symbol_names import UNNAMED, Naming

#: Two formulas are the same if they agree within this share at every sample point.
EXACTLY = 1e-7
#: The share that applies once a constant is rounded, as in 3.14 or 0.577.
ROUGHLY = 0.005
#: A comparison needs at least this many points at which its target is defined.
FEWEST_POINTS = 12
_MOST_MIXTURES = 32


@dataclass(frozen=True, eq=False)
class Expression(Marker):
    #: The author's formula. It may name earlier formula steps.
    formula: Formula
    #: The same in the symbols that the student may use.
    solution: Node
    alphabets: Mapping[str, StudentSymbols]
    #: The sorts of those symbols, and of the result, without their angles.
    scope: Mapping[str, ValueType]
    sort: ValueType
    #: The SI values of every symbol and formula step of the question at the sample points.
    samples: Values
    #: The symbols that stand for angles, and whether the result is one.
    angles: frozenset[str]
    is_angle: bool
    naming: Naming = UNNAMED

    def alphabet(self, locale: str) -> StudentSymbols:
        return self.alphabets.get(language_of(locale)) or self.alphabets[DEFAULT_LANGUAGE]

    def read(self, text: str, locale: str) -> ParsedAnswer:
        tree, is_size = read_equation(text, self.alphabet(locale), locale, self.naming)
        doubt_about = partial(doubt_about_degrees, angles=self.angles, is_angle=self.is_angle)
        if (doubt := doubt_about(tree)) and not doubt_about(self.solution):
            raise doubt
        return ParsedAnswer(write_plain(tree, {}), tree, is_size)

    def right_text(self, reference: Any, locale: str) -> str:
        text = write_plain(self.solution, self.alphabet(locale).spellings)
        return text.replace(".", decimal_mark(locale))

    def judge(
        self, step: Step, entry: ParsedAnswer, trail: FollowThrough, rules: Rules
    ) -> Judgement:
        typed = Formula(entry.content, NUMBER, (), 0)
        if entry.is_size and any(np.any(f.follow(self.samples) < 0) for f in (self.formula, typed)):
            return unsigned()
        found = self._compare(step, typed, trail, rules)
        own = list(self._outcomes(typed, trail))[-1]
        is_right = found.verdict is Verdict.CORRECT
        is_barren = not is_right and not (typed.names and np.any(np.abs(own.value) > 0))
        if not is_barren and (own.wrong_sources or not is_right):
            trail.curves[step.id] = own if is_right else Candidate(own.value, (step.id,))
        if step.formula is self.formula:
            _hand_on_value(step, None if is_right else typed, trail, is_barren)
        return found

    def pass_over(self, step: Step, trail: FollowThrough) -> None:
        if (own := list(self._outcomes(self.formula, trail))[-1]).wrong_sources:
            trail.curves[step.id] = own

    def _compare(self, step: Step, typed: Formula, trail: FollowThrough, rules: Rules) -> Judgement:
        values = typed.follow(self.samples)
        is_rough = _has_rounded_constant(typed.tree) or _has_rounded_constant(self.solution)
        share = ROUGHLY if is_rough else EXACTLY

        def matching(formula: Formula) -> list[Candidate]:
            targets = self._outcomes(formula, trail)
            return [target for target in targets if agree(values, target.value, share)]

        fits = self._has_dimension(typed.tree)
        if found := [lead for lead in matching(self.formula) if fits or lead.wrong_sources]:
            return earned(found, rules)
        for index, mistake in enumerate(step.mistakes):
            if found := matching(mistake.formula):
                return mistaken(step, index, found, rules)
        if not fits:
            return Judgement(Verdict.WRONG, reason=Reason.DIMENSION)
        is_opposite = any(
            agree(-values, t.value, share) for t in self._outcomes(self.formula, trail)
        )
        return Judgement(Verdict.WRONG, reason=Reason.SIGN if is_opposite else None)

    def _outcomes(self, formula: Formula, trail: FollowThrough) -> Iterator[Candidate]:
        """Yield a formula's values: first on the references, last on all the student's own."""
        names = [name for name in formula.names if name in trail.curves]
        mixtures = islice(product((False, True), repeat=len(names)), _MOST_MIXTURES)
        for mixture in dict.fromkeys([*mixtures, (True,) * len(names)]):
            own = {n: trail.curves[n] for n, is_own in zip(names, mixture, strict=True) if is_own}
            values = formula.follow({**self.samples, **{n: each.value for n, each in own.items()}})
            sources = (source for each in own.values() for source in each.wrong_sources)
            yield Candidate(values, tuple(dict.fromkeys(sources)))

    def _has_dimension(self, tree: Node) -> bool:
        try:
            check(tree, self.scope, self.sort, Kind.FORMULA)
        except FormulaError:
            return False
        return True


def agree(values: Number, targets: Number, share: float = EXACTLY) -> bool:
    """Whether values meet their targets at every point where those are defined."""
    values, targets = np.broadcast_arrays(values, targets)
    defined = np.isfinite(targets)
    if np.count_nonzero(defined) < min(FEWEST_POINTS, defined.size):
        return False
    sizes = np.abs(targets[defined])
    # Where a target passes through zero, a share of it would allow for no rounding at all.
    margins = share * np.maximum(sizes, np.median(sizes))
    return bool(np.all(np.abs(values[defined] - targets[defined]) <= margins))


def _has_rounded_constant(tree: Node) -> bool:
    numbers = (each.number for each in walk(tree) if isinstance(each, Literal) and each != PI)
    return any(number % 1 and float(f"{number:.2g}") != number for number in numbers)


def _hand_on_value(
    step: Step, wrong: Formula | None, trail: FollowThrough, is_barren: bool
) -> None:
    """Pass the value of a formula in the givens on to the numbers that are worked from it."""
    if wrong is None:
        trail.hand_on(step.id, trail.outcomes(step.formula))
    elif not is_barren and all(isinstance(trail.references.get(n), float) for n in wrong.names):
        trail.hand_on(
            step.id, (Candidate(lead.value, (step.id,)) for lead in trail.outcomes(wrong))
        )


def with_naming(step: Step, naming: Naming) -> Step:
    key = replace(step.key, naming=naming) if isinstance(step.key, Expression) else step.key
    return replace(step, naming=naming, key=key)
