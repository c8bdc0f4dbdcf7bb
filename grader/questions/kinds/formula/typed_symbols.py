"""Which symbols a student may type in a step, and the marker of a formula in them."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from grader.formulas.author_parser import nearest_name
from grader.formulas.calculus.nodes import unknowns_solved_in
from grader.formulas.formula import LARGEST_FORMULA, Formula
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.tree import FormulaError, Name, Node, rewrite, walk
from grader.formulas.value_types import ValueType
from grader.formulas.vector_algebra import without_double_sign, without_zeros
from grader.language import LANGUAGES
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.formula.marker import FormulaMarker
from grader.questions.model.definition import with_outputs
from grader.questions.model.findings import FileLine
from grader.questions.model.texts import translated
from grader.questions.model.yaml_reader import Path

_MOST_SYMBOLS = 40


def formula_marker(
    context: BuildContext,
    formula: Formula,
    solution: Node,
    allowed: Sequence[str],
    value_type: ValueType,
    names: Names,
) -> FormulaMarker:
    scope = context.scope | context.abstract
    return FormulaMarker(
        formula,
        solution,
        {
            language: StudentSymbols({n: translated(names.latex(n), language) for n in allowed})
            for language in LANGUAGES
        },
        {name: without_angle(scope[name]) for name in allowed},
        without_angle(value_type),
        names.samples,
        frozenset(name for name in allowed if scope[name].dimension == ANGLE),
        value_type.dimension == ANGLE,
    )


def refuse_turns(context: BuildContext, unit: Unit, path: Path) -> None:
    if unit.in_turns:
        problem = Phrase(
            "{unit} counts turns, so it is unclear whether a typed formula needs 2π.", unit=unit
        )
        raise context.place((*path, "unit")).fault(
            problem, Phrase("Ask for it in rad/s, or as a length.")
        )


def allowed_symbols(
    context: BuildContext, listed: Sequence[str], place: FileLine, formula: Formula, names: Names
) -> list[str]:
    """List the symbols that the student may use: those `listed`, or else the usual ones."""
    scope = context.scope | context.abstract
    needed = _needed(formula, names)
    solved = unknowns_solved_in(formula.tree) - needed
    symbols = (name for name in names.symbols if name not in solved)
    allowed = listed or [*symbols, *(name for name in scope if name in needed)]
    for name in (allowed := names.with_derivatives(allowed)):
        if name not in scope:
            remedy = nearest_name(name, scope) or Phrase(
                "Declare it under the question's `symbols`."
            )
            raise place.fault(
                Phrase("{name} is not a symbol, a given or an earlier step.", name=name), remedy
            )
        if scope[name].kind != "number":
            raise place.fault(
                Phrase("{name} is not a number.", name=name), Phrase("Leave it out of this step.")
            )
        if scope[name].in_turns:
            problem = Phrase(
                "{name} counts turns, so it is unclear whether a typed formula needs 2π.", name=name
            )
            raise place.fault(problem, Phrase("Use a symbol in rad/s, or a length for a pitch."))
    if not 0 < len(allowed) <= _MOST_SYMBOLS:
        problem = Phrase(
            "A formula step needs from 1 to {most_symbols} symbols.", most_symbols=_MOST_SYMBOLS
        )
        raise place.fault(problem, Phrase("List them under the step's `symbols`."))
    return allowed


def _needed(formula: Formula, names: Names) -> set[str]:
    """Find what a formula names, once earlier formula steps are written out."""
    needed = set(formula.names)
    for name, asked in reversed(with_outputs(names.asked.values()).items()):
        if name in needed and names.is_symbolic(name):
            needed = needed - {name} | set(asked.formula.names)
    return needed


def written_out(formula: Formula, allowed: Collection[str], names: Names) -> Node:
    """Replace each name that the student may not use by its own formula."""

    def replaced(node: Node) -> Node:
        if not isinstance(node, Name) or node.name in allowed:
            return node
        definition = names.definition(node.name)
        if definition is None or not (definition.names or names.is_symbolic(node.name)):
            problem = Phrase(
                "The answer needs {node}, which the student may not use.", node=node.name
            )
            raise FormulaError(problem, Phrase("Add it to the step's `symbols`."))
        return definition.expanded

    tree = formula.expanded
    while (further := rewrite(tree, replaced)) != tree:
        tree = rewrite(rewrite(further, without_zeros), without_double_sign)
        if _is_too_large(tree):
            problem = Phrase("Written out in the step's symbols, the answer is too long to type.")
            raise FormulaError(problem, Phrase("List earlier steps under the step's `symbols`."))
    return tree


def _is_too_large(tree: Node) -> bool:
    return any(count > LARGEST_FORMULA // 10 for count, _ in enumerate(walk(tree)))


def without_angle(value_type: ValueType) -> ValueType:
    dimension = value_type.dimension and value_type.dimension.without_angle
    return replace(value_type, dimension=dimension, in_turns=False, temperatures=None)
