"""Tells each step what its result is called, and which names mean something else."""

from collections.abc import Mapping
from dataclasses import replace

from grader.formulas.calculus.nodes import items_of, name_of
from grader.formulas.tree import Apply, Name
from grader.quantities.dimension import TIME
from grader.quantities.symbol_names import Naming, keys_of
from grader.quantities.units import Unit
from grader.questions.build_tools.symbols import Names
from grader.questions.model.definition import StepDefinition, with_outputs


def named_steps(names: Names) -> dict[str, StepDefinition]:
    """A name counts as the page shows it, in any language."""
    headings = {name: each.heading for name, each in names.givens.items()}
    headings |= {name: each.heading for name, each in names.symbols.items()}
    typeable = {name for each in names.asked.values() for name in each.step.symbols}
    computed = with_outputs(names.asked.values())
    quantities = [
        *(name for name, heading in headings.items() if heading.is_shown or name in typeable),
        *(name for name, each in computed.items() if each.step.is_numeric),
        *filter(names.is_symbolic, computed),
    ]
    keys_by_name = {name: keys_of(names.latex(name).values()) for name in quantities}
    everything = keys_of(typeable).union(*keys_by_name.values())
    same = _same_quantities(names)

    def named(asked: StepDefinition) -> StepDefinition:
        step = asked.step
        aliases = (step.id, *same.get(step.id, ()))
        own = keys_of([step.id, *(symbol for n in aliases for symbol in names.latex(n).values())])
        if step.unit.dimension == TIME:  # a duration is t or Δt
            own |= {delta + each for delta in "Δδ" for each in own} - everything
        like = (n for n in quantities if _unit(names, n).dimension == step.unit.dimension)
        rivals = {key for name in like for key in keys_by_name[name] if not _is_stem(key, own)}
        rivals |= keys_of(step.symbols).union(*(keys_by_name[name] for name in step.symbols))
        naming = Naming(own, everything - own, frozenset(rivals - own))
        return replace(asked, step=replace(step, naming=naming))

    return {name: named(asked) for name, asked in names.asked.items()}


def _unit(names: Names, name: str) -> Unit:
    if found := names.step_named(name):
        return found.step.unit
    return names.symbols[name].unit if name in names.symbols else names.givens[name].domain.unit


def _is_stem(key: str, own: frozenset[str]) -> bool:
    """Students leave an index out, as in σ for σ_max."""
    return any(each.startswith(key) for each in own)


def _same_quantities(names: Names) -> Mapping[str, list[str]]:
    """Pair each formula step with the number step that asks for its value.

    A step that solves for a symbol may go by that symbol's name.
    """
    same: dict[str, list[str]] = {}
    for name, asked in names.asked.items():
        tree = asked.formula.tree
        if asked.step.is_numeric and isinstance(tree, Name) and names.is_symbolic(tree.name):
            same.setdefault(name, []).append(tree.name)
            same.setdefault(tree.name, []).append(name)
        match tree:
            case Apply("system" | "root", (unknowns, *_)):
                if (unknown := name_of(items_of(unknowns)[0])) in names.symbols:
                    same.setdefault(name, []).append(unknown)
    return same
