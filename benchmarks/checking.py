"""Times the check of 10,000 variants against working them one by one on pint quantities.

Run as `python -m benchmarks.checking`. The baseline is handed each variant's givens: it
works the steps and `require` once a variant, and neither draws, nor tests the laws' ranges, nor
looks for warnings. The check does all of these. Times are processor time, the best of a few runs.
"""

import math
import operator
import time
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from grader import Question, load_question
from grader.formulas.tree import Boolean, Literal, Name, Node, Words
from grader.quantities.pint_registry import registry
from grader.questions.check.run import VARIANTS, check_variants

QUESTIONS = ("hoist-disc-brake", "hoist-epicyclic-reducer")
TARGET = 100
#: The baseline is timed on this many variants, and scaled.
SAMPLE = 200
RUNS = 7

Values = Mapping[str, Any]
Quantity = registry().Quantity

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "^": operator.pow, "%": operator.mod, "negative": operator.neg, "abs": abs,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq,
    "and": operator.and_, "or": operator.or_, "not": operator.not_,
    "ceil": lambda value: np.ceil(value.to("")),
    "rad": lambda value, *_: value.to_base_units(),
}  # fmt: skip


def on_quantities(node: Node) -> Callable[[Values], Any]:
    """Compile a formula, its laws written out, into plain operations on pint quantities."""
    match node:
        case Name(name):
            return operator.itemgetter(name)
        case Literal(number, unit):
            constant = unit.quantity(number)
            return lambda _: constant
        case Words() | Boolean():
            raise ValueError("The baseline works numbers only.")
    operation = _OPERATIONS[str(node.operation)]
    operands = [on_quantities(operand) for operand in node.operands]
    return lambda values: operation(*[operand(values) for operand in operands])


def baseline(question: Question) -> Callable[[Values], Values]:
    """Return what works one variant from its givens."""
    model = question.model
    steps = [(step, on_quantities(step.formula.expanded)) for step in model.steps]
    tests = [on_quantities(r.formula.expanded) for r in model.requirements if not r.outcomes]

    def work(givens: Values) -> Values:
        values = dict(givens)
        for step, formula in steps:
            value = formula(values)
            values[step.id] = value.to(step.unit.pint_unit) if step.is_numeric else value
        values["require"] = all(test(values) for test in tests)
        return values

    return work


def magnitude(value: Any) -> float:
    return float(value.magnitude if isinstance(value, Quantity) else value)


def seconds(task: Callable[[], object]) -> float:
    start = time.process_time()
    task()
    return time.process_time() - start


def compare(question: Question) -> tuple[float, float]:
    """Return the seconds that the check and the baseline take, once their results agree."""
    variants = [question.variant(seed) for seed in range(SAMPLE)]
    givens = [{name: Quantity(value) for name, value in each.given.items()} for each in variants]
    work = baseline(question)
    for variant, values in zip(variants, map(work, givens), strict=True):
        for name, reference in variant.references.items():
            found, expected = magnitude(values[name]), magnitude(reference)
            if not math.isclose(found, expected):
                raise SystemExit(f"{question.id}: {name} is {found} on pint, not {expected}.")
    runs = [
        (seconds(lambda: check_variants(question.model)), seconds(lambda: list(map(work, givens))))
        for _ in range(RUNS)
    ]
    return min(run[0] for run in runs), min(run[1] for run in runs) * VARIANTS / SAMPLE


def main() -> None:
    print(
        f"{VARIANTS:,} variants; pint is timed on {SAMPLE} of them and scaled. Target: {TARGET}×."
    )
    for name in QUESTIONS:
        check, plain = compare(load_question(name))
        ratio = plain / check
        times = f"check {check * 1e3:5.1f} ms   pint {plain:5.2f} s"
        print(f"{name:26} {times}   {ratio:4.0f}×  {'met' if ratio >= TARGET else 'MISSED'}")


if __name__ == "__main__":
    main()
