"""What a student's page sends, and which of its texts are changes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from itertools import starmap
from typing import NamedTuple

from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.registry import kind_of
from grader.services.grading import renamed_steps
from grader.services.grading.saved_answers import SavedAnswer, SavedAnswers, stamp_of
from grader.services.library.question_versions import question_of
from grader.services.student.step_checks import StepsToCheck
from grader.store.light_rows import LightAttempt
from grader.store.models import now

Answers = Mapping[str, str]

#: A device whose clock is further ahead than this many milliseconds is not believed.
_FURTHEST_AHEAD = 24 * 3600 * 1000


class AnswerEdit(NamedTuple):
    """A change to one step, as the page's script reports it."""

    step: str
    text: str
    locale: str
    typed_at: int


@dataclass(frozen=True)
class AnswerForm:
    key: str
    #: What the fields hold, and the language of the page.
    answers: Answers
    locale: str
    #: What the server last said that they hold. None if the sender does not tell.
    served: Answers | None = None
    #: The changes, if the page's script has followed them.
    edits: Sequence[AnswerEdit] | None = None
    #: The version of the question that the page showed, if it tells.
    version_id: int | None = None
    #: When the server had the whole request. Any wait after that is not the student's fault.
    arrived_at: datetime = field(default_factory=now)
    #: The fields that `answers` were made from, before the steps' kinds were known.
    fields: Mapping[str, FormValues] = field(default_factory=dict)
    #: The steps that a check is for. None means all of them.
    to_check: StepsToCheck | None = None

    @property
    def is_whole_form(self) -> bool:
        """Whether it gives answers without saying which of them have changed."""
        return self.served is None and self.edits is None

    def as_read_by_kinds(self, attempt: LightAttempt) -> "AnswerForm":
        """Let each step's kind make the text of its fields."""
        steps, answers = question_of(attempt.version).model.asked, dict(self.answers)
        for name, values in self.fields.items():
            present, _ = renamed_steps.as_of_now(attempt, self.version_id, name)
            if asked := steps.get(present):
                answers[name] = kind_of(asked.step).from_form(asked.step, values)
        return replace(self, answers=answers, fields={})

    def in_present_ids(self, attempt: LightAttempt) -> "AnswerForm":
        """Follow the steps that were renamed while the page was open."""
        if not attempt.moves:
            return self
        moved = partial(renamed_steps.as_of_now, attempt, self.version_id)
        return replace(
            self,
            answers=dict(starmap(moved, self.answers.items())),
            served=self.served and dict(starmap(moved, self.served.items())),
            edits=self.edits and [AnswerEdit(*moved(e.step, e.text), *e[2:]) for e in self.edits],
            to_check=self.to_check
            and self.to_check._replace(ids=[moved(each, "")[0] for each in self.to_check.ids]),
        )

    def changes(self, current: SavedAnswers) -> list[tuple[str, SavedAnswer]]:
        """List the steps that were typed in. An untouched field changes nothing, however old."""
        at = stamp_of(self.arrived_at)
        if self.edits is not None:
            return [
                (step, SavedAnswer(text, locale, min(typed_at, at + _FURTHEST_AHEAD), at))
                for step, text, locale, typed_at in self.edits
            ]
        changes = []
        for step, text in self.answers.items():
            holding = current.get(step, SavedAnswer("", self.locale))
            if text != holding.text and (self.served is None or text != self.served.get(step, "")):
                changes.append(
                    (step, SavedAnswer(text, self.locale, max(at, holding.typed_at + 1), at))
                )
        return changes
