"""Compares a student's joints with the right ones, whatever their order."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from grader.marking.results import Reason
from grader.questions.kinds.joint_graph.joints import FREEDOMS, Joint

#: The ways in which a drawn joint can stand for a right one at its site, the closest first.
_LIKENESSES: Sequence[Callable[[Joint, Joint], bool]] = (
    lambda drawn, right: (drawn.type, drawn.axis) == (right.type, right.axis),
    lambda drawn, right: drawn.type == right.type and not right.axis,
    lambda drawn, right: drawn.type == right.type,
    lambda drawn, right: True,
)
_WRONG_TYPES = (Reason.TOO_MANY_FREEDOMS, Reason.TOO_FEW_FREEDOMS, Reason.WRONG_JOINT)


class ComparedJoint(NamedTuple):
    #: The student's, unless it is missing.
    joint: Joint
    #: None if it is right.
    fault: Reason | None


def compare(drawn: Sequence[Joint], right: Sequence[Joint]) -> list[ComparedJoint]:
    """Give an entry for each drawn joint, and then one for each that is missing."""
    spare, lacking, found = sorted(drawn), list(right), []
    for are_alike in _LIKENESSES:
        for wanted in list(lacking):
            alike = (own for own in spare if own.site == wanted.site and are_alike(own, wanted))
            if own := next(alike, None):
                spare.remove(own)
                lacking.remove(wanted)
                found.append(ComparedJoint(own, _fault(own, wanted)))
    found += (ComparedJoint(each, Reason.EXTRA_JOINT) for each in spare)
    found.sort(key=lambda each: each.joint.site)
    return found + [ComparedJoint(each, Reason.MISSING_JOINT) for each in lacking]


def _fault(drawn: Joint, right: Joint) -> Reason | None:
    if drawn.type == right.type:
        return Reason.WRONG_AXIS if right.axis not in ("", drawn.axis) else None
    if more := FREEDOMS[drawn.type] - FREEDOMS[right.type]:
        return Reason.TOO_MANY_FREEDOMS if more > 0 else Reason.TOO_FEW_FREEDOMS
    return Reason.WRONG_JOINT


def credit_for(compared: Sequence[ComparedJoint]) -> float:
    """Each right joint earns its share, and each joint too many takes one away."""
    faults = [each.fault for each in compared]
    extra = faults.count(Reason.EXTRA_JOINT)
    return max(faults.count(None) - extra, 0) / (len(faults) - extra)


def is_guess(compared: Sequence[ComparedJoint], site_count: int) -> bool:
    """Whether the answer is what one gets without reading: mostly wrong, or one joint all over."""
    drawn = [each for each in compared if each.fault is not Reason.MISSING_JOINT]
    right = sum(each.fault is None for each in drawn)
    misplaced = sum(each.fault in (*_WRONG_TYPES, Reason.EXTRA_JOINT) for each in drawn)
    if len(drawn) > 1 and len({each.joint.type for each in drawn}) == 1:
        is_everywhere = len({each.joint.site for each in drawn}) >= site_count
        if misplaced >= (1 if is_everywhere else 2):
            return True
    return len(drawn) - right >= max(2 * right, 2)
