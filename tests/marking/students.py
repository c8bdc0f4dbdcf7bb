"""Simulated students, who work a variant step by step."""

import math

from grader.formulas.evaluation import quietly
from grader.quantities.formatting import show_quantity
from grader.quantities.rounding import round_figures


def typed(step, value, figures, locale="en"):
    """Write an SI value as an answer. Return the text, and the SI value that it stands for."""
    number = float(step.unit.from_si(value))
    number = round(number, 9) if step.kind == "integer" else round_figures(number, figures)
    return show_quantity(number, step.unit, locale), step.unit.to_si(number)


def figures_needed(step, figures):
    """A student gives the figures that a stated tolerance or a design condition calls for."""
    return 10 if step.tolerance or step.accept else figures


def work(variant, figures, keeps_typed, slips=()):
    """Fill in a sheet, or return None if the student's values lead nowhere.

    `keeps_typed()` tells whether to go on with the number typed or with the unrounded one.
    `slips` gives, by a step's id, the factor by which its value is wrong.
    """
    values, sheet = dict(variant.values), {}
    for step in variant.model.steps:
        if step.rubric:  # a teacher marks it
            continue
        if step.outputs:  # slips in a vector are those of the class in benchmarks/fairness
            sheet[step.id] = step.marker.right_text(step, step.reference_in(values), "en")
            continue
        with quietly():
            value = step.formula.follow(values)
        if not step.is_numeric:
            sheet[step.id], values[step.id] = step.marker.right_text(step, value, "en"), value
            if not sheet[step.id]:
                return None
            continue
        if not math.isfinite(value):
            return None
        if step.id in slips:
            number = step.unit.from_si(value) * slips[step.id]
            if step.kind == "integer":
                right, number = round(step.unit.from_si(value)), round(number) + 1
                number -= number == right
            value = step.unit.to_si(number)
        sheet[step.id], rounded = typed(step, value, figures_needed(step, figures))
        values[step.id] = rounded if keeps_typed() else value
    return sheet
