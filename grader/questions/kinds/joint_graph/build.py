"""Builds a `joint-graph` step, and refuses a mechanism that has no single answer."""

from collections.abc import Collection, Sequence

from grader.formulas.author_parser import nearest_name
from grader.formulas.tree import Node, Words, names_in, texts_given_by
from grader.formulas.value_types import NUMBER, TEXT
from grader.marking.steps import Step
from grader.marking.tolerance import EXACT
from grader.phrases import Phrase
from grader.quantities.units import NO_UNIT
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.common.building import require_known
from grader.questions.kinds.common.list_kind import checked_ids, list_formula
from grader.questions.kinds.joint_graph.build_skeleton import build_skeleton
from grader.questions.kinds.joint_graph.joints import FREEDOMS, TYPES, Joint, linked_groups
from grader.questions.kinds.joint_graph.marker import JointGraphMarker
from grader.questions.kinds.joint_graph.mechanism import NO_AXIS, Mechanism
from grader.questions.kinds.joint_graph.spec import JointGraphSpec, JointSpec
from grader.questions.kinds.number.kind import IntegerKind
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.model.yaml_reader import Path


def build_joint_graph(
    context: BuildContext, spec: JointGraphSpec, path: Path, names: Names
) -> Step:
    ids = checked_ids(context, spec.bodies, (*path, "bodies"))
    bodies = {n: context.text(spec.bodies[n], (*path, "bodies", n), names.givens) for n in ids}
    axes = tuple(dict.fromkeys(("x", "y", "z", *spec.axes)))
    sites, parts = [], []
    for index, joint in enumerate(spec.joints):
        where = (*path, "joints", index)
        sites.append(_site(context, joint, where, ids))
        parts += _type_and_axis(context, joint, where, axes, names)
    _require_one_mechanism(context, spec, path, sites)
    is_diagram = bool(spec.outlines or spec.wheels) or any(site.at for site in sites)
    mechanism = Mechanism(
        bodies,
        sites,
        frozenset(index for index, joint in enumerate(spec.joints) if joint.given),
        axes if is_diagram or any(j.axis for j in spec.joints if not j.given) else (),
        build_skeleton(context, spec, path, names, axes) if is_diagram else None,
    )
    formula = list_formula(context, path, spec.id, parts)
    outputs = _outputs(context, spec, path)
    return Step(
        spec.id, str(spec.kind), formula, JointGraphMarker(mechanism), spec.points, outputs=outputs
    )


def _site(context: BuildContext, joint: JointSpec, path: Path, bodies: Sequence[str]) -> Joint:
    for body in joint.between:
        problem = Phrase("There is no body {name}.", name=body)
        require_known(context, body, bodies, (*path, "between"), problem)
    first, second = sorted(joint.between, key=bodies.index)
    if first == second:
        problem = Phrase("This joint links {name} to itself.", name=first)
        raise context.place((*path, "between")).fault(problem, Phrase("Name two different bodies."))
    return Joint(first, second, at=joint.at or "")


def _type_and_axis(
    context: BuildContext, joint: JointSpec, path: Path, axes: Collection[str], names: Names
) -> list[Node]:
    name = _word(context, joint.type, (*path, "type"), TYPES)
    axis = _word(context, joint.axis, (*path, "axis"), axes) if joint.axis else Words(NO_AXIS)
    if joint.axis and joint.type in TYPES and not TYPES[joint.type].direction:
        problem = Phrase("A joint of type {name} has no axis.", name=joint.type)
        raise context.place((*path, "axis")).fault(problem, Phrase("Remove it."))
    if joint.given and not names.givens.keys() >= {*names_in(name), *names_in(axis)}:
        problem = Phrase("A joint that is already drawn would show the answer to an earlier step.")
        raise context.place(path).fault(problem, Phrase("Use only givens here."))
    return [name, axis]


def _word(context: BuildContext, text: str, path: Path, known: Collection[str]) -> Node:
    """Read one of the known words, or a formula that gives one."""
    is_formula = text not in known and (text in context.scope or any(c in text for c in "\"'("))
    tree = context.formula(text, path, TEXT, Phrase("a word")).tree if is_formula else Words(text)
    for word in texts_given_by(tree):
        if word not in known:
            remedy = Phrase("Use one of: {names}.", names=", ".join(known))
            problem = Phrase("{word} is not a joint’s type or axis.", word=word)
            raise context.place(path).fault(problem, nearest_name(word, known) or remedy)
    return tree


def _require_one_mechanism(
    context: BuildContext, spec: JointGraphSpec, path: Path, sites: Sequence[Joint]
) -> None:
    place, frame = context.place((*path, "joints")), next(iter(spec.bodies))
    [linked] = (group for group in linked_groups(spec.bodies, sites) if frame in group)
    if loose := [body for body in spec.bodies if body not in linked]:
        problem = Phrase("No joints link {loose} to {frame}.", loose=", ".join(loose), frame=frame)
        raise place.fault(problem, Phrase("Add the missing joint, or remove the body."))
    if all(joint.given for joint in spec.joints):
        problem = Phrase("Every joint is already drawn.")
        raise place.fault(problem, Phrase("Leave at least one for the student."))


def _outputs(context: BuildContext, spec: JointGraphSpec, path: Path) -> tuple[Step, ...]:
    types, count = [joint.type for joint in spec.joints], len(spec.joints)
    freedoms = sum(FREEDOMS.get(each, 0) for each in types)
    varying = [f"mechanisms.freedoms({each})" for each in types if each not in TYPES]
    texts = {
        "bodies": f"{len(spec.bodies)}",
        "joints": f"{count}",
        "loops": f"{count - len(spec.bodies) + 1}",
        "freedoms": " + ".join([f"{freedoms}", *varying]),
        "unknowns": " - ".join([f"{6 * count - freedoms}", *varying]),
    }
    marker, outputs = NumberMarker(True, context.units, None, False), []
    for key, text in texts.items():
        formula = context.formula(text, (*path, "joints"), NUMBER, Phrase("a count"))
        context.define(name := f"{spec.id}.{key}", NUMBER, NO_UNIT, (*path, "id"))
        outputs.append(Step(name, IntegerKind.name, formula, marker, 0, tolerance=EXACT))
    return tuple(outputs)
