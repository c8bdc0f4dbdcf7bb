"""The grading criterion of a Formulas part: a formula that gives the share of its mark."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial, reduce
from typing import NamedTuple

from grader.exchange.moodle_import.answers import Margin
from grader.exchange.moodle_import.formula_builder import Term, binary, call, literal
from grader.exchange.moodle_import.php_parser import Node
from grader.exchange.moodle_import.variables import Value, Variables

_MARGINS = {"_err": Margin.NOMINAL, "_relerr": Margin.RELATIVE}
_MIRRORED = {">": "<", ">=": "<=", "==": "=="}


class Band(NamedTuple):
    """A share of the mark for an error up to a limit."""

    credit: float
    limit: float
    margin: Margin
    is_strict: bool


def bands(criterion: Node, grading: Sequence[Node], variables: Variables) -> list[Band | None]:
    """Read a criterion as the best of several bands. None stands for a case that is no band."""
    defined = {each.parts[0].word: each.parts[1] for each in grading if each.kind == "assign"}
    if len(defined) < len(grading):  # with loops or reassignment, a name has no one meaning
        return [None]
    return list(_CriterionReader(defined, variables).cases(criterion, 1.0))


class _CriterionReader(NamedTuple):
    defined: Mapping[str, Node]
    variables: Variables

    def cases(self, node: Node, credit: float) -> Iterator[Band | None]:
        self.variables.charge(100)
        match node:
            case Node("name", name) if name in self.defined:
                yield from self.cases(self.defined[name], credit)
            case Node("call", "max", parts) | Node("operator", "||", parts):
                for part in parts:
                    yield from self.cases(part, credit)
            case Node(
                "operator", "*", (Node("number", share), rest) | (rest, Node("number", share))
            ):
                yield from self.cases(rest, credit * float(share))
            case Node("operator", "?", (test, Node("number", share), rest)):
                first = list(self.cases(test, credit * float(share)))
                others = list(self.cases(rest, credit))
                is_falling = all(each and each.credit <= credit * float(share) for each in others)
                yield from [*first, *others] if is_falling else [None]
            case Node("number", word) if not float(word):
                return
            case Node("operator", "<" | "<=" | "==" as sign, (Node("name", error), limit)) if (
                error in _MARGINS
            ):
                yield self.band(sign, error, limit, credit)
            case Node("operator", sign, (limit, Node("name", error))) if (
                error in _MARGINS and sign in _MIRRORED
            ):
                yield self.band(_MIRRORED[sign], error, limit, credit)
            case _:
                yield None

    def band(self, sign: str, error: str, limit: Node, credit: float) -> Band | None:
        size = self.variables.term(limit).constant
        if size is None or size < 0 or (sign == "==" and size):
            return None
        return Band(min(credit, 1), size, _MARGINS[error], is_strict=sign == "<")


def response_variables(typed: Sequence[Term], right: Sequence[Term]) -> dict[str, Value]:
    """Return the names by which a criterion knows the student's answers and their errors."""
    gaps = [call("abs", binary("-", *pair)) for pair in zip(typed, right, strict=True)]
    error = _length(gaps)
    return {
        **{f"_{n}": each for n, each in enumerate(typed)},
        "_r": list(typed),
        "_a": list(right),
        "_d": list(gaps),
        "_err": error,
        "_relerr": binary("/", error, call("max", call("abs", _length(right)), literal(1e-300))),
    }


def _length(terms: Sequence[Term]) -> Term:
    return reduce(partial(call, "hypot"), terms)
