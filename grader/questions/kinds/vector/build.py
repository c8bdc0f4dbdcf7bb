"""Builds the vectors of a step, in numbers or in symbols, with their outputs."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice
from typing import Protocol

import numpy as np
import pydantic

from grader.calc.maths import Number
from grader.formulas.evaluation import quietly
from grader.formulas.formula import Formula
from grader.formulas.plain_text import typeable, write_plain
from grader.formulas.tree import FormulaError, Node, Words, names_in, walk
from grader.formulas.value_types import TEXT, ValueType
from grader.formulas.vector_algebra import (
    AXES,
    BASE_FRAME,
    Frame,
    Frames,
    Vector,
    as_sum,
    length_of,
    total,
)
from grader.language import LANGUAGES
from grader.marking.follow_through import FollowThrough
from grader.marking.results import Judgement, Verdict
from grader.marking.rules import DEFAULT_RULES
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.geometry import Written
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.tolerances import read_tolerance
from grader.questions.kinds.common.building import type_for
from grader.questions.kinds.common.typing_back import typed_back
from grader.questions.kinds.formula.kind import FormulaKind
from grader.questions.kinds.formula.typed_symbols import (
    allowed_symbols,
    formula_marker,
    refuse_turns,
    written_out,
)
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.kinds.vector.components import Components, Sheet
from grader.questions.kinds.vector.formulas import VectorFormulas
from grader.questions.kinds.vector.in_numbers import NumberComponents
from grader.questions.kinds.vector.in_symbols import SymbolComponents
from grader.questions.model import schema
from grader.questions.model.yaml_reader import Path

#: The most terms that a step's vectors may have in all, written out in each frame.
MOST_PROJECTED_TERMS = 20_000
#: A shorter vector, in SI, is what floats leave of terms that cancel.
NEARLY_ZERO = 1e-12
ZEROS_EARN_NOTHING = Phrase("Zeros earn no marks. Change the values, or ask another question.")


class VectorKeys(schema.StepSpec):
    """The keys that a vector and a wrench share."""

    unit: str = ""
    tolerance: str | None = None
    #: What the student may use. With it, the answer is in symbols even if all of them are givens.
    symbols: schema.Words = pydantic.Field([])


class Comparing(Protocol):
    def size(self, follow_through: FollowThrough) -> Number: ...

    def compare(self, answer: ParsedAnswer, sheet: Sheet) -> Judgement: ...


class VectorBuilder:
    """Builds one step. Call `choose_notation` once its vectors are compiled."""

    def __init__(
        self, context: BuildContext, spec: VectorKeys, path: Path, names: Names, main_key: str
    ) -> None:
        self.context = context
        self.spec = spec
        self.path = path
        self.names = names
        self.place = context.place((*path, main_key))
        self.unit = context.unit(spec.unit, path)
        if self.unit.is_temperature:
            raise context.place((*path, "unit")).fault(
                Phrase("A vector cannot be a temperature."), Phrase("Use a step of kind number.")
            )
        self.formulas = VectorFormulas()
        names.geometry.build_known(context)
        #: The symbols that the student may use. There are none if the answer is in numbers.
        self.allowed: list[str] = []

    @property
    def all_frames(self) -> Frames:
        return Frames(dict(self.names.geometry.frames))

    def vector(self, written: Written, key: str, wanted: tuple[ValueType, str]) -> Vector:
        terms = self.names.geometry.terms(self.context, written, (*self.path, key), *wanted)
        return total((direction, self.formulas.node_for(each)) for direction, each in terms)

    def has_value(self, vector: Vector) -> bool:
        """Whether each variant has numbers for it."""
        trees = self.all_frames.components(self.formulas.in_full(vector), BASE_FRAME)
        return all(self.context.abstract.keys().isdisjoint(names_in(each)) for each in trees)

    def refuse_if_too_large(self, vectors: Iterable[Vector]) -> None:
        frames = self.all_frames
        in_full = map(self.formulas.in_full, vectors)
        trees = (t for v in in_full for name in frames.names for t in frames.components(v, name))
        nodes = (node for tree in trees for node in walk(tree))
        if next(islice(nodes, MOST_PROJECTED_TERMS, None), None):
            problem = Phrase(
                "Written out in each frame, this step has over {most_projected_terms} terms.",
                most_projected_terms=MOST_PROJECTED_TERMS,
            )
            raise self.place.fault(
                problem, Phrase("Use fewer frames and places, or split the step.")
            )

    def choose_notation(self, needed: Sequence[Vector], useful: Iterable[Vector] = ()) -> None:
        """The answer is in symbols if a `needed` vector is. The `useful` ones add their symbols."""
        context, spec = self.context, self.spec
        self.refuse_if_too_large(needed)
        if not spec.symbols and all(map(self.has_value, needed)):
            return
        refuse_turns(context, self.unit, self.path)
        if spec.tolerance is not None:
            problem = Phrase("An answer in symbols has no tolerance.")
            raise context.place((*self.path, "tolerance")).fault(problem, Phrase("Remove it."))
        angles = [frame.angle for frame in self.all_frames.turned.values()]
        others = [*angles, *(tree for vector in useful for tree in vector.values())]
        trees = [tree for vector in needed for tree in self.formulas.in_full(vector).values()]
        formula = self.formulas.of(length_of([*trees, *filter(self._can_be_typed, others)]))
        place = context.place((*self.path, "symbols")) if spec.symbols else self.place
        self.allowed = allowed_symbols(context, spec.symbols, place, formula, self.names)
        self.names.sample([*self.allowed, *names_in(length_of([*trees, *others]))])

    def _can_be_typed(self, tree: Node) -> bool:
        scope = self.context.scope | self.context.abstract
        try:
            typeable(self.formulas.of(tree).expanded)
        except FormulaError:
            return False
        return all(scope[n].kind == "number" and not scope[n].in_turns for n in names_in(tree))

    def in_allowed_symbols(self, vector: Vector) -> Vector:
        """Raises `FormulaError` if the student could not type it."""
        return {
            direction: typeable(written_out(self.formulas.of(tree), self.allowed, self.names))
            for direction, tree in self.formulas.in_full(vector).items()
        }

    def can_be_given(self, vector: Vector) -> bool:
        """Whether a student has what it takes to write this vector."""
        if not self.allowed:
            return self.has_value(vector)
        try:
            self.in_allowed_symbols(vector)
        except FormulaError:
            return False
        return True

    def components(self, vector: Vector, unit: Unit) -> Components:
        """Make what reads and judges an answer whose reference is `vector`."""
        context, frames = self.context, self.all_frames
        if not self.allowed:
            place = context.place((*self.path, "tolerance"))
            tolerance = read_tolerance(self.spec.tolerance, unit, place)
            marker = NumberMarker(False, context.units, None, True)
            return NumberComponents(
                self._frames_in_numbers(), self.formulas, unit, marker, tolerance
            )
        with self.place.blamed():
            solution = self.in_allowed_symbols(vector)
        # A student's terms are turned by the frames' angles, whether or not these may be typed.
        angles = [name for frame in frames.turned.values() for name in names_in(frame.angle)]
        whole, value_type = as_sum(solution), type_for(unit)[0]
        typed, turning = (
            formula_marker(context, self.formulas.of(whole), whole, each, value_type, self.names)
            for each in (self.allowed, angles)
        )
        typed = replace(typed, scope={**turning.scope, **typed.scope})
        return SymbolComponents(frames, self.formulas, unit, typed, solution)

    def _frames_in_numbers(self) -> Frames:
        turned: dict[str, Frame] = {}
        for name, frame in self.all_frames.turned.items():
            has_value = self.context.abstract.keys().isdisjoint(names_in(frame.angle))
            if has_value and frame.parent in (BASE_FRAME, *turned):
                turned[name] = frame
        return Frames(turned)

    def outputs(self, prefix: str, vector: Vector, components: Components) -> list[Step]:
        """Define `ID.x`, `ID.y` and `ID.z`, with a prefix before each axis."""
        trees = self.all_frames.components(vector, BASE_FRAME)
        outputs = []
        for index, (axis, tree) in enumerate(zip(AXES, trees, strict=True)):
            name, value_type = f"{self.spec.id}.{prefix}{axis}", type_for(components.unit)[0]
            formula = replace(self.formulas.of(tree), value_type=value_type)
            self.context.charge(2 * sum(1 for _ in walk(formula.tree)), self.place)
            if isinstance(components, SymbolComponents):
                outputs.append(self._output_in_symbols(name, index, formula, components))
            else:
                assert isinstance(components, NumberComponents)
                outputs.append(components.step(name, formula))
            if outputs[-1].formula is formula:
                self.context.define(name, value_type, components.unit, (*self.path, "id"))
            else:
                self.context.define_abstract(name, value_type, (*self.path, "id"))
        return outputs

    def _output_in_symbols(
        self, name: str, index: int, formula: Formula, components: SymbolComponents
    ) -> Step:
        tree = components.frames.components(components.solution, BASE_FRAME)[index]
        with self.place.blamed():
            solution = typeable(self.formulas.of(tree).expanded)
        has_value = self.context.abstract.keys().isdisjoint(formula.names)
        return Step(
            name,
            FormulaKind.name,
            formula if has_value else Formula(Words(write_plain(solution, {})), TEXT, (), 1),
            replace(components.marker, formula=formula, solution=solution),
            0,
            components.unit,
            symbolic=formula,
            symbols=tuple(self.allowed),
        )

    def step(self, marker: Marker, comparing: Comparing, outputs: Sequence[Step]) -> Step:
        """Its own formula is the length of all its outputs, which no other formula may use."""
        spec = self.spec
        length = length_of(each.formula.tree for each in outputs)
        step = Step(
            spec.id,
            str(spec.kind),
            Formula(Words(spec.id), TEXT, (), 1) if self.allowed else self.formulas.of(length),
            marker,
            spec.points,
            self.unit,
            tolerance=outputs[0].tolerance,
            symbols=tuple(self.allowed),
            outputs=tuple(outputs),
        )
        if self.allowed:
            with quietly():
                self._check_typed_back(step, comparing)
        self.context.define_abstract(spec.id, TEXT, (*self.path, "id"))
        return step

    def _check_typed_back(self, step: Step, comparing: Comparing) -> None:
        follow_through = FollowThrough({})
        sheet = Sheet(follow_through, DEFAULT_RULES, comparing.size(follow_through))
        if np.all(sheet.size < NEARLY_ZERO):
            raise self.place.fault(Phrase("{step} is zero.", step=step.id), ZEROS_EARN_NOTHING)
        for language in LANGUAGES:
            text = step.marker.right_text(step, {each.id: "" for each in step.outputs}, language)
            answer = typed_back(step, text, language, self.place)
            if comparing.compare(answer, sheet).verdict is not Verdict.CORRECT:
                problem = Phrase(
                    "Typed as {text}, the answer does not equal the formulas.", text=text
                )
                remedy = Phrase(
                    "Give each symbol its own `symbol`, and a range in which they are defined."
                )
                raise self.place.fault(problem, remedy)
