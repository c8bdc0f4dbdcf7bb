"""Each setting of an assignment in a teacher's words, with the values that it may take."""

from dataclasses import dataclass
from enum import StrEnum

from grader.language import Message
from grader.services.grading.policy import Solutions


class Control(StrEnum):
    SWITCH = "switch"
    COUNT = "count"
    #: A count that may be left empty.
    LIMIT = "limit"
    #: Typed as a percentage.
    SHARE = "share"
    MENU = "menu"
    TIME = "time"


@dataclass(frozen=True)
class SettingField:
    control: Control
    label: Message
    help: Message | None = None
    least: float = 0
    most: float = 100


SOLUTIONS = {
    Solutions.WHEN_DONE: Message("After the deadline, or once finished if there is none"),
    Solutions.ON_REQUEST: Message("On request, which ends the work on those numbers"),
    Solutions.NEVER: Message("Never"),
}

TIMES = {
    "opens_at": SettingField(Control.TIME, Message("Opens"), Message("Empty: it is open now.")),
    "due_at": SettingField(
        Control.TIME, Message("Due"), Message("Work stops then, unless you accept late work.")
    ),
    "closes_at": SettingField(
        Control.TIME, Message("Closes"), Message("Late work is accepted until then.")
    ),
}

#: By the name of each field of `Policy`, but for the mode.
RULES = {
    "pool_size": SettingField(
        Control.COUNT, Message("Questions that each student draws from the pool"), least=1
    ),
    "minutes": SettingField(
        Control.LIMIT,
        Message("Time limit, in minutes"),
        Message("From when each student starts. Empty: no limit."),
        least=1,
        most=10_000,
    ),
    "tries": SettingField(
        Control.LIMIT,
        Message("Tries at each step"),
        Message("Empty: no limit. Only a changed answer uses a try."),
        least=1,
    ),
    "solutions": SettingField(Control.MENU, Message("Show the worked solution")),
    "new_numbers": SettingField(
        Control.SWITCH,
        Message("Students may ask for new numbers"),
        Message("Their best result counts."),
    ),
    "hints": SettingField(Control.SWITCH, Message("Students may read hints")),
    "late_penalty": SettingField(
        Control.SHARE,
        Message("Late penalty"),
        Message("Taken off what is submitted after the due time. Earlier work keeps its score."),
    ),
    "zero_for_absent": SettingField(
        Control.SWITCH,
        Message("At closing, give 0 to students who submitted nothing"),
        Message("Moodle leaves an empty grade out of the average."),
    ),
    "sends_grades": SettingField(Control.SWITCH, Message("Send grades to the LMS")),
    "try_cost": SettingField(
        Control.SHARE,
        Message("Cost of a further try"),
        Message("Taken off the step for each try after the first."),
    ),
    "hint_cost": SettingField(
        Control.SHARE, Message("Cost of a hint"), Message("Taken off its step.")
    ),
    "carried_credit": SettingField(
        Control.SHARE,
        Message("Credit for a right method after a slip"),
        Message("For an answer that follows from the student’s own wrong value."),
    ),
    "unit_credit": SettingField(
        Control.SHARE, Message("Credit for a right number with a wrong unit")
    ),
    "tolerance": SettingField(
        Control.SHARE,
        Message("Tolerance"),
        Message("For steps that state none of their own."),
        least=0.1,
        most=50,
    ),
    "figures": SettingField(
        Control.COUNT,
        Message("Significant figures that are enough"),
        Message("The right answer rounded to this many passes too."),
        least=1,
        most=10,
    ),
    "arithmetic": SettingField(
        Control.SWITCH,
        Message("Students may type a calculation"),
        Message("Such as 3/4 or 2*pi*50."),
    ),
}

LABELS = {
    "questions": Message("Questions"),
    "dropped": Message("Dropped steps"),
    "mode": Message("Mode"),
    "time_zone": Message("Time zone of the course"),
    **{name: rule.label for name, rule in (TIMES | RULES).items()},
}
