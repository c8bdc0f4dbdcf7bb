"""Writes integrals and the solutions of equations as formulas, for the usual cases of mechanics.

Values never depend on these. They are what a worked solution shows and what a student may type.
"""

from collections.abc import Sequence
from fractions import Fraction

from grader.formulas.calculus.derivatives import ONE, derivative
from grader.formulas.calculus.nodes import free_variables, items_of, put
from grader.formulas.calculus.polynomials import (
    Polynomial,
    Term,
    common_factor,
    constant,
    factor,
    minus,
    polynomial_of,
    power,
    times,
    total,
    tree_of,
)
from grader.formulas.tree import Apply, FormulaError, Node, count_nodes, rewrite

_LONGEST = 400


class _NoClosedForm(Exception):
    pass


def with_closed_forms(tree: Node) -> Node:
    """Write out each integral and each solution that has a closed form. The others stay."""
    return rewrite(tree, _closed)


def _closed(node: Node) -> Node:
    try:
        match node:
            case Apply("integral", (x, body, low, high)):
                terms = polynomial_of(body).items()
                found = tree_of(total(_area(term, c, x, low, high) for term, c in terms))
            case Apply("system", (unknowns, residuals, *_)):
                found = _solution(items_of(unknowns), items_of(residuals), takes_roots=True)
            case Apply("root", (x, residual, *_)):
                found = _solution([x], [residual], takes_roots=False)
            case _:
                return node
    except (_NoClosedForm, FormulaError):
        return node
    return found if count_nodes(found) <= _LONGEST else node


def _area(term: Term, coefficient: Fraction, x: Node, low: Node, high: Node) -> Polynomial:
    fixed, varying = _apart(term, coefficient, x)
    if len(varying) == 1:
        [(base, exponent)] = varying.items()
        if exponent == -1:  # one logarithm, of a ratio that has no dimension
            ratio = Apply("/", (put(base, {x: high}), put(base, {x: low})))
            return times(fixed, _per_slope(polynomial_of(Apply("log", (ratio,))), base, x))
    primitive = tree_of(_primitive(varying, x))
    above, below = (polynomial_of(put(primitive, {x: end})) for end in (high, low))
    return times(fixed, minus(above, below))


def _primitive(factors: dict[Node, Fraction], x: Node) -> Polynomial:
    others = dict(factors)
    degree = others.pop(x, Fraction(0))
    if not others and degree != -1:
        return times(constant(1 / (degree + 1)), factor(x, degree + 1))
    if not degree:
        return _from_table(others, x)
    if degree not in range(1, 5):
        raise _NoClosedForm
    inner = _from_table(others, x)  # by parts
    rest = times(times(constant(degree), factor(x, degree - 1)), inner)
    parts = (_apart(term, coefficient, x) for term, coefficient in rest.items())
    remainder = total(times(fixed, _primitive(varying, x)) for fixed, varying in parts)
    return minus(times(factor(x, degree), inner), remainder)


def _apart(term: Term, coefficient: Fraction, x: Node) -> tuple[Polynomial, dict[Node, Fraction]]:
    """Part a term into what is constant, and the factors that vary with x."""
    varying = {node: exponent for node, exponent in term if x in free_variables(node)}
    return {frozenset(each for each in term if each[0] not in varying): coefficient}, varying


def _from_table(factors: dict[Node, Fraction], x: Node) -> Polynomial:
    """Integrate a function of something that is linear in x."""
    match sorted(factors.items(), key=lambda each: repr(each[0])):
        case [(Apply("cos", (u,)), 1), (Apply("sin", (same,)) as sine, n)] if u == same and n != -1:
            found = times(constant(1 / (n + 1)), factor(sine, n + 1))
        case [(Apply("cos", (u,)) as cosine, n), (Apply("sin", (v,)), 1)] if u == v and n != -1:
            found = times(constant(-1 / (n + 1)), factor(cosine, n + 1))
        case [(Apply("sin", (u,)), 1)]:
            found = minus({}, factor(Apply("cos", (u,))))
        case [(Apply("cos", (u,)), 1)]:
            found = factor(Apply("sin", (u,)))
        case [(Apply("sin" | "cos" as function, (u,)), 2)]:
            both = times(factor(Apply("sin", (u,))), factor(Apply("cos", (u,))))
            signed = times(constant(1 if function == "cos" else -1), both)
            found = times(constant(Fraction(1, 2)), total([polynomial_of(u), signed]))
        case [(Apply("exp", (u,)) as node, n)]:
            found = times(constant(1 / n), factor(node, n))
        case [(Apply("^", (u, n)), 1)] if x not in free_variables(n):
            raised = Apply("+", (n, ONE))
            found = polynomial_of(Apply("/", (Apply("^", (u, raised)), raised)))
        case [(u, n)] if n != -1:
            found = times(constant(1 / (n + 1)), factor(u, n + 1))
        case _:
            raise _NoClosedForm
    return _per_slope(found, u, x)


def _per_slope(found: Polynomial, inner: Node, x: Node) -> Polynomial:
    slope = polynomial_of(derivative(inner, {x: ONE}))
    if not slope or x in free_variables(tree_of(slope)):
        raise _NoClosedForm
    return times(found, power(slope, -1))


def _solution(unknowns: Sequence[Node], residuals: Sequence[Node], takes_roots: bool) -> Node:
    """Eliminate the other unknowns one by one, starting with the easiest."""
    wanted, *others = unknowns
    equations = [polynomial_of(each) for each in residuals]
    while others:
        others.remove(unknown := min(others, key=lambda u: sum(_has(e, u) for e in equations)))
        equations = _without(unknown, equations)
    if len(equations) != 1:
        raise _NoClosedForm
    degree, slope, rest = _split(equations[0], wanted)
    if not slope or (abs(degree) != 1 and not takes_roots):
        raise _NoClosedForm
    above, below = (minus({}, rest), slope) if degree > 0 else (slope, minus({}, rest))
    if not below:
        raise _NoClosedForm
    shared = power(common_factor(below), -1)
    value = times(times(above, shared), power(times(below, shared), -1))
    return tree_of(power(value, 1 / abs(degree)))


def _without(unknown: Node, equations: list[Polynomial]) -> list[Polynomial]:
    kept = [each for each in equations if not _has(each, unknown)]
    splits = [_split(each, unknown) for each in equations if _has(each, unknown)]
    if len({degree for degree, _, _ in splits}) != 1:
        raise _NoClosedForm
    (_, pivot, pivot_rest), *others = sorted(splits, key=lambda each: len(each[1]))
    for _, slope, rest in others:
        if slope == pivot:
            kept.append(minus(rest, pivot_rest))
        else:
            kept.append(minus(times(rest, pivot), times(pivot_rest, slope)))
    return kept


def _has(equation: Polynomial, unknown: Node) -> bool:
    return any(unknown in free_variables(node) for term in equation for node, _ in term)


def _split(equation: Polynomial, unknown: Node) -> tuple[Fraction, Polynomial, Polynomial]:
    """Write an equation as a uⁿ + b, and return n, a and b."""
    degrees = {dict(term).get(unknown) for term in equation} - {None}
    if len(degrees) != 1 or not (degree := degrees.pop()):
        raise _NoClosedForm
    rest = {term: number for term, number in equation.items() if (unknown, degree) not in term}
    slope = times(minus(equation, rest), factor(unknown, -degree))
    if _has(slope, unknown) or _has(rest, unknown):
        raise _NoClosedForm
    return degree, slope, rest
