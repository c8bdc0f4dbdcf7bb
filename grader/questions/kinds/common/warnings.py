"""The warnings of `grader check` that several kinds give."""

from collections.abc import Iterator

import numpy as np

from grader.calc.maths import Number
from grader.marking.steps import Step
from grader.marking.tolerance import DEFAULT_SHARE
from grader.phrases import Phrase
from grader.questions.kinds.check_data import StepWarning, VariantSample, often

#: Rounding may decide a conclusion in at most this share of variants.
SELDOM = 0.02


def near_limit(step: Step, sample: VariantSample) -> Iterator[StepWarning]:
    """Warn of a conclusion that depends on how an earlier number was rounded."""
    steps, values = sample.model.computed, sample.some
    decided: Number = np.False_
    for name in step.formula.names:
        if name in steps and steps[name].step.marker.is_rounded:
            for factor in (1 - DEFAULT_SHARE, 1 + DEFAULT_SHARE):
                nudged = step.formula.follow({**values, name: values[name] * factor})
                decided = decided | (nudged != values[step.id])
    if (share := float(np.mean(decided))) > SELDOM:
        problem = Phrase(
            "Rounding an earlier step by 1 % changes {step} {often}.",
            step=step.id,
            often=often(share),
        )
        yield StepWarning(
            "near-limit", problem, Phrase("Use `require` to keep the values away from the limit")
        )
