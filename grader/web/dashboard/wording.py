"""Puts what the dashboard finds into a teacher's words."""

from typing import NamedTuple

from grader.language import Message
from grader.marking.results import Reason
from grader.quantities.formatting import show_number, show_percent
from grader.quantities.rounding import round_figures
from grader.questions.model.definition import StepDefinition
from grader.services.dashboard.shared_errors import SharedError
from grader.services.dashboard.statistics import Share
from grader.services.dashboard.step_statistics import Concern, NamedMistake


class _Wording(NamedTuple):
    name: Message
    sentence: Message


_MISTAKES = {
    Reason.UNIT: _Wording(Message("Wrong unit"), Message("{who} gave a wrong unit in “{step}”.")),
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
    Reason.WEIGHT_MASS: _Wording(
        Message("Mass and weight mixed up"), Message("{who} mixed up mass and weight in “{step}”.")
    ),
}
_HARD = Message("{who} got “{step}” wrong on the first try.")
_SHARED = Message("{who} made the same unrecognised mistake in “{step}”.")


def concern_sentence(concern: Concern, locale: str) -> str:
    cause = concern.cause
    if isinstance(cause, NamedMistake):
        sentence = _MISTAKES[cause.reason].sentence
    else:
        sentence = _SHARED if cause else _HARD
    step = concern.step.asked.ask.plain(locale).rstrip(".")
    return sentence.text(locale, who=_who(concern.students, locale), step=step)


def concern_detail(concern: Concern, locale: str) -> str | None:
    if isinstance(concern.cause, SharedError):
        return error_detail(concern.cause, locale)
    saying = concern.cause and _saying(concern.cause, concern.step.asked, locale)
    return Message("Feedback: “{saying}”").text(locale, saying=saying) if saying else None


def error_detail(error: SharedError, locale: str) -> str:
    if error.ratio is None:
        message = Message(
            "More students gave this answer than the correct one. Check the question."
        )
        return message.text(locale)
    message = Message(
        "Each answer was about {ratio} times the value expected from that student. Check the "
        "question."
    )
    return message.text(locale, ratio=show_number(round_figures(error.ratio, 3), locale))


def mistake_name(mistake: NamedMistake, asked: StepDefinition, locale: str) -> str:
    saying = _saying(mistake, asked, locale)
    if saying:
        return Message("Expected mistake: “{saying}”").text(locale, saying=saying)
    return _MISTAKES[mistake.reason].name.text(locale)


def _saying(mistake: NamedMistake, asked: StepDefinition, locale: str) -> str | None:
    text = None if mistake.mistake is None else asked.mistake_feedback[mistake.mistake]
    return text.plain(locale) if text else None


def _who(students: Share, locale: str) -> str:
    if students.is_meaningful:
        return show_percent(round(students.value, 2), locale)
    return Message("{part} of {whole} students").text(locale, **students._asdict())
