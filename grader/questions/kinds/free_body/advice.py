"""Names the idea behind each slip in a diagram, without drawing the answer."""

from grader.language import Message
from grader.marking.results import Component, Reason
from grader.questions.kinds.free_body.model import Body, SupportType

_SUPPORTS = {
    SupportType.PIN: Message(
        "At {name}: a pin stops all sliding in the plane, but lets the body turn."
    ),
    SupportType.ROLLER: Message(
        "At {name}: a roller pushes only along its normal, and a rod acts only along itself."
    ),
    SupportType.CABLE: Message("At {name}: a cable can only pull, along its own line."),
    SupportType.FIXED: Message("At {name}: a fixed support stops all sliding, and turning too."),
    SupportType.SLIDER: Message(
        "At {name}: a slider moves freely along its guide, and stops every other motion."
    ),
    SupportType.ROUGH: Message(
        "At {name}: a contact with friction presses and resists sliding, but not turning."
    ),
}
_NO_CONTACT = Message("At {name}: each arrow needs a cause, which is a support or a given load.")
_LOAD = Message("{name}: a known load keeps its name, its place and its sense.")
_SPREAD = Message(
    "{name}: the resultant of a spread load acts at the centroid of that load, in the same sense."
)


def advice_on(body: Body, component: Component) -> Message | None:
    name, _, reason = component
    if reason is None:
        return None
    loads = {each.name: _SPREAD if each.spread else _LOAD for each in body.loads}
    supports = {each.at: _SUPPORTS[each.type] for each in body.supports}
    if reason is Reason.MISSING_LOAD or (reason is Reason.WRONG_DIRECTION and name in loads):
        words = loads.get(name, _LOAD)
    else:
        words = supports.get(name, _NO_CONTACT)
    return Message(words.template, name=name)
