"""The kind `joint-graph`."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from itertools import combinations
from typing import Any

import numpy as np

from grader.calc.maths import Number
from grader.language import Message, PluralMessage
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.drawing.joint_symbols import joint as joint_symbol
from grader.questions.drawing.viewport import ORIGIN
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.joint_graph.build import build_joint_graph
from grader.questions.kinds.joint_graph.graph_picture import GraphPicture
from grader.questions.kinds.joint_graph.joints import TYPES, Joint
from grader.questions.kinds.joint_graph.marker import JointGraphMarker
from grader.questions.kinds.joint_graph.mechanism import Mechanism
from grader.questions.kinds.joint_graph.reading import read_rows
from grader.questions.kinds.joint_graph.skeleton_picture import SkeletonPicture
from grader.questions.kinds.joint_graph.spec import EDITOR_FIELDS, JointGraphSpec
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.model.yaml_reader import Path

_At = StepContext[JointGraphMarker]
_ICONS = {name: joint_symbol(name, ORIGIN) for name in TYPES}


class JointGraphKind(StepKind[JointGraphSpec, JointGraphMarker]):
    name = "joint-graph"
    label = Message("Joint graph or kinematic diagram")
    spec = JointGraphSpec
    editor_fields = EDITOR_FIELDS
    output_names = ("bodies", "joints", "loops", "freedoms", "unknowns")
    is_diagram = True

    def build(
        self, context: BuildContext, spec: JointGraphSpec, path: Path, names: Names
    ) -> BuiltStep:
        return BuiltStep(build_joint_graph(context, spec, path, names), "joints")

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        mechanism, references = _mechanism_of(step), values[step.id]
        for reference in np.unique(references):
            if not mechanism.can_be(str(reference)):
                problem = Phrase("has a joint whose type or axis does not exist")
                yield Flaw(references == reference, problem, RULE_OUT)
        if mechanism.skeleton:
            yield from _flaws_of_diagram(mechanism, values)

    def view(self, at: _At) -> StepView:
        mechanism, picture, locale = at.marker.mechanism, _picture(at), at.locale
        names = _names(at)
        types = {name: each.name.text(locale) for name, each in TYPES.items()}
        model = picture.model() | {
            "bodies": [[body, text.plain(locale)] for body, text in mechanism.bodies.items()],
            "axes": mechanism.axes,
            "types": types,
            "directions": {n: t.direction.text(locale) for n, t in TYPES.items() if t.direction},
        }
        sites = mechanism.open_places.values()
        details = {
            "svg": picture.svg([], _description(at, [])),
            "model": model,
            "bodies": names,
            "axes": {axis: axis for axis in mechanism.axes},
            "icons": _ICONS,
            "places": [(site.at, f"{names[site.first]} – {names[site.second]}") for site in sites],
            "rows": len(sites) or mechanism.row_count,
        }
        bodies = {body: escape(name) for body, name in names.items()}
        return StepView(_instruction(mechanism).text(locale), options_html=bodies, details=details)

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str | None:
        """The drawing shows how the answer is read, so only an unfinished one has a line."""
        count = PluralMessage("{count} joint.", "{count} joints.", len(answer.content))
        return escape(count.text(locale)) if answer.missing else None

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message("Joints that are right: {right} of {total}.", right=right, total=total)

    def answer_in_words(self, at: _At, text: str) -> str:
        return "; ".join(self.answer_in_lines(at, text))

    def answer_in_lines(self, at: _At, text: str) -> list[str]:
        return [_in_words(at, joint) for joint in _rows(at, text)] or [text]

    def picture(self, at: _At, text: str) -> str:
        joints = [row for row in _rows(at, text) if row.first and row.second]
        return _picture(at).svg(joints, _description(at, joints))

    def api_answer(self, at: _At) -> Any:
        return at.marker.right_answer(at.step, at.reference)

    def solution(self, at: _At) -> WorkedStep:
        return WorkedStep(self.reference_text(at), entries=self._right_entries(at))

    def key_row(self, at: _At) -> KeyRow:
        note = Message("A joint too many costs as much as a missing one.").text(at.locale)
        return KeyRow(self._right_entries(at), [] if at.marker.mechanism.skeleton else [note])

    def _right_entries(self, at: _At) -> list[str]:
        return [escape(line) for line in self.answer_in_lines(at, self.reference_text(at))]


def _mechanism_of(step: Step) -> Mechanism:
    assert isinstance(step.marker, JointGraphMarker)
    return step.marker.mechanism


def _flaws_of_diagram(mechanism: Mechanism, values: Mapping[str, Number]) -> Iterator[Flaw]:
    skeleton = mechanism.skeleton
    assert skeleton
    places = {name: [each.follow(values) for each in xy] for name, xy in skeleton.places.items()}
    angles = {name: each.follow(values) for name, each in skeleton.angles.items()}
    radii = (each.radius.follow(values) for each in skeleton.wheels)
    total = sum((*(x + y for x, y in places.values()), *angles.values(), *radii))
    yield Flaw(~np.isfinite(total), Phrase("has a diagram that cannot be drawn"), RULE_OUT)
    for first, second in combinations([site.at for site in mechanism.sites if site.at], 2):
        gap = np.hypot(*(a - b for a, b in zip(places[first], places[second], strict=True)))
        problem = Phrase("has the joints {a} and {b} at the same point", a=first, b=second)
        yield Flaw(gap < 1e-9, problem, Phrase("Give each joint a place of its own."))
    angles |= dict(zip(skeleton.plane, (0, np.pi / 2), strict=True))
    for first, second in combinations(angles, 2):
        problem = Phrase("has the parallel axes {a} and {b}, so both are right", a=first, b=second)
        yield Flaw(np.abs(np.sin(angles[first] - angles[second])) < 1e-6, problem, RULE_OUT)


def _instruction(mechanism: Mechanism) -> Message:
    if mechanism.skeleton:
        return Message("Set the symbol of a joint in each circle, and turn it to its axis.")
    if mechanism.axes:
        return Message("Link the bodies that touch. Give each joint its type, and its axis if any.")
    return Message("Link the bodies that touch, and give each joint its type.")


def _names(at: _At) -> dict[str, str]:
    return {n: text.plain(at.locale, at.show) for n, text in at.marker.mechanism.bodies.items()}


def _given(at: _At) -> list[Joint]:
    return at.marker.mechanism.joints(at.reference)[1]


def _picture(at: _At) -> GraphPicture | SkeletonPicture:
    if at.marker.mechanism.skeleton:
        return SkeletonPicture(at.marker.mechanism, _names(at), _given(at), at.variant.values)
    return GraphPicture(_names(at), _given(at), at.locale)


def _rows(at: _At, text: str) -> list[Joint]:
    try:
        return read_rows(at.marker.mechanism, text)
    except UnreadableAnswer:
        return []


def _in_words(at: _At, joint: Joint) -> str:
    names = _names(at)
    pair = " – ".join(names.get(body, "?") for body in joint[:2])
    name = TYPES[joint.type].name.text(at.locale) if joint.type else "?"
    site = f"{joint.at} ({pair})" if joint.at else pair
    words = f"{name} ({joint.axis})" if joint.axis else name
    return Message("{site}: {joint}", site=site, joint=words).text(at.locale)


def _description(at: _At, joints: Sequence[Joint]) -> str:
    bodies = ", ".join(_names(at).values())
    title = Message("Joint graph of: {bodies}.", bodies=bodies)
    if at.marker.mechanism.skeleton:
        title = Message("Kinematic diagram of: {bodies}.", bodies=bodies)
    lines = (f"{_in_words(at, joint)}." for joint in (*_given(at), *joints))
    return " ".join([title.text(at.locale), *lines])
