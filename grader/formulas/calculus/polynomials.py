"""Formulas as sums of products, in which like terms are gathered and cancel."""

from collections.abc import Iterable
from fractions import Fraction
from functools import reduce
from math import lcm

from grader.formulas.tree import PI, Apply, FormulaError, Literal, Name, Node, count_nodes
from grader.phrases import Phrase

#: Each factor with its exponent. A factor is a name, or whatever cannot be multiplied out.
Term = frozenset[tuple[Node, Fraction]]
#: Each term with its coefficient.
Polynomial = dict[Term, Fraction]

_MOST_TERMS = 400
_HIGHEST_POWER = 12
_LARGEST_NUMBER = 10**60
_NO_FACTOR: Term = frozenset()


def too_long() -> FormulaError:
    return FormulaError(
        Phrase("Worked out, the formula is too long."), Phrase("Split it into several steps.")
    )


def constant(number: Fraction | int) -> Polynomial:
    return {_NO_FACTOR: Fraction(number)} if number else {}


def factor(node: Node, exponent: Fraction | int = 1) -> Polynomial:
    return {frozenset([(node, Fraction(exponent))]): Fraction(1)} if exponent else constant(1)


def total(parts: Iterable[Polynomial]) -> Polynomial:
    found: Polynomial = {}
    for part in parts:
        for term, coefficient in part.items():
            found[term] = found.get(term, Fraction(0)) + coefficient
    if len(found) > _MOST_TERMS:
        raise too_long()
    return {term: coefficient for term, coefficient in found.items() if coefficient}


def minus(left: Polynomial, right: Polynomial) -> Polynomial:
    return total([left, {term: -coefficient for term, coefficient in right.items()}])


def times(left: Polynomial, right: Polynomial) -> Polynomial:
    numbers = (*left.values(), *right.values())
    is_huge = any(max(abs(n.numerator), n.denominator) > _LARGEST_NUMBER for n in numbers)
    if is_huge or len(left) * len(right) > _MOST_TERMS:
        raise too_long()
    return total({_merged(a, b): m * n} for a, m in left.items() for b, n in right.items())


def _merged(left: Term, right: Term) -> Term:
    exponents = dict(left)
    for node, exponent in right:
        exponents[node] = exponents.get(node, Fraction(0)) + exponent
    return frozenset((node, exponent) for node, exponent in exponents.items() if exponent)


def power(base: Polynomial, exponent: Fraction | int) -> Polynomial:
    if exponent.denominator == 1 and abs(exponent.numerator) <= _HIGHEST_POWER:
        if exponent >= 0:
            return reduce(times, [base] * int(exponent), constant(1))
        if len(base) == 1:
            [(term, coefficient)] = base.items()
            return power({frozenset((n, -e) for n, e in term): 1 / coefficient}, -exponent)
    return factor(tree_of(base), exponent)


def number_in(polynomial: Polynomial) -> Fraction | None:
    is_number = polynomial.keys() <= {_NO_FACTOR}
    return polynomial.get(_NO_FACTOR, Fraction(0)) if is_number else None


def polynomial_of(node: Node) -> Polynomial:
    match node:
        case Literal(number, unit) if node != PI and not unit.terms:
            return constant(Fraction(repr(float(number))))
        case Literal(number, unit) if number == 0 and not unit.offset:
            return {}
        case Apply("+", operands):
            return total(map(polynomial_of, operands))
        case Apply("-", (left, right)):
            return minus(polynomial_of(left), polynomial_of(right))
        case Apply("negative", (operand,)):
            return minus({}, polynomial_of(operand))
        case Apply("*", (left, right)):
            return times(polynomial_of(left), polynomial_of(right))
        case Apply("/", (left, right)):
            return times(polynomial_of(left), _raised(right, Fraction(-1)))
        case Apply("sqrt", (operand,)):
            return _raised(operand, Fraction(1, 2))
        case Apply("^", (base, exponent)):
            ratio = number_in(polynomial_of(exponent))
            if ratio is not None and abs(ratio.numerator) + ratio.denominator < 1000:
                return _raised(base, ratio)
        case Apply("sin" | "cos" | "tan" | "exp" | "log" as function, (operand,)):
            return _function(function, polynomial_of(operand))
    return factor(node)


def _function(name: str, argument: Polynomial) -> Polynomial:
    if number_in(argument) == (1 if name == "log" else 0):
        return constant(1 if name in ("cos", "exp") else 0)
    return factor(Apply(name, (tree_of(argument),)))


