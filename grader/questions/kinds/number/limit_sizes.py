"""Finds a size whose relative tolerance is wider than the deviation that the step is about."""

from collections.abc import Iterator

import numpy as np

from grader.formulas.tree import Apply
from grader.marking.steps import Step
from grader.marking.tolerance import are_close
from grader.phrases import Phrase
from grader.quantities.dimension import LENGTH
from grader.quantities.formatting import show_quantity
from grader.questions.kinds.check_data import StepWarning, VariantSample, often

_USUALLY = 0.5
#: The tolerance that is suggested is the power of ten below this share of the usual deviation.
_SHARE_OF_DEVIATION = 0.05


def limit_sizes(step: Step, sample: VariantSample) -> Iterator[StepWarning]:
    is_relative = not (step.tolerance and (step.tolerance.unit or not step.tolerance.size))
    if not (step.marker.is_rounded and is_relative) or step.accept:
        return
    tree = step.formula.tree
    is_sum_or_law = isinstance(tree, Apply) and tree.operation not in ("*", "/", "min", "max")
    if step.unit.dimension != LENGTH or not is_sum_or_law:
        return
    size = sample.some[step.id]
    for name in step.formula.names:
        unit = sample.model.unit_of(name)
        if not unit or unit.dimension != LENGTH or name not in sample.some:
            continue
        nominal = sample.some[name]
        deviates = ~np.isclose(nominal, size, rtol=1e-9, atol=0)
        share = float(np.mean(deviates & are_close(nominal, size, step.unit, step.tolerance)))
        if share > _USUALLY:
            deviation = float(np.median(abs(size - nominal)[deviates])) / step.unit.factor
            amount = 10.0 ** np.floor(np.log10(deviation * _SHARE_OF_DEVIATION))
            problem = Phrase(
                "{step} is so close to {name} that its relative tolerance accepts {name} "
                "itself {often}.",
                step=step.id,
                name=name,
                often=often(share),
            )
            example = show_quantity(float(amount), step.unit, "en")
            remedy = Phrase("Give it an absolute `tolerance`, such as {example}", example=example)
            yield StepWarning("limit-size", problem, remedy)
            return
