"""Chooses which symbols a step's equations are solved for, where they have more than enough."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus.computing import curve_of, is_linear
from grader.formulas.calculus.numerics import balanced
from grader.formulas.evaluation import Values, compile_tree
from grader.formulas.tree import Apply, Name, Node, names_in
from grader.questions.model.definition import Symbol


def by_likelihood(residuals: Sequence[Node], symbols: Mapping[str, Symbol]) -> list[str]:
    """Order the symbols of some equations, with the likeliest unknown first.

    That is a highest derivative, then a symbol of either sign, one that is a term by itself, and
    one that is written early in an equation.
    """
    terms = [(place, term) for each in residuals for place, term in enumerate(_terms(each))]
    orders = {n: order for s in symbols.values() for order, n in enumerate(s.derivatives, start=1)}

    def unlikeliness(name: str) -> tuple[int, ...]:
        return (
            -orders.get(name, 0),
            -len(symbols[name].ranges),
            all(term != Name(name) for _, term in terms),
            not is_linear(residuals, [Name(name)]),
            min(place for place, term in terms if name in names_in(term)),
        )

    named = dict.fromkeys(name for each in residuals for name in names_in(each))
    return sorted(filter(symbols.__contains__, named), key=unlikeliness)


def _terms(node: Node) -> Iterator[Node]:
    if isinstance(node, Apply) and node.operation in ("+", "-", "negative"):
        for operand in node.operands:
            yield from _terms(operand)
    else:
        yield node


def slopes_by_symbol(
    residuals: Sequence[Node], symbols: Sequence[str], samples: Values
) -> dict[str, Number]:
    """Give each symbol its slope in each equation, at a sample point where all are defined."""
    functions = [compile_tree(each, within_range=False) for each in residuals]
    point = np.array([samples[name] for name in symbols])
    count = len(symbols)
    moves = np.eye(count)[..., None] * 1e-5 * point
    curve = curve_of(functions, symbols, samples)
    slopes = curve(point[:, None] + moves) - curve(point[:, None] - moves)
    first = np.isfinite(slopes).all((0, 1)).argmax()
    return dict(zip(symbols, balanced(np.nan_to_num(slopes[..., first]))[0].T, strict=True))


def solvable(candidates: Sequence[str], slopes: Mapping[str, Number]) -> list[str]:
    """Take each candidate that the equations can fix together with those already taken."""
    chosen: list[str] = []
    for name in dict.fromkeys(candidates):
        columns = np.array([slopes[each] for each in (*chosen, name)])
        if np.linalg.matrix_rank(columns, tol=1e-6) > len(chosen):
            chosen.append(name)
    return chosen