def _raised(base: Node, exponent: Fraction) -> Polynomial:
    """A divisor keeps its factors apart, as in 1 / (E (a + b)^2)."""
    match base:
        case Apply("*", (left, right)) if exponent == -1:
            return times(_raised(left, exponent), _raised(right, exponent))
        case Apply("^", (inner, Literal(number))) if exponent == -1 and number in range(1, 13):
            return power(polynomial_of(inner), -int(number))
    found = polynomial_of(base)
    return {} if not found and exponent > 0 else power(found, exponent)


def simplified(node: Node) -> Node:
    """Gather a tree's terms, if that makes it no longer."""
    try:
        gathered = tree_of(polynomial_of(node))
    except FormulaError:
        return node
    return gathered if count_nodes(gathered) <= count_nodes(node) else node


def tree_of(polynomial: Polynomial) -> Node:
    """Write a polynomial with the factors that all its terms share in front."""
    polynomial = _without_circles(polynomial)
    if len(polynomial) < 2:
        return _sum(polynomial)
    shared = common_factor(polynomial)
    [(term, coefficient)] = shared.items()
    rest = _sum(times(polynomial, power(shared, -1)))
    return _product(term, coefficient, rest)


def common_factor(polynomial: Polynomial) -> Polynomial:
    """Find what to take out of a sum, so that it has no fraction and does not start with -."""
    exponents = [dict(term) for term in polynomial]
    nodes = {node for each in exponents for node in each}
    lowest = ((n, min(each.get(n, Fraction(0)) for each in exponents)) for n in nodes)
    below = lcm(*(each.denominator for each in polynomial.values()))
    sign = -1 if all(each < 0 for each in polynomial.values()) else 1
    term = frozenset((node, exponent) for node, exponent in lowest if exponent)
    return {term: Fraction(sign, below if below < 1000 and below % 25 else 1)}


def _without_circles(polynomial: Polynomial) -> Polynomial:
    """Replace a sin² + a cos² by a."""
    for term, coefficient in sorted(polynomial.items(), key=lambda each: _term_order(each[0])):
        for node, exponent in sorted(term, key=_factor_order):
            if isinstance(node, Apply) and node.operation == "sin" and exponent >= 2:
                rest = _merged(term, frozenset([(node, Fraction(-2))]))
                twin = _merged(rest, frozenset([(Apply("cos", node.operands), Fraction(2))]))
                if polynomial.get(twin) == coefficient:
                    change = {term: -coefficient, twin: -coefficient, rest: coefficient}
                    return _without_circles(total([polynomial, change]))
    return polynomial


def _sum(polynomial: Polynomial) -> Node:
    terms = sorted(polynomial.items(), key=lambda each: (each[1] < 0, _term_order(each[0])))
    found = _product(*terms[0]) if terms else Literal(0.0)
    for term, coefficient in terms[1:]:
        found = Apply("+" if coefficient > 0 else "-", (found, _product(term, abs(coefficient))))
    return found


def _product(term: Term, coefficient: Fraction, *last: Node) -> Node:
    size = abs(coefficient)
    is_decimal = size.denominator >= 1000 or size.denominator % 25 == 0
    numbers = (float(size), 1.0) if is_decimal else map(float, size.as_integer_ratio())
    above, below = ([Literal(each)] * (each != 1) for each in numbers)
    factors = sorted(term, key=_factor_order)
    found = _joined([*above, *(_power(n, e) for n, e in factors if e > 0), *last])
    if divisors := [*below, *(_power(n, -e) for n, e in factors if e < 0)]:
        found = Apply("/", (found, _joined(divisors)))
    return Apply("negative", (found,)) if coefficient < 0 else found


def _joined(factors: list[Node]) -> Node:
    return reduce(lambda left, right: Apply("*", (left, right)), factors or [Literal(1.0)])


def _power(base: Node, exponent: Fraction) -> Node:
    if exponent == 1:
        return base
    if exponent == Fraction(1, 2):
        return Apply("sqrt", (base,))
    return Apply("^", (base, _product(_NO_FACTOR, exponent)))


def _factor_order(entry: tuple[Node, Fraction]) -> tuple[int, str]:
    """Numbers come first, then names, then functions."""
    match entry[0]:
        case Literal() as number:
            return 0, f"{number.number}{number.unit}"
        case Name(name):
            return 1, name
    return 2, repr(entry[0])


def _term_order(term: Term) -> list[tuple[tuple[int, str], Fraction]]:
    return sorted((_factor_order(entry), -entry[1]) for entry in term)
