"""Vectors in symbols. Each component is read and judged as a step of kind `formula` is."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import Values, compile_tree
from grader.formulas.plain_text import write_plain
from grader.formulas.student_derivatives import with_derivatives_as_words
from grader.formulas.student_symbols import StudentSymbols, normalised
from grader.formulas.tree import Apply, Literal, Name, Node, Words
from grader.formulas.vector_algebra import (
    BASE_FRAME,
    ONE,
    ZERO,
    Vector,
    as_sum,
    axes_of,
    is_one,
    negated,
    times,
    total,
    without_sign,
)
from grader.language import DEFAULT_LANGUAGE, decimal_mark, language_of
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.results import Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.quantities.refusals import UnreadableAnswer
from grader.quantities.symbol_names import UNNAMED
from grader.questions.kinds.formula.kind import FormulaKind
from grader.questions.kinds.formula.marker import FormulaMarker, TypedFormula, agree
from grader.questions.kinds.vector.components import (
    Components,
    Sheet,
    TypedVector,
    is_nothing,
)
from grader.questions.kinds.vector.splitting import Splitter, TermText
from grader.questions.kinds.vector.unit_vectors import UnitVectors

#: The id under which a component is read and judged. No name of an author's can be the same.
_TRIAL = ".component"


@dataclass(frozen=True, eq=False)
class SymbolComponents(Components):
    #: Has the symbols and the sample points. Each component gets a copy with its own formula.
    marker: FormulaMarker
    #: The right vector, in the symbols that the student may use.
    solution: Vector

    @cached_property
    def _unit_vectors(self) -> Mapping[str, UnitVectors]:
        return {
            language: UnitVectors(self.frames.names, _SymbolWords(alphabet))
            for language, alphabet in self.marker.alphabets.items()
        }

    def unit_vectors(self, locale: str) -> UnitVectors:
        return self._unit_vectors.get(language_of(locale)) or self._unit_vectors[DEFAULT_LANGUAGE]

    def symbols_latex(self, locale: str) -> Mapping[str, str]:
        return self.marker.alphabet(locale).latex

    def values(self, follow_through: FollowThrough) -> Values:
        return self.marker.samples

    def right_text(self, values: Sequence[Any], locale: str, digits: int) -> str:
        vectors, alphabet = self.unit_vectors(locale), self.marker.alphabet(locale)
        spellings = {f".{each}": typed for each, typed in vectors.typed.items()}
        text = write_plain(as_sum(self.solution), alphabet.spellings | spellings)
        return text.replace(".", decimal_mark(locale))

    def right_answer(self, values: Sequence[Any]) -> Any:
        return self.right_text(values, DEFAULT_LANGUAGE, 0)

    def read_terms(self, text: str, locale: str, rules: Rules) -> TypedVector:
        split = Splitter(text, self.unit_vectors(locale), normalised, has_units=False).split(locale)

        def formula(text: str) -> Node:
            return self.marker.typed_formula(text, locale, UNNAMED).tree

        def value(term: TermText) -> Node:
            found = reduce(times, map(formula, reversed(term.before)), ONE)
            for after in term.after:
                is_divisor = after.startswith("/")
                found = _scaled(
                    found, formula(f"(1){after}" if is_divisor else after.lstrip("*·."))
                )
            return negated(found) if term.is_negative else found

        terms = [(term.direction, value(term)) for term in split.terms]
        if split.polar:
            magnitude, angle = split.polar
            shares = (formula(f"{function}({angle})") for function in ("cos", "sin"))
            values = (times(formula(magnitude), share) for share in shares)
            terms = list(zip(axes_of(BASE_FRAME), values, strict=False))
        vector = total(terms)
        fingerprint = write_plain(as_sum(dict(sorted(vector.items()))), {})
        return TypedVector(vector, split.notation, fingerprint)

    def judge_value(
        self, value: Node, typed: TypedVector, target: Node, length: Number, sheet: Sheet
    ) -> Judgement:
        earlier = sheet.follow_through
        own = self._values_of(value)
        if is_nothing(own, sheet.size):
            if self._are_zero([target], sheet):
                return Judgement(Verdict.CORRECT, 1.0)
            # Nothing is within a share of zero, so both sides are moved away from it.
            shift = Literal(float(f"{np.nanmedian(sheet.size):.0e}"))
            found = self._judge(shift, Apply("+", (target, shift)), sheet)
            if found.verdict is Verdict.CARRIED:
                return found._replace(meant=())
        elif agree(own, self.evaluate(target, earlier)) and self.marker.has_dimension(value):
            return Judgement(Verdict.CORRECT, 1.0, meant=[own])
        return self._judge(value, target, sheet)

    def _judge(self, value: Node, target: Node, sheet: Sheet) -> Judgement:
        marker = replace(self.marker, formula=self.formulas.of(target))
        step = self._trial_step(marker)
        return marker.judge(step, _answer(value), sheet.follow_through, sheet.rules)

    def pass_on(
        self, output: Step, value: Node, typed: TypedVector, is_correct: bool, sheet: Sheet
    ) -> None:
        assert output.symbolic
        earlier = sheet.follow_through
        inputs = {*output.symbolic.names, *output.symbolic.followed}
        passed_on = (earlier.curves, earlier.expressions, earlier.candidates)
        has_own = any(name in each for name in inputs for each in passed_on)
        if not has_own and (
            is_correct or agree(self._values_of(value), output.symbolic.follow(self.marker.samples))
        ):
            return  # later steps need only the references
        if not self._are_zero([value, output.symbolic.tree], sheet):
            output.marker.judge(output, _answer(value), sheet.follow_through, sheet.rules)

    def carry_zero(self, output: Step, sheet: Sheet) -> None:
        assert output.symbolic
        if not self._are_zero([output.symbolic.tree], sheet):
            sheet.follow_through.curves[output.id] = Candidate(0.0, (output.id,))
            sheet.follow_through.expressions[output.id] = Candidate(ZERO, (output.id,))

    def is_guess(self, typed: TypedVector, follow_through: FollowThrough) -> bool:
        sizes = [without_sign(each)[1] for each in typed.terms.values()]
        return len(sizes) > 1 and (len(set(sizes)) == 1 or all(isinstance(e, Name) for e in sizes))

    def _values_of(self, typed: Node) -> Number:
        return compile_tree(typed, within_range=False)(self.marker.samples)

    def _are_zero(self, trees: Sequence[Node], sheet: Sheet) -> bool:
        return all(is_nothing(self.evaluate(t, sheet.follow_through), sheet.size) for t in trees)

    def _trial_step(self, marker: FormulaMarker) -> Step:
        return Step(_TRIAL, FormulaKind.name, self.formulas.of(Words("")), marker, 0, self.unit)


@dataclass(frozen=True)
class _SymbolWords:
    alphabet: StudentSymbols

    def __call__(self, word: str) -> bool:
        try:
            words = with_derivatives_as_words(word, self.alphabet).split()
        except UnreadableAnswer:
            return False
        return bool(words) and all(map(self.alphabet.readings, words))


def _answer(value: Node) -> ParsedAnswer:
    return ParsedAnswer("", TypedFormula(value, False), "")


def _scaled(value: Node, factor: Node) -> Node:
    match factor:
        case Apply("/", (above, below)) if is_one(above):
            return Apply("/", (value, below))
    return times(value, factor)
