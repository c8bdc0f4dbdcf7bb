"""What a teacher is told of each recognised mistake: its name, and a sentence about a class."""

from typing import NamedTuple

from grader.language import Message
from grader.marking.results import Reason


class _Wording(NamedTuple):
    name: Message
    sentence: Message


MISTAKES = {
    Reason.UNIT: _Wording(Message("Wrong unit"), Message("{who} gave a wrong unit in “{step}”.")),
    Reason.NOT_ONE_PART: _Wording(
        Message("Dimension across parts"),
        Message("{who} ended a dimension outside its part in “{step}”."),
    ),
    Reason.PART_TWICE: _Wording(
        Message("Two dimensions of one part"), Message("{who} used a part twice in “{step}”.")
    ),
    Reason.NOT_CLOSED: _Wording(
        Message("Chain not closed"), Message("{who} did not close the chain in “{step}”.")
    ),
    Reason.NOT_SHORTEST: _Wording(
        Message("Chain too long"), Message("{who} drew too long a chain in “{step}”.")
    ),
    Reason.MISSING_JOINT: _Wording(
        Message("Missing joint"), Message("{who} left out a joint in “{step}”.")
    ),
    Reason.EXTRA_JOINT: _Wording(
        Message("A joint too many"), Message("{who} drew a joint too many in “{step}”.")
    ),
    Reason.WRONG_JOINT: _Wording(
        Message("Joint with other motions"),
        Message("{who} chose a joint with other motions in “{step}”."),
    ),
    Reason.TOO_MANY_FREEDOMS: _Wording(
        Message("Joint with too many freedoms"),
        Message("{who} chose a joint with too many freedoms in “{step}”."),
    ),
    Reason.TOO_FEW_FREEDOMS: _Wording(
        Message("Joint with too few freedoms"),
        Message("{who} chose a joint with too few freedoms in “{step}”."),
    ),
    Reason.WRONG_AXIS: _Wording(
        Message("Joint with the wrong axis"),
        Message("{who} gave a joint the wrong axis in “{step}”."),
    ),
    Reason.DIMENSION: _Wording(
        Message("Formula with the wrong dimensions"),
        Message("{who} gave a formula with the wrong dimensions in “{step}”."),
    ),
    Reason.MISTAKE: _Wording(
        Message("A mistake that the author expected"),
        Message("{who} made a mistake that the author expected in “{step}”."),
    ),
    Reason.AGAINST_OWN_WORK: _Wording(
        Message("Conclusion contradicts their own results"),
        Message("{who} contradicted their own results in “{step}”."),
    ),
    Reason.NOT_ACCEPTED: _Wording(
        Message("Choice does not meet the conditions"),
        Message("{who} chose a value that does not meet the conditions in “{step}”."),
    ),
    Reason.SIGN: _Wording(Message("Wrong sign"), Message("{who} had the wrong sign in “{step}”.")),
    Reason.POWER_OF_TEN: _Wording(
        Message("Power of ten, or unit not converted"),
        Message("{who} were wrong by a power of ten in “{step}”."),
    ),
    Reason.INVERTED: _Wording(
        Message("Inverted ratio"), Message("{who} inverted the ratio in “{step}”.")
    ),
    Reason.RADIUS_DIAMETER: _Wording(
        Message("Radius and diameter mixed up"),
        Message("{who} mixed up radius and diameter in “{step}”."),
    ),
    Reason.TWO_PI: _Wording(
        Message("Rpm and rad/s, or revolutions and radians, mixed up"),
        Message("{who} mixed up rpm and rad/s, or revolutions and radians, in “{step}”."),
    ),
    Reason.DEGREES: _Wording(
        Message("Degrees and radians mixed up"),
        Message("{who} mixed up degrees and radians in “{step}”."),
    ),
    Reason.SIN_COS: _Wording(
        Message("Sine and cosine mixed up"),
        Message("{who} mixed up sine and cosine in “{step}”."),
    ),
    Reason.MOMENT_NOT_MOVED: _Wording(
        Message("Moment not moved"), Message("{who} gave the moment at another point in “{step}”.")
    ),
    Reason.IDENTITY: _Wording(
        Message("Equation that is always true"),
        Message("{who} gave an equation that is always true in “{step}”."),
    ),
    Reason.REPEATED: _Wording(
        Message("Equation that follows from the others"),
        Message("{who} gave an equation that follows from their others in “{step}”."),
    ),
    Reason.EXTRA_SOLUTIONS: _Wording(
        Message("Equation with extra solutions"),
        Message("{who} gave an equation with extra solutions in “{step}”."),
    ),
    Reason.MISSING_REACTION: _Wording(
        Message("Missing reaction"), Message("{who} left out a reaction in “{step}”.")
    ),
    Reason.EXTRA_REACTION: _Wording(
        Message("A reaction too many"), Message("{who} drew a reaction too many in “{step}”.")
    ),
    Reason.WRONG_JUMP: _Wording(
        Message("Wrong jump"), Message("{who} started a piece at the wrong value in “{step}”.")
    ),
    Reason.WRONG_CHANGE: _Wording(
        Message("Wrong rise or fall"),
        Message("{who} ended a piece at the wrong value in “{step}”."),
    ),
    Reason.WRONG_SHAPE: _Wording(
        Message("Wrong shape"),
        Message("{who} gave a piece the wrong shape in “{step}”."),
    ),
    Reason.WRONG_DIRECTION: _Wording(
        Message("Arrow in the wrong direction"),
        Message("{who} drew an arrow in the wrong direction in “{step}”."),
    ),
    Reason.MISSING_LOAD: _Wording(
        Message("Load missing or misplaced"),
        Message("{who} left out or misplaced a load in “{step}”."),
    ),
    Reason.WEIGHT_MASS: _Wording(
        Message("Mass and weight mixed up"), Message("{who} mixed up mass and weight in “{step}”.")
    ),
}
