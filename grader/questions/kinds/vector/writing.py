"""Writes vectors as maths: as a column, or as a sum with unit vectors."""

from html import escape

from grader.formulas.latex import Writer
from grader.formulas.tree import Literal, Node, rewrite
from grader.formulas.vector_algebra import (
    BASE_FRAME,
    ZERO,
    Vector,
    as_sum,
    axes_of,
    frames_in,
)
from grader.quantities.rounding import round_figures
from grader.questions.kinds.common.worked_lines import as_lines
from grader.questions.kinds.vector.components import Components, TypedVector
from grader.questions.kinds.vector.in_symbols import SymbolComponents
from grader.questions.kinds.vector.splitting import Notation

#: The figures shown of a value that was not typed as one number.
_FIGURES = 6


def sum_latex(vector: Vector, components: Components, locale: str, typed_in: str = "") -> str:
    if not vector:
        return r"\vec{0}"
    latex = _writer(components, locale, typed_in or locale).write(as_sum(vector)).latex
    return latex.replace(r"\times {\vec", r"\;{\vec")  # it would look like a cross product


def right_html(text: str, components: Components, locale: str) -> str:
    """Show a right vector, given as `text`: as maths if it is in symbols."""
    if not isinstance(components, SymbolComponents):
        return escape(text)
    return as_lines([sum_latex(components.solution, components, locale)])[0]


def typed_latex(typed: TypedVector, components: Components, locale: str, typed_in: str) -> str:
    """Write a vector much as it was typed, so that the student sees how it was understood."""
    writer = _writer(components, locale, typed_in)

    def rounded(node: Node) -> Node:
        if not isinstance(node, Literal) or node not in typed.readings:
            return node
        figures = max(typed.readings[node].digits or 0, _FIGURES)
        return Literal(round_figures(node.number, min(figures, 15)), node.unit)

    terms = {direction: rewrite(value, rounded) for direction, value in typed.terms.items()}
    [frame, *others] = frames_in(terms) or [BASE_FRAME]
    if typed.polar:
        return r"\;\angle\;".join(writer.write(each).latex for each in typed.polar)
    if others or typed.notation in (Notation.SUM, Notation.POLAR) or not terms:
        return sum_latex(terms, components, locale, typed_in)
    rows = r" \\ ".join(writer.write(terms.get(each, ZERO)).latex for each in axes_of(frame))
    index = f"_{{{frame}}}" if len(components.frames.names) > 1 else ""
    return rf"{{\begin{{pmatrix}} {rows} \end{{pmatrix}}}}{index}"


def echo_of(latex: str, fingerprint: str) -> str:
    """A long vector may have to scroll on a phone, which makes it a stop for Tab."""
    [maths] = as_lines([latex])
    return maths if len(fingerprint) <= 16 else f'<span class="scrolls" tabindex="0">{maths}</span>'


def _writer(components: Components, locale: str, typed_in: str) -> Writer:
    vectors = components.unit_vectors(typed_in)
    symbols = {f".{each}": vectors.latex(each) for each in vectors.all}
    return Writer({**components.symbols_latex(typed_in), **symbols}, {}, locale)
