"""Finds `lb`, which is a mass, where the author means the force `lbf`."""

from collections.abc import Iterator

from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.quantities.dimension import LENGTH, MASS
from grader.questions.kinds.check_data import StepWarning
from grader.questions.model.definition import QuestionDefinition

#: What a torque, a pressure and a spring's rate come to with a mass for their force. A density and
#: an inertia are left alone.
_MEANT_AS_FORCE = (MASS * LENGTH, MASS / LENGTH**2, MASS / LENGTH)


def pounds_as_force(step: Step, model: QuestionDefinition) -> Iterator[StepWarning]:
    if not step.unit.has_pound_mass:
        return
    inputs = [unit for name in model.behind(step.inputs) if (unit := model.unit_of(name))]
    massive = [unit for unit in inputs if unit.dimension.exponents[0]]
    # A density or a true force among the inputs shows that the mass is meant.
    all_pounds = all(u.has_pound_mass and u.dimension in (MASS, *_MEANT_AS_FORCE) for u in massive)
    has_length = any(unit.dimension == LENGTH for unit in inputs)
    dimension = step.unit.dimension
    if all_pounds and (dimension in _MEANT_AS_FORCE or (dimension == MASS and has_length)):
        problem = Phrase(
            "The unit of {step} has lb, which is a mass, so answers in N or lbf fail.", step=step.id
        )
        remedy = Phrase("For a force, write lbf here and in the givens")
        yield StepWarning("pound-is-mass", problem, remedy)
