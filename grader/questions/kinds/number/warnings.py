"""Warns of a number that can be passed without the work."""

from collections.abc import Iterator, Sequence

import numpy as np

from grader.calc.maths import Number
from grader.marking.steps import Step
from grader.marking.tolerance import are_close, to_figures
from grader.phrases import Phrase
from grader.quantities.formatting import show_quantity
from grader.questions.kinds.check_data import FIRST_LOOK, StepWarning, VariantSample, often

#: A way round the work that passes more than this share of variants passes "usually".
USUALLY = 0.5
_WIDEN = Phrase("Widen the ranges of its givens")


def _shares_passed(step: Step, sample: VariantSample, shortcuts: Sequence[Number]) -> list[float]:
    """Return the share of variants that each row of SI answers passes; rough where small."""
    rows = np.empty((len(shortcuts), FIRST_LOOK))
    for row, answers in zip(rows, shortcuts, strict=True):
        row[:] = answers[:FIRST_LOOK] if np.ndim(answers) else answers
    rough = np.broadcast_to(_passes(step, rows, sample.first), rows.shape).mean(axis=1)
    return [
        float(share if share < USUALLY * 0.7 else np.mean(_passes(step, answers, sample.values)))
        for share, answers in zip(rough, shortcuts, strict=True)
    ]


def shortcuts(step: Step, sample: VariantSample) -> Iterator[StepWarning]:
    copies, guesses = _copies(step, sample), _guesses(step, sample)
    neighbours = np.roll(sample.values[step.id], 1)
    by_neighbour, *shares = _shares_passed(step, sample, [neighbours, *copies.values(), *guesses])
    for name, share in zip(copies, shares, strict=False):
        if share > USUALLY:
            problem = Phrase(
                "Copying the given {name} is marked correct in {step} {often}.",
                name=name,
                step=step.id,
                often=often(share),
            )
            yield StepWarning("given-passes", problem, _WIDEN)
    share, guess = max(zip(shares[len(copies) :], guesses, strict=True))
    if share > USUALLY:
        shown = show_quantity(step.unit.from_si(guess), step.unit, "en", digits=4)
        yield StepWarning(
            "guess-passes",
            Phrase(
                "Guessing {shown} is marked correct in {step} {often}.",
                shown=shown,
                step=step.id,
                often=often(share),
            ),
            _WIDEN,
        )
    if by_neighbour > USUALLY:
        problem = Phrase(
            "A neighbour's answer passes {step} {often}.", step=step.id, often=often(by_neighbour)
        )
        yield StepWarning("neighbour-passes", problem, _WIDEN)


def _copies(step: Step, sample: VariantSample) -> dict[str, Number]:
    """Take each given as an answer: with its unit if that fits, or else as a bare number."""
    texts = [sample.model.statement, *(asked.ask for asked in sample.model.asked.values())]
    in_texts = {name for text in texts for name in text.names}
    return {
        name: sample.values[name]
        if given.domain.unit.dimension == step.unit.dimension
        else step.unit.to_si(sample.numbers[name])
        for name, given in sample.model.givens.items()
        if given.domain.value_type.kind == "number" and (given.heading.is_shown or name in in_texts)
    }


def _guesses(step: Step, sample: VariantSample) -> list[float]:
    """A guess that passes half the variants lies in the tightest half of their references."""
    ordered = np.sort(sample.some[step.id])
    half = len(ordered) // 2
    start = int(np.argmin(ordered[half:] - ordered[:-half]))
    middle = (ordered[start] + ordered[start + half]) / 2
    rounded = step.unit.to_si(to_figures(step.unit.from_si(ordered[half]), 2))
    extremes = [ordered[0], ordered[-1]] if step.accept else []
    return [float(each) for each in (ordered[half], middle, rounded, *extremes)]


def passing_mistakes(step: Step, sample: VariantSample) -> Iterator[StepWarning]:
    for index, mistake in enumerate(step.mistakes, start=1):
        share = float(np.mean(_passes(step, mistake.formula.follow(sample.first), sample.first)))
        if share > USUALLY:
            problem = Phrase(
                "Mistake {index} of {step} is marked correct {often}.",
                index=index,
                step=step.id,
                often=often(share),
            )
            yield StepWarning(
                "mistake-passes",
                problem,
                Phrase("Choose ranges in which the mistake gives a different answer"),
            )


def _passes(step: Step, answers: Number, values: dict[str, Number]) -> Number:
    answers = step.equivalents.nearest(answers, values[step.id])
    if step.accept:
        return step.accept.follow({**values, step.id: answers}) == 1
    return are_close(answers, values[step.id], step.unit, step.tolerance)
