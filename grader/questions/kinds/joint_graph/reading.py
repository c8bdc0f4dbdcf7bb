"""Turns the rows of the form into joints, and joints into the text that is stored.

A row's parts are `N.first`, `N.second`, `N.type` and `N.axis`. In a kinematic diagram a row is
named after its place, and has only the last two.
"""

from collections.abc import Iterable, Mapping

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.common.refusals import NOT_AMONG
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.joint_graph.joints import TYPES, Joint
from grader.questions.kinds.joint_graph.mechanism import MOST_JOINTS, Mechanism

_KEYS = ("first", "second", "type", "axis")
_MOST_ROWS = 3 * MOST_JOINTS


def _refusal(code: str, sentence: Message) -> RefusalText:
    return RefusalText(f"joints-{code}", Refusal.NOT_AN_OPTION, sentence)


_NOT_JOINTS = _refusal("not-a-list", Message("Give each joint with its two bodies and its type."))
_ONE_BODY = _refusal("one-body", Message("A joint links two different bodies."))
_NO_PLACE = _refusal("no-place", Message("Give one joint at each of these places: {known}."))
UNFINISHED = _refusal("unfinished", Message("Choose the two bodies and the type of a joint."))


def read_rows(mechanism: Mechanism, text: str) -> list[Joint]:
    """List the rows, also those that lack a body or a type, or raise `UnreadableAnswer`."""
    values, rows = FormValues.from_text(text), dict[str, dict[str, str]]()
    for part in filter(None, values.parts):
        row, _, key = part.rpartition(".")
        if key not in _KEYS:
            raise _NOT_JOINTS.error()
        rows.setdefault(row, {})[key] = values.text(part).strip()
    if not 0 < len(rows) <= _MOST_ROWS:
        raise _NOT_JOINTS.error()
    return [_joint(mechanism, row, rows[row]) for row in sorted(rows, key=lambda r: (len(r), r))]


def _joint(mechanism: Mechanism, row: str, cells: Mapping[str, str]) -> Joint:
    first, second, name, axis = (cells.get(key, "") for key in _KEYS)
    axis = axis if mechanism.axes else ""
    among = (mechanism.bodies, mechanism.bodies, TYPES, mechanism.axes)
    for word, known in zip((first, second, name, axis), among, strict=True):
        if word and word not in known:
            raise NOT_AMONG.error(word=word[:40], known=", ".join(known))
    if first and first == second:
        raise _ONE_BODY.error()
    if not mechanism.skeleton:
        joint = Joint(first, second).of_type(name, axis)
        return mechanism.in_order(joint) if first and second else joint
    if row not in mechanism.open_places:
        raise _NO_PLACE.error(known=", ".join(mechanism.open_places))
    site = mechanism.open_places[row]
    if other := {first, second} - {"", site.first, site.second}:
        raise NOT_AMONG.error(word=min(other), known=f"{site.first}, {site.second}")
    return site.of_type(name, axis)


def text_of_joints(joints: Iterable[Joint]) -> str:
    parts = {}
    for number, joint in enumerate(joints, 1):
        for key in _KEYS[2:] if joint.at else _KEYS:
            parts[f"{joint.at or number}.{key}"] = [getattr(joint, key)]
    return FormValues(parts).to_text()


def text_of_data(mechanism: Mechanism, data: object) -> str:
    """Write a list like the file's `joints`. Anything else gives a text that is refused."""
    if not isinstance(data, list | tuple):
        return "?"
    parts: dict[str, list[str]] = {}
    for number, entry in enumerate(data, 1):
        if not isinstance(entry, Mapping) or not entry.get("type"):
            return "?"
        between = entry.get("between") or ("", "")
        if not isinstance(between, list | tuple) or len(between) != 2:
            return "?"
        cells = [str(each or "") for each in (*between, entry["type"], entry.get("axis"))]
        row = _place_of(mechanism, entry.get("at"), cells[:2]) if mechanism.skeleton else number
        if f"{row}.type" in parts:
            row = "?"  # a place holds one joint
        parts |= {f"{row}.{key}": [cell] for key, cell in zip(_KEYS, cells, strict=True)}
    return FormValues(parts).to_text()


def _place_of(mechanism: Mechanism, at: object, bodies: list[str]) -> str:
    """Without a place, the bodies tell it if they meet only once."""
    sites = mechanism.open_places.values()
    found = [site.at for site in sites if {site.first, site.second} == set(bodies)]
    return str(at or (found[0] if len(found) == 1 else "?"))
