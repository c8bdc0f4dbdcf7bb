"""Builds a body from the keys of its step, or says what is wrong with them."""

import re
from collections.abc import Iterator

from grader.formulas.author_parser import nearest_name
from grader.formulas.evaluation import constant_value
from grader.formulas.formula import Formula
from grader.formulas.tree import Apply, Literal, Name, Node, Words, count_nodes, names_in
from grader.formulas.value_types import TEXT, ValueType
from grader.formulas.vector_algebra import (
    BASE_FRAME,
    Frames,
    is_zero,
    negated,
    plus,
    times,
)
from grader.language import LANGUAGES
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE, LENGTH
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.formula.typed_symbols import without_angle
from grader.questions.kinds.free_body.marker import FreeBodyMarker
from grader.questions.kinds.free_body.model import Body, Load, Spread, Support, SupportType
from grader.questions.kinds.free_body.names import KnownSymbols
from grader.questions.kinds.free_body.solvability import useful_sums
from grader.questions.kinds.free_body.spec import FreeBodySpec, LoadSpec, SupportSpec
from grader.questions.kinds.free_body.statics import DEGREES, Statics, reactions_of
from grader.questions.kinds.number.kind import NumberKind
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.model.texts import translated
from grader.questions.model.yaml_reader import Path

#: A number that is a whole term of a sum, as in `180 - alpha`.
_BARE_TERM = re.compile(r"(^|[-+])\s*(\d+(?:\.\d+)?)\s*(?=[-+]|$)(?![^(]*\))")
#: Where each shape has its resultant, as a share of the way from its start.
_CENTRES = {"falling": (1, 3), "uniform": (1, 2), "rising": (2, 3)}


def build_body_step(context: BuildContext, spec: FreeBodySpec, path: Path, names: Names) -> Step:
    body = _BodyBuilder(context, names).body(spec, path)
    known = _known_symbols(context, body, names)
    reactions = [each for support in body.supports for each in reactions_of(support)]
    if len(reactions) > 3:
        raise context.place((*path, "supports")).fault(
            Phrase(
                "Statics cannot solve this body: its supports have {count} unknowns, "
                "and a body in a plane has 3 equations.",
                count=len(reactions),
            ),
            Phrase("Remove a support, or use one that transmits less, such as a roller for a pin."),
        )
    statics = Statics(body, [each._replace(name=known.free(each.name)) for each in reactions])
    marker = FreeBodyMarker(statics, known, useful_sums(statics, names.samples))
    outputs = tuple(
        output_step(context, f"{spec.id}.{key}", tree, DEGREES, path)
        for key, tree in body.angles.items()
        if names_in(tree)
    )
    context.define_abstract(spec.id, TEXT, (*path, "id"))
    formula = Formula(Words(f"{spec.id}.arrows"), TEXT, (), 1)
    return Step(spec.id, str(spec.kind), formula, marker, spec.points, outputs=outputs)


def output_step(context: BuildContext, name: str, tree: Node, unit: Unit, path: Path) -> Step:
    """Define a value that is computed for each variant, and that later formulas can use."""
    formula = Formula(tree, ValueType.of(unit), (), count_nodes(tree))
    context.charge(formula.size, context.place(path))
    context.define(name, formula.value_type, unit, (*path, "id"))
    marker = NumberMarker(False, dict(context.units), None, True)
    return Step(name, NumberKind.name, formula, marker, 0, unit)


def body_named(context: BuildContext, name: str, path: Path, names: Names) -> FreeBodyMarker:
    """Find the step that the key `of` names."""
    markers = {key: each.step.marker for key, each in names.asked.items()}
    bodies = {key: each for key, each in markers.items() if isinstance(each, FreeBodyMarker)}
    if name not in bodies:
        remedy = nearest_name(name, bodies) or Phrase("Name an earlier step of kind free-body.")
        raise context.place((*path, "of")).fault(
            Phrase("No earlier free body is named {name}.", name=name), remedy
        )
    return bodies[name]


def _known_symbols(context: BuildContext, body: Body, names: Names) -> KnownSymbols:
    """Offer what the body uses, what that is computed from, and any length or angle shown."""
    scope, allowed = context.scope, list(body.names)
    for name in allowed:  # it grows: a weight brings its mass and g
        if name in names.givens and (formula := names.definition(name)):
            allowed += [each for each in formula.names if each not in allowed]
    shown = [name for name, given in names.givens.items() if given.heading.is_shown]
    allowed = [name for name in allowed if name in body.names or name in shown]
    allowed += [n for n in shown if n not in allowed and scope[n].dimension in (LENGTH, ANGLE)]
    allowed = [name for name in allowed if scope[name].kind == "number"]
    names.sample(allowed)
    return KnownSymbols(
        {each: {n: translated(names.latex(n), each) for n in allowed} for each in LANGUAGES},
        {name: without_angle(scope[name]) for name in allowed},
        {name: context.units[name] for name in allowed},
        {name: float(names.samples[name][0]) for name in allowed},
    )


