"""What further tries at a step cost, as a share of what its answer earns."""

from grader.marking.steps import Step
from grader.services.grading.policy import Policy


def cost_of_tries(policy: Policy, step: Step, tries: int) -> float:
    further_tries = max(tries - 1, 0)
    cost = policy.try_cost * further_tries
    if step.options and policy.tries is not None:
        # Each try rules an option out. A student's extra tries come last, and are spared this.
        most = len(step.options) - 1
        usual_ones = min(further_tries, min(policy.tries, most) - 1)
        cost += max(1 / most - policy.try_cost, 0.0) * usual_ones
    return cost
