"""Warns of steps that can be passed without the work, or that rounding decides."""

from collections.abc import Iterator, Sequence
from random import Random

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_same
from grader.marking.lists import IdListMarker
from grader.marking.steps import Kind, Step
from grader.marking.tolerance import DEFAULT_SHARE, EXACT, are_close, to_figures
from grader.quantities.formatting import show_quantity
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.findings import Finding
from grader.questions.variants.sampling import Variants

#: A way round the work that passes more than this share of variants passes "usually".
USUALLY = 0.5
#: One of a few options is bound to be right often.
USUALLY_AMONG_OPTIONS = 0.75
#: The share of a list's points that a blind guess may earn on average.
MUCH_FOR_A_GUESS = 0.3
#: Rounding may decide a conclusion in at most this share of variants.
SELDOM = 0.02
#: Most shortcuts fail at once, so each is first tried on this many variants.
_FIRST_LOOK = 200
#: Enough variants to find the best guess, and the share that lies near a limit.
_SAMPLE = 2_000

_WIDEN = "Widen the ranges of its givens"
Concern = tuple[str, str, str]


def fairness_warnings(
    model: QuestionDefinition, variants: Variants, count: int
) -> Iterator[Finding]:
    trial = _Trial(model, variants, count)
    for asked in model.asked.values():
        for code, problem, remedy in trial.concerns(asked.step):
            if code not in model.intended | asked.intended:
                remedy = f"{remedy}, or add `intended: [{code}]` to the step."
                yield asked.place.finding(problem, remedy, code)


class _Trial:
    def __init__(self, model: QuestionDefinition, variants: Variants, count: int) -> None:
        self.model = model
        self.numbers = variants.numbers
        self.values = {name: np.broadcast_to(v, count) for name, v in variants.values.items()}
        self.first = {name: value[:_FIRST_LOOK] for name, value in self.values.items()}
        self.sample = {name: value[:_SAMPLE] for name, value in self.values.items()}

    def concerns(self, step: Step) -> Iterator[Concern]:
        if step.is_numeric:
            yield from self.number(step)
            yield from self.mistakes(step)
        elif step.kind is not Kind.FORMULA:
            yield from self.closed_choice(step)
        if isinstance(step.key, IdListMarker):
            yield from self.blind_guess(step, step.key)

    def blind_guess(self, step: Step, key: IdListMarker) -> Iterator[Concern]:
        chance, references = Random(0), list(map(str, self.first[step.id]))
        means = [
            np.mean([key.credit(guess(chance), reference) for reference in references])
            for guess in key.guesses
        ]
        if (share := float(max(means))) > MUCH_FOR_A_GUESS:
            problem = f"A blind guess earns {share * 100:.0f} % of the points of {step.id}."
            yield "guess-passes", problem, "Give it more ways to be wrong"

    def shares_passed(self, step: Step, shortcuts: Sequence[Number]) -> list[float]:
        """Return the share of variants that each row of SI answers passes; rough where small."""
        rows = np.empty((len(shortcuts), _FIRST_LOOK))
        for row, answers in zip(rows, shortcuts, strict=True):
            row[:] = answers[:_FIRST_LOOK] if np.ndim(answers) else answers
        rough = np.broadcast_to(_passes(step, rows, self.first), rows.shape).mean(axis=1)
        return [
            float(share if share < USUALLY * 0.7 else np.mean(_passes(step, answers, self.values)))
            for share, answers in zip(rough, shortcuts, strict=True)
        ]

    def number(self, step: Step) -> Iterator[Concern]:
        copies, guesses = self.copies(step), self.guesses(step)
        neighbours = np.roll(self.values[step.id], 1)
        by_neighbour, *shares = self.shares_passed(step, [neighbours, *copies.values(), *guesses])
        for name, share in zip(copies, shares, strict=False):
            if share > USUALLY:
                problem = f"Copying the given {name} passes {step.id} {_often(share)}."
                yield "given-passes", problem, _WIDEN
        share, guess = max(zip(shares[len(copies) :], guesses, strict=True))
        if share > USUALLY:
            shown = show_quantity(step.unit.from_si(guess), step.unit, "en", digits=4)
            yield "guess-passes", f"Guessing {shown} passes {step.id} {_often(share)}.", _WIDEN
        if by_neighbour > USUALLY:
            problem = f"A neighbour's answer passes {step.id} {_often(by_neighbour)}."
            yield "neighbour-passes", problem, _WIDEN

    def copies(self, step: Step) -> dict[str, Number]:
        """Take each given as an answer: with its unit if that fits, or else as a bare number."""
        texts = [self.model.statement, *(asked.ask for asked in self.model.asked.values())]
        in_texts = {name for text in texts for name in text.names}
        return {
            name: self.values[name]
            if given.domain.unit.dimension == step.unit.dimension
            else step.unit.to_si(self.numbers[name])
            for name, given in self.model.givens.items()
            if given.domain.sort.kind == "number" and (given.heading.is_shown or name in in_texts)
        }

    def guesses(self, step: Step) -> list[float]:
        """A guess that passes half the variants lies in the tightest half of their references."""
        ordered = np.sort(self.sample[step.id])
        half = len(ordered) // 2
        start = int(np.argmin(ordered[half:] - ordered[:-half]))
        middle = (ordered[start] + ordered[start + half]) / 2
        rounded = step.unit.to_si(to_figures(step.unit.from_si(ordered[half]), 2))
        extremes = [ordered[0], ordered[-1]] if step.accept else []
        return [float(each) for each in (ordered[half], middle, rounded, *extremes)]

    def closed_choice(self, step: Step) -> Iterator[Concern]:
        for option in step.options:
            share = float(np.mean(_passes(step, option.value, self.sample)))
            if share > USUALLY_AMONG_OPTIONS:
                problem = f"Always answering {option.id} passes {step.id} {_often(share)}."
                yield "guess-passes", problem, "Add `balance: true`, change the ranges"
        decided: Number = np.False_
        for name in step.formula.names:
            if name in self.model.asked and self.model.asked[name].step.kind is Kind.NUMBER:
                for factor in (1 - DEFAULT_SHARE, 1 + DEFAULT_SHARE):
                    nudged = step.formula.follow({**self.sample, name: self.sample[name] * factor})
                    decided = decided | (nudged != self.sample[step.id])
        if (share := float(np.mean(decided))) > SELDOM:
            problem = f"Rounding an earlier step by 1 % changes {step.id} {_often(share)}."
            yield "near-limit", problem, "Keep clear of the limit under `require`"

    def mistakes(self, step: Step) -> Iterator[Concern]:
        for index, mistake in enumerate(step.mistakes, start=1):
            share = float(np.mean(_passes(step, mistake.formula.follow(self.first), self.first)))
            if share > USUALLY:
                problem = f"Mistake {index} of {step.id} is marked correct {_often(share)}."
                yield "mistake-passes", problem, "Choose ranges in which the mistake shows"


def _passes(step: Step, answers: Number, values: dict[str, Number]) -> Number:
    references = values[step.id]
    if step.accept:
        return step.accept.follow({**values, step.id: answers}) == 1
    if step.is_numeric:
        tolerance = EXACT if step.kind is Kind.INTEGER else step.tolerance
        return are_close(answers, references, step.unit, tolerance)
    return is_same(references, answers)


def _often(share: float) -> str:
    return f"in {share * 100:.0f} % of variants"
