"""Finds the variants for which a question cannot be computed or fairly marked."""

from collections.abc import Iterator, Mapping

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_undefined, why_undefined
from grader.formulas.formula import Formula
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.registry import kind_of
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.findings import Finding
from grader.questions.variants.sampling import Variants


def undefined_values(model: QuestionDefinition, variants: Variants) -> Iterator[Finding]:
    """Report each formula that is undefined where all before it are defined."""
    spoilt: Number = np.False_
    for name, formula in model.formulas.items():
        place = (model.computed.get(name) or model.lets.get(name) or model.givens[name]).place
        undefined = is_undefined(variants.values[name])
        if np.any(first := undefined & ~spoilt):
            cause = why_undefined(formula.tree, one_of(variants.values, first))
            problem = Phrase(
                "{name} cannot be computed{case}: {cause}.",
                name=name,
                case=describe(model, variants, formula, first),
                cause=cause,
            )
            yield place.at("let" if name in model.lets else "formula").finding(problem, RULE_OUT)
        spoilt = spoilt | undefined


def unmarkable_steps(
    model: QuestionDefinition, variants: Variants, among: Number
) -> Iterator[Finding]:
    """Report each step that has no answer a student could give, in some of the variants `among`."""
    for asked in model.asked.values():
        step = asked.step
        defined = among & ~is_undefined(variants.values[step.id])
        for where, problem, remedy in _flaws(step, variants.values):
            if np.any(where := where & defined):
                case = describe(model, variants, step.accept or step.formula, where)
                said = Phrase("{step} {problem}{case}.", step=step.id, problem=problem, case=case)
                yield asked.place.finding(said, remedy)


def one_of(values: Mapping[str, Number], where: Number) -> dict[str, Number]:
    """Take the first variant for which `where` holds out of the arrays."""
    index = int(np.argmax(where))
    return {name: each[index] if np.ndim(each) else each for name, each in values.items()}


def describe(model: QuestionDefinition, variants: Variants, formula: Formula, where: Number) -> str:
    """Name the givens behind a formula in one such variant: ` for D = 160 mm, v = 8 m/min`."""
    names = model.behind(formula.names)
    numbers = one_of(variants.numbers, where)
    shown = [
        f"{name} = {given.domain.show(np.asarray(numbers[name]).item(), 'en')}"
        for name, given in model.givens.items()
        if name in names and not is_undefined(numbers[name])
    ]
    return Phrase(" for {names}", names=", ".join(shown[:8])) if shown else ""


def _flaws(step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
    if step.accept:
        refused, remedy = (
            step.accept.reference(values) != 1,
            Phrase("Make its formula an acceptable choice."),
        )
        yield Flaw(refused, Phrase("does not meet its own `accept`"), remedy)
    yield from kind_of(step).flaws(step, values)
