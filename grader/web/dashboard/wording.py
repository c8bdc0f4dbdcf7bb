"""Puts what the dashboard finds into a teacher's words."""

from grader.language import Message
from grader.quantities.formatting import show_number, show_percent
from grader.quantities.rounding import round_figures
from grader.questions.display.step_names import plain_words
from grader.questions.model.definition import QuestionDefinition
from grader.services.dashboard.shared_errors import SharedError
from grader.services.dashboard.statistics import Share
from grader.services.dashboard.step_statistics import Concern, NamedMistake
from grader.web.common.mistake_wording import MISTAKES

_HARD = Message("{who} got “{step}” wrong on the first try.")
_SHARED = Message("{who} made the same unrecognised mistake in “{step}”.")


def concern_sentence(concern: Concern, locale: str) -> str:
    cause = concern.cause
    if isinstance(cause, NamedMistake):
        sentence = MISTAKES[cause.reason].sentence
    else:
        sentence = _SHARED if cause else _HARD
    step = plain_words(concern.step.item.question.model, concern.step.asked.ask, locale).rstrip(".")
    return sentence.text(locale, who=_who(concern.students, locale), step=step)


def concern_detail(concern: Concern, locale: str) -> str | None:
    if isinstance(concern.cause, SharedError):
        return error_detail(concern.cause, locale)
    model, step_id = concern.step.item.question.model, concern.step.asked.step.id
    saying = concern.cause and _saying(concern.cause, model, step_id, locale)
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


def mistake_name(
    mistake: NamedMistake, model: QuestionDefinition, step_id: str, locale: str
) -> str:
    saying = _saying(mistake, model, step_id, locale)
    if saying:
        return Message("Expected mistake: “{saying}”").text(locale, saying=saying)
    return MISTAKES[mistake.reason].name.text(locale)


def _saying(
    mistake: NamedMistake, model: QuestionDefinition, step_id: str, locale: str
) -> str | None:
    text = (
        None if mistake.mistake is None else model.asked[step_id].mistake_feedback[mistake.mistake]
    )
    return plain_words(model, text, locale) if text else None


def _who(students: Share, locale: str) -> str:
    if students.is_meaningful:
        return show_percent(round(students.value, 2), locale)
    return Message("{part} of {whole} students").text(locale, **students._asdict())
