"""Builds the skeleton of a kinematic diagram: its places, outlines, axes and wheels."""

import re
from collections.abc import Sequence
from itertools import groupby

from grader.formulas.formula import Formula
from grader.formulas.value_types import NUMBER, ValueType
from grader.formulas.vector_algebra import BASE_FRAME, Frames
from grader.phrases import Phrase
from grader.quantities.unit_parser import parse_unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.common.building import require_known
from grader.questions.kinds.joint_graph.joints import TYPES
from grader.questions.kinds.joint_graph.mechanism import Skeleton, Wheel
from grader.questions.kinds.joint_graph.spec import BREAK, JointGraphSpec, JointSpec
from grader.questions.model.yaml_reader import Path


def build_skeleton(
    context: BuildContext, spec: JointGraphSpec, path: Path, names: Names, axes: Sequence[str]
) -> Skeleton:
    builder = _SkeletonBuilder(context, spec, path, names)
    for body in spec.outlines:
        builder.require_body(body, (*path, "outlines", body))
    outlines = {body: builder.outline(body) for body in spec.bodies}
    for index, joint in enumerate(spec.joints):
        builder.check_joint(joint, index)
    angles = {name: builder.angle(name) for name in spec.axes}
    wheels = [builder.wheel(index, axes) for index in range(len(spec.wheels))]
    return Skeleton(spec.plane, builder.places, outlines, angles, wheels)


class _SkeletonBuilder:
    def __init__(
        self, context: BuildContext, spec: JointGraphSpec, path: Path, names: Names
    ) -> None:
        self.context, self.spec, self.path, self.names = context, spec, path, names
        self.places: dict[str, tuple[Formula, Formula]] = {}

    def require_body(self, body: str, path: Path) -> None:
        problem = Phrase("There is no body {name}.", name=body)
        require_known(self.context, body, self.spec.bodies, path, problem)

    def outline(self, body: str) -> list[list[str]]:
        where, written = (*self.path, "outlines", body), self.spec.outlines.get(body, [])
        lines = [list(run) for is_break, run in groupby(written, BREAK.__eq__) if not is_break]
        if not lines:
            problem = Phrase("In a kinematic diagram, {name} needs an outline.", name=body)
            raise self.context.place(where).fault(problem, Phrase("Add it under `outlines`."))
        for name in (name for line in lines for name in line):
            self._add_place(name, where)
        return lines

    def check_joint(self, joint: JointSpec, index: int) -> None:
        place = self.context.place((*self.path, "joints", index, "at"))
        if not joint.at and joint.given:  # it is counted, and its wheels show it
            return
        if not joint.at:
            problem = Phrase("In a kinematic diagram, each joint needs a place.")
            raise place.fault(problem, Phrase("Fill in `at`."))
        if any(other.at == joint.at for other in self.spec.joints[:index]):
            problem = Phrase("Two joints are at {name}.", name=joint.at)
            raise place.fault(problem, Phrase("Give each joint a place of its own."))
        for body in joint.between:
            if joint.at not in self.spec.outlines[body] or joint.at == BREAK:
                problem = Phrase(
                    "The outline of {body} does not reach {at}.", body=body, at=joint.at
                )
                raise place.fault(problem, Phrase("Add this place to it, under `outlines`."))
        is_turned = joint.type not in TYPES or TYPES[joint.type].direction
        if is_turned and not joint.axis and joint.type != "spherical-slot":
            problem = Phrase("The symbol at {name} cannot be drawn without an axis.", name=joint.at)
            where = (*self.path, "joints", index, "axis")
            raise self.context.place(where).fault(problem, Phrase("Fill in `axis`."))

    def angle(self, name: str) -> Formula:
        where, text = (*self.path, "axes", name), self.spec.axes[name]
        if name in ("x", "y", "z"):
            problem = Phrase("There is already an axis {name}.", name=name)
            raise self.context.place(where).fault(problem, Phrase("Give each its own name."))
        text = f'"{text} deg"' if re.fullmatch(r"[-+]?[\d.]+", text) else text
        wanted = ValueType.of(parse_unit("rad"))
        return self._of_givens(self.context.formula(text, where, wanted, Phrase("an angle")), where)

    def wheel(self, index: int, axes: Sequence[str]) -> Wheel:
        spec, where = self.spec.wheels[index], (*self.path, "wheels", index)
        self.require_body(spec.body, (*where, "body"))
        problem = Phrase("There is no axis {name}.", name=spec.axis)
        require_known(self.context, spec.axis, axes, (*where, "axis"), problem)
        self._add_place(spec.at, (*where, "at"))
        where, length = (*where, "radius"), ValueType.of(parse_unit("m"))
        radius = self.context.formula(spec.radius, where, length, Phrase("a radius"))
        return Wheel(spec.type, spec.body, spec.at, self._of_givens(radius, where), spec.axis)

    def _add_place(self, name: str, named_at: Path) -> None:
        geometry = self.names.geometry
        vector = geometry.place(self.context, name, named_at)
        trees = Frames(geometry.frames).components(vector, BASE_FRAME)
        right, up = (Formula(trees["xyz".index(axis)], NUMBER, (), 0) for axis in self.spec.plane)
        where = ("places", name)
        self.places[name] = self._of_givens(right, where), self._of_givens(up, where)

    def _of_givens(self, formula: Formula, path: Path) -> Formula:
        if other := [name for name in formula.names if name not in self.names.givens]:
            problem = Phrase("A diagram cannot be drawn from {name}.", name=other[0])
            raise self.context.place(path).fault(problem, Phrase("Use only givens here."))
        return formula
