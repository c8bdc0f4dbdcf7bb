"""Puts the entries of an assignment's log into words."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any

from grader.language import Message
from grader.quantities.formatting import show_percent
from grader.services.teacher.logged_questions import LoggedQuestions
from grader.services.teacher.teacher_context import LogEntry
from grader.services.time_zones import ShownTime
from grader.web.common.form_fields import written
from grader.web.common.i18n import language
from grader.web.common.mode_names import MODES
from grader.web.common.rubric_wording import changed_lines
from grader.web.teacher.setting_labels import LABELS, RULES, SOLUTIONS, TIMES, Control

_SENTENCES = {
    "drop": Message("Dropped step {step} of “{question}” for everyone."),
    "restore": Message("Restored step {step} of “{question}”."),
    "accept-text": Message("Accepted “{text}” for “{right}” in step {step} of “{question}”."),
    "take-back-text": Message(
        "Stopped accepting “{text}” for “{right}” in step {step} of “{question}”."
    ),
    "version": Message("Updated “{question}” to a newer version."),
    "override": Message(
        "Changed the mark of {student} for step {step} of “{question}”. Points: {points}."
    ),
    "take-back": Message(
        "Restored the automatic mark of {student} for step {step} of “{question}”."
    ),
    "hand-mark": Message(
        "Marked the answer of {student} to step {step} of “{question}”. Points: {points}."
    ),
    "remove-hand-mark": Message(
        "Removed the mark from the answer of {student} to step {step} of “{question}”."
    ),
    "rubric-points": Message("Changed the rubric of step {step} of “{question}”."),
    "resolve": Message("Resolved the flag from {student} on step {step} of “{question}”."),
    "extend": Message(
        "Set an extension for {student}. Personal deadline: {until}. Extra minutes: {minutes}. "
        "Extra tries: {tries}."
    ),
    "add-time": Message("Added {minutes} min for {student}."),
    "add-time-for-all": Message("Added {minutes} min for everyone ({count})."),
    "reopen": Message("Reopened the exam for {student}."),
    "accept-late": Message("Accepted late answers from {student} ({count})."),
    "refuse-late": Message("Rejected late answers from {student} ({count})."),
    "lms-settings": Message("Applied a change made to the activity in the LMS."),
    "lms-student-dates": Message("Took the dates of {student} from the LMS."),
    "lms-turned-down": Message("Rejected a change made to the activity in the LMS."),
    "add-document": Message("Added the document “{title}”."),
    "rename-document": Message("Renamed the document “{old}” to “{title}”."),
    "replace-document": Message("Replaced the file of the document “{title}”."),
    "remove-document": Message("Removed the document “{title}”."),
    "send-again": Message("Sent all grades again ({count})."),
    "release": Message("Released the marks. Exams ended by the release: {count}."),
    "archive": Message("Archived this assignment and started again."),
    "afresh": Message("Created this assignment from one that is now archived."),
}
#: What a preview says of a change that is yet to be made.
_PROPOSALS = {
    "accept-text": Message("“{text}” will be accepted where the correct answer is “{right}”."),
    "take-back-text": Message(
        "“{text}” will no longer be accepted where the correct answer is “{right}”."
    ),
}
_BY_COPY = Message("Replaced “{replaced}” with the copy “{question}”.")
_REPLACES = Message("Step {new} replaces step {old}.")
_STEP_CHANGES = {
    "added": Message("Added step {step}."),
    "returned": Message("Brought back step {step}."),
    "removed": Message("Removed step {step}."),
}
#: The actions whose details are settings, each with its old and its new value.
OF_SETTINGS = ("settings", "lms-settings")
_ARROW = Message("{label}: {old} → {new}")
_NONE = "–"


def described(entry: LogEntry, zone: str | None) -> list[str]:
    """Return the lines of an entry."""
    locale, details = language(), dict(entry.details)
    if entry.action == "settings":
        return changed(details, zone, entry.after)
    if entry.action in OF_SETTINGS:
        return [_SENTENCES[entry.action].text(locale), *changed(details, zone, entry.after)]
    question_id = details.get("question", "")
    old_step = partial(entry.before.step, details.get("replaced", question_id), locale=locale)
    new_step = partial(entry.after.step, question_id, locale=locale)
    if question_id:
        details["question"] = entry.after.title(question_id, locale)
    if "step" in details:
        details["step"] = new_step(details["step"])
    if "until" in details:
        details["until"] = _time(details["until"], zone)
    if "points" in details:
        details["points"] = written(details["points"])
    sentence = _SENTENCES[entry.action]
    if "replaced" in details:
        sentence, details["replaced"] = _BY_COPY, entry.before.title(details["replaced"], locale)
    lines = [sentence.text(locale, **details)]
    for name, at in details.get("dates", {}).items():
        label, time = LABELS[name].text(locale), _time(at, zone)
        lines.append(Message("{label}: {value}").text(locale, label=label, value=time))
    for old, new in details.get("renamed", ()):
        lines.append(_REPLACES.text(locale, old=old_step(old), new=new_step(new)))
    for change, words in _STEP_CHANGES.items():
        name_of = old_step if change == "removed" else new_step
        lines += [words.text(locale, step=name_of(step)) for step in details.get(change, ())]
    lines += changed_lines(details.get("lines", ()))
    if details.get("comment"):
        lines.append(Message("“{comment}”").text(locale, comment=details["comment"]))
    return lines


def proposed(
    action: str, details: Mapping[str, Any], zone: str | None, questions: LoggedQuestions
) -> list[str]:
    """Return the lines of a change's preview."""
    if action in _PROPOSALS:
        return [_PROPOSALS[action].text(language(), **details)]
    return changed(details, zone, questions) if action in OF_SETTINGS else []


def changed(
    settings: Mapping[str, Any],
    zone: str | None,
    questions: LoggedQuestions,
    words: Message = _ARROW,
) -> list[str]:
    """Return a line for each setting and its two values."""
    return [
        words.text(
            language(),
            label=LABELS[name].text(language()),
            old=_value(name, old, zone, questions),
            new=_value(name, new, zone, questions),
        )
        for name, (old, new) in settings.items()
    ]


def _value(name: str, value: Any, zone: str | None, questions: LoggedQuestions) -> str:
    if name == "questions":
        return ", ".join(_place(questions, *each) for each in value) or _NONE
    if name == "dropped":
        return "; ".join(_dropped(questions, each) for each in value) or _NONE
    if name in TIMES:
        return _time(value, zone)
    if name == "mode":
        return MODES[value][0].text(language())
    if name == "solutions":
        return SOLUTIONS[value].text(language())
    if isinstance(value, bool):
        return (Message("yes") if value else Message("no")).text(language())
    if name in RULES and RULES[name].control is Control.SHARE:
        return show_percent(value, language())
    return _NONE if value is None else str(value)


def _dropped(questions: LoggedQuestions, stored: str) -> str:
    """The log keeps `question (step)`."""
    question_id, _, step_id = stored.removesuffix(")").partition(" (")
    return Message("{question}, step {number}").text(
        language(),
        question=questions.title(question_id, language()),
        number=questions.step(question_id, step_id, language()),
    )


def _place(questions: LoggedQuestions, question_id: str, weight: float, is_pooled: bool) -> str:
    title = questions.title(question_id, language())
    question = Message("“{comment}”").text(language(), comment=title)
    text = question if weight == 1 else f"{question} ×{written(weight)}"
    return Message("{question} (pool)", question=text).text(language()) if is_pooled else text


def _time(stored: str | None, zone: str | None) -> str:
    return ShownTime(datetime.fromisoformat(stored), zone).text(language()) if stored else _NONE
