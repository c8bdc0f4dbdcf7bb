"""A question's frames and places, in which vectors and wrenches are given."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from grader.formulas.author_parser import names_written, nearest_name
from grader.formulas.formula import Formula
from grader.formulas.value_types import ValueType
from grader.formulas.vector_algebra import (
    AXES,
    BASE_FRAME,
    Frame,
    UnitVector,
    Vector,
    axes_of,
    total,
)
from grader.phrases import Phrase
from grader.quantities.unit_parser import parse_unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.model.schema import FrameSpec
from grader.questions.model.yaml_reader import Path

#: Formulas by the names of unit vectors, or the first two or three components in the base frame.
Written = Mapping[str, str] | Sequence[str]


@dataclass(frozen=True)
class Geometry:
    """A frame or a place may use the results of steps. It then exists for the steps after those."""

    frame_specs: Sequence[FrameSpec] = ()
    place_specs: Mapping[str, Written] = field(default_factory=dict)
    #: Those that have been built so far.
    frames: dict[str, Frame] = field(default_factory=dict)
    places: dict[str, Vector] = field(default_factory=dict)

    def build_known(self, context: BuildContext) -> None:
        """Build all whose formulas only use names that are defined by now."""
        known = {*context.scope, *context.abstract, *context.lets, *context.definitions.lists}

        def are_known(texts: Iterable[str]) -> bool:
            return all(known.issuperset(names_written(text)) for text in texts)

        for spec in self.frame_specs:
            if are_known([spec.by]) and spec.parent in (BASE_FRAME, *self.frames):
                self._frame(context, spec.name)
        waiting = [spec.name for spec in self.frame_specs if spec.name not in self.frames]
        for name, written in self.place_specs.items():
            by_key = _by_key(written)
            if are_known(by_key.values()) and not any(key[1:] in waiting for key in by_key):
                self.place(context, name, ("places", name))

    def build_all(self, context: BuildContext) -> None:
        for index, spec in enumerate(self.frame_specs):
            if spec.name in (BASE_FRAME, *(each.name for each in self.frame_specs[:index])):
                remedy = Phrase(
                    "Give each its own name. The base frame is {base_frame}.", base_frame=BASE_FRAME
                )
                place = context.place(("frames", index, "name"))
                raise place.fault(
                    Phrase("There is already a frame {spec}.", spec=spec.name), remedy
                )
            self._frame(context, spec.name)
        for name in self.place_specs:
            self.place(context, name, ("places", name))

    def place(self, context: BuildContext, name: str, named_at: Path) -> Vector:
        if name not in self.place_specs:
            remedy = nearest_name(name, self.place_specs) or Phrase("Declare it under `places`.")
            raise context.place(named_at).fault(
                Phrase("There is no place {name}.", name=name), remedy
            )
        if name not in self.places:
            length, written = ValueType.of(parse_unit("m")), self.place_specs[name]
            terms = self.terms(context, written, ("places", name), length, Phrase("a coordinate"))
            self.places[name] = total((direction, each.tree) for direction, each in terms)
        return self.places[name]

    def terms(
        self, context: BuildContext, written: Written, path: Path, wanted: ValueType, role: str
    ) -> Iterator[tuple[UnitVector, Formula]]:
        for index, (key, text) in enumerate(_by_key(written).items()):
            where = (*path, key if isinstance(written, Mapping) else index)
            direction = self._direction(context, key, where)
            yield direction, context.symbolic(text, where, wanted, role)

    def _direction(self, context: BuildContext, key: str, path: Path) -> UnitVector:
        names = [BASE_FRAME, *(spec.name for spec in self.frame_specs)]
        axis, frame = key[:1], key[1:] or BASE_FRAME
        if axis not in AXES or frame not in names:
            known = ", ".join(str(each) for name in names for each in axes_of(name))
            remedy = Phrase(
                "Use one of: {known}. Declare other frames under `frames`.", known=known
            )
            raise context.place(path).fault(Phrase("{key} is not a unit vector.", key=key), remedy)
        self._frame(context, frame)
        return UnitVector(frame, axis)

    def _frame(self, context: BuildContext, name: str) -> None:
        if name == BASE_FRAME or name in self.frames:
            return
        names = [spec.name for spec in self.frame_specs]
        index = names.index(name)
        spec, path = self.frame_specs[index], ("frames", index)
        if spec.parent not in (BASE_FRAME, *names[:index]):
            problem = Phrase(
                "No frame {parent} is declared before frame {name}.", parent=spec.parent, name=name
            )
            remedy = Phrase("Name an earlier frame, or leave `from` out for the base frame.")
            raise context.place((*path, "from")).fault(problem, remedy)
        self._frame(context, spec.parent)
        wanted = ValueType.of(parse_unit("rad"))
        angle = context.symbolic(spec.by, (*path, "by"), wanted, Phrase("a frame's angle"))
        if re.fullmatch(r"[-+ ]*[\d.]*[1-9][\d.]*", spec.by):
            problem = Phrase("The angle {by} has no unit.", by=spec.by)
            remedy = Phrase("Write it as 30 deg, or as pi / 6.")
            raise context.place((*path, "by")).fault(problem, remedy)
        self.frames[name] = Frame(spec.parent, spec.about, angle.tree)


def _by_key(written: Written) -> Mapping[str, str]:
    return written if isinstance(written, Mapping) else dict(zip(AXES, written, strict=False))
