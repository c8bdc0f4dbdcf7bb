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
    Solutions.WHEN_DONE: Message("After the deadline"),
    Solutions.ON_REQUEST: Message("On request"),
    Solutions.NEVER: Message("Never"),
}

TIMES = {
    "opens_at": SettingField(
        Control.TIME, Message("Opening date"), Message("Leave empty to open it now.")
    ),
    "due_at": SettingField(
        Control.TIME,
        Message("Due date"),
        Message(
            "Students cannot answer after this, unless you set a later closing date or a late "
            "penalty."
        ),
    ),
    "closes_at": SettingField(
        Control.TIME, Message("Closing date"), Message("Late work is accepted until this date.")
    ),
}

#: By the name of each field of `Policy`, but for the mode.
RULES = {
    "pool_size": SettingField(
        Control.COUNT, Message("Number of questions that each student gets from the pool"), least=1
    ),
    "minutes": SettingField(
        Control.LIMIT,
        Message("Time limit, in minutes"),
        Message("Counted from when each student starts. Leave empty for no limit."),
        least=1,
        most=10_000,
    ),
    "tries": SettingField(
        Control.LIMIT,
        Message("Tries per step"),
        Message("Leave empty for no limit. Only a changed answer counts as a try."),
        least=1,
    ),
    "solutions": SettingField(
        Control.MENU,
        Message("Show the worked solution"),
        Message(
            "With no deadline, “After the deadline” means when the student finishes. "
            "With “On request”, a student who sees it can no longer answer with those numbers."
        ),
    ),
    "new_numbers": SettingField(
        Control.SWITCH,
        Message("Students may ask for new numbers"),
        Message("Their best result counts."),
    ),
    "hints": SettingField(Control.SWITCH, Message("Students may read hints")),
    "late_penalty": SettingField(
        Control.SHARE,
        Message("Late penalty"),
        Message(
            "Applies only to work submitted after the due date. With 20 %, a late score of 80 "
            "% becomes 64 %."
        ),
    ),
    "zero_for_absent": SettingField(
        Control.SWITCH,
        Message("At closing, give 0 to students who submitted nothing"),
        Message("Moodle leaves an empty grade out of the average."),
    ),
    "follows_lms_dates": SettingField(
        Control.SWITCH,
        Message("Use the dates from the LMS"),
        Message("Where it sends them, with students’ extensions. Moodle sends none."),
    ),
    "sends_grades": SettingField(Control.SWITCH, Message("Send grades to the LMS")),
    "try_cost": SettingField(
        Control.SHARE,
        Message("Penalty for each extra try"),
        Message(
            "Applies to each try after the first. With 10 %, a correct third try earns 80 % "
            "of the step’s points."
        ),
    ),
    "hint_cost": SettingField(
        Control.SHARE,
        Message("Penalty for a hint"),
        Message("Deducted from the points for that step, for each hint that is opened."),
    ),
    "carried_credit": SettingField(
        Control.SHARE,
        Message("Credit for a right method after a mistake"),
        Message(
            "For an answer that is correctly calculated from the student’s own earlier wrong value."
        ),
    ),
    "unit_credit": SettingField(Control.SHARE, Message("Credit when only the unit is wrong")),
    "tolerance": SettingField(
        Control.SHARE,
        Message("Tolerance"),
        Message("For steps that do not set their own tolerance."),
        least=0.1,
        most=50,
    ),
    "figures": SettingField(
        Control.COUNT,
        Message("Significant figures needed"),
        Message(
            "The correct answer rounded to this many figures is also accepted. With 2, 12 is "
            "accepted for 12.34."
        ),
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
