"""Builds a step whose answer is one equation or several."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any

import pydantic

from grader.formulas.author_parser import nearest_name
from grader.formulas.calculus.nodes import items_of, listed
from grader.formulas.definitions import Resolver, System
from grader.formulas.degrees import doubt_about_degrees
from grader.formulas.evaluation import quietly
from grader.formulas.formula import Formula
from grader.formulas.plain_text import typeable
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.tree import Apply, Name, Node, Words, names_in
from grader.formulas.value_types import TEXT, TRUTH
from grader.language import LANGUAGES
from grader.marking.steps import Step
from grader.phrases import Phrase, file_key
from grader.quantities.dimension import ANGLE, FORCE, LENGTH, PURE, TORQUE
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.common.typing_back import typed_back
from grader.questions.kinds.equation.independence import independent
from grader.questions.kinds.equation.marker import EquationMarker
from grader.questions.kinds.equation.on_body import BodyEquationsMarker
from grader.questions.kinds.equation.points import Equations, points_of
from grader.questions.kinds.equation.quantities import Vocabulary, write_equation
from grader.questions.kinds.equation.truth import Truth, prepare, try_equation
from grader.questions.kinds.equation.unknowns import by_likelihood, slopes_by_symbol, solvable
from grader.questions.kinds.formula.typed_symbols import allowed_symbols, without_angle, written_out
from grader.questions.kinds.free_body.build import body_named
from grader.questions.model import schema
from grader.questions.model.findings import FileLine
from grader.questions.model.texts import translated
from grader.questions.model.yaml_reader import Path

MOST_EQUATIONS = 12


def _equations(value: Any) -> Any:
    """Let one text hold a system, with semicolons, as the editor's field does."""
    return [each for each in value.split(";") if each.strip()] if isinstance(value, str) else value


class EquationSpec(schema.StepSpec):
    formula: Annotated[
        list[str],
        pydantic.Field(max_length=MOST_EQUATIONS),
        pydantic.BeforeValidator(_equations, str | list[str]),
    ] = pydantic.Field([])
    #: The free body whose equilibrium is asked for, in place of a formula.
    of: str | None = None
    symbols: schema.Words = pydantic.Field([])
    unknowns: schema.Words = pydantic.Field([])


def build_body_equations(
    context: BuildContext, spec: EquationSpec, path: Path, names: Names
) -> Step:
    assert spec.of
    for key in ("formula", "symbols", "unknowns"):
        if getattr(spec, key):
            problem = Phrase("The equations of a free body come from its diagram.")
            remedy = Phrase("Remove either {field} or `of`.", field=file_key(key))
            raise context.place((*path, key)).fault(problem, remedy)
    marker = BodyEquationsMarker(spec.of, body_named(context, spec.of, path, names))
    with context.place((*path, "of")).blamed():
        text = "; ".join(write_equation(each, {}) for each in marker.solution)
    reference = Formula(Words(text), TEXT, (), 1, None, context.definitions, (spec.of,))
    step = Step(spec.id, str(spec.kind), reference, marker, spec.points)
    for language in LANGUAGES:
        try:
            marker.read_solution(step, language)
        except UnreadableAnswer as refusal:
            problem = Phrase("The equations cannot be typed: {reason}", reason=refusal.message)
            remedy = Phrase("Use fewer loads, or give the places shorter formulas.")
            raise context.place((*path, "of")).fault(problem, remedy) from None
    context.define_abstract(spec.id, TEXT, (*path, "id"))
    return step


def build_equation_step(
    context: BuildContext, spec: EquationSpec, path: Path, names: Names
) -> Step:
    if not spec.formula:
        raise context.place(path).fault(
            Phrase("`formula` is missing: a step of kind equation needs it."),
            Phrase("Add it, or name a free body under `of`."),
        )
    place = context.place((*path, "formula"))
    formulas = [
        _equation(context, text, (*path, "formula", n)) for n, text in enumerate(spec.formula)
    ]
    source = listed(Apply("-", _sides(each.source)) for each in formulas)
    whole = Formula(listed(each.tree for each in formulas), TRUTH, (), 1)
    listed_at = context.place((*path, "symbols")) if spec.symbols else place
    allowed = allowed_symbols(context, spec.symbols, listed_at, whole, names)
    if not spec.symbols:
        allowed = list(dict.fromkeys([*allowed, *_lever_arms(context, names)]))
    with place.blamed():
        solution = [_typeable(each, allowed, names) for each in formulas]
        resolver = Resolver(context.definitions)
        varying = frozenset(names.symbols)
        residuals = items_of(resolver.resolve(source, varying))
        reached = resolver.resolve(listed([*residuals, *map(Name, allowed)]), varying)
    names.sample(used := names_in(reached))
    symbols = [name for name in used if name in names.symbols]
    valued = tuple(name for name in used if name not in names.symbols)
    with quietly():
        unknowns = _unknowns(context, spec, path, residuals, names)
    scope = context.scope | context.abstract
    equations = Equations(
        residuals,
        tuple(dict.fromkeys([*next(iter(unknowns.values())), *symbols])),
        {name: names.samples[name] for name in used},
        context.definitions.bounds,
        {name: scope[name].dimension or PURE for name in used},
    )
    types = {name: without_angle(scope[name]) for name in allowed}
    measured = frozenset(equations.dimensions[name].without_angle for name in valued)
    angles = frozenset(name for name in allowed if scope[name].dimension == ANGLE)
    has_doubt = any(doubt_about_degrees(each, angles, is_angle=False) for each in solution)
    marker = EquationMarker(
        equations,
        source,
        solution,
        context.definitions,
        frozenset(resolver.consulted),
        valued,
        {
            language: Vocabulary(
                _alphabet(allowed, names, language), types, measured, None if has_doubt else angles
            )
            for language in LANGUAGES
        },
        list(_unit_systems(context, used, names)),
    )
    text = "; ".join(write_equation(each, {}) for each in solution)
    inputs = (*(name for name in names_in(listed(residuals)) if name in valued), *resolver.used)
    reference = Formula(Words(text), TEXT, (), 1, None, context.definitions, inputs)
    step = Step(spec.id, str(spec.kind), reference, marker, spec.points, symbols=tuple(allowed))
    with quietly():
        _check_typed_back(step, marker, place)
    context.define_abstract(spec.id, TEXT, (*path, "id"))
    context.definitions.systems[spec.id] = System(source, unknowns)
    return step


