"""Results that a section shows. A later step may be built on them, or on the student's own."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, islice

from grader.formulas.evaluation import Values, quietly
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.steps import Step, step_id_of
from grader.marking.tolerance import is_close
from grader.quantities.rounding import round_figures

#: Results are shown to the first of these numbers of figures that serves.
DIGITS = range(4, 16)
#: How many mixtures of shown values and own values are tried for one step.
_MOST_MIXTURES = 14


def digits_to_pass(values: Values, step: Step) -> int:
    """Count the figures with which a reference is marked correct if it is typed back."""
    reference = float(values[step.id])
    for digits in DIGITS:
        number = rounded(step.unit.from_si(reference), digits)
        if step.accept:
            with quietly():
                if step.accept.follow({**values, step.id: step.unit.to_si(number)}) == 1:
                    return digits
        elif is_close(number, step.unit, reference, step.unit, step.tolerance):
            return digits
    return DIGITS[-1]


def rounded(number: float, digits: int) -> float:
    """Round as `show_quantity` does, keeping the whole part of a number written in full."""
    return round_figures(number, max(digits, len(f"{abs(number):.0f}") if abs(number) < 1e9 else 0))


class ShownResults:
    """The results that the sections of one variant show."""

    def __init__(self, steps: Sequence[Step], values: Values) -> None:
        shown = steps[-1].shown_before if steps else ()
        named = (each for step in steps for each in (step, *step.outputs)) if shown else ()
        #: Each shown step or output, in the order of the question.
        self.steps = {each.id: each for each in named if each.id in shown}
        self.values = {name: _as_shown(each, values) for name, each in self.steps.items()}

    def ways(self, step: Step, own: FollowThrough) -> Iterator[FollowThrough]:
        """Yield what the step may be built on: first all the shown results, then some of them."""
        named = _steps_named_by(step)
        shown = [name for name in self.steps if name in step.shown_before]
        used = [name for name in shown if step_id_of(name) in named]
        # A typed formula may name an earlier step that the author's does not.
        if used or step.symbols:
            yield self._taking(shown, own)
        some = (each for size in range(1, len(used)) for each in combinations(used, size))
        for names in islice(some, _MOST_MIXTURES):
            yield self._taking(names, own)

    def _taking(self, names: Sequence[str], own: FollowThrough) -> FollowThrough:
        taken = own.copy()
        for name in names:
            for each in (self.steps[name], *self.steps[name].outputs):
                taken.forget(each.id)
                if each.symbolic:  # a shown formula is applied to the student's own values
                    each.marker.skip(each, taken)
                    taken.record(each.id, taken.outcomes(each.formula))
                else:
                    value = taken.references[each.id] = self.values[name][each.id]
                    taken.chosen.add(each.id)
                    taken.record(each.id, [Candidate(value)])
        return taken


def _as_shown(step: Step, values: Values) -> Mapping[str, float | str]:
    """Give the SI value that a reader takes from a shown result, and from each of its outputs."""
    parts = (step, *step.outputs)
    numbers = [each for each in step.outputs or parts if each.is_numeric and values[each.id]]
    digits = max((digits_to_pass(values, each) for each in numbers), default=0)
    return {each.id: values[each.id] for each in parts} | {
        each.id: each.unit.to_si(rounded(each.unit.from_si(float(values[each.id])), digits))
        for each in numbers
    }


def _steps_named_by(step: Step) -> set[str]:
    parts = (step, *step.outputs)
    formulas = [each.symbolic for each in parts] + [each.formula for each in step.mistakes]
    names = [name for each in formulas if each for name in (*each.names, *each.followed)]
    return set(map(step_id_of, [*names, *(name for each in parts for name in each.inputs)]))
