"""Tells each step what its result is called, and which names mean something else."""

from collections.abc import Mapping
from dataclasses import replace

from grader.formulas.tree import Name
from grader.marking.expressions import Expression
from grader.quantities.names import Naming, keys_of
from grader.questions.model import AskedStep
from grader.questions.symbols import Names


def named_steps(names: Names) -> dict[str, AskedStep]:
    """A name counts as the page shows it, in any language."""
    headings = {
        name: each.heading for name, each in (*names.givens.items(), *names.symbols.items())
    }
    keys = (each.step.key for each in names.asked.values())
    typeable = {name for key in keys if isinstance(key, Expression) for name in key.scope}
    quantities = [
        *(name for name, heading in headings.items() if heading.is_shown or name in typeable),
        *(name for name, each in names.asked.items() if each.step.is_numeric),
        *filter(names.is_formula_step, names.asked),
    ]
    shown = [symbol for name in quantities for symbol in names.latex(name).values()]
    everything = Naming(frozenset(), keys_of([*shown, *typeable]))
    same = _same_quantities(names)

    def named(asked: AskedStep) -> AskedStep:
        step = asked.step
        own = [
            symbol for n in (step.id, *same.get(step.id, ())) for symbol in names.latex(n).values()
        ]
        naming = everything.with_own([step.id, *own])
        key = replace(step.key, naming=naming) if isinstance(step.key, Expression) else step.key
        return replace(asked, step=replace(step, naming=naming, key=key))

    return {name: named(asked) for name, asked in names.asked.items()}


def _same_quantities(names: Names) -> Mapping[str, list[str]]:
    """Pair each formula step with the number step that asks for its value."""
    same: dict[str, list[str]] = {}
    for name, asked in names.asked.items():
        tree = asked.formula.tree
        if asked.step.is_numeric and isinstance(tree, Name) and names.is_formula_step(tree.name):
            same.setdefault(name, []).append(tree.name)
            same.setdefault(tree.name, []).append(name)
    return same