class _BodyBuilder:
    def __init__(self, context: BuildContext, names: Names) -> None:
        self.context = context
        self.names = names
        self.places: dict[str, tuple[Node, Node]] = {}
        self.angles: dict[str, Node] = {}

    def body(self, spec: FreeBodySpec, path: Path) -> Body:
        for index, name in enumerate(spec.outline):
            self.place(name, (*path, "outline", index))
        supports = [self.support(n, e, (*path, "supports", n)) for n, e in spec.supports.items()]
        loads = [self.load(n, each, (*path, "loads", n)) for n, each in spec.loads.items()]
        return Body(self.places, tuple(spec.outline), supports, loads, self.angles)

    def place(self, name: str, path: Path) -> str:
        geometry = self.names.geometry
        vector = geometry.place(self.context, name, path)
        x, y, z = Frames(geometry.frames).components(vector, BASE_FRAME)
        if not is_zero(z):
            problem = Phrase(
                "{name} is not in the plane of x and y, as a free body must be.", name=name
            )
            raise self.context.place(path).fault(problem, Phrase("Give it two coordinates."))
        self.require_givens(plus(x, Apply("abs", (y,))), path)
        self.places[name] = x, y
        return name

    def require_givens(self, tree: Node, path: Path) -> None:
        for name in names_in(tree):
            if name not in self.names.givens:
                problem = Phrase(
                    "This uses {name}, but the body is drawn from the givens alone.", name=name
                )
                raise self.context.place(path).fault(
                    problem, Phrase("Make {name} a given.", name=name)
                )

    def angle(self, text: str, key: str, path: Path) -> str:
        path, text = (*path, "along"), _BARE_TERM.sub(r'\1 "\2 deg" ', text).strip()
        formula = self.context.formula(text, path, ValueType.of(DEGREES), Phrase("a direction"))
        scope = self.context.scope
        if isinstance(tree := formula.tree, Name) and scope[tree.name].dimension != ANGLE:
            problem = Phrase("The angle {name} has no unit.", name=tree.name)
            raise self.context.place(path).fault(problem, Phrase("Give it the unit deg."))
        self.require_givens(formula.tree, path)
        self.angles[key] = formula.expanded
        return key

    def support(self, at: str, spec: SupportSpec, path: Path) -> Support:
        self.place(at, path)
        if spec.along is not None:
            return Support(at, spec.type, self.angle(spec.along, f"support.{at}", path))
        if spec.type not in (SupportType.PIN, SupportType.FIXED):
            problem = Phrase("The support at {name} needs the direction of its force.", name=at)
            remedy = Phrase("Give it under `along`. For a contact, that is the normal.")
            raise self.context.place(path).fault(problem, remedy)
        return Support(at, spec.type, None)

    def load(self, name: str, spec: LoadSpec, path: Path) -> Load:
        keys = {key for key in ("at", "along", "turn", "start", "to") if getattr(spec, key)}
        units = {("at", "along"): "N", ("at", "turn"): "N*m", ("start", "to", "along"): "N/m"}
        unit = next((each for needed, each in units.items() if keys == set(needed)), None)
        if unit is None:
            raise self.context.place(path).fault(
                Phrase("The keys of {name} do not describe a load.", name=name),
                Phrase(
                    "A force has `at` and `along`, a couple has `at` and `turn`, and a spread load "
                    "has `from`, `to` and `along`."
                ),
            )
        self.require_size(name, unit, path)
        along = self.angle(spec.along, f"load.{name}", path) if spec.along else None
        if spec.at:
            at = self.place(spec.at, (*path, "at"))
            return Load(name, at, along, int(spec.turn or 0), Name(name))
        assert spec.start
        assert spec.to
        start, end = self.place(spec.start, (*path, "from")), self.place(spec.to, (*path, "to"))
        size = times(Name(name), self.length(start, end, path))
        size = size if spec.shape == "uniform" else Apply("/", (size, Literal(2.0)))
        centre = dict(self.places_between(start, end))[spec.shape]
        return Load(name, centre, along, 0, size, Spread(start, end, spec.shape))

    def require_size(self, name: str, unit: str, path: Path) -> None:
        place, found = self.context.place(path), self.context.scope.get(name)
        if found is None or name in self.context.abstract:
            remedy = nearest_name(name, self.context.units) or Phrase("Add it under `given`.")
            raise place.fault(
                Phrase("The load {name} is not a given or an earlier number.", name=name), remedy
            )
        if without_angle(found).dimension != parse_unit(unit).dimension.without_angle:
            problem = Phrase("The unit of {name} does not suit this sort of load.", name=name)
            raise place.fault(problem, Phrase("Give it a unit such as {unit}.", unit=unit))

    def length(self, start: str, end: str, path: Path) -> Node:
        pairs = zip(self.places[start], self.places[end], strict=True)
        sides = [side for a, b in pairs if not is_zero(side := _difference(b, a))]
        if not sides:
            problem = Phrase(
                "A load cannot be spread from {start} to {end}, which are one point.",
                start=start,
                end=end,
            )
            raise self.context.place(path).fault(
                problem, Phrase("Name the places at its two ends.")
            )
        if len(sides) == 2:
            squares = (Apply("^", (each, Literal(2.0))) for each in sides)
            return Apply("sqrt", (Apply("+", tuple(squares)),))
        self.names.sample(names_in(sides[0]))
        found = Formula(sides[0], ValueType.of(parse_unit("m")), (), 1).follow(self.names.samples)
        for sign, tree in ((1, sides[0]), (-1, negated(sides[0]))):
            if (constant_value(tree) or 0) > 0 or (names_in(tree) and (sign * found > 0).all()):
                return tree
        return Apply("abs", (sides[0],))

    def places_between(self, start: str, end: str) -> Iterator[tuple[str, str]]:
        """Add a place for the resultant of each shape, so that none of them tells the answer."""
        for shape, (part, whole) in _CENTRES.items():
            x, y = (
                plus(a, _share(_difference(b, a), part, whole))
                for a, b in zip(self.places[start], self.places[end], strict=True)
            )
            self.places[name := f"{start}-{end} {part}/{whole}"] = x, y
            yield shape, name


def _difference(left: Node, right: Node) -> Node:
    if isinstance(left, Apply) and left.operation == "+" and left.operands[0] == right:
        return left.operands[1]
    return plus(left, negated(right))


def _share(tree: Node, part: int, whole: int) -> Node:
    above = times(Literal(float(part)), tree)
    return above if is_zero(above) else Apply("/", (above, Literal(float(whole))))
