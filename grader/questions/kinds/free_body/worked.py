"""Writes the equations of the right diagram, and their solution, for a worked solution."""

from collections.abc import Mapping
from typing import Any

from grader.formulas.latex import as_text
from grader.formulas.tree import Node
from grader.formulas.vector_algebra import is_zero
from grader.language import Message
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.common.worked_lines import as_latex, as_lines
from grader.questions.kinds.free_body.marker import FreeBodyMarker
from grader.questions.kinds.free_body.names import latex_of

ON_STUDENTS_DIAGRAM = Message("Mark with the names and the senses of the student’s own diagram.")


def equations_as_lines(at: StepContext[Any], free_body: FreeBodyMarker) -> list[str]:
    statics = free_body.statics
    labels = ("F_x", "F_y", f"M_{{{as_text(statics.pivot)}}}")
    return as_lines(
        rf"\Sigma {labels[row]} = {_latex(at, free_body, statics.sum_of(row))} = 0"
        for row in free_body.sums
    )


def solved_as_lines(
    at: StepContext[Any], free_body: FreeBodyMarker, results: Mapping[str, str]
) -> list[str]:
    """Give the reactions in the order in which they can be found, each with its formula."""
    statics = free_body.statics
    formulas = statics.in_turn(free_body.sums)
    for reaction, tree in zip(statics.reactions, statics.solutions(free_body.sums), strict=True):
        formulas.setdefault(reaction.name, tree)
    lines = []
    for name, tree in formulas.items():
        working = [] if is_zero(tree) else [_latex(at, free_body, tree)]
        lines.append(" = ".join([latex_of(name), *working, as_text(results[name])]))
    return as_lines(lines)


def _latex(at: StepContext[Any], free_body: FreeBodyMarker, tree: Node) -> str:
    own = {each.name: latex_of(each.name) for each in free_body.statics.reactions}
    return as_latex(at, [tree], own)[0]
