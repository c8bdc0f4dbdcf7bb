"""Builds a step whose answer is a wrench."""

from collections import Counter

import pydantic

from grader.formulas.tree import walk
from grader.formulas.value_types import ValueType
from grader.formulas.vector_algebra import Frames, Vector, as_sum, difference
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.quantities.dimension import LENGTH
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.common.building import type_for
from grader.questions.kinds.vector.build import VectorBuilder, VectorKeys
from grader.questions.kinds.wrench.marker import WrenchMarker, moved
from grader.questions.model.schema import WrittenVector
from grader.questions.model.yaml_reader import Path


class WrenchSpec(VectorKeys):
    #: The place of `moment`.
    at: str
    resultant: WrittenVector = pydantic.Field({})
    moment: WrittenVector = pydantic.Field({})
    moment_unit: str | None = None
    #: The place at which the student must give the moment.
    reduce_at: str | None = None


def build_wrench(context: BuildContext, spec: WrenchSpec, path: Path, names: Names) -> Step:
    builder, geometry = VectorBuilder(context, spec, path, names, "resultant"), names.geometry
    unit, place = _moment_unit(context, spec, path, builder.unit), spec.reduce_at or spec.at
    if spec.tolerance and not spec.tolerance.rstrip().endswith("%"):
        problem = Phrase("A wrench has two units, so its tolerance must be a percentage.")
        raise context.place((*path, "tolerance")).fault(problem, Phrase("Write it as 2 %."))
    resultant = builder.vector(spec.resultant, "resultant", type_for(builder.unit))
    moment = builder.vector(
        spec.moment, "moment", (ValueType.of(unit), Phrase("a moment in {unit}", unit=unit))
    )
    origin = geometry.place(context, spec.at, (*path, "at"))
    geometry.place(context, place, (*path, "reduce_at"))
    known = (name for name in geometry.place_specs if name in geometry.places)
    arms = {name: difference(origin, geometry.places[name]) for name in known}
    builder.choose_notation([resultant, moment, arms[place]], arms.values())
    builder.refuse_if_too_large(arms.values())
    arms = {name: arm for name, arm in arms.items() if name == place or builder.can_be_given(arm)}
    frames = builder.all_frames
    moment_at = {name: _moved(moment, arm, resultant, frames) for name, arm in arms.items()}
    builder.refuse_if_too_large(moment_at.values())
    with builder.place.blamed():
        in_symbols = moment_at.items() if builder.allowed else ()
        solution_at = {name: builder.in_allowed_symbols(each) for name, each in in_symbols}
    marker = WrenchMarker(
        builder.components(resultant, builder.unit),
        builder.components(moment_at[place], unit),
        resultant,
        spec.at,
        place,
        spec.reduce_at is not None,
        arms,
        moment_at,
        solution_at,
    )
    outputs = [
        *builder.outputs("R", resultant, marker.resultants),
        *builder.outputs("M", moment_at[place], marker.moments),
    ]
    return builder.step(marker, marker, outputs)


def _moved(moment: Vector, arm: Vector, resultant: Vector, frames: Frames) -> Vector:
    """Work the cross product in the frame in which it is shortest."""
    own = dict.fromkeys(each.frame for each in (*resultant, *arm))
    ways = [moved(moment, arm, resultant, frames, frame) for frame in own]
    return min(ways, key=lambda vector: sum(1 for _ in walk(as_sum(vector))), default=moment)


def _moment_unit(context: BuildContext, spec: WrenchSpec, path: Path, unit: Unit) -> Unit:
    """It is the resultant's times a metre. A twist's angle drops out: rad/s gives m/s."""
    usual = _times_a_metre(unit)
    if spec.moment_unit is None:
        return usual
    place = context.place((*path, "moment_unit"))
    with place.blamed():
        chosen = parse_unit(spec.moment_unit)
    if chosen.dimension != usual.dimension:
        raise place.fault(
            Phrase("{chosen} is not {unit} times a length.", chosen=chosen, unit=unit),
            Phrase("Use a unit such as {usual}.", usual=usual),
        )
    return chosen


def _times_a_metre(unit: Unit) -> Unit:
    powers = Counter({named: power for named, power in unit.terms if not named.dimension.angle})
    lengths = (named for named in powers if named.dimension == LENGTH)
    powers[next(lengths, parse_unit("m").terms[0][0])] += 1
    return Unit(tuple((named, power) for named, power in powers.items() if power))