def _lever_arms(context: BuildContext, names: Names) -> list[str]:
    """List the givens that locate the question's places, since moments may be taken about any."""
    coordinates = [tree for place in names.geometry.places.values() for tree in place.values()]
    givens = (name for name in names_in(listed(coordinates)) if name in names.givens)
    return [name for name in givens if context.scope[name].dimension == LENGTH]


def _equation(context: BuildContext, text: str, path: Path) -> Formula:
    formula = context.symbolic(text, path)
    if not (isinstance(formula.source, Apply) and formula.source.operation == "=="):
        problem = Phrase("{text!r} is not an equation between numbers.", text=text.strip())
        raise context.place(path).fault(
            problem, Phrase("Write two sides with one == between them.")
        )
    return formula


def _sides(equation: Node) -> tuple[Node, ...]:
    assert isinstance(equation, Apply)
    return equation.operands


def _typeable(formula: Formula, allowed: Sequence[str], names: Names) -> Apply:
    sides = _sides(written_out(formula, allowed, names))
    return Apply("-", tuple(typeable(each, with_units=True) for each in sides))


def _alphabet(allowed: Sequence[str], names: Names, language: str) -> StudentSymbols:
    return StudentSymbols({name: translated(names.latex(name), language) for name in allowed})


def _unknowns(
    context: BuildContext, spec: EquationSpec, path: Path, residuals: Sequence[Node], names: Names
) -> dict[str, list[str]]:
    """List the unknowns to use with each symbol. Those of the first are the step's own."""
    count, place = len(residuals), context.place((*path, "formula"))
    symbols = by_likelihood(residuals, names.symbols)
    if len(symbols) < count:
        problem = Phrase(
            "The step has more equations ({count}) than symbols ({other}).",
            count=count,
            other=len(symbols),
        )
        raise place.fault(problem, Phrase("Declare each unknown under the question's `symbols`."))
    slopes = slopes_by_symbol(residuals, symbols, names.samples)
    if len(solvable(symbols, slopes)) < count:
        problem = Phrase("One of these equations is always true, or follows from the others.")
        raise place.fault(problem, Phrase("Remove it."))
    place = context.place((*path, "unknowns"))
    for name in spec.unknowns:
        if name not in symbols:
            remedy = nearest_name(name, symbols) or Phrase(
                "Use some of: {names}.", names=", ".join(symbols)
            )
            raise place.fault(
                Phrase("{name} is not a symbol of these equations.", name=name), remedy
            )
    if spec.unknowns and not len(solvable(spec.unknowns, slopes)) == len(spec.unknowns) == count:
        problem = Phrase("The equations cannot be solved for these unknowns.")
        raise place.fault(
            problem, Phrase("List {count} that they fix, one for each equation.", count=count)
        )
    candidates = spec.unknowns or symbols
    chosen = {name: solvable([name, *candidates], slopes) for name in candidates}
    return {name: each for name, each in chosen.items() if each[0] == name}


def _unit_systems(
    context: BuildContext, used: Sequence[str], names: Names
) -> Iterator[Mapping[str, float]]:
    """Bare numbers may count in SI, in the units of the symbols, or in those of the data."""
    units = {n: names.symbols[n].unit if n in names.symbols else context.units[n] for n in used}
    units = {n: u for n, u in units.items() if u.dimension.without_angle != PURE}
    data = {unit.dimension: unit.factor for n, unit in units.items() if n not in names.symbols}
    data.setdefault(TORQUE, data.get(FORCE, 1.0) * data.get(LENGTH, 1.0))
    own = {name: unit.factor for name, unit in units.items()}
    as_data = own | {n: data.get(u.dimension, 1.0) for n, u in units.items() if n in names.symbols}
    systems = ({n: f for n, f in each.items() if not math.isclose(f, 1)} for each in (own, as_data))
    yield from map(dict, dict.fromkeys([(), *(tuple(each.items()) for each in systems)]))


def _check_typed_back(step: Step, marker: EquationMarker, place: FileLine) -> None:
    """Check that the worked solution, typed back in each language, earns everything."""
    if not (points := points_of(marker.equations, ())):
        problem = Phrase("No solution of these equations was found.")
        raise place.fault(
            problem, Phrase("Give the symbols ranges that suit them, with `from` and `to`.")
        )
    for language in marker.vocabularies:
        text = marker.right_text(step, None, language)
        typed = typed_back(step, text, language, place).content.values()
        trees = (marker.written_out(each.residual, {}) or each.residual for each in typed)
        unknowns = marker.equations.unknowns
        found = [try_equation(prepare(each, unknowns), points, 0.0, False) for each in trees]
        are_new = independent([each.direction for each in found], is_rounded=False)
        if not all(are_new) or any(each.truth is not Truth.HOLDS for each in found):
            problem = Phrase("Typed as {text}, the answer does not earn its points.", text=text)
            remedy = Phrase(
                "Remove any factor that can be zero, and give each symbol its own `symbol`."
            )
            raise place.fault(problem, remedy)
